format: 1
id: fen
name: The Fen
version: 1.2.3
size: 10x8
generator: wfc
paths: sparse
policy: [absent, heuristic, weights]
fallback: mud
connected: [plank]
border: [mud, reeds, walk, pier]
rules:
  - distance: {tiles: [hut], min: 2, from: [tent]}
  - run reeds max=4 along=rows
  - no-loops: plank
  - count: {tiles: [tent, hut], max: 6}
  - share pool of=0.1
goals:
  passable: {min: 0.5, max: 0.9}
  regions: {max: 3}
  route: {min: 0.8}
  deadEnds: {max: 0.2}
  open: {min: 0.05}
define:
  stalk: &stalk
    - {cone: [0.08, 0.5], sides: 4}
  dry: &dry {edges: land, color: "#6b5b3e"}
objects:
  lantern: {glyph: L, color: "#ffd23e", shapes: [{ball: [0.3, 0.3], color: "#ffd23e"}]}
  chest: {glyph: "$"}
tiles:
  mud: {<<: *dry, weight: 12, glyph: "."}
  reeds:
    <<: *dry
    opaque: true
    weight: 2
    share: 0.15
    likes: [pool]
    glyph: '"'
    vary: {rotate: true, mirror: true, scale: [0.9, 1.1]}
    shapes:
      - {group: *stalk, at: [0.25, 0.2], scale: 0.8, repeat: 4, around: 90, color: "#7fa04a"}
      - {rock: [0.3, 0.1], sides: 5, color: "#77716a", fixed: true}
  pool:
    passable: no
    opaque: no
    edges: land
    neighbours: [mud, reeds, pool]
    colour: "#3d8db3"
    glyph: "~"
    shapes:
      - {cylinder: [0.9, 0.05], hole: 0.8, sweep: 270, sides: 12, turn: 45, color: "#8a7a55"}
  walk:
    rotate: true
    edges: {north: plank, east: land, south: plank, west: land}
    glyph: "│"
    image: art/boards.png
  pier:
    rotate: true
    mirror: true
    edges: {north: land, east: [land], south: plank, west: land}
    neighbors: {north: [mud, reeds]}
    avoid: {east: [hut]}
    glyph: "↑"
    shapes:
      - {slab: [[-0.4, -0.1], [0.3, -0.3], [0.4, 0.5], [-0.4, 0.5]], height: 0.08, color: "#aa7d46"}
      - {box: [0.08, 0.08, 0.3], at: [-0.3, 0], repeat: 2, step: [0, 0.3], taper: 0.7, color: "#5a4026"}
  hut:
    <<: *dry
    passable: false
    frontage: true
    avoid: [hut]
    count: {min: 1, max: 3}
    glyph: H
    shapes:
      - {box: [0.6, 0.4, 0.3], color: "#f0e4cc"}
      - {roof: [0.7, 0.5, 0.2], at: [0, 0, 0.3], taper: 0.5, color: "#c9633f"}
  tent: {<<: *dry, passable: false, weight: 0.5, glyph: A, model: art/tent.gltf}
  lodge:
    size: [2, 2]
    passable: false
    rotate: true
    count: {min: 1, max: 1}
    edges: {north: land, east: land, south: [[land], [land]], west: land}
    glyph: M
    model: {file: art/tent.gltf, scale: 2, turn: 90, at: [0.1, 0]}
    shapes:
      - {dome: [0.5, 0.3], at: [0.6, 0.6], color: "#9a8a66"}
  ruin: {<<: *dry, weight: 0, count: {max: 0}, glyph: x}
