format: 1
id: city
name: City
paths: continuous
policy: [rl-city, heuristic]
fallback: pavement
cellSize: 12 m
connected: [street]
goals:
  passable: {min: 0.5, max: 0.62} # about half is built on
  route: {max: 1.05}              # no errand needs a long detour
  deadEnds: {max: 0.17}           # most corners have a second way out

zones:
  suburbs:
    tiles:
      [not river, not river_bend, not river_basin, not river_bridge, house * 2, cottage * 2, villa * 2, garden * 2,
       park * 3, terrace * 0.02, shop * 0.03, apartments * 0, tower * 0, inn * 0.2, pavement * 0.01, square * 0,
       market * 0, street * 0.4, traffic * 0.15, crossing * 0.1, junction * 2, close * 2]
  commons:
    noise: {scale: 7, min: 85%}
    tiles: [house * 0.05, cottage * 0.05, villa * 0.2, inn * 0, garden * 10, pond * 10, park * 10, playground * 5]
  town:
    center: {radius: 38%}
    tiles:
      [terrace * 6, shop * 1.5, apartments * 0.3, house * 0.15, cottage * 0.05, villa * 0.05, inn * 1, garden * 0.1,
       pond * 0.1, park * 0.5, playground * 0.5, pavement * 3, square * 0.5, market * 0.5, traffic * 0.4, crossing * 0.4,
       crossroads * 2, bend * 0.3, close * 0.3]
  downtown:
    center: {radius: 23%}
    tiles:
      [tower * 16, apartments * 10, shop * 3, terrace * 0.1, house * 0, cottage * 0, villa * 0, inn * 0.2, church * 2,
       garden * 0.01, pond * 0, park * 0.05, playground * 0, square * 4, market * 3, traffic * 1, crossing * 1,
       crossroads * 6]
  avenues:
    route: {across: north-south, every: 13, offset: 18%, wander: 0, edge: street}
  cross-streets:
    route: {across: east-west, every: 13, offset: 18%, wander: 0, edge: street}
  river:
    route: {across: any, offset: 18%, wander: 0.7, straight: 4, edge: waterway}
    tiles: [river, river_bend, river_bridge]

presets:
  river-city:
    name: River city
    description: Towers, terraces and suburbs on both banks of a river.
    size: 40x40
  downtown:
    name: Downtown
    description: A few blocks of towers, shops and squares.
    size: 20x20
    zones: {river: ~, commons: ~, town: {center: {radius: 80%}}, downtown: {center: {radius: 50%}}}
  suburb:
    name: Leafy suburb
    description: Houses, gardens and closes round a small high street.
    size: 24x24
    zones: {downtown: ~, town: {center: {radius: 3}}}

# Parts that the tiles share. Streets run north to south and buildings face south; `rotate` does the rest.
define:
  colors:
    - &asphalt "#555a66"
    - &paving "#d5cebf"
    - &paint "#f1eee4"
    - &lawn "#8fba5e"
    - &hedge "#4f8a45"
    - &plaster "#f0e4cc"
    - &glass "#5f8fae"
    - &wood "#8a6240"
    - &water "#5cb2d6"
    - &stone "#b9b2a3"
    - &river "#3f93bd"

  streets: &streets [street, traffic, crossing, bend, junction, crossroads, roundabout, close]
  junctions: &junctions [bend, junction, crossroads, roundabout, close]
  frontages: &frontages [street, traffic, crossing, bend, junction, close, pavement, square, market, park]

  footway: &footway
    - {box: [0.17, 1, 0.025], at: [-0.415, 0], color: *paving}
  footways: &footways
    - {group: *footway, repeat: 2, around: 180}
  corner: &corner
    - {cylinder: [0.34, 0.025], at: [-0.5, -0.5], sweep: 90, sides: 4, color: *paving}
  dashes: &dashes
    - {box: [0.03, 0.17, 0], at: [0, -0.333], repeat: 3, step: [0, 0.333], color: *paint}
  zebra: &zebra
    - {box: [0.06, 0.2, 0], at: [-0.24, 0], repeat: 5, step: [0.12, 0], color: *paint}
  lamp: &lamp
    - {box: [0.015, 0.26], color: "#3a3f4a"}
    - {box: [0.045, 0.03], at: [0, 0, 0.26], taper: 0.5, color: "#ffe9a8"}
  car: &car
    - {box: [0.165, 0.05, 0.04], at: [0, -0.095], repeat: 2, step: [0, 0.19], color: "#26282e"}
    - {box: [0.15, 0.32, 0.055], at: [0, 0, 0.015], taper: 0.94}
    - {box: [0.135, 0.19, 0.045], at: [0, 0.02, 0.07], taper: 0.75, color: "#2f4254"}
    - {box: [0.105, 0.11, 0.008], at: [0, 0.025, 0.113]}
  tree: &tree
    - {box: [0.045, 0.16], color: *wood}
    - {ball: [0.36, 0.3], at: [0, 0, 0.13]}
  bench: &bench
    - {box: [0.17, 0.055, 0.04], color: *wood}
    - {box: [0.17, 0.015, 0.08], at: [0, -0.03], color: "#6f4c30"}
  flagstones: &flagstones
    - {box: [0.22, 0.22, 0], at: [-0.25, -0.25], repeat: 4, around: 90, color: "#cbc3b2"}
  stall: &stall
    - {box: [0.24, 0.15, 0.08], color: *wood}
    - {box: [0.015, 0.17], at: [-0.12, 0], repeat: 2, around: 180, color: *wood}
    - {roof: [0.06, 0.24, 0.06], at: [-0.12, 0, 0.16], repeat: 3, step: [0.12, 0]}
    - {roof: [0.06, 0.24, 0.06], at: [-0.06, 0, 0.16], repeat: 2, step: [0.12, 0], color: *paint}
  gable: &gable
    - {box: [0.6, 0.42, 0.26], color: *plaster}
    - {roof: [0.68, 0.52, 0.2], at: [0, 0, 0.26]}
    - {box: [0.07, 0.22], at: [0.18, -0.09, 0.3], color: "#8d7b70"}
    - {box: [0.1, 0.43, 0.09], at: [-0.19, 0, 0.11], repeat: 2, around: 180, color: *glass}
    - {box: [0.61, 0.12, 0.09], at: [0, 0, 0.11], color: *glass}
    - {box: [0.1, 0.02, 0.17], at: [0, 0.21], color: *wood}
  townhouse: &townhouse
    - {roof: [0.72, 0.32, 0.15], at: [0, 0, 0.42], turn: 90}
    - {box: [0.07, 0.69, 0.09], at: [-0.07, 0, 0.27], repeat: 2, around: 180, color: *glass}
    - {box: [0.08, 0.02, 0.17], at: [0, 0.34], color: *wood}
  front-garden: &front-garden
    - {box: [0.13, 0.4, 0], at: [0, 0.3], color: *paving}
    - {box: [0.34, 0.055, 0.07], at: [-0.28, 0.44], repeat: 2, step: [0.56, 0], color: *hedge}

  channel: &channel
    - {box: [0.56, 1, 0], color: *river}
    - {box: [0.06, 1, 0.045], at: [-0.47, 0], repeat: 2, around: 180, color: *stone}

  # Only the zone places the river. Its tiles are newer than some policies and derived biomes, and go together.
  waterway: &waterway
    passable: false
    opaque: false
    rotate: true
    weight: 0.000001
    akin: [pond, river, river_bend, river_basin, river_bridge]
    color: *water
  street: &street
    rotate: true
    color: *asphalt
  straight: &straight
    <<: *street
    edges: {north: street, east: lot, south: street, west: lot}
    # Only its north end may meet a junction, so junctions are three cells apart and blocks two deep.
    avoid: {east: *streets, west: *streets, south: *junctions}
  building: &building
    passable: false
    rotate: true
    frontage: true
    edges: lot
    neighbors: {south: *frontages}
    avoid: {north: *streets}
    color: *paving
  home: &home
    <<: *building
    color: *lawn
    likes: [house, cottage, villa, garden, park, street, traffic, close, bend]
    vary: {mirror: true}

tiles:
  street:
    <<: *straight
    weight: 34
    glyph: "│"
    shapes: [group: *footways, group: *dashes]
  traffic:
    <<: *straight
    weight: 10
    glyph: "│"
    avoid: {east: *streets, west: *streets, north: [traffic], south: *junctions}
    shapes:
      - {group: *footways}
      - {group: *dashes}
      - {group: *car, at: [0.17, -0.14], color: "#d9534a"}
      - {group: *lamp, at: [-0.38, 0.2, 0.025]}
  crossing:
    <<: *straight
    weight: 4
    glyph: "│"
    avoid: {east: *streets, west: *streets, north: [crossing], south: *junctions}
    shapes:
      - {group: *footways}
      - {group: *zebra, at: [0, -0.2]}
      - {group: *car, at: [0.17, 0.2], color: "#f2c14e"}
      - {group: *lamp, at: [-0.38, -0.36, 0.025]}
  bend:
    <<: *street
    weight: 1
    glyph: "┘"
    edges: {north: street, east: lot, south: lot, west: street}
    avoid: {north: *junctions, west: *junctions, east: *streets, south: *streets}
    color: *paving
    shapes:
      - {cylinder: [1.66, 0], at: [-0.5, -0.5], sweep: 90, sides: 8, color: *asphalt}
      - {cylinder: [1.03, 0], at: [-0.5, -0.5], hole: 0.94, sweep: 20, sides: 3, turn: 12, color: *paint}
      - {cylinder: [1.03, 0], at: [-0.5, -0.5], hole: 0.94, sweep: 20, sides: 3, turn: 58, color: *paint}
      - {group: *corner}
      - {group: *tree, at: [0.32, 0.32], scale: 0.8, color: "#6aa84f"}
  junction:
    <<: *street
    weight: 30
    glyph: "├"
    edges: {north: street, east: street, south: street, west: lot}
    avoid: {north: *junctions, east: *junctions, south: *junctions, west: *streets}
    shapes:
      - {group: *footway}
      - {group: *corner, turn: 90, repeat: 2, around: 90}
      - {group: *dashes}
      - {group: *zebra, at: [0.4, 0], turn: 90}
  crossroads:
    weight: 16
    glyph: "┼"
    edges: street
    avoid: *junctions
    color: *asphalt
    shapes:
      - {group: *corner, repeat: 4, around: 90}
      - {group: *zebra, at: [0, -0.4], repeat: 4, around: 90}
  roundabout:
    weight: 2.5
    glyph: "┼"
    edges: street
    avoid: *junctions
    color: *asphalt
    shapes:
      - {group: *corner, repeat: 4, around: 90}
      - {cylinder: [0.42, 0.025], color: *paint}
      - {cylinder: [0.35, 0.035], color: *lawn}
      - {group: *tree, scale: 0.7, color: "#e39aae"}
  close:
    <<: *street
    weight: 0.3
    glyph: "╵"
    edges: {north: street, east: lot, south: lot, west: lot}
    avoid: {north: *junctions, east: *streets, south: *streets, west: *streets}
    color: *paving
    shapes:
      - {box: [0.66, 0.5, 0], at: [0, -0.25], color: *asphalt}
      - {cylinder: [0.8, 0], at: [0, -0.03], sides: 16, color: *asphalt}
      - {group: *car, at: [0.1, 0.08], turn: 50, color: "#4f86c6"}

  pavement:
    weight: 0.8
    glyph: "."
    edges: lot
    color: *paving
    vary: {rotate: true, mirror: true}
    shapes:
      - {group: *flagstones, fixed: true}
      - {cylinder: [0.17, 0.03], at: [0.3, -0.3], sides: 8, color: *stone}
      - {group: *tree, at: [0.3, -0.3], scale: 0.75, color: "#6aa84f"}
      - {group: *bench, at: [-0.15, -0.36]}
  square:
    weight: 0.25
    glyph: "○"
    edges: lot
    avoid: [square]
    likes: [pavement, market, shop, church]
    color: *paving
    shapes:
      - {cylinder: [0.92, 0], sides: 16, color: "#c9b99c"}
      - {cylinder: [0.56, 0.07], hole: 0.82, color: "#eee9dd"}
      - {cylinder: [0.48, 0.04], color: *water}
      - {cylinder: [0.13, 0.16], sides: 6, taper: 0.6, color: "#eee9dd"}
      - {dome: [0.17, 0.06], at: [0, 0, 0.16], color: "#c9ecf7"}
  market:
    weight: 0.4
    glyph: "m"
    edges: lot
    likes: [pavement, square, market, shop]
    color: *paving
    vary: {rotate: true}
    shapes:
      - {group: *flagstones, fixed: true}
      - {group: *stall, at: [-0.24, -0.28], color: "#d9534a"}
      - {group: *stall, at: [0.24, -0.28], color: "#3f9b7a"}
      - {group: *stall, at: [-0.2, 0.3], color: "#e8a93c"}
      - {box: [0.09, 0.08], at: [0.2, 0.3], repeat: 2, step: [0.11, 0.04], turn: 15, color: "#b58a55"}
  park:
    weight: 1.6
    glyph: ","
    edges: lot
    likes: [park, pond, garden, playground]
    color: *lawn
    vary: {rotate: true, mirror: true, scale: [0.9, 1.05]}
    shapes:
      - {group: *tree, at: [-0.24, -0.22], scale: 1.2, color: "#5c9e4a"}
      - {group: *tree, at: [0.3, 0.28], scale: 0.7, color: "#83b84e"}
      - {group: *bench, at: [0.2, -0.25], turn: 25}
      - {cylinder: [0.24, 0.02], at: [-0.2, 0.26], sides: 8, color: *hedge}
      - {dome: [0.07, 0.05], at: [-0.25, 0.24], repeat: 2, step: [0.1, -0.02], sides: 5, color: "#f2a6c0"}
      - {dome: [0.07, 0.05], at: [-0.19, 0.32], sides: 5, color: "#f7df6e"}
  playground:
    weight: 0.3
    glyph: "p"
    edges: lot
    avoid: [playground]
    likes: [park, garden, house, cottage]
    color: *lawn
    vary: {rotate: true}
    shapes:
      - {box: [0.56, 0.84, 0], color: "#5aa38a"}
      - {box: [0.46, 0.74, 0], color: *paint}
      - {box: [0.43, 0.345, 0], at: [0, -0.18], repeat: 2, around: 180, color: "#c9704f"}
      - {box: [0.54, 0.012, 0.07], color: *paint}
      - {group: *bench, at: [0.39, 0], turn: 90}
  garden:
    passable: false
    opaque: false
    weight: 1.2
    glyph: "♣"
    edges: lot
    likes: [park, pond, garden, house, cottage, villa]
    color: *lawn
    vary: {rotate: true, mirror: true, scale: [0.9, 1.08]}
    shapes:
      - {group: *tree, at: [-0.18, -0.18], scale: 1.5, color: "#4f9448"}
      - {group: *tree, at: [0.23, -0.05], scale: 1.15, color: "#72ad4c"}
      - {group: *tree, at: [-0.05, 0.24], scale: 1.2, color: "#3f8248"}
  pond:
    passable: false
    weight: 0.6
    opaque: false
    glyph: "≈"
    edges: lot
    avoid: [pond, street, traffic, crossing, junction]
    likes: [park, garden]
    color: *lawn
    vary: {rotate: true, mirror: true}
    shapes:
      - {cylinder: [0.92, 0.74, 0], turn: 25, sides: 11, color: "#cfc59f"}
      - {cylinder: [0.8, 0.62, 0], turn: 25, sides: 11, color: *water}
      - {cylinder: [0.09, 0], at: [-0.15, -0.1], repeat: 2, step: [0.1, 0.07], sides: 6, color: "#6fb35b"}
      - {group: *tree, at: [0.28, -0.3], scale: 0.9, color: "#e39aae"}

  house:
    <<: *home
    weight: 12
    glyph: "⌂"
    shapes:
      - {group: *front-garden, fixed: true}
      - {group: *gable, at: [0, -0.1], scale: 1.15, color: "#c9633f"}
      - {dome: [0.16, 0.12], at: [0.3, 0.29], color: "#6aa84f"}
  cottage:
    <<: *home
    weight: 8
    glyph: "⌂"
    shapes:
      - {group: *front-garden, fixed: true}
      - {group: *gable, at: [0, -0.18], scale: 1.1, color: "#64809b"}
      - {box: [0.28, 0.4, 0.26], at: [-0.22, 0.1], color: *plaster}
      - {box: [0.12, 0.02, 0.09], at: [-0.22, 0.3, 0.11], color: *glass}
      - {roof: [0.52, 0.36, 0.16], at: [-0.22, 0.08, 0.26], turn: 90, color: "#64809b"}
      - {group: *tree, at: [0.28, 0.26], scale: 0.7, color: "#83b84e"}
  villa:
    <<: *home
    weight: 5
    glyph: "⌂"
    shapes:
      - {group: *front-garden, fixed: true}
      - {box: [0.54, 0.54, 0.36], at: [-0.12, -0.08], color: "#f3dcae"}
      - {box: [0.1, 0.55, 0.09], at: [-0.26, -0.08, 0.22], repeat: 2, step: [0.28, 0], color: *glass}
      - {box: [0.55, 0.1, 0.09], at: [-0.12, -0.22, 0.22], repeat: 2, step: [0, 0.28], color: *glass}
      - {box: [0.1, 0.02, 0.17], at: [0, 0.19], color: *wood}
      - {roof: [0.64, 0.64, 0.2], at: [-0.12, -0.08, 0.36], taper: 0.2, color: "#a9503f"}
      - {box: [0.22, 0.46, 0], at: [0.35, -0.12], color: *paint}
      - {box: [0.16, 0.4, 0], at: [0.35, -0.12], color: *water}
  terrace:
    <<: *building
    weight: 9
    glyph: "▒"
    likes: [terrace, shop, street, traffic, crossing, junction]
    vary: {mirror: true}
    shapes:
      - {box: [0.31, 0.68, 0.42], at: [-0.31, -0.04], color: "#e9c9a0"}
      - {box: [0.31, 0.68, 0.46], at: [0, -0.04], color: *plaster}
      - {box: [0.31, 0.68, 0.42], at: [0.31, -0.04], color: "#d9a08a"}
      - {group: *townhouse, at: [-0.31, -0.04], color: "#c9633f"}
      - {group: *townhouse, at: [0, -0.04, 0.04], color: "#dd8a4e"}
      - {group: *townhouse, at: [0.31, -0.04], color: "#a9503f"}
  shop:
    <<: *building
    weight: 5
    glyph: "$"
    likes: [shop, terrace, apartments, market, square, crossing, junction]
    vary: {mirror: true}
    shapes:
      - {box: [0.84, 0.66, 0.3], at: [0, -0.1], color: "#e7d3b0"}
      - {roof: [0.9, 0.7, 0.14], at: [0, -0.1, 0.3], taper: 0.45, color: "#4f8f86"}
      - {box: [0.7, 0.02, 0.13], at: [0, 0.23, 0.03], color: *glass}
      - {box: [0.11, 0.17, 0.02], at: [-0.33, 0.32, 0.18], repeat: 4, step: [0.22, 0], color: "#d9534a"}
      - {box: [0.11, 0.17, 0.02], at: [-0.22, 0.32, 0.18], repeat: 3, step: [0.22, 0], color: *paint}
      - {box: [0.07, 0.2], at: [0.24, -0.22, 0.3], color: "#8d7b70"}
  apartments:
    <<: *building
    weight: 4
    glyph: "▓"
    likes: [apartments, tower, shop, junction, traffic]
    vary: {mirror: true}
    shapes:
      - {box: [0.82, 0.74, 0.66], at: [0, -0.04], color: "#b9725a"}
      - {box: [0.66, 0.75, 0.08], at: [0, -0.04, 0.2], repeat: 3, step: [0, 0, 0.15], color: *glass}
      - {box: [0.83, 0.56, 0.08], at: [0, -0.04, 0.2], repeat: 3, step: [0, 0, 0.15], color: *glass}
      - {box: [0.86, 0.78, 0.03], at: [0, -0.04, 0.66], color: "#e6dccb"}
      - {box: [0.76, 0.68, 0], at: [0, -0.04, 0.69], color: "#8e8a8b"}
      - {box: [0.24, 0.2, 0.1], at: [-0.18, -0.2, 0.69], color: "#cfc7ba"}
      - {cylinder: [0.17, 0.1], at: [0.2, 0.1, 0.69], sides: 8, color: *wood}
      - {cone: [0.2, 0.06], at: [0.2, 0.1, 0.79], sides: 8, color: "#a9503f"}
      - {box: [0.26, 0.12, 0.02], at: [0, 0.39, 0.15], color: "#3f6f8f"}
  tower:
    passable: false
    frontage: true
    edges: lot
    color: *paving
    weight: 0.7
    glyph: "█"
    likes: [apartments, tower, shop, junction, square]
    vary: {rotate: true, scale: [0.85, 1.1]}
    shapes:
      - {box: [0.88, 0.84, 0.16], color: "#c6ccd2"}
      - {box: [0.68, 0.68, 1.04], color: *glass}
      - {box: [0.71, 0.71, 0.04], at: [0, 0, 0.3], repeat: 5, step: [0, 0, 0.18], color: "#e3e8ec"}
      - {box: [0.62, 0.62, 0], at: [0, 0, 1.06], color: "#5d7489"}
      - {box: [0.4, 0.34, 0.2], at: [-0.06, -0.08, 1.06], color: *glass}
      - {box: [0.43, 0.37, 0.03], at: [-0.06, -0.08, 1.26], color: "#e3e8ec"}
      - {box: [0.025, 0.22], at: [-0.14, -0.14, 1.29], color: "#d9534a"}
      - {box: [0.1, 0.06], at: [0.2, 0.2, 1.06], repeat: 2, step: [-0.16, 0], color: "#c6ccd2"}
  church:
    <<: *building
    weight: 0.8
    glyph: "†"
    likes: [square, park, garden, pavement]
    color: *lawn
    shapes:
      - {box: [0.4, 0.3, 0], at: [0, 0.35], color: *paving}
      - {box: [0.4, 0.7, 0.36], at: [0, -0.1], color: "#e6dccb"}
      - {box: [0.8, 0.26, 0.32], at: [0, -0.16], color: "#e6dccb"}
      - {box: [0.81, 0.07, 0.16], at: [0, -0.16, 0.1], color: *glass}
      - {roof: [0.74, 0.48, 0.22], at: [0, -0.1, 0.36], turn: 90, color: "#6b6887"}
      - {roof: [0.86, 0.32, 0.17], at: [0, -0.16, 0.32], color: "#6b6887"}
      - {box: [0.24, 0.7], at: [0, 0.26], color: "#e6dccb"}
      - {box: [0.1, 0.02, 0.2], at: [0, 0.38], color: *wood}
      - {box: [0.29, 0.36], at: [0, 0.26, 0.7], taper: 0, color: "#68b3a0"}
  # A coaching inn round its yard, which opens to the south.
  inn:
    <<: *building
    size: [3, 2]
    weight: 5
    glyph: "Ħ"
    avoid: [inn]
    shapes:
      - {box: [1.5, 1.2, 0], at: [0, 0.4], color: "#b8a888"}
      - {box: [2.7, 0.7, 0.24], at: [0, -0.52], color: *stone}
      - {box: [2.76, 0.76, 0.28], at: [0, -0.52, 0.24], color: *plaster}
      - {box: [0.035, 0.78, 0.28], at: [-1.35, -0.52, 0.24], repeat: 10, step: [0.3, 0], color: "#6f4c30"}
      - {box: [0.13, 0.77, 0.12], at: [-1.2, -0.52, 0.33], repeat: 9, step: [0.3, 0], color: *glass}
      - {roof: [2.86, 0.9, 0.36], at: [0, -0.52, 0.52], taper: 0.85, color: "#a9503f"}
      - {roof: [0.4, 0.3, 0.16], at: [-0.4, -0.3, 0.6], turn: 90, repeat: 3, step: [0.4, 0], color: "#c9633f"}
      - {box: [0.12, 0.36], at: [-0.8, -0.62, 0.66], repeat: 2, step: [1.6, 0], color: "#8d7b70"}
      - {box: [0.2, 0.02, 0.21], at: [0, -0.165], color: *wood}
      - {box: [0.6, 1, 0.4], at: [-1.05, 0.3], color: *plaster}
      - {box: [0.61, 0.12, 0.11], at: [-1.05, 0.05, 0.2], repeat: 3, step: [0, 0.28], color: *glass}
      - {box: [0.3, 0.02, 0.13], at: [-1.05, 0.8, 0.18], color: *glass}
      - {roof: [1.3, 0.72, 0.28], at: [-1.05, 0.22, 0.4], turn: 90, color: "#b9593f"}
      - {box: [0.56, 0.9, 0.26], at: [1.07, 0.3], color: "#a97c4a"}
      - {box: [0.57, 0.16, 0.19], at: [1.07, 0.05], repeat: 3, step: [0, 0.26], color: "#6f4c30"}
      - {roof: [1, 0.68, 0.2], at: [1.07, 0.32, 0.26], turn: 90, color: "#d8b860"}
      - {cylinder: [0.24, 0.08], at: [0.3, 0.4], hole: 0.7, sides: 8, color: "#eee9dd"}
      - {cylinder: [0.18, 0.04], at: [0.3, 0.4], sides: 8, color: *water}
      - {cylinder: [0.16, 0.06], at: [-0.45, 0.15], repeat: 3, step: [0, 0.28], sides: 8, color: *wood}
      - {cone: [0.26, 0.07], at: [-0.45, 0.15, 0.16], repeat: 2, step: [0, 0.56], sides: 8, color: "#3f9b7a"}
      - {box: [0.012, 0.17], at: [-0.45, 0.15], repeat: 2, step: [0, 0.56], color: *paint}
      - {group: *tree, at: [0.52, 0.78], scale: 0.8, color: "#83b84e"}
      - {box: [0.025, 0.36], at: [-0.7, 0.92], color: *wood}
      - {box: [0.15, 0.015, 0.1], at: [-0.61, 0.92, 0.24], color: "#f2c14e"}

  river:
    <<: *waterway
    glyph: "║"
    edges: {north: waterway, east: lot, south: waterway, west: lot}
    shapes: *channel
  river_bend:
    <<: *waterway
    glyph: "╝"
    edges: {north: waterway, east: lot, south: lot, west: waterway}
    color: *lawn
    shapes:
      - at: [-0.5, -0.5]
        group:
          - {cylinder: [1.9, 0], sweep: 90, sides: 8, color: *water}
          - {cylinder: [1.56, 0], hole: 0.282, sweep: 90, sides: 8, color: *river}
          - {cylinder: [2, 0.045], hole: 0.94, sweep: 90, sides: 8, color: *stone}
          - {cylinder: [0.12, 0.045], sweep: 90, sides: 3, color: *stone}
  # Where a pin, a rule or an edit stops the river.
  river_basin:
    <<: *waterway
    weight: 0.00000001
    glyph: "≈"
    edges: {north: waterway, east: lot, south: lot, west: lot}
    avoid: [river_basin]
    color: *lawn
    shapes:
      - {box: [0.9, 0.5, 0], at: [0, -0.25], color: *water}
      - {cylinder: [0.9, 0], sweep: 180, sides: 8, color: *water}
      - {box: [0.56, 0.5, 0], at: [0, -0.25], color: *river}
      - {cylinder: [0.56, 0], sweep: 180, sides: 8, color: *river}
      - {box: [0.06, 0.5, 0.045], at: [-0.47, -0.25], repeat: 2, step: [0.94, 0], color: *stone}
      - {cylinder: [1, 0.045], hole: 0.88, sweep: 180, sides: 8, color: *stone}
  river_bridge:
    <<: *waterway
    passable: true
    weight: 0.000001
    akin: [crossing, street, pond, river, river_bend, river_basin]
    glyph: "╫"
    edges: {north: waterway, east: street, south: waterway, west: street}
    avoid: [river_bridge]
    shapes:
      - {box: [0.56, 1, 0], color: *river}
      - {box: [1, 0.84, 0.03], color: *paving}
      - {box: [1, 0.66, 0], at: [0, 0, 0.03], color: *asphalt}
      - {group: *dashes, at: [0, 0, 0.03], turn: 90}
      - {box: [1, 0.055, 0.11], at: [0, -0.41], repeat: 2, around: 180, color: "#a9503f"}
      - {box: [0.11, 0.17], at: [-0.45, -0.43], repeat: 2, step: [0.9, 0], color: "#eee9dd"}
      - {box: [0.11, 0.17], at: [-0.45, 0.43], repeat: 2, step: [0.9, 0], color: "#eee9dd"}
