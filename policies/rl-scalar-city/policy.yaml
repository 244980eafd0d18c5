format: 1
id: rl-scalar-city
method: rl-scalar
observation: decided-15x15
weights: weights.safetensors
crc32: "273c3a27"
tiles:
  street: passable
  traffic: passable
  crossing: passable
  bend: passable
  junction: passable
  crossroads: passable
  roundabout: passable
  close: passable
  pavement: passable
  square: passable
  market: passable
  park: passable
  playground: passable
  garden: impassable
  pond: impassable
  house: impassable
  cottage: impassable
  villa: impassable
  terrace: impassable
  shop: impassable
  apartments: impassable
  tower: impassable
  church: impassable
  inn: impassable
training:
  biome: city
  size: 15x15
  seed: 1
  steps: 2000000
  stepsTaken: 2001829
  maps: 6379
  goals:
    passable: 0.5 to 0.62
    route: 0 to 1.05
    deadEnds: 0 to 0.17
