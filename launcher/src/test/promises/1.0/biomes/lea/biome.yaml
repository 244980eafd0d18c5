id: lea
size: 8x8
goals: {passable: {min: 0.7, max: 0.8}}
tiles:
  grass: {glyph: "."}
  rock: {passable: false, glyph: "#", likes: [rock]}
