format: 1
id: rl-city
method: rl
observation: window-5x5
weights: weights.safetensors
crc32: "7989dfbe"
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
  river: impassable
  river_bend: impassable
  river_basin: impassable
  river_bridge: passable
training:
  biome: city
  size: 15x15
  seed: 1
  steps: 20000000
  stepsTaken: 20001887
  maps: 76254
  goals:
    passable: 0.5 to 0.62
    route: 0 to 1.05
    deadEnds: 0 to 0.17
