format: 1
id: dungeon
name: Dungeon
plainGenerator: bsp
cellSize: 5 ft
paths: continuous
policy: heuristic
fallback: rock
border: [rock, rock_boulder, rock_vein, wall, wall_torch, wall_stores, wall_shelves, wall_banner,
         cave_wall, cave_wall_crystal, ruin_wall, ruin_wall_low, ruin_wall_ivy]
goals:
  passable: {min: 0.3, max: 0.6} # much is still rock
  regions: {max: 1}
  route: {min: 0.9}              # the far end is a long walk away
  deadEnds: {max: 0.05}          # corridors lead somewhere
  open: {min: 0.05}              # there are halls as well as corridors

# An edge is `stone` between two solid cells, and `wall` between a solid and an open one. An edge between open cells
# names its two ends: `room` where all four cells round that corner are open, and `way` where they are not.
# There is a tile for every case, so any plan can be built.
define:
  colors:
    - &bedrock "#34323f"
    - &grout "#8c7b64"
    - &flag "#c9b594"
    - &lit "#e9c98c"
    - &gutter "#66594c"
    - &cobble "#a8957b"
    - &ashlar "#9a9ca8"
    - &dressed "#c3c4cb"
    - &wood "#8a5d36"
    - &dark-wood "#5f3f26"
    - &iron "#3a3d47"
    - &bone "#f1ead6"
    - &crimson "#a8323c"
    - &gold "#e6b23c"
    - &water "#3f9fb8"
    - &earth "#a68a66"
    - &crag "#6f5f58"
    - &moss "#6f9a4a"
    - &turf "#667d48"
    - &weathered "#a9ab98"

  masonries: &masonries [wall, wall_torch, wall_stores, wall_shelves, wall_banner,
                         wall_corner, wall_thin, wall_end, wall_block]
  walls: &walls [wall, wall_torch, wall_stores, wall_shelves, wall_banner,
                 wall_corner, wall_thin, wall_end, wall_block, breach, collapse]
  # These turn round a corner of rock. Side by side, two would leave that rock out.
  jambs: &jambs [gate, corner_gates, nook, waist]
  cave-floors: &cave-floors [cave_floor, cave_floor_stones, cave_floor_fungi, cave_floor_puddle, breach, collapse]
  ruin-floors: &ruin-floors [ruin_floor, ruin_floor_broken, ruin_floor_grass, ruin_floor_rubble, breach, collapse]

  masonry: &masonry # the south face of a cell of rock
    - {box: [0.98, 0.26, 0.46], at: [0, 0.37], color: "#595a66"}
    - {box: [0.47, 0.3, 0.15], at: [-0.25, 0.38], repeat: 2, step: [0.5, 0], color: "#85879a"}
    - {box: [0.47, 0.3, 0.15], at: [0, 0.38, 0.17], color: "#9092a0"}
    - {box: [0.22, 0.3, 0.15], at: [-0.375, 0.38, 0.17], repeat: 2, step: [0.75, 0], color: "#7d7f8e"}
    - {box: [0.47, 0.32, 0.16], at: [-0.25, 0.38, 0.34], taper: 0.94, color: *ashlar}
    - {box: [0.47, 0.32, 0.17], at: [0.25, 0.38, 0.34], taper: 0.94, color: "#a7a9b3"}
  quoin: &quoin # where two walls meet, beyond the north-west corner of a floor
    - {box: [0.36, 0.57], at: [-0.63, -0.63], taper: 0.94, color: *dressed}
  pier: &pier # where a wall turns round the south-west corner of its rock
    - {box: [0.37, 0.56], at: [-0.38, 0.38], taper: 0.94, color: *dressed}
  flagstones: &flagstones
    - {box: [0.465, 0.465, 0], at: [-0.25, -0.25], repeat: 2, around: 180}
    - {box: [0.465, 0.465, 0], at: [0.25, -0.25], color: "#c0ab89"}
    - {box: [0.465, 0.465, 0], at: [-0.25, 0.25], color: "#d0bd9d"}
  paved: &paved
    - {group: *flagstones, color: *flag, fixed: true}
  joints: &joints # drawn again over a pool of light
    - {box: [0.035, 0.96, 0], repeat: 2, around: 90, color: "#9a8463"}
  cobbles: &cobbles
    - {box: [0.295, 0.295, 0], at: [-0.333, -0.333], repeat: 4, around: 90, color: *cobble}
    - {box: [0.295, 0.295, 0], at: [0, -0.333], repeat: 2, around: 180, color: "#9c8a72"}
    - {box: [0.295, 0.295, 0], at: [-0.333, 0], repeat: 2, around: 180, color: "#b09d82"}
    - {box: [0.295, 0.295, 0], color: "#a28f76"}
  flame: &flame
    - {cone: [0.18, 0.12], sides: 6, color: "#ff8a2a"}
    - {cone: [0.12, 0.34], sides: 5, color: "#ffe27a"}
  barrel: &barrel
    - {cylinder: [0.22, 0.25], sides: 8, color: *wood}
    - {cylinder: [0.235, 0.025], at: [0, 0, 0.05], sides: 8, repeat: 2, step: [0, 0, 0.14], color: *iron}
    - {cylinder: [0.16, 0.005], at: [0, 0, 0.25], sides: 8, color: "#b58350"}
  crate: &crate
    - {box: [0.23, 0.2], color: "#9c6c3e"}
    - {box: [0.17, 0.005], at: [0, 0, 0.2], color: "#c49658"}
    - {box: [0.25, 0.035, 0.012], at: [0, 0, 0.2], turn: 45, color: "#7c5230"}
  remains: &remains
    - {ball: [0.12, 0.1], sides: 6, color: *bone}
    - {box: [0.2, 0.028, 0.02], at: [0.14, 0.1], turn: 30, color: *bone}
    - {box: [0.17, 0.028, 0.03], at: [0.15, 0.1], turn: -50, color: *bone}
  fungus: &fungus
    - {box: [0.035, 0.09], color: *bone}
    - {dome: [0.16, 0.07], at: [0, 0, 0.08], sides: 6}
  crystals: &crystals
    - {cone: [0.2, 0.42], sides: 5}
    - {cone: [0.14, 0.26], at: [0.14, 0.05], sides: 4, repeat: 3, around: 120}
  tuft: &tuft
    - {cone: [0.07, 0.13], at: [0.04, 0], sides: 3, repeat: 3, around: 120, color: "#8fb85a"}
  mass: &mass
    - {box: [1, 0.34], color: *bedrock, fixed: true}

  solid: &solid
    passable: false
    edges: stone
    glyph: "#"
    color: *bedrock
    vary: {rotate: true, mirror: true}
  faced: &faced
    passable: false
    rotate: true
    glyph: "#"
    color: *bedrock
  wall: &wall
    <<: *faced
    frontage: true # so that on the rim it faces inward
    edges: {north: stone, east: stone, south: wall, west: stone}
    avoid: {south: *masonries}
  middle: &middle
    edges: room
    glyph: "."
    color: *grout
  furniture: &furniture
    <<: *middle
    passable: false
    opaque: false
    neighbors: [floor, floor_cracked, floor_bones, floor_grate, side, gate, nook, waist, breach, collapse]
  corner: &corner
    rotate: true
    edges: {north: wall, east: [way, room], south: [room, way], west: wall}
    neighbors: {north: *walls, west: *walls}
    glyph: "."
    color: *grout
  way: &way
    rotate: true
    glyph: "·"
    color: *gutter

  cave-floor: &cave-floor
    theme: cave
    edges: way
    glyph: "."
    color: *earth
    vary: {rotate: true, mirror: true, scale: [0.85, 1.05]}
  cave-feature: &cave-feature
    <<: *cave-floor
    passable: false
    opaque: false
    neighbors: *cave-floors
  cave-wall: &cave-wall
    theme: cave
    passable: false
    neighbors: [rock, rock_boulder, rock_vein, cave_wall, cave_wall_crystal,
                cave_floor, cave_floor_stones, cave_floor_fungi, cave_floor_puddle, breach, collapse]
    glyph: "#"
    color: "#4a4145"
    vary: {rotate: true, mirror: true, scale: [0.95, 1.1]}
  crags: &crags
    - {cylinder: [1.3, 0.36], sides: 7, taper: 0.85, color: "#5b4e4c"}
    - {rock: [0.85, 0.7, 0.5], at: [-0.14, -0.12, 0.14], color: *crag}
    - {rock: [0.55, 0.4], at: [0.26, 0.22, 0.16], turn: 40, color: "#7f6e63"}
    - {rock: [0.4, 0.3], at: [-0.26, 0.32, 0.2], turn: 75, color: "#665753"}

  ruin-floor: &ruin-floor
    theme: ruin
    edges: way
    glyph: "."
    color: *turf
    vary: {rotate: true, mirror: true}
  ruin-feature: &ruin-feature
    <<: *ruin-floor
    passable: false
    opaque: false
    neighbors: *ruin-floors
  ruin-wall: &ruin-wall
    theme: ruin
    passable: false
    neighbors: [rock, rock_boulder, rock_vein, ruin_wall, ruin_wall_low, ruin_wall_ivy,
                ruin_floor, ruin_floor_broken, ruin_floor_grass, ruin_floor_rubble, breach, collapse]
    glyph: "#"
    color: "#3d4438"
    vary: {rotate: true, mirror: true}
  footing: &footing
    - {box: [0.97, 0.47, 0.19], at: [0, -0.25], repeat: 2, around: 180, color: "#565b58"}
    - {box: [0.47, 0.97, 0.17], at: [-0.25, 0, 0.2], taper: 0.96, color: "#626865"}
  old-flags: &old-flags
    - {box: [0.45, 0.45, 0], at: [-0.25, -0.25], color: "#c4c0a4"}
    - {box: [0.44, 0.43, 0], at: [0.25, 0.25], turn: 3, color: "#b9b79b"}

  candle: &candle
    - {cylinder: [0.06, 0.11], sides: 6, color: *bone}
    - {cone: [0.06, 0.09], at: [0, 0, 0.11], sides: 4, color: "#ffb63a"}
  sack: &sack
    - {ball: [0.42, 0.34, 0.26], sides: 7, color: "#dcc892"}
    - {cone: [0.13, 0.09], at: [0.04, 0, 0.24], sides: 5, color: "#a88f5a"}
  books: &books
    - {box: [0.22, 0.16, 0.04], color: "#3f6fa8"}
    - {box: [0.19, 0.14, 0.04], at: [0, 0, 0.04], turn: 30, color: *crimson}
  shelf: &shelf # open at the top, so that the books show from above
    - {box: [0.98, 0.05, 0.48], at: [0, -0.16], color: *dark-wood}
    - {box: [0.04, 0.36, 0.48], at: [-0.47, 0], repeat: 2, step: [0.94, 0], color: *dark-wood}
    - {box: [0.9, 0.34, 0.04], at: [0, 0, 0.02], repeat: 2, step: [0, 0, 0.22], color: *wood}
    - group:
        - {box: [0.09, 0.24, 0.17], at: [-0.39, -0.01], repeat: 3, step: [0.3, 0], color: *crimson}
        - {box: [0.08, 0.2, 0.14], at: [-0.29, -0.03], repeat: 3, step: [0.3, 0], color: "#3f6fa8"}
        - {box: [0.09, 0.26, 0.16], at: [-0.195, 0], repeat: 2, step: [0.595, 0], color: "#4f8a5b"}
        - {box: [0.09, 0.22, 0.15], at: [0.105, -0.02], color: "#d9b25a"}
      at: [0, 0, 0.06]
      repeat: 2
      step: [0, 0, 0.22]
  coffin: &coffin [[-0.13, -0.44], [0.13, -0.44], [0.25, -0.2], [0.14, 0.44], [-0.14, 0.44], [-0.25, -0.2]]

  by-the-wall: &by-the-wall
    base: side
    avoid: [wall_stores, wall_shelves, wall_torch]
  on-the-wall: &on-the-wall
    base: side
    flat: true
    glyph: "."
    avoid: [wall_stores, wall_shelves, wall_torch, wall_banner, torch]
  in-the-open: &in-the-open
    base: floor
    rotate: true

tiles:
  rock:
    <<: *solid
    weight: 78
    shapes:
      - {group: *mass, fixed: true}
      - {slab: [[-0.42, -0.1], [-0.1, -0.36], [0.3, -0.28], [0.38, 0.02], [0.08, 0.12], [-0.2, 0.34]], height: 0.352, color: "#373543"}
  rock_boulder:
    <<: *solid
    weight: 31
    shapes:
      - {group: *mass, fixed: true}
      - {rock: [0.36, 0.28, 0.14], at: [0.06, -0.05, 0.31], color: "#444251"}
      - {rock: [0.18, 0.1], at: [-0.16, 0.14, 0.31], color: "#3e3c4a"}
  rock_vein:
    <<: *solid
    weight: 4.8
    shapes:
      - {group: *mass, fixed: true}
      - {rock: [0.4, 0.3, 0.1], at: [0, 0, 0.31], color: "#444251"}
      - {group: *crystals, at: [0, 0, 0.36], scale: 0.5, color: "#7a6bb5"}

  wall:
    <<: *wall
    weight: 64
    shapes: [{group: *mass}, {group: *masonry}]
  wall_torch:
    <<: *wall
    weight: 13
    light: {color: "#ffc880", range: 4, at: [0, 0.68, 0.5]}
    shapes:
      - {group: *mass}
      - {group: *masonry}
      - {cylinder: [0.8, 0.9, 0.004], at: [0, 0.52], sweep: 180, sides: 10, color: "#d8bf92"}
      - {cylinder: [0.54, 0.62, 0.008], at: [0, 0.52], sweep: 180, sides: 8, color: "#f0d193"}
      - {box: [0.04, 0.14, 0.03], at: [0, 0.58, 0.28], color: *iron}
      - {cylinder: [0.06, 0.14], at: [0, 0.65, 0.24], sides: 6, color: *wood}
      - {group: *flame, at: [0, 0.65, 0.38], scale: 1.15}
  wall_stores:
    <<: *wall
    weight: 5.2
    shapes:
      - {group: *mass}
      - {group: *masonry}
      - {group: *barrel, at: [-0.33, 0.66], repeat: 2, step: [0.25, -0.01]}
      - {group: *crate, at: [0.3, 0.67], turn: 12}
  wall_shelves:
    <<: *wall
    weight: 3.7
    shapes:
      - {group: *mass}
      - {group: *masonry}
      - {box: [0.8, 0.18, 0.16], at: [0, 0.62], color: "#6f4a2b"}
      - {box: [0.04, 0.18, 0.18], at: [-0.38, 0.62, 0.16], repeat: 2, step: [0.76, 0], color: *wood}
      - {box: [0.06, 0.13, 0.15], at: [-0.3, 0.62, 0.16], repeat: 3, step: [0.23, 0], color: *crimson}
      - {box: [0.06, 0.12, 0.12], at: [-0.23, 0.62, 0.16], repeat: 3, step: [0.23, 0], color: "#3f6fa8"}
      - {box: [0.06, 0.14, 0.14], at: [-0.16, 0.62, 0.16], repeat: 3, step: [0.23, 0], color: "#4f8a5b"}
  wall_banner:
    <<: *wall
    weight: 4.1
    shapes:
      - {group: *mass}
      - {group: *masonry}
      - {box: [0.34, 0.22, 0.42], at: [0, 0.45, 0.11], color: *crimson}
      - {box: [0.08, 0.23, 0.33], at: [0, 0.45, 0.21], color: *gold}
  wall_corner:
    <<: *faced
    weight: 9.9
    edges: {north: stone, east: stone, south: wall, west: wall}
    avoid: {south: *masonries, west: *masonries}
    shapes: [{group: *mass}, {group: *masonry, repeat: 2, around: 90}, {group: *pier}]
  wall_thin:
    <<: *faced
    weight: 1.1
    edges: {north: wall, east: stone, south: wall, west: stone}
    avoid: {north: *masonries, south: *masonries}
    shapes: [{group: *mass}, {group: *masonry, repeat: 2, around: 180}]
  wall_end:
    <<: *faced
    weight: 0.02
    edges: {north: wall, east: stone, south: wall, west: wall}
    avoid: {north: *masonries, south: *masonries, west: *masonries}
    shapes: [{group: *mass}, {group: *masonry, repeat: 3, around: 90}, {group: *pier, repeat: 2, around: 90}]
  wall_block:
    <<: *faced
    weight: 0.01
    rotate: false
    edges: wall
    avoid: *masonries
    shapes: [{group: *mass}, {group: *masonry, repeat: 4, around: 90}, {group: *pier, repeat: 4, around: 90}]

  floor:
    <<: *middle
    weight: 260
    shapes: [{group: *paved}]
  floor_cracked:
    <<: *middle
    weight: 30
    vary: {rotate: true, mirror: true}
    shapes:
      - {group: *paved, fixed: true}
      - {slab: [[0.02, 0.1], [0.2, 0.16], [0.27, 0.3], [0.48, 0.38], [0.24, 0.33], [0.17, 0.19], [0.02, 0.14]], height: 0.003, color: *grout}
      - {slab: [[-0.48, -0.48], [-0.3, -0.48], [-0.38, -0.4], [-0.48, -0.27]], height: 0.003, color: *grout}
      - {rock: [0.1, 0.05], at: [-0.12, 0.2], repeat: 2, step: [-0.1, 0.09], color: "#ab987a"}
  floor_bones:
    <<: *middle
    weight: 9
    vary: {rotate: true, mirror: true}
    shapes:
      - {group: *paved, fixed: true}
      - {group: *remains, at: [-0.25, 0.15]}
  floor_grate:
    <<: *middle
    weight: 4.5
    shapes:
      - {group: *paved}
      - {cylinder: [0.5, 0.012], sides: 8, color: "#1f2027"}
      - {cylinder: [0.56, 0.03], sides: 8, hole: 0.8, color: "#6a6d78"}
      - {box: [0.03, 0.42, 0.024], at: [-0.12, 0], repeat: 3, step: [0.12, 0], color: "#6a6d78"}
  pillar:
    <<: *furniture
    weight: 11
    glyph: "O"
    shapes:
      - {group: *paved}
      - {box: [0.62, 0.08], taper: 0.9, color: *ashlar}
      - {cylinder: [0.42, 0.56], at: [0, 0, 0.08], sides: 10, taper: 0.88, color: *dressed}
      - {cylinder: [0.5, 0.08], at: [0, 0, 0.64], sides: 10, taper: 0.85, color: "#d6d7dc"}
  brazier:
    <<: *furniture
    weight: 9
    glyph: "*"
    light: {color: "#ffb060", range: 5, at: [0, 0, 0.7]}
    shapes:
      - {group: *paved}
      - {cylinder: [0.96, 0], sides: 16, color: *lit}
      - {group: *joints}
      - {cylinder: [0.4, 0.14], sides: 8, taper: 0.5, color: *iron}
      - {cylinder: [0.56, 0.13], at: [0, 0, 0.14], sides: 8, color: "#4d505b"}
      - {cylinder: [0.44, 0.02], at: [0, 0, 0.27], sides: 8, color: "#c8452a"}
      - {group: *flame, at: [0, 0, 0.28], scale: 1.9}
  tomb:
    <<: *furniture
    weight: 6.7
    glyph: "†"
    vary: {rotate: true}
    shapes:
      - {group: *paved, fixed: true}
      - {box: [0.46, 0.8, 0.2], color: "#7d7f8e"}
      - {box: [0.52, 0.86, 0.07], at: [0, 0, 0.2], taper: 0.88, color: *dressed}
      - {box: [0.05, 0.52, 0.02], at: [0, 0, 0.27], color: *gold}
      - {box: [0.24, 0.05, 0.02], at: [0, -0.12, 0.27], color: *gold}
  well:
    <<: *furniture
    weight: 5.3
    glyph: "o"
    shapes:
      - {group: *paved}
      - {cylinder: [0.8, 0.16], sides: 8, hole: 0.74, color: *dressed}
      - {cylinder: [0.64, 0.1], sides: 8, color: *water}
      - {cylinder: [0.3, 0.004], at: [0, 0, 0.1], hole: 0.8, color: "#8fd3e0"}

  side:
    <<: *middle
    weight: 420
    rotate: true
    edges: {north: wall, east: [way, room], south: room, west: [room, way]}
    neighbors: {north: *walls}
    shapes: [{group: *paved}]
  corner:
    <<: *corner
    weight: 55
    shapes: [{group: *paved}, {group: *quoin}]
  corner_stores:
    <<: *corner
    weight: 11
    shapes:
      - {group: *paved}
      - {group: *quoin}
      - {group: *crate, at: [-0.33, -0.33]}
      - {group: *barrel, at: [-0.06, -0.35]}
      - {ball: [0.2, 0.17], at: [-0.35, -0.08], sides: 6, color: "#d8c48f"}
  corner_urns:
    <<: *corner
    weight: 8.2
    shapes:
      - {group: *paved}
      - {group: *quoin}
      - group:
          - {ball: [0.22, 0.22], sides: 8, color: "#b9633c"}
          - {cylinder: [0.13, 0.06], at: [0, 0, 0.2], sides: 8, hole: 0.6, color: "#7f3f26"}
        at: [-0.33, -0.33]
        repeat: 2
        step: [0.23, -0.02]
  gate:
    <<: *middle
    weight: 95
    rotate: true
    edges: {north: way, east: [way, room], south: room, west: [room, way]}
    avoid: {east: *jambs, west: *jambs}
    shapes: [{group: *paved}]
  corner_gate:
    <<: *corner
    weight: 3
    mirror: true
    edges: {north: way, east: [way, room], south: [room, way], west: wall}
    neighbors: {west: *walls}
    avoid: {east: *jambs}
    shapes: [{group: *paved}]
  corner_gates:
    <<: *middle
    weight: 0.02
    rotate: true
    edges: {north: way, east: [way, room], south: [room, way], west: way}
    avoid: {east: *jambs, south: *jambs}
    shapes: [{group: *paved}]
  nook:
    <<: *middle
    weight: 0.085
    rotate: true
    edges: {north: [way, room], east: room, south: room, west: [room, way]}
    avoid: {north: *jambs, west: *jambs}
    shapes: [{group: *paved}]
  waist:
    <<: *middle
    weight: 0.005
    rotate: true
    edges: {north: [way, room], east: [room, way], south: [way, room], west: [room, way]}
    avoid: *jambs
    shapes: [{group: *paved}]

  corridor:
    <<: *way
    weight: 2.2
    edges: {north: wall, east: way, south: wall, west: way}
    neighbors: {north: *walls, south: *walls}
    likes: [corridor, gate, wall, wall_corner]
    shapes: [{group: *cobbles}]
  bend:
    <<: *way
    weight: 0.2
    edges: {north: wall, east: way, south: way, west: wall}
    neighbors: {north: *walls, west: *walls}
    shapes: [{group: *cobbles}, {group: *quoin}]
  fork:
    <<: *way
    weight: 0.054
    edges: {north: wall, east: way, south: way, west: way}
    neighbors: {north: *walls}
    shapes: [{group: *cobbles}]
  crossing:
    <<: *way
    weight: 0.02
    rotate: false
    edges: way
    shapes: [{group: *cobbles}]
  dead_end:
    <<: *way
    weight: 0.02
    edges: {north: wall, east: wall, south: way, west: wall}
    neighbors: {north: *walls, east: *walls, west: *walls}
    shapes:
      - {group: *cobbles}
      - {group: *quoin, repeat: 2, around: 90}
      - {group: *remains, at: [-0.28, -0.3]}
  oubliette:
    <<: *way
    weight: 0.0001
    rotate: false
    edges: wall
    neighbors: *walls
    shapes: [{group: *cobbles}, {group: *quoin, repeat: 4, around: 90}]

  # Only edits place these two. They fit anything, so a wall can be opened or a way blocked right beside an object.
  breach:
    weight: 0
    count: {max: 0}
    glyph: ","
    color: "#94826b"
    vary: {rotate: true, mirror: true}
    shapes:
      - {cylinder: [0.7, 0.5, 0], at: [0.06, 0.05], sides: 7, turn: 20, color: "#a08d74"}
      - {box: [0.22, 0.14, 0.1], at: [-0.32, -0.33], turn: 25, color: *ashlar}
      - {rock: [0.13, 0.07], at: [0.33, 0.3], repeat: 2, step: [-0.03, -0.62], color: "#6d6c7a"}
  collapse:
    passable: false
    weight: 0
    count: {max: 0}
    glyph: "%"
    color: "#6d6459"
    vary: {rotate: true, mirror: true}
    shapes:
      - {rock: [0.9, 0.5], color: "#595a66"}
      - {rock: [0.42, 0.3], at: [0.27, 0.27], repeat: 4, around: 90, color: "#6d6c7a"}
      - {box: [0.4, 0.26, 0.2], at: [0.1, -0.12, 0.3], turn: 30, taper: 0.9, color: *ashlar}
      - {box: [0.3, 0.2, 0.16], at: [-0.2, 0.2, 0.24], turn: -20, taper: 0.9, color: *dressed}

  # The layout generators build caves and ruins of these. Their weights count among themselves, and are too small for WFC.
  cave_floor:
    <<: *cave-floor
    weight: 0.00001
    shapes:
      - {cylinder: [0.62, 0.44, 0], at: [-0.12, 0.14], sides: 7, turn: 20, color: "#ae936e"}
      - {cylinder: [0.3, 0.2, 0], at: [0.26, -0.25], sides: 6, color: "#9d815f"}
  cave_floor_stones:
    <<: *cave-floor
    weight: 0.000004
    shapes:
      - {cylinder: [0.6, 0.4, 0], at: [0.1, -0.15], sides: 7, turn: -25, color: "#9d815f"}
      - {rock: [0.2, 0.11], at: [0.24, -0.24], color: "#85766c"}
      - {rock: [0.1, 0.06], at: [0.05, -0.3], repeat: 2, step: [-0.3, 0.55], color: "#93847a"}
  cave_floor_fungi:
    <<: *cave-floor
    weight: 0.0000012
    shapes:
      - {cylinder: [0.6, 0.48, 0], at: [-0.15, -0.17], sides: 7, color: "#7f8f62"}
      - {group: *fungus, at: [-0.26, -0.24], scale: 1.4, color: "#5fd0c5"}
      - {group: *fungus, at: [-0.04, -0.28], repeat: 2, step: [-0.2, 0.27], scale: 0.85, color: "#b583d9"}
  cave_floor_puddle:
    <<: *cave-floor
    weight: 0.0000006
    shapes:
      - {cylinder: [0.76, 0.54, 0], sides: 9, turn: 25, color: "#8a7256"}
      - {cylinder: [0.6, 0.38, 0], sides: 9, turn: 25, color: "#6aa5ad"}
  cave_stalagmites:
    <<: *cave-feature
    weight: 0.000002
    glyph: "▲"
    shapes:
      - {cone: [0.52, 0.75], at: [-0.1, -0.08], sides: 6, color: "#8d7d70"}
      - {cone: [0.32, 0.45], at: [0.24, 0.1], sides: 5, color: "#9c8b7c"}
      - {cone: [0.24, 0.28], at: [-0.08, 0.3], sides: 5, color: "#7f6e63"}
  cave_pool:
    <<: *cave-feature
    weight: 0.000001
    glyph: "~"
    shapes:
      - {cylinder: [1, 0.92, 0.04], sides: 9, hole: 0.8, color: "#7f6e63"}
      - {cylinder: [0.84, 0.76, 0.015], sides: 9, color: *water}
      - {cylinder: [0.44, 0.38, 0.02], sides: 7, color: "#2f84a3"}
      - {rock: [0.22, 0.14], at: [0.36, 0.24], color: "#8d7d70"}
  cave_crystals:
    <<: *cave-feature
    weight: 0.000001
    glyph: "*"
    shapes:
      - {rock: [0.7, 0.16], color: *crag}
      - {group: *crystals, at: [0, 0, 0.05], scale: 1.6, color: "#b08ae8"}
  cave_wall:
    <<: *cave-wall
    weight: 0.00001
    shapes: [{group: *crags}]
  cave_wall_crystal:
    <<: *cave-wall
    weight: 0.0000007
    shapes: [{group: *crags}, {group: *crystals, at: [0.18, -0.1, 0.45], color: "#7fdbe6"}]

  ruin_floor:
    <<: *ruin-floor
    weight: 0.00001
    shapes:
      - {group: *old-flags}
      - {box: [0.45, 0.45, 0], at: [0.25, -0.25], color: "#bdba9f"}
      - {box: [0.45, 0.44, 0], at: [-0.25, 0.25], turn: -2, color: "#cac6ab"}
  ruin_floor_broken:
    <<: *ruin-floor
    weight: 0.000005
    shapes:
      - {group: *old-flags}
      - {slab: [[0.03, -0.47], [0.47, -0.47], [0.45, -0.3], [0.2, -0.2], [0.04, -0.05]], height: 0, color: "#bdba9f"}
      - {box: [0.42, 0.4, 0], at: [-0.25, 0.25], turn: -8, color: "#b0b093"}
      - {group: *tuft, at: [0.33, -0.1]}
  ruin_floor_grass:
    <<: *ruin-floor
    weight: 0.0000025
    shapes:
      - {group: *old-flags}
      - {cylinder: [0.62, 0.5, 0], at: [0.16, -0.18], sides: 7, color: "#7fa254"}
      - {box: [0.3, 0.36, 0], at: [-0.28, 0.27], turn: 14, color: "#b0b093"}
      - {group: *tuft, at: [0.28, -0.28], repeat: 2, step: [-0.2, 0.14]}
      - {dome: [0.06, 0.06], at: [0.34, -0.1], repeat: 2, step: [-0.26, -0.24], sides: 5, color: "#f5e27a"}
  ruin_floor_rubble:
    <<: *ruin-floor
    weight: 0.000002
    shapes:
      - {group: *old-flags}
      - {box: [0.45, 0.45, 0], at: [0.25, -0.25], repeat: 2, around: 180, color: "#b0b093"}
      - {box: [0.24, 0.16, 0.1], at: [0.27, -0.28], turn: 25, color: "#7b817c"}
      - {rock: [0.13, 0.08], at: [0.05, -0.33], repeat: 2, step: [0.28, 0.3], color: "#8d928b"}
  ruin_column:
    <<: *ruin-feature
    weight: 0.000002
    glyph: "O"
    shapes:
      - {group: *old-flags}
      - {box: [0.52, 0.08], at: [-0.15, -0.15], color: "#8d928b"}
      - {cylinder: [0.38, 0.3], at: [-0.15, -0.15, 0.08], sides: 10, color: "#d5d3c0"}
      - {cylinder: [0.38, 0.16], at: [-0.15, -0.15, 0.38], sides: 5, sweep: 170, color: "#e0decc"}
      - {box: [0.44, 0.24, 0.2], at: [0.18, 0.3], turn: -25, taper: 0.8, color: "#d5d3c0"}
  ruin_tree:
    <<: *ruin-feature
    weight: 0.000001
    glyph: "♣"
    shapes:
      - {cone: [0.36, 0.5], sides: 5, color: "#6f4a2b"}
      - {ball: [0.72, 0.48], at: [-0.06, -0.04, 0.36], color: "#4f8a45"}
      - {ball: [0.46, 0.36], at: [0.24, 0.18, 0.3], color: *moss}
  ruin_wall:
    <<: *ruin-wall
    weight: 0.00001
    shapes:
      - {group: *footing}
      - {box: [0.47, 0.97, 0.19], at: [0.25, 0, 0.2], taper: 0.96, color: "#6b716d"}
      - {box: [0.62, 0.44, 0.17], at: [-0.14, -0.23, 0.38], taper: 0.94, color: "#7b817c"}
  ruin_wall_low:
    <<: *ruin-wall
    weight: 0.000005
    shapes:
      - {group: *footing}
      - {box: [0.44, 0.5, 0.16], at: [0.25, -0.21, 0.2], turn: 6, taper: 0.94, color: "#727873"}
      - {rock: [0.3, 0.18], at: [0.25, 0.27, 0.17], color: "#7b817c"}
      - {dome: [0.36, 0.5, 0.04], at: [-0.25, 0.1, 0.37], sides: 6, color: "#587a42"}
  ruin_wall_ivy:
    <<: *ruin-wall
    weight: 0.000003
    shapes:
      - {group: *footing}
      - {box: [0.47, 0.97, 0.19], at: [0.25, 0, 0.2], taper: 0.96, color: "#6b716d"}
      - {ball: [0.56, 0.36], at: [0.24, 0.24, 0.2], sides: 6, color: "#467a3f"}
      - {ball: [0.36, 0.26], at: [-0.1, 0.34, 0.24], sides: 6, color: "#5c9147"}

# Furniture stands on a tile, and is placed only where a kind of room lists it. Against a wall, the wall is to the north.
# What leaves space to stand, or can be stepped on, is passable.
furniture:
  torch:
    <<: *on-the-wall
    light: {color: "#ffc880", range: 4, at: [0, -0.32, 0.5]}
    shapes:
      - {cylinder: [0.8, 0.9, 0.004], at: [0, -0.48], sweep: 180, sides: 10, color: "#d8bf92"}
      - {cylinder: [0.54, 0.62, 0.008], at: [0, -0.48], sweep: 180, sides: 8, color: "#f0d193"}
      - {box: [0.04, 0.14, 0.03], at: [0, -0.42, 0.28], color: *iron}
      - {cylinder: [0.06, 0.14], at: [0, -0.35, 0.24], sides: 6, color: *wood}
      - {group: *flame, at: [0, -0.35, 0.38], scale: 1.15}
  candles:
    base: corner
    flat: true
    glyph: "."
    light: {color: "#ffd9a0", range: 2.5, at: [-0.25, -0.25, 0.35]}
    shapes:
      - {cylinder: [0.5, 0], at: [-0.22, -0.22], sides: 12, color: *lit}
      - {group: *candle, at: [-0.32, -0.32], scale: 1.5}
      - {group: *candle, at: [-0.13, -0.33], repeat: 2, step: [-0.19, 0.2]}
  carpet:
    base: floor
    flat: true
    rotate: true
    glyph: ":"
    shapes:
      - {box: [0.78, 1, 0.004], color: *gold}
      - {box: [0.68, 1, 0.008], color: "#96303a"}
      - {box: [0.2, 0.2, 0.012], turn: 45, color: "#c2583f"}
  rug:
    base: floor
    flat: true
    rotate: true
    glyph: ":"
    shapes:
      - {box: [0.78, 1, 0.004], color: "#d9cba6"}
      - {box: [0.68, 1, 0.008], color: "#3c5f86"}
      - {box: [0.2, 0.2, 0.012], turn: 45, color: "#7fa3c4"}

  bunk:
    <<: *by-the-wall
    passable: true
    glyph: "b"
    shapes:
      - {box: [0.58, 0.9, 0.11], color: *dark-wood}
      - {box: [0.6, 0.05, 0.27], at: [0, -0.43], color: *wood}
      - {box: [0.6, 0.04, 0.19], at: [0, 0.44], color: *wood}
      - {box: [0.5, 0.82, 0.04], at: [0, 0, 0.11], color: "#e4dbc3"}
      - {box: [0.53, 0.56, 0.065], at: [0, 0.13, 0.11], color: "#587552"}
      - {box: [0.53, 0.09, 0.075], at: [0, -0.12, 0.11], color: "#74936b"}
      - {box: [0.34, 0.16, 0.05], at: [0, -0.3, 0.15], taper: 0.8, color: "#fbf6e8"}
  weapon_rack:
    <<: *by-the-wall
    passable: true
    glyph: "†"
    shapes:
      - {box: [0.84, 0.42, 0.05], at: [0, -0.23], color: *dark-wood}
      - {box: [0.84, 0.06, 0.36], at: [0, -0.41], color: *wood}
      - {box: [0.03, 0.5, 0.03], at: [-0.3, -0.17, 0.2], repeat: 3, step: [0.13, 0], color: "#b58350"}
      - {slab: [[-0.045, 0], [0.045, 0], [0, 0.18]], height: 0.03, at: [-0.3, 0.08, 0.2], repeat: 3, step: [0.13, 0], color: "#d9dde6"}
      - {box: [0.5, 0.05, 0.2], at: [-0.17, -0.02], color: *wood}
      - {cylinder: [0.32, 0.1], at: [0.24, -0.19, 0.05], sides: 10, color: *crimson}
      - {dome: [0.12, 0.06], at: [0.24, -0.19, 0.15], color: "#d9dde6"}
  table:
    <<: *in-the-open
    glyph: "T"
    shapes:
      - {box: [0.3, 0.08, 0.17], at: [0, -0.34], repeat: 2, around: 180, color: *dark-wood}
      - {box: [0.46, 0.98, 0.04], at: [0, 0, 0.17], color: "#a8733f"}
      - {box: [0.012, 0.98, 0.003], at: [-0.08, 0, 0.21], repeat: 2, around: 180, color: *dark-wood}
      - {box: [0.14, 0.86, 0.11], at: [-0.37, 0], repeat: 2, around: 180, color: *wood}
      - {cylinder: [0.14, 0.015], at: [-0.11, -0.22, 0.21], repeat: 2, around: 180, sides: 8, color: "#d6d7dc"}
      - {cylinder: [0.06, 0.06], at: [0.11, -0.15, 0.21], repeat: 2, around: 180, sides: 6, color: *iron}

  bookcase:
    <<: *by-the-wall
    passable: true
    glyph: "="
    shapes:
      - {group: *shelf, at: [0, -0.26]}
      - {group: *books, at: [0.22, 0.14], turn: 20}
  stacks:
    <<: *in-the-open
    opaque: true
    glyph: "="
    shapes:
      - {group: [{group: *shelf, at: [0, 0.18]}], turn: 90, repeat: 2, around: 180}
  desk:
    <<: *in-the-open
    glyph: "T"
    light: {color: "#ffd9a0", range: 3, at: [0.12, -0.28, 0.45]}
    shapes:
      - {box: [0.42, 0.72, 0.18], at: [0.08, 0], color: *dark-wood}
      - {box: [0.5, 0.82, 0.035], at: [0.08, 0, 0.18], color: "#a8733f"}
      - {box: [0.26, 0.36, 0.015], at: [0.02, 0.04, 0.215], color: *crimson}
      - {box: [0.22, 0.15, 0.02], at: [0.02, -0.04, 0.23], repeat: 2, step: [0, 0.16], color: "#fbf6e8"}
      - {group: *candle, at: [0.16, -0.29, 0.215]}
      - {cylinder: [0.24, 0.12], at: [-0.33, 0.03], sides: 8, color: *wood}

  crates:
    <<: *by-the-wall
    glyph: "x"
    vary: {mirror: true}
    shapes:
      - {group: *crate, at: [-0.23, -0.22], scale: 1.8}
      - {group: *crate, at: [0.23, -0.25], turn: 6, scale: 1.55}
      - {group: *crate, at: [-0.08, 0.22], turn: -14, scale: 1.4}
  barrels:
    <<: *by-the-wall
    glyph: "o"
    vary: {mirror: true}
    shapes:
      - {group: *barrel, at: [-0.22, -0.23], scale: 1.75}
      - {group: *barrel, at: [0.22, -0.23], scale: 1.75}
      - {group: *barrel, at: [0.03, 0.17], scale: 1.6}
  sacks:
    <<: *by-the-wall
    passable: true
    glyph: "s"
    vary: {mirror: true}
    shapes:
      - {group: *sack, at: [-0.24, -0.24]}
      - {group: *sack, at: [0.18, -0.25], turn: 50}
      - {group: *sack, at: [-0.04, 0.12], turn: 110}
  corner_crates:
    base: corner
    glyph: "x"
    shapes:
      - {group: *crate, at: [-0.2, -0.2], scale: 2}
      - {group: *crate, at: [-0.21, -0.21, 0.4], turn: 20, scale: 1.2}
      - {group: *barrel, at: [0.25, -0.24], scale: 1.6}
      - {group: *sack, at: [-0.22, 0.24], turn: 30}
  goods:
    <<: *in-the-open
    glyph: "x"
    vary: {rotate: true, mirror: true}
    shapes:
      - {group: *crate, at: [-0.2, -0.2], scale: 1.8}
      - {group: *barrel, at: [0.23, -0.17], scale: 1.6}
      - {group: *crate, at: [0.17, 0.24], turn: 10, scale: 1.45}
      - {group: *sack, at: [-0.23, 0.23]}

  sarcophagus:
    <<: *in-the-open
    glyph: "†"
    shapes:
      - {box: [0.62, 0.94, 0.05], color: "#6a6d78"}
      - {box: [0.5, 0.84, 0.17], at: [0, 0, 0.05], color: "#7d7f8e"}
      - {box: [0.56, 0.9, 0.05], at: [0, 0, 0.22], taper: 0.92, color: *ashlar}
      - {slab: [[-0.15, -0.2], [0.15, -0.2], [0.08, 0.36], [-0.08, 0.36]], height: 0.06, at: [0, 0, 0.27], color: "#dcdde2"}
      - {ball: [0.16, 0.12], at: [0, -0.29, 0.27], sides: 8, color: "#dcdde2"}
      - {box: [0.03, 0.4, 0.015], at: [0, 0.08, 0.33], color: *gold}
      - {box: [0.14, 0.03, 0.015], at: [0, -0.05, 0.33], color: *gold}
  coffin:
    <<: *by-the-wall
    passable: true
    glyph: "†"
    shapes:
      - {slab: *coffin, height: 0.15, color: "#4b3526"}
      - {slab: *coffin, height: 0.04, at: [0, 0, 0.17], scale: 0.88, color: "#6b4c33"}
      - {slab: *coffin, height: 0.03, at: [0, 0, 0.15], scale: 0.95, color: "#5a3f2b"}
      - {box: [0.04, 0.4, 0.012], at: [0, -0.04, 0.205], color: *bone}
      - {box: [0.2, 0.04, 0.012], at: [0, -0.13, 0.205], color: *bone}
  bone_heap:
    <<: *on-the-wall
    vary: {mirror: true}
    shapes:
      - {rock: [0.7, 0.36, 0.1], at: [0, -0.28], color: "#b9ad90"}
      - {group: *remains, at: [-0.24, -0.3, 0.04], repeat: 2, step: [0.32, -0.02]}
      - {group: *remains, at: [0.04, -0.1], turn: 120}

  altar:
    <<: *by-the-wall
    passable: true
    glyph: "A"
    light: {color: "#ffd9a0", range: 4, at: [0, -0.1, 0.6]}
    shapes:
      - {box: [0.98, 0.84, 0.05], at: [0, -0.04], color: *ashlar}
      - {box: [0.74, 0.42, 0.2], at: [0, -0.16, 0.05], color: *dressed}
      - {box: [0.84, 0.5, 0.04], at: [0, -0.16, 0.25], color: "#eeeef2"}
      - {box: [0.3, 0.52, 0.17], at: [0, -0.16, 0.125], color: "#6b3f94"}
      - {cylinder: [0.17, 0.06], at: [0, -0.16, 0.295], sides: 8, hole: 0.6, color: *gold}
      - {group: *candle, at: [-0.3, -0.2, 0.29], repeat: 2, step: [0.6, 0]}
  statue:
    <<: *by-the-wall
    glyph: "&"
    shapes:
      - {box: [0.58, 0.14], at: [0, -0.15], taper: 0.9, color: "#6a6d78"}
      - {cylinder: [0.38, 0.3, 0.38], at: [0, -0.17, 0.14], sides: 8, taper: 0.7, color: "#b4c4b8"}
      - {ball: [0.42, 0.22, 0.16], at: [0, -0.17, 0.42], sides: 8, color: "#b4c4b8"}
      - {ball: [0.17, 0.17], at: [0, -0.16, 0.56], sides: 8, color: "#d0dcd2"}
      - {box: [0.04, 0.04, 0.34], at: [0, 0.03, 0.14], color: "#d0dcd2"}
      - {box: [0.2, 0.04, 0.03], at: [0, 0.03, 0.4], color: *gold}
  pews:
    <<: *in-the-open
    passable: true
    glyph: "="
    shapes:
      - {box: [0.9, 0.2, 0.11], at: [0, -0.26], repeat: 2, step: [0, 0.5], color: "#a8733f"}
      - {box: [0.05, 0.24, 0.18], at: [-0.44, -0.26], repeat: 2, step: [0.88, 0], color: *dark-wood}
      - {box: [0.05, 0.24, 0.18], at: [-0.44, 0.24], repeat: 2, step: [0.88, 0], color: *dark-wood}

  throne:
    <<: *by-the-wall
    passable: true
    glyph: "h"
    shapes:
      - {box: [0.98, 0.9, 0.05], at: [0, -0.02], color: "#595a66"}
      - {box: [0.78, 0.7, 0.05], at: [0, -0.1, 0.05], color: "#7d7f8e"}
      - {box: [0.52, 0.1, 0.58], at: [0, -0.37, 0.1], taper: 0.85, color: *gold}
      - {box: [0.36, 0.4, 0.14], at: [0, -0.13, 0.1], color: *crimson}
      - {box: [0.08, 0.42, 0.24], at: [-0.22, -0.13, 0.1], repeat: 2, step: [0.44, 0], color: *gold}
  hoard:
    base: corner
    flat: true
    glyph: "."
    shapes:
      - {dome: [0.52, 0.16], at: [-0.2, -0.2], sides: 8, color: *gold}
      - {dome: [0.26, 0.08], at: [0.13, -0.3], sides: 6, color: "#f2cd62"}
      - {cylinder: [0.07, 0.015], at: [0.14, -0.06], repeat: 3, step: [-0.16, 0.13], sides: 6, color: "#f2cd62"}
      - {rock: [0.1, 0.08], at: [-0.15, -0.12, 0.12], color: "#d9405a"}

  campfire:
    base: cave_floor
    glyph: "*"
    light: {color: "#ffa850", range: 5, at: [0, 0, 0.5]}
    shapes:
      - {cylinder: [0.96, 0], sides: 12, color: "#d1ab72"}
      - {cylinder: [0.5, 0.01], sides: 8, color: "#3a2f2b"}
      - {rock: [0.17, 0.12], at: [0.3, 0], repeat: 8, around: 45, color: "#85766c"}
      - {group: *flame, scale: 1.7}
  bedroll:
    base: cave_floor
    passable: true
    glyph: ","
    vary: {rotate: true}
    shapes:
      - {box: [0.4, 0.78, 0.03], turn: 14, taper: 0.92, color: "#6f4f37"}
      - {ball: [0.34, 0.16, 0.09], at: [0.07, -0.28], turn: 14, sides: 6, color: "#cbb892"}
  fountain:
    base: ruin_floor
    glyph: "o"
    shapes:
      - {cylinder: [0.94, 0.14], sides: 8, hole: 0.8, color: *weathered}
      - {cylinder: [0.78, 0.07], sides: 8, color: "#4f9488"}
      - {cylinder: [0.16, 0.3], sides: 6, color: "#d5d3c0"}
      - {cylinder: [0.36, 0.06], at: [0, 0, 0.3], sides: 8, hole: 0.6, color: "#d5d3c0"}
      - {dome: [0.3, 0.2, 0.08], at: [0.3, 0.28, 0.1], sides: 6, color: *moss}

  # They stand on a breach, which fits beside anything. Both rise to the north.
  stairs_up:
    base: breach
    stairs: up
    rotate: true
    ground: false
    glyph: "<"
    shapes:
      - {box: [1, 0], color: "#595a66"}
      - {box: [0.76, 0.165, 0.16], at: [0, 0.41], color: "#8b8d9b"}
      - {box: [0.76, 0.165, 0.32], at: [0, 0.245], color: "#9a9ca8"}
      - {box: [0.76, 0.165, 0.48], at: [0, 0.08], color: "#a9abb5"}
      - {box: [0.76, 0.165, 0.64], at: [0, -0.085], color: "#b9bac2"}
      - {box: [0.76, 0.165, 0.8], at: [0, -0.25], color: "#c9cad0"}
      - {box: [0.76, 0.165, 0.96], at: [0, -0.415], color: "#dadbe0"}
  stairs_down:
    base: breach
    stairs: down
    rotate: true
    ground: false
    glyph: ">"
    shapes:
      - {box: [0.76, 0.16, 0.006], at: [0, -0.42], color: "#dadbe0"}
      - {box: [0.76, 0.16, 0.005], at: [0, -0.265], color: "#aaabb5"}
      - {box: [0.76, 0.16, 0.004], at: [0, -0.11], color: "#7d7f8e"}
      - {box: [0.76, 0.16, 0.003], at: [0, 0.045], color: "#595a66"}
      - {box: [0.76, 0.16, 0.002], at: [0, 0.2], color: "#383944"}
      - {box: [0.76, 0.12, 0.001], at: [0, 0.33], color: "#1c1c24"}
      - {box: [0.12, 1, 0.14], at: [-0.44, 0], repeat: 2, around: 180, color: *dressed}
      - {box: [0.76, 0.12, 0.14], at: [0, 0.44], color: *dressed}

rooms:
  crypt:
    weight: 3
    name: ["Crypt of {house}", "Tomb of {person}", "{house} vault", "The {old} crypt", Ossuary]
    description:
      - "The dead of {house} lie here, the last of them {person}. {in-a-crypt} {air}"
      - "Names cover the walls, and that of {person} has been chiselled out. {in-a-crypt} {air}"
      - "This is where {house} buried those that it was ashamed of. {in-a-crypt} Among the bones is {trinket}."
    furniture:
      sarcophagus: {place: rows, weight: 200}
      coffin: {place: rows, weight: 12}
      bone_heap: 0.15
      candles: 3
      corner_urns: 2
      floor_bones: 0.08
      floor_cracked: 0.12
  barracks:
    weight: 3
    cells: {min: 15}
    name: [Barracks, "Quarters of {company}", "The {old} barracks", Sleeping quarters, Watch room]
    description:
      - "The bunks of {company} line the walls. {in-a-barracks} {air}"
      - "Soldiers of {company} slept here, and left in a hurry. {in-a-barracks} Under a mattress is {trinket}."
      - "A duty roster by the door ends with the name of {person}. {in-a-barracks} {sound}"
    furniture:
      bunk: {place: rows, weight: 60}
      weapon_rack: {most: 2, weight: 4}
      table: {place: aisle, weight: 6}
      torch: {most: 3, weight: 5}
      corner_stores: 1
      wall_banner: {most: 2, weight: 5}
      floor_cracked: 0.05
  library:
    weight: 2.5
    cells: {min: 12}
    name: [Library, "{person}'s study", Scriptorium, "The {old} archive", Reading room]
    description:
      - "The shelves hold works on {subject}, gathered by {person}. {in-a-library} {air}"
      - "Nearly every book here is about {subject}. {in-a-library} One is hollow, and hides {trinket}."
      - "The records of {house} fill these shelves. {in-a-library} {sound}"
    furniture:
      bookcase: 30
      stacks: {place: rows, weight: 100}
      desk: {place: middle, most: 1, weight: 9000}
      rug: {place: aisle, weight: 1000, chance: 0.7}
      candles: 3
  store:
    weight: 2.5
    cells: {max: 40}
    name: [Storeroom, Cellar, "Stores of {company}", "The {old} larder", "Smugglers' cache"]
    description:
      - "Crates and barrels hold {goods}. {in-a-store} {air}"
      - "Someone has laid in {goods}, all under the seal of {house}. {in-a-store}"
      - "The only stores that rot has spared are {goods}. {in-a-store} At the bottom of a sack is {trinket}."
    furniture:
      crates: 2
      barrels: 2
      sacks: 1.5
      corner_crates: 8
      goods: {place: rows, weight: 1.5}
      torch: {most: 1, weight: 100}
      floor_cracked: 0.08
  shrine:
    weight: 2
    cells: {min: 12}
    name: ["Shrine of {god}", "Chapel of {god}", "The {old} shrine", Sanctum]
    description:
      - "This place is sacred to {god}. {in-a-shrine} {air}"
      - "{person} built this shrine to {god}, to be forgiven. {in-a-shrine}"
      - "Prayers to {god} are scratched on every stone. {in-a-shrine} Among the offerings is {trinket}."
    furniture:
      altar: {place: ends, most: 1, weight: 90000}
      carpet: {place: aisle, weight: 9000}
      pews: {place: rows, weight: 100, chance: 0.65}
      brazier: {place: corners, weight: 5}
      statue: {place: middle, weight: 20, chance: 0.7}
      candles: 50
  hall:
    weight: 1.5
    cells: {min: 35}
    name: [Pillared hall, "Hall of {house}", "The {old} gallery", Hall of echoes]
    description:
      - "Pillars carry a vault that is lost in the dark. {in-a-hall} {sound}"
      - "{house} held court here once. {in-a-hall} {air}"
    furniture:
      pillar: {place: rows, weight: 300}
      torch: {place: rows, weight: 100}
      floor_cracked: 0.12
      floor_grate: {most: 1, weight: 5}
  cistern:
    weight: 1
    cells: {min: 9, max: 35}
    name: [Well room, Cistern, "The {old} well"]
    description:
      - "Water drips from the roof, and the floor is slick. {in-a-cistern} {sound}"
      - "The garrison drew its water here. {in-a-cistern} In the silt lies {trinket}."
    furniture:
      well: {place: middle, most: 1, weight: 9000}
      barrels: {most: 2, weight: 3}
      corner_urns: 2
      torch: {most: 2, weight: 50}
      floor_grate: {most: 2, weight: 3}
      floor_cracked: 0.3
  cell:
    weight: 1
    cells: {max: 20}
    name: ["{person}'s cell", Hermit's cell, "The {old} chamber"]
    description:
      - "{person} lived here alone, and read about {subject}. {air}"
      - "Days are tallied on the wall, four years of them. Behind a loose stone is {trinket}."
    furniture:
      bunk: {most: 1, weight: 9000}
      bookcase: {most: 1, weight: 100}
      corner_stores: {most: 1, weight: 100}
      wall_shelves: {most: 2, weight: 5}
      tomb: {place: middle, most: 1, weight: 100, chance: 0.15}
      candles: {most: 1, weight: 100}
      floor_cracked: 0.2

  grotto:
    name: ["The {old} grotto", Dripping cave, Crystal cave, Pool cavern]
    description: ["Water has hollowed this cave over ages. {in-a-cave} {sound}", "The walls glitter with damp. {in-a-cave} In a crack is {trinket}."]
    furniture: {cave_stalagmites: 0.07, cave_crystals: 0.04, cave_pool: 0.04, cave_floor_puddle: 0.12}
  fungus_cave:
    name: [Fungus garden, Spore cave, Glowing hollow]
    description: ["Pale fungi give a little light. {in-a-cave} {air}", "Someone has been harvesting these mushrooms. {in-a-cave}"]
    furniture: {cave_floor_fungi: 0.7, cave_stalagmites: 0.04, cave_pool: {most: 1, weight: 20}}
  camp:
    weight: 0.7
    name: ["Camp of {company}", "{person}'s hideout", Den]
    description: ["Deserters from {company} sleep here. {in-a-cave} In a bedroll is {trinket}.", "The fire has been fed within the hour. {in-a-cave} {sound}"]
    furniture: {campfire: {place: middle, most: 1, weight: 9000}, bedroll: {most: 4, weight: 20}, cave_floor_stones: 0.3}
  court:
    name: [Fountain court, "Garden of {house}", "The {old} cloister"]
    description: ["The roof fell long ago, and grass has lifted the flags. {in-a-ruin} {sound}", "{person} planted this place. {in-a-ruin} Under a root is {trinket}."]
    furniture: {fountain: {place: middle, most: 1, weight: 9000}, ruin_tree: 0.1, ruin_floor_grass: 0.8}
  fallen_hall:
    name: [Fallen hall, "Temple of {god}", Broken colonnade]
    description: ["Only stumps are left of its columns. {in-a-ruin} {air}", "The arms of {house} can still be made out. {in-a-ruin}"]
    furniture: {ruin_column: {place: rows, weight: 1.5}, ruin_floor_rubble: 0.4}

  # Of the kinds that hold the same object, the last that suits the tiles is taken.
  way_in:
    holds: spawn
    weight: 0
    name: [The way in, Threshold]
    description: ["Daylight ends here. {at-the-entrance} {sound}"]
    furniture: &wild {cave_stalagmites: 0.1, cave_floor_stones: 0.3, ruin_column: {place: rows, weight: 1}, ruin_floor_rubble: 0.2}
  entrance:
    holds: spawn
    weight: 0
    name: [Entrance hall, Antechamber, Gatehouse, Vestibule]
    description: ["The arms of {house} are cut over the way in. {at-the-entrance} {air}", "Daylight ends here. {at-the-entrance} {sound}"]
    furniture:
      statue: {place: middle, weight: 3000}
      torch: {place: rows, weight: 50}
      wall_torch: {most: 1, weight: 1}
      wall_stores: {most: 1, weight: 2}
      corner_urns: 2
      pillar: {place: corners, weight: 100, chance: 0.7}
      rug: {place: aisle, weight: 1000, chance: 0.5}
      floor_cracked: 0.2
  den:
    holds: boss
    weight: 0
    name: ["Lair of {villain}"]
    description: ["This is the den of {villain}, who {motive}. {in-a-lair}"]
    furniture: *wild
  lair:
    holds: boss
    weight: 0
    name: ["Throne of {villain}", "Lair of {villain}", "Court of {villain}"]
    description: ["This is the seat of {villain}, who {motive}. {in-a-lair}", "Here waits {villain}, who {motive}. {in-a-lair} {air}"]
    furniture:
      throne: {place: ends, most: 1, weight: 90000}
      carpet: {place: aisle, weight: 9000}
      brazier: {place: corners, weight: 1000}
      statue: {place: middle, weight: 30}
      hoard: 3
      wall_banner: {place: rows, weight: 3}
      floor_bones: 0.1

tables:
  person: [Aldous Crane, Brother Osk, Dame Ysolde, Edda the Lame, Captain Hurn, Mother Quill, Old Tancred, Sabeth Vey,
           Warden Pell, Ulric Thane, Maud Harrow, Jory Finch]
  house: [House Marrow, House Vell, House Corvane, House Ashby, House Dunmere, House Orlo, House Tarn, House Greave]
  company: [the Grey Watch, the Ninth Company, the Iron Hounds, the Lantern Guard, the Red Pikes, the Toll Keepers]
  god: [the Drowned King, the Ash Mother, the Blind Ferryman, the Twin Moons, the Keeper of Keys, the Last Harvest,
        the Patient Worm]
  villain: [the Hollow Abbot, Queen Vashka, the Tallow Man, Gorm One-Eye, the Widow in Chains, the Pale Margrave,
            Skrit the Collector]
  old: [forgotten, lower, silent, old, cold, sunken, inner, black]
  subject: [poisons and their cures, the movements of the stars, siegecraft, the speech of the dead, herbs and fevers,
            the law of inheritance, rivers under the earth]
  goods: [salt pork and lamp oil, casks of sour wine, "rope, nails and pitch", sacks of grain, arrows by the thousand,
          bolts of black cloth, tallow candles]
  trinket: [a silver ring with a worn crest, a purse of thirty old coins, a flask that is warm to the touch,
            half of a love letter, a jet comb, a pair of loaded dice, a dagger with an amber pommel,
            a sketch of two rooms further in, a child's wooden horse, a bone whistle, a vial of green ink,
            a holy symbol snapped in two]
  motive: [is searching for a stolen crown, would trade safe passage for news from above, cannot leave until the curse is lifted,
           takes the heroes for a long-awaited embassy, fears something deeper still, wants an heir]
  air:
    - The air is cold enough to show breath.
    - It smells of wet stone.
    - Dust lies thick, and shows one set of tracks.
    - A draught makes every flame lean the same way.
    - Cobwebs hang in sheets from the roof.
    - It smells faintly of smoke.
    - White salts have crusted the walls.
    - The air is oddly warm.
    - Soot blackens the ceiling.
  sound:
    - Something is scratching inside the wall.
    - Water drips, out of sight.
    - Far off, a door closes.
    - Every footstep comes back twice.
    - A low hum can be felt through the floor.
    - Wind moans in a shaft overhead.
    - A chain clinks somewhere, and stops.
  in-a-crypt:
    - One lid has been pushed aside from within.
    - Fresh flowers lie on the oldest grave.
    - A coin rests on each lid, and whoever takes one is followed.
    - The newest grave is empty, and bears tomorrow's date.
    - A knock on any lid is answered.
    - Robbers came before, and their crowbar is still here.
  in-a-barracks:
    - A game of dice was left half played.
    - One blanket is still warm.
    - The password is chalked inside a helmet.
    - Every boot is here, but no owner.
    - A horn hangs by the door, and would be heard three rooms away.
  in-a-library:
    - An hour's reading answers one question about this place.
    - The same page has been torn from every book.
    - One volume is chained shut, and trembles.
    - The ink in the ledger is still wet.
    - A shelf will topple if it is climbed.
  in-a-store:
    - Rats pour out of whatever is opened first.
    - One barrel has been leaking oil across the floor.
    - One crate has air holes.
    - There are rations enough for a week.
    - A tally on the wall shows that someone has been stealing.
  in-a-shrine:
    - Whoever leaves a gift on the altar sleeps safely here.
    - The god's face has been hammered away.
    - A lie told in this room puts out the candles.
    - The altar has a groove, and a drain.
    - The holy water has frozen in its bowl.
  in-a-hall:
    - A frieze shows how this place was built, and by whom.
    - One pillar is cracked, and a hard blow would bring it down.
    - A whisper at one end can be heard at the other.
    - An old battle has left arrowheads in the mortar.
  in-a-cistern:
    - The water is sweet, and very cold.
    - A rope hangs down, and is pulled taut.
    - Whatever is dropped in comes back, a day later.
  in-a-cave:
    - Bats cover the roof, and a loud noise will wake them.
    - Handprints in red ochre climb the wall.
    - The floor is treacherous with loose stones.
    - Claw marks score the rock at head height.
    - A crack lets in a thread of fresh air.
    - Blind white crickets scatter from the light.
  in-a-ruin:
    - Crows watch from the top of the wall.
    - A mosaic shows through the moss.
    - One wall leans, and could be pushed over.
    - Bees have built in a statue's broken head.
    - Someone has camped here, and buried the ashes.
  at-the-entrance:
    - A warning has been chalked on the wall, and half rubbed out.
    - Many tracks lead in, and one leads out.
    - A dropped pack holds two torches and some rope.
    - A thread is tied to a spike, and runs off into the dark.
  in-a-lair:
    - The shields of earlier visitors hang in a row.
    - A prisoner's cage stands open.
    - A meal has been laid for exactly as many as the heroes.
    - The floor is scored where something heavy is dragged each night.

presets:
  stocked-crypt:
    name: Stocked crypt
    description: Tombs and shrines behind locked doors, with monsters, traps and treasure.
    size: 29x21
    generator: bsp
    difficulty: 0.6
    options: {kinds: crypt+shrine+hall+cell}
  garrison:
    name: Underground garrison
    description: Barracks, stores and a library, for an evening's play.
    size: 37x27
    generator: bsp
    options: {kinds: barracks+store+library+cistern+hall}
  three-floors:
    name: Three floors down
    description: A descent by two flights of stairs, with the way out at the bottom.
    size: 25x21
    generator: bsp
    options: {floors: 3}
  caves:
    name: Winding caves
    description: Grottoes, fungus and a hidden camp.
    size: 37x27
    generator: bsp
    options: {style: cave}
  ruins:
    name: Overgrown ruins
    description: Roofless halls and courts, with breaches in their walls.
    size: 37x27
    generator: bsp
    options: {style: ruins}
  labyrinth:
    name: Labyrinth
    description: Furnished rooms, lost in a maze.
    size: 31x23
    generator: bsp
    options: {style: maze}
