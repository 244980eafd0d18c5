format: 1
id: adversarial-dungeon
method: adversarial
observation: quest-1
weights: weights.safetensors
crc32: "8ba9a860"
tiles:
  rock: impassable
  rock_boulder: impassable
  rock_vein: impassable
  wall: impassable
  wall_torch: impassable
  wall_stores: impassable
  wall_shelves: impassable
  wall_banner: impassable
  wall_corner: impassable
  wall_thin: impassable
  wall_end: impassable
  wall_block: impassable
  floor: passable
  floor_cracked: passable
  floor_bones: passable
  floor_grate: passable
  pillar: impassable
  brazier: impassable
  tomb: impassable
  well: impassable
  side: passable
  corner: passable
  corner_stores: passable
  corner_urns: passable
  gate: passable
  corner_gate: passable
  corner_gates: passable
  nook: passable
  waist: passable
  corridor: passable
  bend: passable
  fork: passable
  crossing: passable
  dead_end: passable
  oubliette: passable
  breach: passable
  collapse: impassable
  cave_floor: passable
  cave_floor_stones: passable
  cave_floor_fungi: passable
  cave_floor_puddle: passable
  cave_stalagmites: impassable
  cave_pool: impassable
  cave_crystals: impassable
  cave_wall: impassable
  cave_wall_crystal: impassable
  ruin_floor: passable
  ruin_floor_broken: passable
  ruin_floor_grass: passable
  ruin_floor_rubble: passable
  ruin_column: impassable
  ruin_tree: impassable
  ruin_wall: impassable
  ruin_wall_low: impassable
  ruin_wall_ivy: impassable
training:
  biome: dungeon
  size: 24x24
  seed: 1
  steps: 2500000
  stepsTaken: 2537466
  maps: 4698
  smallest: 15x15
  goals:
    passable: 0.3 to 0.6
    regions: 0 to 1
    route: at least 0.9
    deadEnds: 0 to 0.05
    open: at least 0.05
