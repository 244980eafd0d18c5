format: 1
id: rl-lea
method: rl
observation: window-5x5
weights: weights.safetensors
crc32: "9825a0c3"
tiles:
  grass: passable
  rock: impassable
training:
  biome: lea
  size: 8x8
  seed: 1
  steps: 16000
  stepsTaken: 16384
  maps: 256
  goals:
    passable: 0.7 to 0.8
