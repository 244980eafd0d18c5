format: 1
id: pcgrl-turtle-maze
method: pcgrl-turtle
observation: gains-5x5
weights: weights.safetensors
crc32: "028ce891"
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
  maps: 120
