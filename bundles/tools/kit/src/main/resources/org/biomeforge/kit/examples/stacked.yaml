# yaml-language-server: $schema=biome.schema.json
#
#   biomeforge generate --biome . --seed 1 -o ../@ID@.png --watch     redraws each time that you save
#   biomeforge check . -o ../sheet.png                                finds mistakes, and shows what fits where
format: 1
id: @ID@
grid: stacked
size: 10x10x4
fallback: air

# Only these stand on the lowest level, and on the highest.
bottom: [grass, tree, walls]
top: [air, roof, terrace]

tiles:
  # A tile may stand on another when its `down` is that one's `up`. A side with no edge fits anything.
  air: {passable: false, weight: 10, edges: {up: open, down: open}, glyph: "·"}

  # Nothing has `earth` above it, so this lies only at the bottom.
  grass: {weight: 10, edges: {up: open, down: earth}, color: "#8fba5e", glyph: "."}

  tree:
    passable: false
    weight: 2
    edges: {up: open, down: earth}
    color: "#8fba5e"
    glyph: "♣"
    vary: {rotate: true, scale: [0.8, 1.2]}
    # Sizes are in cells: [width, height] or [width, depth, height]. `at` is [east, south, up] from the floor's middle.
    shapes:
      - {cylinder: [0.12, 0.3], color: "#6b4a30"}
      - {ball: [0.72, 0.6], at: [0.05, 0, 0.22], color: "#4f9444"}

  # A level is one unit high. Walls carry more walls, a roof or a terrace.
  walls:
    passable: false
    weight: 3
    edges: {up: built, down: built}
    color: "#f0e4cc"
    glyph: "#"
    shapes:
      - {box: [1, 1], color: "#f0e4cc"}
      - {box: [0.24, 1.02, 0.36], at: [0, 0, 0.36], repeat: 2, around: 90, color: "#56657a"}

  # Describe a tile once, upright. `rotate` adds its other three turns.
  roof:
    passable: false
    weight: 4
    rotate: true
    edges: {up: open, down: built}
    ground: false
    glyph: "^"
    shapes:
      - {roof: [1.08, 1.08, 0.45], color: "#c9633f"}

  terrace:
    edges: {up: open, down: built}
    color: "#cdbf9f"
    glyph: "_"
    shapes:
      - {box: [1, 0.08, 0.16], at: [0, -0.46], repeat: 4, around: 90, color: "#f0e4cc"}
