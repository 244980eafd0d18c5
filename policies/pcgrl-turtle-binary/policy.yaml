format: 1
id: pcgrl-turtle-binary
method: pcgrl-turtle
observation: gains-5x5
weights: weights.safetensors
crc32: "a56e792a"
tiles:
  empty: passable
  solid: impassable
game: binary
training:
  biome: binary
  size: 14x14
  seed: 1
  steps: 500000
  stepsTaken: 507904
  maps: 2442
