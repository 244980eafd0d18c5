format: 1
id: pcgrl-narrow-binary
method: pcgrl-narrow
observation: gains-5x5
weights: weights.safetensors
crc32: "59a2d7d7"
tiles:
  empty: passable
  solid: impassable
game: binary
training:
  biome: binary
  size: 14x14
  seed: 1
  steps: 1000000
  stepsTaken: 1007616
  maps: 1325
