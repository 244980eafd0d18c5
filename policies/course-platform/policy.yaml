format: 1
id: course-platform
method: course
observation: course-1
game: platform
weights: weights.safetensors
crc32: "50fcde09"
physics:
  gravity: 20
  runSpeed: 8
  jumpHeight: 2.5
  acceleration: 24
  airAcceleration: 4
  turnRate: 300
  secondsPerBlock: 6
training:
  method: adversarial
  seed: 1
  steps: 4000000
  stepsTaken: 4000191
  runs: 37045
