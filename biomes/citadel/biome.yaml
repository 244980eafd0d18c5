format: 1
id: citadel
name: Citadel
grid: stacked
size: 20x20x7
paths: continuous
policy: heuristic
fallback: air
border: [air, moat, boat]
bottom: [moat, boat, jetty, footing, culvert, water_stairs]
top: [air, gable, hipped_roof, spire, turret, keep_top]
rules:
  - landmark: keep # its top is on the highest level, so the hill rises to meet it
  - distance: {tiles: [keep], min: 24}
  - distance: {tiles: [tower], min: 5}
  - distance: {tiles: [stairs], min: 3}

# A town of terraces on an island. Labels between levels say what carries what, so nothing floats: `solid` is the top of
# masonry, `deck` that of an arch, and `open` has only air above it. Upright sides are `walk` where a floor goes on and
# `air` where there is a drop. Masonry has no upright labels, so it stands beside either.
define:
  colors:
    - &stone "#dcc9a3"
    - &pale "#ebdfc3"
    - &worn "#c9b48c"
    - &damp "#a8a184"
    - &paving "#b4b0ab"
    - &flag "#a5a19d"
    - &lawn "#8fba5e"
    - &leaf "#4f8a45"
    - &water "#4fa8c9"
    - &ripple "#7cc4dc"
    - &wood "#8a6240"
    - &dark "#3f4658"
    - &plaster "#f6ecd6"
    - &tile "#cf6340"
    - &slate "#4f74a3"
    - &banner "#d9443c"
    - &gold "#f0c04a"

  masonry: &masonry [footing, wall, hall]
  drops: &drops [air, gable, hipped_roof, stair_head, storey, shaft, spire, turret, keep_hall, keep_top]
  floors: &floors [court, garden, cypresses, market, well, rampart, rampart_garden, bastion, lookout, wall_walk]

  # Parts of the northern side. `repeat: 4, around: 90` puts them on all four.
  quoins: &quoins
    - {box: [0.22, 0.016, 0.1], at: [-0.24, -0.5, 0.24], color: *worn}
    - {box: [0.17, 0.016, 0.1], at: [-0.13, -0.5, 0.36], color: *worn}
    - {box: [0.2, 0.016, 0.1], at: [0.26, -0.5, 0.62], color: *pale}
  window: &window
    - {box: [0.13, 0.02, 0.2], color: *dark}
    - {roof: [0.02, 0.13, 0.07], at: [0, 0, 0.2], turn: 90, color: *dark}
  door: &door
    - {box: [0.24, 0.03, 0.4], color: *wood}
    - {arch: [0.34, 0.05, 0.46], sides: 4, color: *worn}
  parapet: &parapet
    - {box: [1, 0.13, 0.2], at: [0, -0.475, -0.07], color: *pale}
    - {box: [0.19, 0.13, 0.11], at: [-0.333, -0.475, 0.13], repeat: 3, step: [0.333, 0], color: *pale}
  railing: &railing
    - {box: [1, 0.08, 0.21], at: [0, -0.48, -0.05], color: *pale}
  bartizan: &bartizan
    - {cylinder: [0.34, 0.42], at: [0, 0, -0.08], sides: 8, color: *pale}
    - {cone: [0.44, 0.34], at: [0, 0, 0.34], sides: 8, color: *slate}
  flagstones: &flagstones
    - {box: [0.3, 0.22, 0], at: [-0.22, -0.18], color: *flag}
    - {box: [0.22, 0.3, 0], at: [0.2, 0.2], color: *flag}
  tree: &tree
    - {box: [0.07, 0.3], color: *wood}
    - {ball: [0.56, 0.48], at: [0, 0, 0.24]}
  cypress: &cypress
    - {box: [0.05, 0.1], color: *wood}
    - {ball: [0.24, 0.72], at: [0, 0, 0.08], sides: 5, color: "#3f7a48"}
  pennant: &pennant
    - {box: [0.02, 0.42], color: *dark}
    - {box: [0.24, 0.012, 0.13], at: [0.13, 0, 0.27], color: *banner}
  steps: &steps
    - {box: [0.84, 1, 0.125], color: *pale}
    - {box: [0.84, 0.875, 0.125], at: [0, -0.0625, 0.125], color: *pale}
    - {box: [0.84, 0.75, 0.125], at: [0, -0.125, 0.25], color: *pale}
    - {box: [0.84, 0.625, 0.125], at: [0, -0.1875, 0.375], color: *pale}
    - {box: [0.84, 0.5, 0.125], at: [0, -0.25, 0.5], color: *pale}
    - {box: [0.84, 0.375, 0.125], at: [0, -0.3125, 0.625], color: *pale}
    - {box: [0.84, 0.25, 0.125], at: [0, -0.375, 0.75], color: *pale}
    - {box: [0.84, 0.125, 0.125], at: [0, -0.4375, 0.875], color: *pale}
  house-walls: &house-walls
    - {box: [0.92, 0.92, 1]}
    - {box: [0.95, 0.95, 0.05], at: [0, 0, 0.5], color: *wood}
    - {group: [{group: *window, at: [-0.2, -0.46, 0.64], repeat: 2, step: [0.4, 0]}], repeat: 4, around: 90}

  block: &block
    passable: false
    ground: false
    color: *stone
    glyph: "#"
  water: &moat
    passable: false
    opaque: false
    color: *water
    glyph: "~"
    edges: {north: air, east: air, south: air, west: air, up: open, down: bed}
  floor: &floor
    color: *paving
    glyph: "."
    edges: &flat {north: walk, east: walk, south: walk, west: walk, up: open, down: solid}
  rampart: &rampart
    <<: *floor
    rotate: true
    edges: {<<: *flat, north: air}
    neighbors: {north: *drops}
  house: &house
    passable: false
    rotate: true
    color: *paving
    glyph: H
    edges: {up: house, down: solid}
    neighbors: {south: *floors}
  aloft: &aloft
    passable: false
    ground: false
    glyph: "^"
    edges: &bare {north: air, east: air, south: air, west: air, up: open, down: open}

tiles:
  air: {<<: *aloft, weight: 20, opaque: false, glyph: " "}

  # The water.
  moat:
    <<: *moat
    weight: 5
    vary: {rotate: true, mirror: true}
    shapes:
      - {box: [0.26, 0.025, 0], at: [-0.18, 0.2], color: *ripple}
  boat:
    <<: *moat
    weight: 0.12
    rotate: true
    avoid: [boat]
    shapes:
      - {slab: [[0, -0.42], [0.15, -0.15], [0.13, 0.34], [-0.13, 0.34], [-0.15, -0.15]], height: 0.11, color: *wood}
      - {box: [0.025, 0.8], at: [0, -0.08], color: "#6f4c30"}
      - {box: [0.015, 0.4, 0.56], at: [0, 0.06, 0.22], taper: 0.15, color: *plaster}
  jetty:
    weight: 20
    rotate: true
    color: *water
    glyph: "="
    edges: {north: walk, east: air, south: air, west: air, up: open, down: bed}
    neighbors: {north: [water_stairs], east: [moat, boat], south: [moat, boat], west: [moat, boat]}
    shapes:
      - {box: [0.7, 0.17, 0.04], at: [0, -0.41, 0.06], repeat: 5, step: [0, 0.19], color: "#a67c52"}
      - {cylinder: [0.08, 0.22], at: [-0.36, 0.38], sides: 6, repeat: 2, step: [0.72, 0], color: *wood}
  water_stairs:
    weight: 20
    rotate: true
    climb: true
    color: *damp
    glyph: ↑
    edges: {up: [steps, steps, head, head], down: bed}
    neighbors: {north: [footing], east: [footing, moat], south: [jetty], west: [footing, moat]}
    shapes: *steps

  # Masonry. Above the footings no wall stands beside a drop, so each terrace is set back from the one below.
  footing:
    <<: *block
    weight: 30
    likes: [footing]
    edges: {up: solid, down: bed}
    shapes:
      - {box: [1, 1], color: *stone}
      - {box: [1.16, 0.34], taper: 0.88, color: *damp}
      - {group: *quoins, at: [0, 0, 0.14], repeat: 4, around: 90}
  wall:
    <<: *block
    weight: 2.5
    likes: [wall, hall]
    avoid: *drops
    edges: {up: solid, down: solid}
    shapes:
      - {box: [1, 1], color: *stone}
      - {group: *quoins, repeat: 4, around: 90}
  hall:
    <<: *block
    weight: 1.5
    likes: [wall, hall]
    avoid: *drops
    edges: {up: solid, down: solid}
    shapes:
      - {box: [1, 1], color: *stone}
      - {group: [{group: *window, at: [-0.15, -0.5, 0.4], repeat: 2, step: [0.3, 0]}], repeat: 4, around: 90}

  # Terraces.
  court: {<<: *floor, weight: 10, likes: [court, market, well], vary: {rotate: true}, shapes: *flagstones}
  garden:
    <<: *floor
    weight: 6
    color: *lawn
    glyph: '"'
    likes: [garden, cypresses, rampart_garden]
    vary: {rotate: true, scale: [0.85, 1.15]}
    shapes:
      - {group: *tree, at: [0.24, 0.24], color: "#6aa84f"}
  cypresses:
    <<: *floor
    weight: 3
    color: *lawn
    glyph: '"'
    likes: [garden, rampart_garden]
    vary: {rotate: true, scale: [0.9, 1.15]}
    shapes:
      - {group: *cypress, at: [0.28, 0.28], repeat: 2, around: 180}
  market:
    <<: *floor
    weight: 1.5
    vary: {rotate: true}
    shapes:
      - {box: [0.56, 0.22, 0.16], at: [0, -0.3], color: *wood}
      - {box: [0.025, 0.4], at: [-0.28, -0.3], repeat: 2, step: [0.56, 0], color: *wood}
      - {roof: [0.13, 0.38, 0.12], at: [-0.26, -0.3, 0.38], repeat: 3, step: [0.26, 0], color: *banner}
      - {roof: [0.13, 0.38, 0.12], at: [-0.13, -0.3, 0.38], repeat: 2, step: [0.26, 0], color: *plaster}
  well:
    <<: *floor
    weight: 1
    avoid: [well]
    glyph: o
    shapes:
      - {cylinder: [0.62, 0.14], hole: 0.78, sides: 8, color: *pale}
      - {cylinder: [0.5, 0.1], sides: 8, color: *water}
      - {cylinder: [0.1, 0.3], sides: 6, color: *pale}
      - {dome: [0.24, 0.08], at: [0, 0, 0.3], color: *ripple}
  # What stands on the ledges that no stair reaches. These fit beside anything, so a map can always be finished.
  thicket: &thicket
    passable: false
    weight: 0.25
    color: *lawn
    glyph: "&"
    edges: {up: open, down: solid}
    vary: {rotate: true, scale: [0.9, 1.1]}
    shapes:
      - {group: *tree, at: [0.14, 0.16], scale: 1.2, color: *leaf}
      - {group: *tree, at: [-0.22, -0.1], scale: 0.85, color: "#6aa84f"}
      - {dome: [0.36, 0.2], at: [0.24, -0.26], color: "#3f7a48"}
  grove:
    <<: *thicket
    weight: 0.2
    shapes:
      - {group: *cypress, at: [0.24, 0.2], scale: 1.3}
      - {group: *cypress, at: [-0.05, -0.26], scale: 1.05}
      - {dome: [0.42, 0.26], at: [-0.22, 0.2], color: "#6aa84f"}
  vineyard:
    <<: *thicket
    opaque: false
    weight: 0.15
    color: "#b9a56a"
    vary: {rotate: true}
    shapes:
      - {box: [0.86, 0.15, 0.24], at: [0, -0.3], taper: 0.8, repeat: 3, step: [0, 0.3], color: "#76a844"}
  granary:
    <<: *thicket
    weight: 0.25
    glyph: g
    vary: {rotate: true, mirror: true, scale: [0.9, 1.05]}
    shapes:
      - {box: [0.8, 0.66, 0.62], color: *plaster}
      - {roof: [0.92, 0.82, 0.36], at: [0, 0, 0.62], color: *tile}
      - {group: [{group: *window, at: [-0.18, 0.33, 0.26], repeat: 2, step: [0.36, 0]}], repeat: 2, around: 180}
      - {group: *window, at: [0.4, 0, 0.26], turn: 90, repeat: 2, around: 180}
  rampart: {<<: *rampart, weight: 45, likes: [rampart], shapes: [{group: *parapet}, {group: *flagstones}]}
  rampart_garden:
    <<: *rampart
    weight: 22
    color: *lawn
    glyph: '"'
    likes: [garden, cypresses, rampart_garden]
    shapes: [{group: *parapet}, {group: *cypress, at: [0.28, -0.22]}, {dome: [0.3, 0.2], at: [-0.25, -0.22], color: *leaf}]
  bastion:
    <<: *rampart
    weight: 14
    edges: &corner {<<: *flat, north: air, east: air}
    neighbors: {north: *drops, east: *drops}
    shapes:
      - {group: *parapet, repeat: 2, around: 90}
      - {box: [0.18, 0.36], at: [0.46, -0.46, -0.07], color: *pale}
  lookout:
    <<: *rampart
    weight: 7
    edges: *corner
    neighbors: {north: *drops, east: *drops}
    shapes: [{group: *parapet, repeat: 2, around: 90}, {group: *bartizan, at: [0.43, -0.43]}]
  wall_walk:
    <<: *rampart
    weight: 0.3
    edges: {<<: *flat, north: air, south: air}
    neighbors: {north: *drops, south: *drops}
    shapes: [{group: *parapet, repeat: 2, around: 180}]

  # Ways up, over and through. Stairs rise to the north; arches and bridges run east to west.
  stairs:
    weight: 40
    rotate: true
    climb: true
    color: *paving
    glyph: ↑
    edges: {up: [steps, steps, head, head], down: solid}
    neighbors: {north: *masonry, south: *floors}
    shapes: *steps
  stair_head:
    rotate: true
    ground: false
    glyph: ↓
    edges: {north: walk, east: air, south: air, west: air, up: open, down: [steps, steps, head, head]}
    neighbors: {north: *floors}
  arch:
    weight: 30
    rotate: true
    color: *paving
    glyph: ∩
    edges: {up: [deck, pier, deck, pier], down: solid}
    neighbors: {north: *floors, east: &piers [wall, hall, arch], south: *floors, west: *piers}
    shapes: [{arch: [1, 0.8, 1], hole: 0.72, color: *stone}]
  culvert:
    <<: *moat
    weight: 60
    rotate: true
    glyph: ∩
    edges: {up: [deck, pier, deck, pier], down: bed}
    neighbors: {north: [moat], east: &banks [footing, culvert], south: [moat], west: *banks}
    shapes: [{arch: [1, 0.8, 1], hole: 0.76, color: *stone}]
  bridge:
    weight: 2
    rotate: true
    ground: false
    glyph: ═
    edges: {north: air, east: walk, south: air, west: walk, up: open, down: [deck, pier, deck, pier]}
    neighbors: {north: *drops, south: *drops}
    shapes:
      - {box: [1, 0.8, 0.01], color: *paving}
      - {group: *railing, at: [0, 0.09], repeat: 2, around: 180}

  # Houses. The door faces south.
  cottage:
    <<: *house
    weight: 3
    glyph: h
    edges: {up: open, down: solid}
    shapes:
      - {box: [0.86, 0.76, 0.56], color: *plaster}
      - {roof: [0.98, 0.92, 0.4], at: [0, 0, 0.56], color: "#d9824a"}
      - {box: [0.11, 0.34], at: [0.26, -0.16, 0.66], color: *worn}
      - {group: *door, at: [-0.17, 0.38]}
      - {group: *window, at: [0.22, 0.38, 0.2], repeat: 2, around: 180}
      - {group: *window, at: [0.43, 0, 0.2], turn: 90, repeat: 2, around: 180}
  house:
    <<: *house
    weight: 5
    likes: [house, inn, cottage]
    shapes: [{group: *house-walls, color: *plaster}, {group: *door, at: [0, 0.46]}]
  inn:
    <<: *house
    weight: 3.5
    likes: [house, inn, cottage]
    shapes: [{group: *house-walls, color: "#efc27c"}, {group: *door, at: [0, 0.46]}]
  storey:
    <<: *aloft
    weight: 2
    glyph: H
    edges: {<<: *bare, up: house, down: house}
    avoid: {up: [storey]}
    shapes:
      - {group: *house-walls, color: *plaster}
      - {box: [0.97, 0.97, 0.05], color: *wood}
      - {group: [{group: *window, at: [-0.2, -0.46, 0.14], repeat: 2, step: [0.4, 0]}], repeat: 4, around: 90}
  gable:
    <<: *aloft
    weight: 3
    rotate: true
    edges: {<<: *bare, down: house}
    shapes:
      - {roof: [1.02, 1.08, 0.56], color: *tile}
      - {box: [0.12, 0.5], at: [0.26, -0.2, 0.12], color: *worn}
  hipped_roof:
    <<: *aloft
    edges: {<<: *bare, down: house}
    shapes: [{box: [1.08, 0.6], taper: 0.04, color: "#b9523a"}]

  # Towers.
  tower:
    passable: false
    weight: 3
    frontage: true
    color: *paving
    glyph: O
    edges: {up: tower, down: solid}
    neighbors: {up: [shaft]}
    shapes:
      - {cylinder: [1.06, 0.3], taper: 0.9, color: *worn}
      - {cylinder: [0.92, 1], color: *pale}
      - {group: *door, at: [0, 0.5], repeat: 4, around: 90}
  shaft:
    <<: *aloft
    weight: 0.05
    glyph: O
    edges: {<<: *bare, up: tower, down: tower}
    avoid: {up: [shaft]}
    shapes:
      - {cylinder: [0.92, 1], color: *pale}
      - {cylinder: [0.98, 0.06], color: *worn}
      - {group: *window, at: [0, 0.455, 0.42], repeat: 4, around: 90}
  spire:
    <<: *aloft
    weight: 3
    edges: {<<: *bare, down: tower}
    shapes:
      - {cylinder: [1.06, 0.1], color: *worn}
      - {cone: [1.2, 1.15], at: [0, 0, 0.1], sides: 12, color: *slate}
      - {group: *pennant, at: [0, 0, 1.15]}
  turret:
    <<: *aloft
    weight: 1.5
    edges: {<<: *bare, down: tower}
    shapes:
      - {cylinder: [1.1, 0.08], color: *paving}
      - {cylinder: [1.12, 0.2], hole: 0.8, color: *pale}
      - {box: [0.2, 0.12, 0.13], at: [0, -0.495, 0.2], repeat: 8, around: 45, color: *pale}
      - {group: *pennant, scale: 1.8}

  # The keep has a tile for each level, so that a cut-away opens it. Each quarter's label carries only its own.
  keep:
    passable: false
    size: [2, 2]
    weight: 40
    frontage: true
    color: *paving
    glyph: K
    edges: {up: [[a1], [b1], [c1], [d1]], down: solid}
    shapes:
      - {box: [1.7, 1], color: *pale}
      - {box: [1.86, 0.3], taper: 0.92, color: *worn}
      - &keep-corners {cylinder: [0.5, 1], at: [0.78, 0.78], sides: 8, repeat: 4, around: 90, color: *pale}
      - {group: *door, at: [0, 0.92], scale: 1.6, repeat: 4, around: 90}
  keep_hall:
    <<: *aloft
    size: [2, 2]
    glyph: K
    edges: {<<: *bare, up: [[a2], [b2], [c2], [d2]], down: [[a1], [b1], [c1], [d1]]}
    shapes:
      - {box: [1.7, 1], color: *pale}
      - {box: [1.76, 0.06], color: *worn}
      - *keep-corners
      - {group: [{group: *window, at: [-0.32, 0.85, 0.32], scale: 1.5, repeat: 2, step: [0.64, 0]}], repeat: 4, around: 90}
      - {box: [0.22, 0.02, 0.62], at: [0, 0.86, 0.26], repeat: 4, around: 90, color: *banner}
  keep_top:
    <<: *aloft
    size: [2, 2]
    edges: {<<: *bare, up: sky, down: [[a2], [b2], [c2], [d2]]}
    shapes:
      - {box: [1.8, 0.1], color: *worn}
      - {group: *parapet, at: [0, -0.38, 0.14], repeat: 4, around: 90}
      - {box: [1.1, 0.7], color: *pale}
      - {group: *window, at: [0, 0.55, 0.3], repeat: 4, around: 90}
      - {box: [1.3, 1.1], at: [0, 0, 0.7], taper: 0.02, color: *slate}
      - {group: *pennant, at: [0, 0, 1.72], scale: 1.4}
      - {cylinder: [0.56, 0.5], at: [0.78, 0.78], sides: 8, repeat: 4, around: 90, color: *pale}
      - {cone: [0.68, 0.62], at: [0.78, 0.78, 0.5], sides: 8, repeat: 4, around: 90, color: *slate}
