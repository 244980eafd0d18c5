format: 1
id: realm
name: Realm
grid: hex
size: 22x19
cellSize: 6 mi
policy: heuristic
fallback: meadow
border: [sea, ship, skerry]
connected: [road, sea]
rules:
  - landmark: [capital, peak, old_forest]
  - distance: {tiles: [peak], min: 11}
  - distance: {tiles: [old_forest], min: 9}
  - distance: {tiles: [village, town, castle, port, market_town, capital], min: 3}
  - distance: {tiles: [river_mouth, estuary], min: 8}
  - no-loops: left
  - no-loops: road

presets:
  island-kingdom:
    name: Island kingdom
    description: A capital, its towns and their roads, for a campaign's travels.
    size: 30x26
    rules: [count capital min=1]
  wild-isle:
    name: Wild isle
    description: Woods and hills with few settlements, for heroes to explore.
    size: 18x16
    zones:
      wilds: {tiles: [forest * 4, firs * 4, hills * 2, wooded_hill * 3, fields * 0.05, windmill * 0, town * 0.1, market_town * 0.1]}

# An island. Each corner of a hex is land or sea, and a coast runs between them. A river's edge names its banks, `left`
# and `right`, so water that leaves one hex can only enter the next. It begins only at a spring and ends only at the sea,
# and a road ends only at a settlement.
define:
  colors:
    - &deep "#3f8fbd"
    - &shallows "#6bbcd6"
    - &sand "#ecdca8"
    - &grass "#9cc265"
    - &water "#58abd2"
    - &bank "#7fae58"
    - &dirt "#dcc08a"
    - &verge "#b39f68"
    - &oak "#5c9c48"
    - &fir "#38754e"
    - &wood "#8a6240"
    - &rock "#9a958f"
    - &snow "#f7f8fa"
    - &plaster "#f6ecd6"
    - &tile "#cf6340"
    - &thatch "#d6a84e"
    - &stone "#d8d0bf"
    - &slate "#4f74a3"
    - &wheat "#e6c65e"

  outflow: &out [left, right]
  inflow: &in [right, left]
  inland: &inland {northeast: land, east: land, southeast: land, southwest: land, west: land, northwest: land}

  # The land of a hex that has one to five corners ashore, clockwise from the north.
  point: &point
    - {color: *shallows, slab: [[0, -0.577], [0.397, -0.348], [0.223, -0.174], [0, -0.116], [-0.223, -0.174], [-0.397, -0.348]]}
    - {color: *sand, slab: [[0, -0.577], [0.276, -0.418], [0.155, -0.297], [0, -0.257], [-0.155, -0.297], [-0.276, -0.418]]}
    - {color: *grass, slab: [[0, -0.577], [0.207, -0.458], [0.116, -0.367], [0, -0.337], [-0.116, -0.367], [-0.207, -0.458]]}
  headland: &headland
    - {color: *shallows, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.17], [0.291, 0.13], [0.087, 0.064], [-0.118, -0.009], [-0.278, -0.153], [-0.397, -0.348]]}
    - {color: *sand, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.03], [0.321, -0.007], [0.144, -0.064], [-0.036, -0.123], [-0.174, -0.247], [-0.276, -0.418]]}
    - {color: *grass, slab: [[0, -0.577], [0.5, -0.289], [0.5, -0.05], [0.338, -0.085], [0.176, -0.137], [0.011, -0.188], [-0.115, -0.301], [-0.207, -0.458]]}
  strand: &strand
    - {color: *shallows, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0.103, 0.518], [-0.023, 0.361], [-0.124, 0.187], [-0.171, -0.017], [-0.271, -0.191], [-0.397, -0.348]]}
    - {color: *sand, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0.224, 0.448], [0.098, 0.291], [-0.002, 0.117], [-0.05, -0.087], [-0.15, -0.261], [-0.276, -0.418]]}
    - {color: *grass, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0.293, 0.408], [0.167, 0.251], [0.067, 0.077], [0.02, -0.127], [-0.081, -0.301], [-0.207, -0.458]]}
  bay: &bay
    - {color: *shallows, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0, 0.577], [-0.397, 0.348], [-0.359, 0.213], [-0.329, 0.072], [-0.285, -0.072], [-0.315, -0.213], [-0.397, -0.348]]}
    - {color: *sand, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0, 0.577], [-0.276, 0.418], [-0.226, 0.256], [-0.19, 0.086], [-0.145, -0.086], [-0.181, -0.256], [-0.276, -0.418]]}
    - {color: *grass, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0, 0.577], [-0.207, 0.458], [-0.15, 0.28], [-0.11, 0.094], [-0.066, -0.094], [-0.105, -0.28], [-0.207, -0.458]]}
  cove: &cove
    - {color: *shallows, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0, 0.577], [-0.5, 0.289], [-0.5, -0.17], [-0.438, -0.187], [-0.397, -0.229], [-0.381, -0.286], [-0.397, -0.348]]}
    - {color: *sand, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0, 0.577], [-0.5, 0.289], [-0.5, -0.03], [-0.366, -0.066], [-0.275, -0.159], [-0.24, -0.284], [-0.276, -0.418]]}
    - {color: *grass, slab: [[0, -0.577], [0.5, -0.289], [0.5, 0.289], [0, 0.577], [-0.5, 0.289], [-0.5, 0.05], [-0.324, 0.003], [-0.205, -0.118], [-0.16, -0.282], [-0.207, -0.458]]}

  # Ways from east to west, and from east to south-west.
  river: &river
    - {color: *bank, slab: [[-0.5, -0.125], [-0.34, -0.088], [-0.17, -0.057], [0, -0.125], [0.17, -0.193], [0.34, -0.162], [0.5, -0.125], [0.5, 0.125], [0.34, 0.088], [0.17, 0.057], [0, 0.125], [-0.17, 0.193], [-0.34, 0.162], [-0.5, 0.125]]}
    - {color: *water, slab: [[-0.5, -0.08], [-0.34, -0.043], [-0.17, -0.012], [0, -0.08], [0.17, -0.148], [0.34, -0.117], [0.5, -0.08], [0.5, 0.08], [0.34, 0.043], [0.17, 0.012], [0, 0.08], [-0.17, 0.148], [-0.34, 0.117], [-0.5, 0.08]]}
  river-banks: &river-banks
    - {cylinder: [1.982, 0], hole: 0.748, at: [0.5, 0.866], sweep: 60, turn: 210, sides: 6, color: *bank}
  river-bend: &river-bend
    - {cylinder: [1.892, 0], hole: 0.831, at: [0.5, 0.866], sweep: 60, turn: 210, sides: 6, color: *water}
  road: &road
    - {box: [1, 0.13, 0], color: *verge}
    - {box: [1, 0.09, 0], color: *dirt}
  verges: &verges
    - {cylinder: [1.862, 0], hole: 0.86, at: [0.5, 0.866], sweep: 60, turn: 210, sides: 6, color: *verge}
  road-bend: &road-bend
    - {cylinder: [1.822, 0], hole: 0.901, at: [0.5, 0.866], sweep: 60, turn: 210, sides: 6, color: *dirt}
  road-end: &road-end
    - {box: [0.5, 0.13, 0], at: [0.25, 0], color: *verge}
    - {box: [0.5, 0.09, 0], at: [0.25, 0], color: *dirt}
    - {cylinder: [0.3, 0], sides: 8, color: *dirt}
  stone-bridge: &stone-bridge
    - {arch: [0.42, 0.13, 0.06], hole: 0.6, sides: 4, color: *stone}
    - {box: [0.42, 0.02, 0.09], at: [0, 0.07], repeat: 2, around: 180, color: *rock}

  oak: &oak-tree
    - {box: [0.035, 0.08], color: *wood}
    - {ball: [0.27, 0.23], at: [0, 0, 0.06], sides: 5}
  fir: &fir-tree
    - {cone: [0.25, 0.27], at: [0, 0, 0.03], sides: 6}
    - {cone: [0.17, 0.2], at: [0, 0, 0.19], sides: 6}
  house: &house
    - {box: [0.19, 0.14, 0.13], color: *plaster}
    - {roof: [0.22, 0.18, 0.11], at: [0, 0, 0.13]}
  tower: &tower
    - {cylinder: [0.14, 0.27], sides: 7, color: *stone}
    - {cone: [0.19, 0.16], at: [0, 0, 0.27], color: *slate}
  sailboat: &sailboat
    - {slab: [[0, -0.2], [0.07, -0.07], [0.06, 0.15], [-0.06, 0.15], [-0.07, -0.07]], height: 0.05, color: *wood}
    - {box: [0.2, 0.02, 0.24], at: [0, -0.02, 0.07], taper: 0.55, color: *plaster}

  open-water: &open-water
    passable: false
    opaque: false
    color: *deep
    glyph: "~"
    edges: sea
    likes: [sea]
  coast: &coast
    rotate: true
    opaque: false
    color: *deep
    glyph: ","
  ground: &ground
    color: *grass
    edges: land
    vary: {rotate: true, mirror: true, scale: [0.9, 1.1]}
  stream: &stream
    passable: false
    opaque: false
    rotate: true
    color: *grass
    glyph: ≈
  way: &way
    rotate: true
    color: *grass
    glyph: +
  highlands: &highlands [peak, mountain, hills, wooded_hill, firs, spring]
  woods: &woods [forest, firs, wooded_hill]

tiles:
  # The sea and its shores.
  sea:
    <<: *open-water
    weight: 10
    vary: {mirror: true, scale: [0.6, 1.2]}
    shapes:
      - {box: [0.16, 0.018, 0], at: [-0.14, 0.1], repeat: 2, step: [0.09, 0.07], color: "#62a9cf"}
  ship: {<<: *open-water, weight: 0.15, avoid: [ship], vary: {rotate: true}, shapes: *sailboat}
  skerry:
    <<: *open-water
    weight: 0.15
    vary: {rotate: true, scale: [0.7, 1.1]}
    shapes:
      - {cylinder: [0.6, 0.48, 0], sides: 9, color: *shallows}
      - {rock: [0.26, 0.2], at: [-0.05, 0], color: *rock}
      - {rock: [0.14, 0.1], at: [0.13, 0.06], color: *rock}
  point: {<<: *coast, weight: 5, passable: false, edges: {northeast: [land, sea], east: sea, southeast: sea, southwest: sea, west: sea, northwest: [sea, land]}, shapes: *point}
  headland: {<<: *coast, weight: 6, passable: false, edges: {northeast: land, east: [land, sea], southeast: sea, southwest: sea, west: sea, northwest: [sea, land]}, shapes: *headland}
  strand: {<<: *coast, weight: 2.5, edges: {northeast: land, east: land, southeast: [land, sea], southwest: sea, west: sea, northwest: [sea, land]}, shapes: *strand}
  bay: {<<: *coast, weight: 5, edges: &bay-edges {northeast: land, east: land, southeast: land, southwest: [land, sea], west: sea, northwest: [sea, land]}, shapes: *bay}
  cove:
    <<: *coast
    weight: 2
    edges: {northeast: land, east: land, southeast: land, southwest: land, west: [land, sea], northwest: [sea, land]}
    shapes: [{group: *cove}, {group: *oak-tree, at: [0.22, 0.12], color: *oak}]

  # Country.
  meadow:
    <<: *ground
    weight: 14
    glyph: "."
    likes: [meadow, copse, fields]
    shapes:
      - {dome: [0.09, 0.04], at: [0.2, 0.12], sides: 4, repeat: 2, step: [0.07, 0.06], color: *bank}
  copse:
    <<: *ground
    weight: 4
    glyph: t
    likes: [meadow, forest]
    shapes:
      - {group: *oak-tree, at: [0.14, 0.1], color: "#74b050"}
      - {group: *oak-tree, at: [-0.1, 0.2], scale: 0.8, color: *oak}
  fields:
    <<: *ground
    weight: 2.5
    glyph: '"'
    likes: [village, town, castle, port, fields]
    vary: {rotate: true}
    shapes:
      - {box: [0.5, 0.075, 0.025], at: [-0.12, -0.27], repeat: 4, step: [0, 0.1], color: *wheat}
      - {box: [0.06, 0.4, 0.02], at: [0.2, -0.04], repeat: 3, step: [0.09, 0], color: "#a57f4e"}
      - {box: [0.42, 0.06, 0.03], at: [-0.1, 0.17], repeat: 3, step: [0, 0.09], color: "#7aad45"}
  windmill:
    <<: *ground
    weight: 0.3
    glyph: x
    likes: [fields, village]
    avoid: [windmill]
    shapes:
      - {box: [0.6, 0.075, 0.025], at: [0, -0.32], repeat: 2, step: [0, 0.1], color: *wheat}
      - {cylinder: [0.2, 0.28], taper: 0.7, sides: 6, color: *plaster}
      - {cone: [0.19, 0.11], at: [0, 0, 0.28], sides: 6, color: *tile}
      - {box: [0.42, 0.015, 0.05], at: [0, 0.1, 0.235], color: *wood}
      - {box: [0.05, 0.015, 0.42], at: [0, 0.1, 0.05], color: *wood}
  forest:
    <<: *ground
    weight: 5
    opaque: true
    glyph: ♣
    likes: [forest, old_forest]
    shapes:
      - {group: *oak-tree, at: [0.29, 0.08], scale: 1.15, repeat: 3, around: 120, color: *oak}
      - {group: *oak-tree, at: [0.1, 0.32], repeat: 3, around: 120, color: "#74b050"}
      - {group: *oak-tree, scale: 1.35, color: "#4f8f45"}
  old_forest:
    <<: *ground
    weight: 0.01
    opaque: true
    glyph: ♣
    neighbors: *woods
    shapes:
      - {group: *oak-tree, at: [0.34, 0.1], scale: 1.1, repeat: 5, around: 72, color: "#4f8f45"}
      - {group: *oak-tree, scale: 2, color: "#d9a441"}
  firs:
    <<: *ground
    weight: 1.5
    opaque: true
    glyph: ♠
    likes: [firs, mountain, wooded_hill]
    shapes:
      - {group: *fir-tree, at: [0.3, 0.06], repeat: 3, around: 120, color: *fir}
      - {group: *fir-tree, at: [0.12, 0.31], scale: 0.82, repeat: 3, around: 120, color: "#468558"}
      - {group: *fir-tree, scale: 1.25, color: *fir}
  hills:
    <<: *ground
    weight: 2
    glyph: n
    likes: [hills, mountain, spring]
    shapes:
      - {dome: [0.72, 0.58, 0.22], at: [-0.1, -0.13], sides: 8, color: "#a9c46a"}
      - {dome: [0.52, 0.15], at: [0.18, 0.2], color: "#b7c872"}
  wooded_hill:
    <<: *ground
    weight: 0.7
    glyph: n
    likes: [hills, mountain, firs]
    shapes:
      - {dome: [0.86, 0.74, 0.2], sides: 8, color: "#a9c46a"}
      - {group: *fir-tree, at: [0.15, 0.05, 0.11], scale: 0.8, repeat: 3, around: 120, color: *fir}
  mountain:
    <<: *ground
    weight: 3
    passable: false
    glyph: ^
    likes: [mountain, peak]
    neighbors: *highlands
    shapes:
      - {rock: [1.2, 0.2], color: "#a3ab7c"}
      - {cone: [0.98, 0.72], at: [-0.08, -0.06], sides: 5, color: *rock}
      - {cone: [0.25, 0.18], at: [-0.08, -0.06, 0.545], sides: 5, color: *snow}
      - {cone: [0.62, 0.44], at: [0.24, 0.2], sides: 5, turn: 30, color: "#aaa398"}
  peak:
    <<: *ground
    weight: 0.01
    passable: false
    glyph: ▲
    neighbors: {east: [mountain], west: [mountain]}
    rotate: true
    shapes:
      - {rock: [1.3, 0.24], color: "#a3ab7c"}
      - {cone: [1.3, 1.1], sides: 6, color: *rock}
      - {cone: [0.54, 0.45], at: [0, 0, 0.655], sides: 6, color: *snow}
      - {cone: [0.6, 0.5], at: [0.26, 0.22], sides: 5, repeat: 2, around: 150, color: "#aaa398"}

  # Rivers. They seldom begin of themselves, but are drawn upstream from a mouth.
  river_mouth:
    <<: *coast
    weight: 3
    passable: false
    glyph: ≈
    edges: {<<: *bay-edges, east: *in}
    shapes:
      - {group: *bay}
      - {slab: [[0.5, -0.08], [0.5, 0.08], [0.2, 0.09], [-0.2, 0.16], [-0.2, -0.16], [0.2, -0.09]], color: *water}
      - {slab: [[0.12, 0], [-0.02, 0.13], [-0.22, 0.17], [-0.22, -0.17], [-0.02, -0.13]], color: *shallows}
  estuary:
    <<: *coast
    weight: 3
    passable: false
    glyph: ≈
    edges: {northeast: *in, east: [land, sea], southeast: sea, southwest: sea, west: sea, northwest: [sea, land]}
    shapes:
      - {group: *headland}
      - {slab: [[0.181, -0.473], [0.319, -0.393], [0.22, -0.08], [-0.04, -0.23]], color: *water}
      - {slab: [[0.16, -0.28], [0.23, -0.1], [0.17, -0.02], [-0.07, -0.15], [-0.03, -0.24]], color: *shallows}
  river:
    <<: *stream
    weight: 0.03
    edges: {<<: *inland, east: *in, west: *out}
    shapes: [{group: *river}, {group: *oak-tree, at: [0.1, 0.33], scale: 0.8, color: "#74b050"}]
  river_left:
    <<: *stream
    weight: 0.015
    edges: {<<: *inland, east: *in, southwest: *out}
    shapes: &river-curve [{group: *river-banks}, {group: *river-bend}, {group: *oak-tree, at: [-0.16, -0.24], color: *oak}]
  river_right: {<<: *stream, weight: 0.015, edges: {<<: *inland, east: *out, southwest: *in}, shapes: *river-curve}
  confluence:
    <<: *stream
    weight: 0.006
    edges: {<<: *inland, east: *out, southwest: *in, northwest: *in}
    shapes: [{group: *river-banks, repeat: 2, around: 240}, {group: *river-bend, repeat: 2, around: 240}]
  spring:
    <<: *stream
    weight: 0.005
    glyph: n
    edges: {<<: *inland, east: *out}
    likes: [mountain, hills]
    avoid: {east: [river_mouth, estuary]}
    shapes:
      - {slab: [[0.5, -0.125], [0.5, 0.125], [0.1, 0.1], [0.1, -0.1]], color: *bank}
      - {slab: [[0.5, -0.08], [0.5, 0.08], [0.05, 0.04], [0.05, -0.04]], color: *water}
      - {dome: [0.62, 0.8, 0.28], at: [-0.18, 0], sides: 8, color: "#a9c46a"}
      - {rock: [0.24, 0.2], at: [0.1, 0.15], repeat: 2, step: [-0.02, -0.31], color: *rock}
      - {group: *fir-tree, at: [-0.2, 0.1, 0.2], scale: 0.75, color: *fir}

  # Roads and settlements. They are too light to begin of themselves, far from the network; only their ratios count.
  road: {<<: *way, weight: 0.001, edges: {<<: *inland, east: road, west: road}, shapes: *road}
  road_bend:
    <<: *way
    weight: 0.0006
    edges: {<<: *inland, east: road, southwest: road}
    shapes: [{group: *verges}, {group: *road-bend}, {group: *oak-tree, at: [-0.14, -0.22], scale: 0.85, color: "#74b050"}]
  fork:
    <<: *way
    weight: 0.001
    edges: &three-roads {<<: *inland, east: road, southwest: road, northwest: road}
    avoid: [fork, town]
    shapes: [{group: *verges, repeat: 3, around: 120}, {group: *road-bend, repeat: 3, around: 120}]
  bridge:
    <<: *way
    weight: 0.00002
    glyph: "="
    edges: {<<: *inland, east: road, west: road, northeast: *in, southwest: *out}
    shapes: [{group: *river, turn: 120}, {group: *road}, {group: *stone-bridge}]
  skew_bridge:
    <<: *way
    weight: 0.00002
    glyph: "="
    edges: {<<: *inland, east: road, west: road, northwest: *in, southeast: *out}
    shapes: [{group: *river, turn: 60}, {group: *road}, {group: *stone-bridge}]
  village:
    <<: *way
    weight: 0.00014
    glyph: o
    edges: &one-road {<<: *inland, east: road}
    shapes:
      - {group: *road-end}
      - {group: *house, at: [0.12, 0.27], turn: -15, scale: 1.2, repeat: 2, around: 75, color: *thatch}
      - {group: *house, at: [-0.27, -0.1], turn: 105, scale: 1.3, repeat: 2, around: 85, color: *tile}
  town: &town
    <<: *way
    neighbors: [fields, windmill, road, road_bend, bridge, skew_bridge, river, river_left, river_right]
    weight: 0.008
    glyph: O
    edges: *three-roads
    shapes:
      - {cylinder: [0.86, 0], color: "#c9bb98"}
      - {box: [0.5, 0.09, 0], at: [0.25, 0], repeat: 3, around: 120, color: *dirt}
      - {cylinder: [0.94, 0.1], hole: 0.9, sweep: 100, turn: 10, sides: 4, repeat: 3, around: 120, color: *stone}
      - {group: *house, at: [0.24, 0.16], turn: 20, repeat: 3, around: 120, color: *tile}
      - {group: *house, at: [0.02, 0.29], turn: 100, repeat: 3, around: 120, color: "#b9523a"}
      - {box: [0.13, 0.32], color: *plaster}
      - {box: [0.16, 0.2], at: [0, 0, 0.32], taper: 0, color: *slate}
  capital: {<<: *town, weight: 0.00001, count: {max: 1}} # roads are drawn outward from it
  market_town:
    <<: *way
    likes: [fields, meadow]
    weight: 0.001
    glyph: O
    edges: {<<: *inland, east: road, west: road}
    shapes:
      - {cylinder: [0.84, 0.7, 0], color: "#c9bb98"}
      - {group: *road}
      - {group: *house, at: [-0.24, 0.17], scale: 1.1, repeat: 3, step: [0.25, 0], color: *tile}
      - {group: *house, at: [0.24, -0.19], turn: 90, scale: 1.15, color: *thatch}
      - {group: *house, at: [-0.04, -0.22], scale: 1.5, color: *slate}
      - {group: *tower, at: [-0.24, -0.22], scale: 1.1}
  castle:
    <<: *way
    weight: 0.00003
    glyph: C
    edges: *one-road
    shapes:
      - {group: *road-end}
      - {box: [0.54, 0.01], color: "#c9bb98"}
      - {box: [0.54, 0.06, 0.17], at: [0, 0.27], repeat: 3, around: 90, color: *stone}
      - {arch: [0.54, 0.07, 0.19], at: [0.27, 0], turn: 90, hole: 0.22, sides: 4, color: *stone}
      - {group: *tower, at: [0.27, 0.27], repeat: 4, around: 90}
      - {box: [0.24, 0.38], at: [-0.04, 0], color: *stone}
      - {box: [0.28, 0.2], at: [-0.04, 0, 0.38], taper: 0, color: *slate}
  port:
    <<: *coast
    weight: 0.003
    glyph: P
    edges: {<<: *bay-edges, east: road}
    shapes:
      - {group: *bay}
      - {box: [0.5, 0.09, 0], at: [0.25, 0], color: *dirt}
      - {box: [0.36, 0.08, 0.03], at: [-0.17, 0], color: *wood}
      - {group: *house, at: [0.22, -0.2], scale: 1.15, repeat: 2, step: [0, 0.4], color: *tile}
      - {group: *sailboat, at: [-0.3, 0.15], turn: 80, scale: 0.75}
