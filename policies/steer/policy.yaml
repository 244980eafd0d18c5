format: 1
id: steer
method: steer
observation: gaps-1
weights: weights.safetensors
crc32: "3d569485"
training:
  biome: generated
  seed: 1
  steps: 9000000
  stepsTaken: 3377176
  maps: 143552
