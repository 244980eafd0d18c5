format: 1
id: forest
name: Forest
paths: sparse
policy: heuristic
fallback: ferns
cellSize: 20 ft
goals:
  passable: {min: 0.28, max: 0.45} # dense, but with ways through
  regions: {max: 2}                # few trails or glades are cut off
  route: {min: 1}                  # some trail winds further than from corner to corner
  open: {max: 0.1}                 # glades stay small

zones:
  # Tiles that start a new trail, stream or glade are far rarer than those that they stand in for.
  woods:
    tiles:
      [trail * 0.000001, trail_bend * 0.000003, trail_fork * 0.00000001, trail_end * 0.0005, gateway * 0.0002,
       bridge * 0.00000001, stream_south * 0.0001, stream_east * 0.0001, turn_east * 0.0002, turn_south * 0.0001,
       spring * 0.01, outflow * 0.001, glade_side * 0.02, glade_corner * 0.04, glade_nook * 0.01, meadow * 0.02,
       lone_oak * 0.1, campsite * 0.001, stone_circle * 0.001, ferns * 0.005, pines * 0.1, rocks * 0.3, watchtower * 0.1,
       lake * 0.25, lake_side * 0.25, lake_corner * 0.25, lake_inlet * 0.25]
  deep:
    noise: {scale: 13, max: 38%}
    tiles: [pines * 2, rocks * 0.8, oaks * 0.05, old_oak * 0.3, birches * 0, elder_oak * 0.3]
  light:
    noise: {scale: 13, min: 66%}
    tiles: [birches * 8, pines * 0, rocks * 0.1, old_oak * 0.5]
  stream:
    route: {across: any, every: 36, offset: 35%, wander: 0.8, straight: 2, edge: stream}
  banks:
    near: {zone: stream, steps: 2}
  places:
    center: {radius: 3, every: 10}
    tiles: [watchtower * 3]
  reaches:
    noise: {scale: 13, min: 91%}
    outside: banks
    tiles: [meadow, lone_oak, campsite, stone_circle]
  glades:
    center: {radius: 0.5, every: 10, chance: 0.4}
    outside: banks
    tiles: [campsite, stone_circle]
  glade-rims: {near: {zone: glades, steps: 1}}
  reach-rims: {near: {zone: reaches, steps: 1}}
  trails:
    route: {between: places, wander: 0.9, edge: trail}
    outside: [glade-rims, reach-rims]
    tiles: [trail_end * 1]

presets:
  woodland-trails:
    name: Woodland trails
    description: Trails between glades and huts, through dark pines and bright birches.
    size: 36x28
    goals: {regions: {max: 1}, passable: {min: 0.28}}
  deep-woods:
    name: Deep woods
    description: Dark pines, few glades, and a ruined tower.
    size: 24x24
    rules: [count watchtower min=1]
    zones: {light: ~, reaches: ~, deep: {noise: {scale: 13, max: 90%}}}
  clearing:
    name: Camp in a clearing
    description: One wide glade for a fight, with trails that lead in.
    size: 20x20
    zones:
      stream: ~
      places: {center: {radius: 8}}
      reaches: {center: {radius: 3.5}}
      glades: {center: {radius: 0.5}, tiles: [campsite]}

# Parts that the tiles share. Trails run north to south. A clearing or a lake is built from a side (it
# lies to the south), an outer corner (to the south-east) and an inner corner; `rotate` does the rest.
define:
  colors:
    - &floor "#4d7340"
    - &verge "#6f9a4a"
    - &meadow "#9cc25e"
    - &dirt "#c9a871"
    - &bank "#8a8a5c"
    - &shallows "#62b5c9"
    - &deep "#3d8db3"
    - &bark "#6b4a30"
    - &granite "#8f9896"
    - &planks "#a97c4a"

  streams: &streams [stream_south, stream_east, turn_east, turn_south, spring, bridge, outflow]
  rims: &rims [glade_side, glade_corner, glade_nook, gateway]

  broadleaf: &broadleaf
    - {cylinder: [0.1, 0.3], sides: 5, taper: 0.7, color: *bark}
    - {ball: [0.66, 0.5], at: [0, 0, 0.22]}
  conifer: &conifer
    - {cylinder: [0.08, 0.16], sides: 5, color: *bark}
    - {cone: [0.62, 0.36], at: [0, 0, 0.13]}
    - {cone: [0.46, 0.34], at: [0, 0, 0.36], turn: 26}
    - {cone: [0.28, 0.28], at: [0, 0, 0.58]}
  fern: &fern
    - {roof: [0.16, 0.06, 0.06], at: [0.08, 0], taper: 0, repeat: 6, around: 60}
  flowers: &flowers
    - {cone: [0.06, 0.04], at: [0.07, 0, 0.005], sides: 5, repeat: 3, around: 110}
  toadstool: &toadstool
    - {box: [0.03, 0.05], color: "#f1e8d4"}
    - {dome: [0.1, 0.045], at: [0, 0, 0.05], sides: 6, color: "#d64b3c"}
  winding: &winding
    - slab: [[-0.15, -0.5], [0.15, -0.5], [0.2, -0.22], [0.11, 0.18], [0.15, 0.5], [-0.15, 0.5], [-0.2, 0.2], [-0.11, -0.2]]
  winding-wide: &winding-wide
    - slab: [[-0.3, -0.5], [0.3, -0.5], [0.38, -0.22], [0.27, 0.18], [0.3, 0.5], [-0.3, 0.5], [-0.38, 0.2], [-0.27, -0.2]]
  channel: &channel
    - {group: *winding-wide, color: *bank}
    - slab: [[-0.23, -0.5], [0.23, -0.5], [0.3, -0.22], [0.2, 0.18], [0.23, 0.5], [-0.23, 0.5], [-0.3, 0.2], [-0.2, -0.2]]
      color: *shallows
  curve-verge: &curve-verge
    - {cylinder: [1.6, 0], at: [-0.5, -0.5], hole: 0.25, sweep: 90, sides: 5}
  curve: &curve
    - {cylinder: [1.3, 0], at: [-0.5, -0.5], hole: 0.538, sweep: 90, sides: 5, color: *dirt}
  reach: &reach
    - {group: *channel}
    - {rock: [0.16, 0.09], at: [0.24, 0.2], sides: 5, color: *granite}
    - {group: *fern, at: [-0.36, -0.2], scale: 0.8, color: "#8dbb55"}
  meander: &meander
    - {group: *curve-verge, color: *bank}
    - {cylinder: [1.46, 0], at: [-0.5, -0.5], hole: 0.37, sweep: 90, sides: 5, color: *shallows}
    - {group: *conifer, at: [0.3, 0.3], scale: 0.85, color: "#3b8057"}
  glade-side: &glade-side
    - {slab: [[-0.5, -0.36], [-0.2, -0.48], [0.2, -0.42], [0.5, -0.36], [0.5, 0.5], [-0.5, 0.5]], color: *verge}
    - {slab: [[-0.5, -0.18], [-0.24, -0.32], [0.05, -0.22], [0.28, -0.28], [0.5, -0.18], [0.5, 0.5], [-0.5, 0.5]], color: *meadow}
  lake-side: &lake-side
    - {slab: [[-0.5, -0.34], [-0.2, -0.44], [0.2, -0.38], [0.5, -0.34], [0.5, 0.5], [-0.5, 0.5]], color: *bank}
    - {slab: [[-0.5, -0.25], [-0.2, -0.34], [0.2, -0.3], [0.5, -0.25], [0.5, 0.5], [-0.5, 0.5]], color: *shallows}
    - {slab: [[-0.5, 0.02], [-0.15, -0.08], [0.25, -0.04], [0.5, 0.02], [0.5, 0.5], [-0.5, 0.5]], color: *deep}

  growth: &growth
    passable: false
    edges: wood
    color: *floor
    vary: {rotate: true, mirror: true, scale: [0.88, 1.12]}
  way: &way
    rotate: true
    color: *floor
  wet: &wet
    <<: *way
    passable: false
  brook: &brook
    passable: false
    color: *floor
  glade: &glade
    edges: grass
    color: *meadow
    vary: {rotate: true, mirror: true}

tiles:
  oaks:
    <<: *growth
    weight: 24
    glyph: "♣"
    likes: [oaks, old_oak, birches]
    shapes:
      - {group: *broadleaf, at: [-0.18, -0.16], scale: 1.15, color: "#4f9444"}
      - {group: *broadleaf, at: [0.26, 0.02], scale: 0.85, turn: 20, color: "#69a848"}
      - {group: *broadleaf, at: [-0.06, 0.28], scale: 0.8, turn: 40, color: "#3f8443"}
  old_oak:
    <<: *growth
    weight: 9
    glyph: "♣"
    likes: [oaks, old_oak]
    shapes:
      - {group: *broadleaf, at: [0.02, 0], scale: 1.45, color: "#5a9e45"}
      - {ball: [0.55, 0.42], at: [-0.28, 0.18, 0.32], color: "#4b8f43"}
      - {ball: [0.5, 0.4], at: [0.26, -0.26, 0.36], color: "#6dad4b"}
  pines:
    <<: *growth
    weight: 26
    glyph: "♠"
    likes: [pines, rocks]
    shapes:
      - {group: *conifer, at: [-0.2, -0.18], scale: 1.25, color: "#2f6f50"}
      - {group: *conifer, at: [0.26, -0.02], scale: 0.95, turn: 15, color: "#3b8057"}
      - {group: *conifer, at: [-0.06, 0.28], scale: 0.9, turn: 30, color: "#2a644c"}
  birches:
    <<: *growth
    weight: 4
    glyph: "♣"
    likes: [birches, glade_side, glade_corner, stream_south, stream_east]
    shapes:
      - {group: *broadleaf, at: [-0.18, -0.14], color: "#a9bb45"}
      - {group: *broadleaf, at: [0.24, 0.04], scale: 0.8, turn: 20, color: "#dba63e"}
      - {group: *broadleaf, at: [-0.08, 0.28], scale: 0.65, turn: 40, color: "#86ad46"}
  rocks:
    <<: *growth
    opaque: false
    weight: 6
    glyph: "o"
    likes: [rocks, pines]
    shapes:
      - {rock: [0.68, 0.56, 0.4], at: [-0.1, -0.1], color: *granite}
      - {rock: [0.4, 0.24], at: [0.24, 0.2], sides: 6, color: "#a3aaa3"}
      - {rock: [0.22, 0.12], at: [-0.2, 0.3], sides: 5, color: "#7d8785"}
      - {group: *fern, at: [0.3, -0.25], color: "#79b050"}
  ferns:
    <<: *growth
    passable: true
    weight: 1
    glyph: "\""
    avoid: [ferns]
    shapes:
      - {group: *fern, at: [-0.2, -0.18], scale: 1.3, color: "#79b050"}
      - {group: *fern, at: [0.22, 0.16], color: "#8dbb55"}
      - {group: *toadstool, at: [-0.16, 0.2], repeat: 2, step: [0.1, 0.09]}
      - {cylinder: [0.17, 0.08], at: [0.22, -0.22], sides: 7, taper: 0.85, color: *planks}
  elder_oak:
    <<: *growth
    size: [2, 2]
    weight: 0.5
    glyph: "¶"
    avoid: [elder_oak, watchtower]
    shapes:
      - {cylinder: [1.9, 0], sides: 11, color: "#5b7f43"}
      - {roof: [0.6, 0.18, 0.16], at: [0.36, 0], taper: 0, repeat: 5, around: 72, color: *bark}
      - {cylinder: [0.46, 0.7], sides: 7, taper: 0.65, color: *bark}
      - {ball: [0.9, 0.62], at: [0.5, 0.1, 0.45], repeat: 3, around: 120, color: "#c27a2e"}
      - {ball: [0.8, 0.56], at: [0.2, 0.46, 0.56], repeat: 3, around: 120, color: "#d6953a"}
      - {ball: [1.1, 0.76], at: [0, 0, 0.78], sides: 9, color: "#e3ad45"}
      - {group: *fern, at: [0.8, 0.78], repeat: 2, around: 170, color: "#8dbb55"}
      - {group: *toadstool, at: [-0.8, 0.72], repeat: 2, step: [0.1, 0.09]}
  watchtower:
    <<: *growth
    size: [2, 2]
    weight: 0.3
    glyph: "Ħ"
    avoid: [watchtower]
    shapes:
      - {cylinder: [1.9, 0], sides: 10, color: *verge}
      - {box: [1.15, 0.95, 0.02], at: [0.12, 0.15], color: "#a8a48e"}
      - {cylinder: [0.86, 0.85], at: [-0.3, -0.3], sides: 10, taper: 0.9, color: *granite}
      - {cylinder: [0.6, 0], at: [-0.3, -0.3, 0.85], sides: 10, color: *planks}
      - at: [-0.3, -0.3, 0.85]
        group: [{box: [0.1, 0.16, 0.12], at: [0.34, 0], repeat: 6, around: 45, color: "#b4b9b2"}]
      - {box: [0.17, 0.1, 0.3], at: [-0.3, 0.1], color: "#3d3630"}
      - {box: [0.65, 0.13, 0.4], at: [0.42, -0.36], color: "#a3aaa3"}
      - {box: [0.13, 0.5, 0.26], at: [0.7, -0.06], color: *granite}
      - {box: [0.13, 0.3, 0.12], at: [0.7, 0.48], color: "#a3aaa3"}
      - {box: [0.5, 0.13, 0.18], at: [-0.2, 0.62], color: *granite}
      - {rock: [0.22, 0.12], at: [0.34, 0.66], repeat: 2, step: [0.08, -0.5], sides: 5, color: "#7d8785"}
      - {dome: [0.34, 0.2], at: [-0.68, 0.12], repeat: 2, step: [1.3, -0.72], color: "#5a9e45"}
      - {group: *conifer, at: [-0.72, 0.7], color: "#2f6f50"}
  # For the game master's `clear`: it fits wherever a tree does.
  stumps:
    <<: *growth
    passable: true
    weight: 0
    glyph: ","
    shapes:
      - {cylinder: [0.9, 0], sides: 9, color: *verge}
      - {cylinder: [0.18, 0.08], at: [0.22, -0.08], repeat: 3, around: 115, sides: 7, taper: 0.85, color: *planks}

  trail:
    <<: *way
    weight: 9
    glyph: "│"
    edges: {north: trail, east: wood, south: trail, west: wood}
    avoid: {east: [trail], west: [trail]}
    shapes:
      - {group: *winding-wide, color: *verge}
      - {group: *winding, color: *dirt}
      - {group: *fern, at: [0.36, 0.24], scale: 0.8, color: "#8dbb55"}
      - {rock: [0.12, 0.07], at: [-0.26, -0.22], sides: 5, color: *granite}
  trail_bend:
    <<: *way
    weight: 5
    glyph: "╯"
    edges: {north: trail, east: wood, south: wood, west: trail}
    shapes:
      - {group: *curve-verge, color: *verge}
      - {group: *curve}
      - {group: *broadleaf, at: [0.32, 0.32], scale: 0.75, color: "#5a9e45"}
  trail_fork:
    <<: *way
    weight: 1.3
    glyph: "┴"
    edges: {north: trail, east: trail, south: wood, west: trail}
    shapes:
      - {group: *curve-verge, repeat: 2, around: 90, color: *verge}
      - {group: *winding-wide, turn: 90, color: *verge}
      - {group: *curve, repeat: 2, around: 90}
      - {group: *winding, turn: 90, color: *dirt}
      - {box: [0.03, 0.26], at: [0.05, 0.28], color: *bark}
      - {box: [0.2, 0.025, 0.06], at: [0.08, 0.28, 0.18], turn: -15, color: *planks}
  trail_end:
    <<: *way
    weight: 0.03
    glyph: "⌂"
    edges: {north: trail, east: wood, south: wood, west: wood}
    avoid: [trail_end]
    shapes:
      - {box: [0.6, 0.4, 0], at: [0, -0.3], color: *verge}
      - {cylinder: [0.96, 0], sides: 9, color: *verge}
      - {box: [0.3, 0.5, 0], at: [0, -0.25], color: *dirt}
      - {box: [0.5, 0.36, 0.22], at: [0, 0.16], color: *planks}
      - {box: [0.11, 0.02, 0.16], at: [0, -0.02], color: *bark}
      - {roof: [0.6, 0.48, 0.2], at: [0, 0.16, 0.22], color: "#a5573c"}
      - {box: [0.08, 0.46], at: [0.17, 0.24], color: *granite}

  stream_south:
    <<: *brook
    weight: 0.6
    glyph: "║"
    edges: {north: stream, east: wood, south: stream, west: wood}
    avoid: {east: *streams, west: *streams}
    shapes: *reach
  stream_east:
    <<: *brook
    weight: 0.6
    glyph: "═"
    edges: {north: wood, east: stream, south: wood, west: stream}
    avoid: {north: *streams, south: *streams}
    shapes: [{group: *reach, turn: 90}]
  turn_east:
    <<: *brook
    rotate: true
    weight: 0.4
    opaque: false
    glyph: "╚"
    edges: {north: stream, east: stream, south: wood, west: wood}
    shapes: [{group: *meander, turn: 90}]
  turn_south:
    <<: *brook
    weight: 0.4
    opaque: false
    glyph: "╗"
    edges: {north: wood, east: wood, south: stream, west: stream}
    shapes: [{group: *meander, turn: 270}]
  spring:
    <<: *brook
    weight: 0.006
    opaque: false
    glyph: "≈"
    edges: {north: wood, east: wood, south: stream, west: wood}
    shapes:
      - {box: [0.6, 0.4, 0], at: [0, 0.3], color: *bank}
      - {cylinder: [0.88, 0], sides: 9, color: *bank}
      - {box: [0.46, 0.4, 0], at: [0, 0.3], color: *shallows}
      - {cylinder: [0.72, 0], sides: 9, color: *shallows}
      - {cylinder: [0.4, 0], sides: 7, color: *deep}
      - {rock: [0.44, 0.32, 0.26], at: [-0.08, -0.33], color: *granite}
      - {rock: [0.26, 0.16], at: [0.26, -0.28], sides: 6, color: "#a3aaa3"}
  bridge:
    <<: *way
    weight: 0.2
    glyph: "╬"
    edges: {north: stream, east: trail, south: stream, west: trail}
    avoid: [bridge]
    shapes:
      - {group: *winding-wide, turn: 90, color: *verge}
      - {group: *winding, turn: 90, color: *dirt}
      - {group: *channel}
      - {box: [0.095, 0.36, 0.03], at: [-0.33, 0, 0.03], repeat: 7, step: [0.11, 0], color: *planks}
      - {box: [0.8, 0.035, 0.12], at: [0, -0.18], repeat: 2, around: 180, color: *bark}

  meadow:
    <<: *glade
    weight: 2
    glyph: "."
    shapes:
      - {cylinder: [0.6, 0.36, 0], at: [0.12, -0.16], turn: 25, sides: 7, color: "#a6c964"}
      - {group: *fern, at: [0.28, 0.3], scale: 0.7, color: "#83b050"}
      - {group: *flowers, at: [-0.2, -0.2], color: "#f7f1dc"}
      - {group: *flowers, at: [0.24, 0.08], color: "#f3d54e"}
      - {group: *flowers, at: [-0.1, 0.28], color: "#c592d9"}
  lone_oak:
    <<: *glade
    passable: false
    weight: 0.3
    glyph: "♣"
    vary: {rotate: true, mirror: true, scale: [0.7, 1.15]}
    shapes:
      - {cylinder: [0.9, 0], sides: 7, color: "#8fb857"}
      - {group: *broadleaf, at: [-0.12, -0.1], scale: 1.2, color: "#69a848"}
      - {dome: [0.3, 0.18], at: [0.28, 0.24], color: "#5a9e45"}
  campsite:
    <<: *glade
    weight: 0.5
    glyph: "▲"
    avoid: [campsite, stone_circle]
    shapes:
      - {cylinder: [0.9, 0], sides: 9, color: "#b9b26c"}
      - {roof: [0.42, 0.38, 0.28], at: [-0.18, -0.2], turn: 35, color: "#e8d9b0"}
      - {rock: [0.07, 0.05], at: [0.33, 0.18], sides: 4, color: *granite}
      - {cylinder: [0.24, 0.03], at: [0.2, 0.16], hole: 0.7, sides: 7, color: *granite}
      - {cone: [0.15, 0.15], at: [0.2, 0.16], sides: 5, color: "#f58a32"}
      - {box: [0.3, 0.08, 0.07], at: [-0.06, 0.32], turn: 50, color: *bark}
  stone_circle:
    <<: *glade
    weight: 0.3
    glyph: "○"
    avoid: [stone_circle]
    shapes:
      - {box: [0.1, 0.17, 0.3], at: [0.38, 0], taper: 0.7, repeat: 7, around: 51.4, color: "#b4b9b2"}
      - {cylinder: [0.24, 0.07], sides: 6, color: *granite}
  glade_side:
    <<: *way
    weight: 0.8
    glyph: "."
    edges: {north: wood, east: [wood, grass], south: grass, west: [grass, wood]}
    avoid: {north: *rims, east: [glade_side]}
    shapes:
      - {group: *glade-side}
      - {dome: [0.26, 0.16], at: [0.16, -0.34], color: "#5a9e45"}
      - {group: *flowers, at: [-0.18, 0.12], color: "#f7f1dc"}
  glade_corner:
    <<: *way
    weight: 0.4
    glyph: "."
    edges: {north: wood, east: [wood, grass], south: [grass, wood], west: wood}
    avoid: {north: *rims, west: *rims}
    shapes:
      - {cylinder: [1.72, 0], at: [0.5, 0.5], turn: 180, sweep: 90, sides: 4, color: *verge}
      - {cylinder: [1.36, 0], at: [0.5, 0.5], turn: 180, sweep: 90, sides: 4, color: *meadow}
      - {group: *broadleaf, at: [-0.3, -0.3], scale: 0.75, color: "#69a848"}
      - {group: *flowers, at: [0.2, 0.22], color: "#f3d54e"}
  glade_nook:
    <<: *way
    weight: 0.1
    glyph: "."
    edges: {north: [wood, grass], east: grass, south: grass, west: [grass, wood]}
    avoid: [glade_nook]
    color: *meadow
    shapes:
      - {cylinder: [0.64, 0], at: [-0.5, -0.5], sweep: 90, sides: 3, color: *verge}
      - {cylinder: [0.28, 0], at: [-0.5, -0.5], sweep: 90, sides: 3, color: *floor}
      - {group: *flowers, at: [0.1, 0.1], color: "#c592d9"}
  gateway:
    <<: *way
    weight: 0.4
    glyph: "╵"
    edges: {north: trail, east: [wood, grass], south: grass, west: [grass, wood]}
    avoid: {north: [gateway], east: [gateway], south: [gateway], west: [gateway]}
    shapes:
      - {box: [0.6, 0.3, 0], at: [0, -0.35], color: *verge}
      - {group: *glade-side}
      - {slab: [[-0.15, -0.5], [0.15, -0.5], [0.18, -0.1], [0.06, 0.24], [-0.06, 0.2], [-0.15, -0.12]], color: *dirt}

  lake:
    passable: false
    weight: 1
    glyph: "≈"
    edges: water
    avoid: [lake]
    color: *deep
    vary: {rotate: true, mirror: true}
    shapes:
      - {cylinder: [0.14, 0], at: [0.2, -0.2], repeat: 2, step: [-0.13, -0.08], sweep: 310, sides: 6, color: "#79b868"}
  lake_side:
    <<: *wet
    weight: 0.8
    glyph: "≈"
    edges: {north: wood, east: [wood, water], south: water, west: [water, wood]}
    avoid: [lake_side]
    shapes:
      - {group: *lake-side}
      - {group: *fern, at: [0.2, -0.32], color: "#a9bb45"}
  lake_corner:
    <<: *wet
    weight: 1
    glyph: "≈"
    edges: {north: wood, east: [wood, water], south: [water, wood], west: wood}
    shapes:
      - at: [0.5, 0.5]
        turn: 180
        group:
          - {cylinder: [1.68, 0], sweep: 90, sides: 4, color: *bank}
          - {cylinder: [1.5, 0], sweep: 90, sides: 4, color: *shallows}
          - {cylinder: [0.96, 0], sweep: 90, sides: 3, color: *deep}
      - {group: *conifer, at: [-0.28, -0.28], scale: 0.85, color: "#3b8057"}
  lake_inlet:
    <<: *wet
    weight: 0.12
    glyph: "≈"
    edges: {north: [wood, water], east: water, south: water, west: [water, wood]}
    avoid: [lake_inlet]
    color: *deep
    shapes:
      - at: [-0.5, -0.5]
        group:
          - {cylinder: [1.04, 0], sweep: 90, sides: 4, color: *shallows}
          - {cylinder: [0.5, 0], sweep: 90, sides: 3, color: *bank}
          - {cylinder: [0.32, 0], sweep: 90, sides: 3, color: *floor}
  outflow:
    <<: *wet
    weight: 0.1
    opaque: false
    glyph: "≈"
    edges: {north: stream, east: [wood, water], south: water, west: [water, wood]}
    avoid: [outflow]
    shapes:
      - {box: [0.6, 0.2, 0], at: [0, -0.4], color: *bank}
      - {group: *lake-side}
      - {slab: [[-0.23, -0.5], [0.23, -0.5], [0.34, -0.22], [-0.34, -0.22]], color: *shallows}
