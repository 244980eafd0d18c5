format: 1
id: pcgrl-turtle-zelda
method: pcgrl-turtle
observation: gains-5x5
weights: weights.safetensors
crc32: "38092b46"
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
  maps: 9075
