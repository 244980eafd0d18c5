# yaml-language-server: $schema=biome.schema.json
#
#   biomeforge generate --biome . --seed 1 -o ../@ID@.png --watch     redraws each time that you save
#   biomeforge check . -o ../sheet.png                                finds mistakes, and shows what fits where
format: 1
id: @ID@
grid: @GRID@
paths: sparse
policy: heuristic
fallback: grass

define:
  # Half a road, from the middle of a hex to its northern side. A hex is one unit across its flats.
  - &arm [{box: [0.3, 0.5, 0], at: [0, -0.25], color: "#d2b47e"}, {cylinder: [0.3, 0], color: "#d2b47e"}]

tiles:
  # Two tiles may touch where their edges have the same label.
  grass: {weight: 14, edges: land, color: "#8fba5e", glyph: "."}

  tree:
    passable: false
    weight: 40
    edges: land
    likes: [tree]
    color: "#7fae54"
    glyph: "♣"
    vary: {rotate: true, scale: [0.8, 1.1]}
    # Sizes are in cells: [width, height] or [width, depth, height]. `at` is [east, south, up] from the middle.
    shapes:
      - {cylinder: [0.12, 0.3], color: "#6b4a30"}
      - {ball: [0.72, 0.6], at: [0.05, 0, 0.22], color: "#4f9444"}

  # Describe a tile once, upright. `rotate` adds its other five turns, and its edges turn with it.
  road:
    weight: 1.2
    rotate: true
    edges: {@SIDE0@: road, @SIDE1@: land, @SIDE2@: land, @SIDE3@: road, @SIDE4@: land, @SIDE5@: land}
    color: "#8fba5e"
    glyph: "@STROKE@"
    shapes:
      - {group: *arm, turn: @BEARING@, repeat: 2, around: 180}

  bend:
    weight: 0.8
    rotate: true
    edges: {@SIDE0@: road, @SIDE1@: land, @SIDE2@: road, @SIDE3@: land, @SIDE4@: land, @SIDE5@: land}
    color: "#8fba5e"
    glyph: "+"
    shapes:
      - {group: *arm, turn: @BEARING@, repeat: 2, around: 120}

  # A road can end here, and only here.
  hut:
    passable: false
    weight: 0.5
    rotate: true
    edges: {@SIDE0@: road, @SIDE1@: land, @SIDE2@: land, @SIDE3@: land, @SIDE4@: land, @SIDE5@: land}
    avoid: [hut]
    color: "#8fba5e"
    glyph: "⌂"
    shapes:
      - turn: @BEARING@
        group:
          - {group: *arm}
          - {box: [0.56, 0.4, 0.28], at: [0, 0.05], color: "#f0e4cc"}
          - {roof: [0.66, 0.5, 0.24], at: [0, 0.05, 0.28], color: "#c9633f"}
