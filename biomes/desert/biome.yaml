format: 1
id: desert
name: Desert
paths: sparse
policy: heuristic
fallback: sand
cellSize: 20 ft
goals:
  passable: {min: 0.7, max: 0.84} # open, but with things to find and to hide behind
  regions: {max: 1}               # no pocket is cut off
  open: {min: 0.18, max: 0.4}     # room for a fight in the open

zones:
  flats:
    tiles:
      [dune * 0, dune_west * 0, dune_east * 0, cliff * 0.02, cliff_corner * 0.04, cliff_nook * 0.01, mesa * 0.02,
       boulders * 0.01, gravel * 0, barrel_cacti * 0, cactus * 2.5, scrub * 2, ripples * 0, ripples@0 * 2]
  rocky:
    noise: {scale: 15, max: 33%}
    tiles:
      [any * 0, gravel * 0.9, boulders * 0.05, barrel_cacti * 0.02, ruin * 0.02, bones * 0.05, cliff * 0.1,
       cliff_corner * 0.12, cliff_nook * 0.1, mesa * 0.1, shore_corner * 0.00001]
  sea:
    noise: {scale: 15, min: 62%}
    tiles: [sand * 0.1, ripples * 0, scrub * 0.05, cactus * 2.5]
  north-wind:
    noise: {scale: 30, max: 35%}
    within: sea
    tiles: [dune@0 * 60, dune_west@0 * 40, dune_east@0 * 40, ripples@0 * 4]
  west-wind:
    noise: {scale: 30, min: 35%, max: 70%}
    within: sea
    tiles: [dune@270 * 60, dune_west@270 * 40, dune_east@270 * 40, ripples@270 * 4]
  south-wind:
    noise: {scale: 30, min: 70%}
    within: sea
    tiles: [dune@180 * 60, dune_west@180 * 40, dune_east@180 * 40, ripples@180 * 4]

presets:
  dune-sea:
    name: Dune sea
    description: Dunes to the horizon, with a pyramid among them.
    size: 32x24
    rules: [count pyramid min=1]
    zones:
      rocky: ~
      sea: {noise: {scale: 15, min: 15%}}
      middle: {center: {radius: 25%}}
      far: {outside: middle, tiles: [not pyramid]}
  badlands:
    name: Badlands
    description: Mesas and boulders, with ways between them for an ambush.
    size: 28x28
    zones:
      sea: ~
      rocky: {noise: {scale: 15, max: 85%}}
      buttes: {center: {radius: 0.5, every: 7, chance: 80%}, within: rocky, tiles: [mesa]}
  oasis:
    name: Caravan oasis
    description: A pool with palms, tents and a caravanserai.
    size: 20x20
    rules: [count caravanserai min=1]
    zones:
      green:
        center: {radius: 6}
        tiles: [any * 0.001, sand * 0.9, scrub * 0.9, camp * 1, shore_inlet * 0.003, shore * 0.002]
      far: {outside: green, tiles: [not caravanserai]}
      grove: {center: {radius: 2.3, wander: 0}, tiles: [palms * 5]}
      pool: {center: {radius: 0.5}, tiles: [water]}

# Parts that the tiles share. An oasis or a mesa is built from a side (it lies to the south), an outer corner
# (it lies to the south-east) and an inner corner (only the north-west is sand); `rotate` does the rest.
define:
  colors:
    - &sand "#e9cc92"
    - &hardpan "#e2bf8a"
    - &ripple "#d6b06f"
    - &dune "#eac581"
    - &verge "#a9bd64"
    - &beach "#efdfae"
    - &shallows "#6fd0cb"
    - &deep "#35a7bd"
    - &scree "#d4a26c"
    - &cliff "#ad6240"
    - &ledge "#c27648"
    - &plateau "#d58f5a"
    - &cactus "#55915a"
    - &boulder "#b58a68"
    - &masonry "#eadfc6"
    - &bone "#faf4e4"

  shores: &shores [shore, shore_corner]
  rims: &rims [shore, shore_corner, cliff, cliff_corner]
  wind-line: &wind-line
    - {slab: [[-0.26, 0.03], [-0.1, -0.035], [0.08, -0.03], [0.26, 0.02], [0.08, 0], [-0.09, -0.005]], color: *ripple}
  pebbles: &pebbles
    - {rock: [0.09, 0.05], sides: 5, color: "#c9a273"}
    - {rock: [0.06, 0.04], at: [0.09, 0.04], sides: 5, color: *boulder}
  tuft: &tuft
    - {roof: [0.16, 0.045, 0.07], at: [0.07, 0], taper: 0, repeat: 7, around: 51.4}
  saguaro: &saguaro
    - {cylinder: [0.15, 0.46], sides: 6, color: *cactus}
    - {dome: [0.15, 0.06], at: [0, 0, 0.46], sides: 6, color: "#6eab66"}
    - {box: [0.2, 0.07, 0.07], at: [-0.1, 0, 0.16], color: *cactus}
    - {box: [0.2, 0.07, 0.07], at: [0.1, 0, 0.24], color: *cactus}
    - {cylinder: [0.1, 0.18], at: [-0.19, 0, 0.16], repeat: 2, step: [0.38, 0, 0.08], sides: 6, color: *cactus}
    - {cone: [0.1, 0.04], at: [-0.19, 0, 0.34], repeat: 2, step: [0.38, 0, 0.08], sides: 6, color: "#6eab66"}
    - {box: [0.07, 0.18, 0.07], at: [0.02, 0.1, 0.1], color: *cactus}
    - {cylinder: [0.1, 0.16], at: [0.02, 0.18, 0.1], sides: 6, color: *cactus}
    - {cone: [0.1, 0.04], at: [0.02, 0.18, 0.26], sides: 6, color: "#6eab66"}
    - {cone: [0.06, 0.03], at: [0, 0, 0.51], sides: 5, color: "#f7e6ee"}
  barrel: &barrel
    - {dome: [0.2, 0.15], color: "#6a9f58"}
    - {cone: [0.07, 0.04], at: [0, 0, 0.14], sides: 5, color: "#ee6f8e"}
  palm: &palm
    - {cylinder: [0.07, 0.5], sides: 5, taper: 0.7, color: "#8c6a45"}
    - {roof: [0.36, 0.13, 0.05], at: [0.18, 0, 0.45], taper: 0.4, repeat: 5, around: 72, color: "#3e8e4c"}
    - group: [{roof: [0.27, 0.11, 0.05], at: [0.13, 0, 0.5], taper: 0.4, repeat: 5, around: 72}]
      turn: 36
      color: "#66b055"
  column: &column
    - {box: [0.19, 0.04], color: "#d9c9a6"}
    - {cylinder: [0.13, 0.34], sides: 8, color: *masonry}
  # A dune stays within its cell, since it may stand on the rim. Two cells share the crest on the edge between them.
  crest-east: &crest-east {cylinder: [0.76, 1.5, 0.25], at: [0.5, -0.11], turn: 90, sweep: 180, taper: 0, sides: 6, color: *dune, fixed: true}
  crest-west: &crest-west {<<: *crest-east, at: [-0.5, -0.11], turn: 270}
  horn: &horn {cone: [1.07, 0.56, 0.19], at: [0.02, 0.1], sides: 12, turn: -38, color: *dune}

  open: &open
    edges: sand
    color: *sand
    vary: {rotate: true, mirror: true, scale: [0.8, 1.15]}
  obstacle: &obstacle
    <<: *open
    passable: false
  side: &side
    passable: false
    rotate: true
    color: *sand

tiles:
  sand:
    <<: *open
    weight: 26
    glyph: "."
    vary: {rotate: true, mirror: true, scale: [0.5, 1]}
    shapes:
      - {rock: [0.06, 0.03], at: [0.3, -0.18], sides: 5, color: "#d9b678"}
  ripples:
    <<: *open
    weight: 18
    rotate: true
    glyph: "~"
    likes: [ripples, dune, dune_west, dune_east]
    vary: {scale: [0.8, 1.2]}
    shapes:
      - {group: *wind-line, at: [-0.12, -0.22], turn: -14, repeat: 3, step: [0.12, 0.2]}
  gravel:
    <<: *open
    weight: 4
    glyph: ":"
    color: *hardpan
    likes: [gravel, boulders, cliff, cliff_corner]
    shapes:
      - {group: *pebbles, at: [-0.25, -0.2]}
      - {group: *pebbles, at: [0.2, 0.05], turn: 130, scale: 1.3}
      - {group: *pebbles, at: [-0.1, 0.3], turn: 250, scale: 0.8}
  scrub:
    <<: *open
    weight: 6
    glyph: "\""
    likes: [scrub, cactus, barrel_cacti, palms]
    shapes:
      - {group: *tuft, at: [-0.18, -0.12], color: "#a39a54"}
      - {group: *tuft, at: [0.2, 0.2], scale: 0.7, color: "#8f9a55"}
  bones:
    <<: *open
    weight: 0.15
    glyph: "x"
    avoid: [bones]
    shapes:
      - turn: 30
        color: *bone
        group:
          - {box: [0.5, 0.035, 0.04]}
          - {cylinder: [0.14, 0.3, 0.05], at: [-0.17, 0], hole: 0.7, sweep: 180, sides: 4}
          - {roof: [0.035, 0.3, 0.08], at: [-0.06, 0], repeat: 3, step: [0.09, 0]}
          - {dome: [0.19, 0.13, 0.08], at: [0.32, 0], sides: 6}

  # Dunes lie across the wind, so the zones choose their turns.
  dune_west:
    weight: 3.5
    rotate: true
    glyph: "∩"
    edges: {north: sand, east: dune, south: sand, west: sand}
    avoid: *rims
    likes: [ripples, dune, dune_east, dune_west]
    color: *sand
    vary: {scale: [0.75, 1]}
    shapes: [*crest-east, *horn]
  dune:
    weight: 9
    rotate: true
    glyph: "∩"
    edges: {north: sand, east: dune, south: sand, west: dune}
    avoid: [dune, shore, shore_corner, cliff, cliff_corner]
    color: *sand
    vary: {scale: [0.8, 1]}
    shapes: [*crest-west, *crest-east, {cone: [1, 0.76, 0.31], at: [0, -0.12], sides: 12, color: *dune}]
  dune_east:
    weight: 3.5
    rotate: true
    glyph: "∩"
    edges: {north: sand, east: sand, south: sand, west: dune}
    avoid: *rims
    likes: [ripples, dune, dune_east, dune_west]
    color: *sand
    vary: {scale: [0.75, 1]}
    shapes: [*crest-west, {<<: *horn, at: [-0.02, 0.1], turn: 38}]

  cactus:
    <<: *obstacle
    weight: 22
    opaque: false
    glyph: "Ψ"
    avoid: [cactus]
    shapes:
      - {group: *saguaro, at: [-0.05, -0.05], turn: -35, scale: 1.35}
      - {group: *barrel, at: [-0.26, 0.3], scale: 0.7}
  barrel_cacti:
    <<: *obstacle
    weight: 8
    opaque: false
    glyph: "*"
    color: *hardpan
    likes: [cactus, scrub, gravel]
    shapes:
      - {group: *barrel, at: [-0.14, -0.1], scale: 1.35}
      - {group: *barrel, at: [0.15, 0.02]}
      - {group: *barrel, at: [-0.04, 0.2], scale: 0.8}
  boulders:
    <<: *obstacle
    opaque: false
    weight: 12
    glyph: "o"
    color: *hardpan
    likes: [boulders, gravel, cliff, cliff_corner]
    shapes:
      - {rock: [0.62, 0.5, 0.34], at: [-0.1, -0.08], color: *boulder}
      - {rock: [0.34, 0.2], at: [0.22, 0.2], sides: 6, color: "#c49a72"}
      - {group: *pebbles, at: [-0.25, 0.3]}
  ruin:
    <<: *obstacle
    weight: 0.8
    glyph: "Π"
    avoid: [ruin]
    vary: {rotate: true, mirror: true}
    shapes:
      - {slab: [[-0.44, -0.42], [0.42, -0.42], [0.42, 0.05], [0.2, 0.12], [0.1, 0.4], [-0.44, 0.4]], height: 0.03, color: "#cdb78d"}
      - {group: *column, at: [-0.3, -0.28, 0.03], repeat: 3, step: [0.29, 0]}
      - {box: [0.48, 0.15, 0.06], at: [-0.16, -0.28, 0.37], color: *masonry}
      - {group: *column, at: [-0.3, 0.25, 0.03], scale: 0.8}
      - {box: [0.32, 0.12, 0.11], at: [0.14, 0.16], turn: 35, color: *masonry}
  camp:
    <<: *obstacle
    weight: 1
    glyph: "▲"
    avoid: [camp]
    likes: [palms, shore, shore_corner]
    vary: {rotate: true, mirror: true}
    shapes:
      - {box: [0.3, 0.2, 0], at: [-0.1, 0.26], turn: 8, color: "#3f6f9f"}
      - turn: 8
        at: [-0.06, -0.14]
        group:
          - {roof: [0.13, 0.5, 0.3], at: [-0.26, 0], repeat: 3, step: [0.26, 0], color: "#b9473c"}
          - {roof: [0.13, 0.5, 0.3], at: [-0.13, 0], repeat: 2, step: [0.26, 0], color: *bone}
      - {cylinder: [0.16, 0.03], at: [0.28, 0.3], sides: 7, color: "#6d5a4b"}
      - {cone: [0.09, 0.11], at: [0.28, 0.3], sides: 5, color: "#f5963a"}
  pyramid:
    <<: *obstacle
    size: [3, 3]
    weight: 3
    glyph: "Δ"
    avoid: [pyramid, caravanserai, shore, shore_corner, cliff, cliff_corner]
    shapes:
      - {box: [2.7, 2.6, 0.05], at: [0, -0.1], color: "#cdb78d"}
      - {box: [2.3, 0.3], at: [0, -0.15, 0.05], taper: 0.82, color: "#d9b878"}
      - {box: [1.76, 0.3], at: [0, -0.15, 0.35], taper: 0.77, color: "#dfc085"}
      - {box: [1.24, 0.3], at: [0, -0.15, 0.65], taper: 0.68, color: "#e5c993"}
      - {box: [0.74, 0.48], at: [0, -0.15, 0.95], taper: 0, color: "#f0c75a"}
      - {box: [0.5, 0.4, 0.34], at: [0, 0.95, 0.05], taper: 0.85, color: *masonry}
      - {box: [0.18, 0.06, 0.24], at: [0, 1.13, 0.05], color: "#4a3a2c"}
      - {box: [0.4, 0.3, 0], at: [0, 1.34], color: "#cdb78d"}
      - {box: [0.13, 0.5], at: [-0.5, 1.3], taper: 0.5, repeat: 2, step: [1, 0], color: *cliff}
      - {group: *pebbles, at: [1.1, 1.34]}
  caravanserai:
    <<: *obstacle
    size: [3, 2]
    weight: 1
    glyph: "Ħ"
    frontage: true
    avoid: [caravanserai, shore, shore_corner, cliff, cliff_corner]
    shapes:
      - {box: [2.6, 1.6, 0], color: "#cdb78d"}
      - {box: [2.6, 0.42, 0.36], at: [0, -0.6], color: "#e2c49a"}
      - {box: [0.16, 0.03, 0.22], at: [-0.8, -0.39], repeat: 5, step: [0.4, 0], color: "#6d5a4b"}
      - {box: [0.14, 1.6, 0.3], at: [-1.23, 0], repeat: 2, around: 180, color: "#d8b586"}
      - {box: [1, 0.14, 0.3], at: [-0.75, 0.73], repeat: 2, step: [1.5, 0], color: "#d8b586"}
      - {cylinder: [0.38, 0.48], at: [-1.22, -0.72], repeat: 2, step: [2.44, 0], sides: 8, taper: 0.85, color: *ledge}
      - {cylinder: [0.38, 0.42], at: [-1.22, 0.72], repeat: 2, step: [2.44, 0], sides: 8, taper: 0.85, color: *ledge}
      - {box: [0.14, 0.24, 0.46], at: [-0.24, 0.73], repeat: 2, step: [0.48, 0], color: *masonry}
      - {box: [0.62, 0.24, 0.12], at: [0, 0.73, 0.36], color: *masonry}
      - {box: [0.62, 0.52, 0.46], at: [0, -0.6], color: *masonry}
      - {dome: [0.52, 0.3], at: [0, -0.6, 0.46], sides: 10, color: *deep}
      - {cylinder: [0.36, 0.06], at: [0, 0.12], hole: 0.75, sides: 8, color: *masonry}
      - {cylinder: [0.28, 0.03], at: [0, 0.12], sides: 8, color: *shallows}
      - {roof: [0.11, 0.4, 0.1], at: [0.55, 0.1, 0.16], repeat: 2, step: [0.22, 0], color: "#b9473c"}
      - {roof: [0.11, 0.4, 0.1], at: [0.66, 0.1, 0.16], repeat: 2, step: [0.22, 0], color: *bone}
      - {box: [0.36, 0.24, 0.16], at: [0.71, 0.1], color: "#8c6a45"}
      - {group: *palm, at: [-0.7, 0.15]}

  palms:
    <<: *obstacle
    weight: 0.7
    glyph: "¥"
    rotate: true
    neighbors: {south: *shores}
    vary: {mirror: true, scale: [0.85, 1.1]}
    shapes:
      - {cylinder: [0.9, 0.8, 0], at: [0, 0.2], sides: 9, color: *verge}
      - {group: *palm, at: [-0.16, 0.14], scale: 1.15}
      - {group: *palm, at: [0.24, 0.3], scale: 0.8, turn: 20}
  water:
    passable: false
    weight: 1
    glyph: "≈"
    edges: water
    avoid: [water]
    color: *deep
  shore:
    <<: *side
    weight: 3
    glyph: "≈"
    edges: {north: sand, east: [sand, water], south: water, west: [water, sand]}
    avoid: [shore]
    shapes:
      - {slab: [[-0.5, -0.42], [-0.2, -0.49], [0.2, -0.46], [0.5, -0.42], [0.5, 0.5], [-0.5, 0.5]], color: *verge}
      - {slab: [[-0.5, -0.2], [-0.2, -0.27], [0.2, -0.23], [0.5, -0.2], [0.5, 0.5], [-0.5, 0.5]], color: *beach}
      - {slab: [[-0.5, -0.12], [-0.2, -0.19], [0.2, -0.16], [0.5, -0.12], [0.5, 0.5], [-0.5, 0.5]], color: *shallows}
      - {slab: [[-0.5, 0.12], [-0.15, 0.04], [0.25, 0.08], [0.5, 0.12], [0.5, 0.5], [-0.5, 0.5]], color: *deep}
      - {group: *tuft, at: [0.15, -0.3], scale: 0.8, color: "#4f9450"}
  shore_corner:
    <<: *side
    weight: 4.5
    glyph: "≈"
    edges: {north: sand, east: [sand, water], south: [water, sand], west: sand}
    avoid: {north: *rims, west: *rims}
    shapes:
      - at: [0.5, 0.5]
        turn: 180
        group:
          - {cylinder: [1.84, 0], sweep: 90, sides: 4, color: *verge}
          - {cylinder: [1.4, 0], sweep: 90, sides: 4, color: *beach}
          - {cylinder: [1.24, 0], sweep: 90, sides: 4, color: *shallows}
          - {cylinder: [0.76, 0], sweep: 90, sides: 3, color: *deep}
      - {group: *palm, at: [-0.14, -0.1], scale: 0.9}
  shore_inlet:
    <<: *side
    weight: 0.5
    glyph: "≈"
    edges: {north: [sand, water], east: water, south: water, west: [water, sand]}
    avoid: [shore_inlet]
    color: *deep
    shapes:
      - at: [-0.5, -0.5]
        group:
          - {cylinder: [1.24, 0], sweep: 90, sides: 4, color: *shallows}
          - {cylinder: [0.76, 0], sweep: 90, sides: 4, color: *beach}
          - {cylinder: [0.6, 0], sweep: 90, sides: 3, color: *verge}
          - {cylinder: [0.16, 0], sweep: 90, sides: 3, color: *sand}

  mesa:
    passable: false
    weight: 1
    glyph: "█"
    edges: rock
    avoid: [mesa]
    color: *scree
    vary: {rotate: true, mirror: true}
    shapes:
      - {box: [1, 0.5], color: *plateau, fixed: true}
      - {rock: [0.5, 0.4, 0.18], at: [0.1, 0.05, 0.5], color: *ledge}
      - {group: *tuft, at: [-0.28, -0.25, 0.5], scale: 0.8, color: "#8f9a55"}
  cliff:
    <<: *side
    weight: 2
    glyph: "▄"
    color: *hardpan
    edges: {north: sand, east: [sand, rock], south: rock, west: [rock, sand]}
    avoid: [cliff]
    shapes:
      - {slab: [[-0.5, -0.4], [-0.22, -0.49], [0.1, -0.42], [0.3, -0.47], [0.5, -0.4], [0.5, 0.5], [-0.5, 0.5]], height: 0.05, color: *scree}
      - {slab: [[-0.5, -0.28], [-0.25, -0.38], [0.02, -0.24], [0.28, -0.34], [0.5, -0.28], [0.5, 0.5], [-0.5, 0.5]], height: 0.22, color: *cliff}
      - {slab: [[-0.5, -0.16], [-0.28, -0.24], [0.05, -0.12], [0.3, -0.22], [0.5, -0.16], [0.5, 0.5], [-0.5, 0.5]], height: 0.37, color: *ledge}
      - {slab: [[-0.5, -0.04], [-0.22, -0.12], [0.06, 0.04], [0.33, -0.1], [0.5, -0.04], [0.5, 0.5], [-0.5, 0.5]], height: 0.5, color: *plateau}
  cliff_corner:
    <<: *side
    weight: 3
    glyph: "▗"
    color: *hardpan
    edges: {north: sand, east: [sand, rock], south: [rock, sand], west: sand}
    avoid: {north: *rims, west: *rims}
    shapes:
      - {slab: [[0.5, -0.4], [0.5, 0.5], [-0.4, 0.5], [-0.42, 0.1], [-0.2, -0.12], [-0.08, -0.36], [0.25, -0.36]], height: 0.05, color: *scree}
      - {slab: [[0.5, -0.28], [0.5, 0.5], [-0.28, 0.5], [-0.3, 0.16], [-0.06, 0], [0, -0.24], [0.26, -0.22]], height: 0.22, color: *cliff}
      - {slab: [[0.5, -0.16], [0.5, 0.5], [-0.16, 0.5], [-0.17, 0.22], [0.04, 0.09], [0.1, -0.12]], height: 0.37, color: *ledge}
      - {slab: [[0.5, -0.04], [0.5, 0.5], [-0.04, 0.5], [-0.04, 0.28], [0.14, 0.17], [0.22, -0.01]], height: 0.5, color: *plateau}
      - {rock: [0.24, 0.15], at: [-0.26, -0.22], sides: 6, color: *ledge}
  cliff_nook:
    <<: *side
    weight: 0.8
    glyph: "▟"
    color: *hardpan
    edges: {north: [sand, rock], east: rock, south: rock, west: [rock, sand]}
    avoid: [cliff_nook]
    shapes:
      - {slab: [[-0.4, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.4]], height: 0.05, color: *scree}
      - {slab: [[-0.28, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.28]], height: 0.22, color: *cliff}
      - {slab: [[-0.16, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.16], [-0.28, -0.26]], height: 0.37, color: *ledge}
      - {slab: [[-0.04, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.04], [-0.18, -0.14]], height: 0.5, color: *plateau}
