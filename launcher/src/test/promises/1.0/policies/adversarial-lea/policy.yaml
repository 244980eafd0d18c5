format: 1
id: adversarial-lea
method: adversarial
observation: quest-1
weights: weights.safetensors
crc32: "6a101f21"
tiles:
  grass: passable
  rock: impassable
training:
  biome: lea
  size: 10x10
  seed: 1
  steps: 1
  stepsTaken: 42747
  maps: 477
  goals:
    passable: 0.7 to 0.8
