format: 1
id: pcgrl-wide-binary
method: pcgrl-wide
observation: gains-5x5
weights: weights.safetensors
crc32: "0afa21b0"
tiles:
  empty: passable
  solid: impassable
game: binary
training:
  biome: binary
  size: 14x14
  seed: 1
  steps: 30000
  stepsTaken: 30208
  maps: 956
