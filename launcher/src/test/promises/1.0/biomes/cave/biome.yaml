format: 1
id: "cave"

# The patterns are found afresh whenever the biome is read, so the samples can be edited too.
patterns:
  size: 3
  symmetry: 1
  wrap: true
  ground: false
  least: 1
  samples: ["samples/cave.txt"]

tiles:
  "#":
    glyph: "#"
    color: "#c1bdb3"
    passable: true
  ".":
    glyph: "."
    color: "#cddfad"
    passable: true
