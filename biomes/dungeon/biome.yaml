format: 1
id: dungeon
name: Dungeon
paths: continuous
tiles:
  floor: {weight: 3, color: "#8a8578", glyph: "."}
  rock: {passable: false, color: "#3b3936", glyph: "#"}
