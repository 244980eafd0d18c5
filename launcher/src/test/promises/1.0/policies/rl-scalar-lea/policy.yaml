format: 1
id: rl-scalar-lea
method: rl-scalar
observation: decided-15x15
weights: weights.safetensors
crc32: "b0c9f69e"
tiles:
  grass: passable
  rock: impassable
training:
  biome: lea
  size: 8x8
  seed: 1
  steps: 1000
  stepsTaken: 2048
  maps: 32
  goals:
    passable: 0.7 to 0.8
