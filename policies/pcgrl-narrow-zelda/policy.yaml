format: 1
id: pcgrl-narrow-zelda
method: pcgrl-narrow
observation: gains-5x5
weights: weights.safetensors
crc32: "810c7a65"
tiles:
  empty: passable
  solid: impassable
  player: passable
  key: passable
  door: passable
  bat: passable
  scorpion: passable
  spider: passable
game: zelda
training:
  biome: zelda
  size: 11x7
  seed: 1
  steps: 500000
  stepsTaken: 507904
  maps: 4812
