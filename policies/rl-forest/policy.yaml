format: 1
id: rl-forest
method: rl
observation: window-5x5
weights: weights.safetensors
crc32: "63c8e332"
tiles:
  oaks: impassable
  old_oak: impassable
  pines: impassable
  birches: impassable
  rocks: impassable
  ferns: passable
  elder_oak: impassable
  watchtower: impassable
  stumps: passable
  trail: passable
  trail_bend: passable
  trail_fork: passable
  trail_end: passable
  stream_south: impassable
  stream_east: impassable
  turn_east: impassable
  turn_south: impassable
  spring: impassable
  bridge: passable
  meadow: passable
  lone_oak: impassable
  campsite: passable
  stone_circle: passable
  glade_side: passable
  glade_corner: passable
  glade_nook: passable
  gateway: passable
  lake: impassable
  lake_side: impassable
  lake_corner: impassable
  lake_inlet: impassable
  outflow: impassable
training:
  biome: forest
  size: 15x15
  seed: 1
  steps: 20000000
  stepsTaken: 20007690
  maps: 100263
  goals:
    passable: 0.28 to 0.45
    regions: 0 to 2
    route: at least 1
    open: 0 to 0.1
