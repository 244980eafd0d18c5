format: 1
id: course-racing
method: course
observation: course-1
game: racing
weights: weights.safetensors
crc32: "f7ca668d"
physics:
  gravity: 9.81
  grip: 1
  acceleration: 7
  braking: 10
  topSpeed: 36
  turningRadius: 18
  roadWidth: 10
  banking: 10
  pace: 18
  spareSeconds: 2
training:
  method: adversarial
  seed: 1
  steps: 4000000
  stepsTaken: 4001820
  runs: 28760
