format: 1
id: pcgrl-narrow-maze
method: pcgrl-narrow
observation: gains-5x5
weights: weights.safetensors
crc32: "09a0e8ba"
tiles:
  empty: passable
  solid: impassable
game: binary
training:
  biome: maze
  size: 5x5
  seed: 1
  steps: 1
  stepsTaken: 8192
  maps: 275
