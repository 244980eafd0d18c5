format: 1
id: pcgrl-wide-zelda
method: pcgrl-wide
observation: gains-5x5
weights: weights.safetensors
crc32: "ff920c07"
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
  steps: 30000
  stepsTaken: 30208
  maps: 1919
