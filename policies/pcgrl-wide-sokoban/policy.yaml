format: 1
id: pcgrl-wide-sokoban
method: pcgrl-wide
observation: gains-5x5
weights: weights.safetensors
crc32: "9d5aca7f"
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
  steps: 200000
  stepsTaken: 200192
  maps: 26028
