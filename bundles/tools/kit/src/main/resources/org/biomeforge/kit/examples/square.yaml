# yaml-language-server: $schema=biome.schema.json
#
#   biomeforge generate --biome . --seed 1 -o ../@ID@.png --watch     redraws each time that you save
#   biomeforge check . -o ../sheet.png                                finds mistakes, and shows what fits where
format: 1
id: @ID@
paths: sparse
policy: heuristic
fallback: grass

tiles:
  # Two tiles may touch where their edges have the same label.
  grass: {weight: 14, edges: land, color: "#8fba5e", glyph: "."}

  tree:
    passable: false
    weight: 12
    edges: land
    likes: [tree]
    color: "#8fba5e"
    glyph: "♣"
    vary: {rotate: true, scale: [0.8, 1.2]}
    # Sizes are in cells: [width, height] or [width, depth, height]. `at` is [east, south, up] from the middle.
    shapes:
      - {cylinder: [0.12, 0.3], color: "#6b4a30"}
      - {ball: [0.72, 0.6], at: [0.05, 0, 0.22], color: "#4f9444"}

  # Describe a tile once, upright. `rotate` adds its other three turns, and its edges turn with it.
  road:
    weight: 1.2
    rotate: true
    edges: {north: road, east: land, south: road, west: land}
    color: "#8fba5e"
    glyph: "│"
    shapes:
      - {box: [0.4, 1, 0], color: "#d2b47e"}

  bend:
    weight: 0.4
    rotate: true
    edges: {north: road, east: land, south: land, west: road}
    avoid: [bend]
    color: "#8fba5e"
    glyph: "┘"
    shapes:
      - {cylinder: [1.4, 0], at: [-0.5, -0.5], hole: 0.43, sweep: 90, color: "#d2b47e"}

  # A road can end here, and only here.
  hut:
    passable: false
    weight: 0.15
    rotate: true
    edges: {north: road, east: land, south: land, west: land}
    avoid: [hut]
    color: "#8fba5e"
    glyph: "⌂"
    shapes:
      - {box: [0.4, 0.5, 0], at: [0, -0.25], color: "#d2b47e"}
      - {box: [0.64, 0.46, 0.28], at: [0, 0.1], color: "#f0e4cc"}
      - {roof: [0.76, 0.58, 0.24], at: [0, 0.1, 0.28], color: "#c9633f"}
