format: 1
id: steer
method: steer
observation: gaps-1
weights: weights.safetensors
crc32: "777fc309"
training:
  biome: generated
  seed: 1
  steps: 7000000
  stepsTaken: 7002807
  maps: 298400
