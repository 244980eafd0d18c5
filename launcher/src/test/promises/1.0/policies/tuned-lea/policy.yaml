format: 1
id: tuned-lea
method: tuned
observation: none
weights: weights.safetensors
crc32: "fc530d33"
tiles:
  grass: passable
  rock: impassable
training:
  biome: lea
  size: 8x8
  seed: 1
  steps: 4000
  stepsTaken: 49152
  maps: 768
  goals:
    passable: 0.7 to 0.8
