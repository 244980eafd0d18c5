format: 1
id: pcgrl-turtle-sokoban
method: pcgrl-turtle
observation: gains-5x5
weights: weights.safetensors
crc32: "e1efca21"
tiles:
  empty: passable
  solid: impassable
  player: passable
  crate: passable
  target: passable
game: sokoban
training:
  biome: sokoban
  size: 5x5
  seed: 1
  steps: 1500000
  stepsTaken: 1507328
  maps: 34297
