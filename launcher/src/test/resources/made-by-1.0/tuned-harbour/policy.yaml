format: 1
id: tuned-harbour
method: tuned
observation: none
weights: weights.safetensors
crc32: "12d9d010"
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
training:
  biome: harbour
  size: 8x8
  seed: 1
  steps: 3000
  stepsTaken: 68686
  maps: 768
  goals:
    passable: 0.5 to 0.62
    route: 0 to 1.05
    deadEnds: 0 to 0.17
