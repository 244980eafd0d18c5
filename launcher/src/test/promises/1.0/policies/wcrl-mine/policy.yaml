format: 1
id: wcrl-mine
method: wcrl
observation: level-7x7
weights: weights.safetensors
crc32: "0a5498cb"
tiles:
  air: passable
  rock: impassable
  brick: impassable
  ladder: passable
  rope: passable
  gold: passable
  ghost: passable
  miner: passable
game: lode-runner
patterns:
  - [0, 0, 0, 0]
  - [0, 0, 0, 5]
  - [0, 0, 5, 0]
  - [0, 0, 0, 4]
  - [0, 0, 4, 4]
  - [0, 0, 4, 0]
  - [0, 0, 0, 2]
  - [0, 5, 2, 2]
  - [5, 0, 2, 2]
  - [0, 0, 2, 3]
  - [0, 0, 3, 0]
  - [0, 4, 0, 0]
  - [4, 4, 0, 0]
  - [4, 0, 0, 2]
  - [5, 0, 2, 3]
  - [0, 2, 0, 0]
  - [2, 2, 0, 0]
  - [2, 3, 0, 3]
  - [3, 0, 3, 0]
  - [0, 0, 0, 6]
  - [0, 0, 6, 0]
  - [0, 3, 0, 3]
  - [0, 6, 2, 2]
  - [6, 0, 2, 2]
  - [0, 0, 2, 2]
  - [0, 0, 2, 0]
  - [0, 0, 0, 7]
  - [0, 0, 7, 0]
  - [2, 2, 0, 5]
  - [2, 0, 5, 0]
  - [0, 7, 1, 1]
  - [7, 0, 1, 1]
  - [0, 0, 1, 1]
  - [0, 3, 1, 1]
  - [3, 0, 1, 1]
  - [0, 5, 1, 1]
  - [5, 0, 1, 1]
  - [0, 0, 0, 3]
  - [0, 5, 3, 2]
  - [0, 4, 2, 0]
  - [4, 0, 0, 0]
  - [0, 0, 3, 2]
  - [3, 2, 3, 0]
  - [2, 0, 0, 0]
  - [0, 2, 0, 5]
  - [2, 2, 5, 0]
training:
  biome: mine
  size: 12x8
  seed: 1
  steps: 2000
  stepsTaken: 4416
  maps: 79
