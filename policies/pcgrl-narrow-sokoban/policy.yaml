format: 1
id: pcgrl-narrow-sokoban
method: pcgrl-narrow
observation: gains-5x5
weights: weights.safetensors
crc32: "5e266a1a"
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
  maps: 20970
