format: 1
id: pcgrl-wide-maze
method: pcgrl-wide
observation: gains-5x5
weights: weights.safetensors
crc32: "6ce8ad36"
tiles:
  empty: passable
  solid: impassable
game: binary
training:
  biome: maze
  size: 5x5
  seed: 1
  steps: 1
  stepsTaken: 512
  maps: 32
