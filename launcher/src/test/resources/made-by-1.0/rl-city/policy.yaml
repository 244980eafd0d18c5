format: 1
id: old-rl-city
method: rl
observation: window-5x5
weights: weights.safetensors
crc32: "d1a00bea"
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
  size: 8x8
  seed: 1
  steps: 3000
  stepsTaken: 17108
  maps: 198
  goals:
    passable: 0.5 to 0.62
    route: 0 to 1.05
    deadEnds: 0 to 0.17
