format: 1
id: dungeon
name: Dungeon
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
