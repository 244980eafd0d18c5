format: 1
id: steer
method: steer
observation: gaps-2
weights: weights.safetensors
crc32: "12e4db43"
training:
  biome: generated
  seed: 1
  steps: 15000000
  stepsTaken: 15008290
  maps: 661948
