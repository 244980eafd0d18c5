id: maze
game: binary
size: 5x5
tiles:
  empty: {glyph: "."}
  solid: {passable: false, glyph: "#"}
