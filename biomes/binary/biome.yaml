format: 1
id: binary
name: Hedge maze
game: binary
generator: pcgrl-wide
size: 14x14

tiles:
  empty:
    glyph: "."
    color: "#e0cfa4"
    vary: {rotate: true, mirror: true, scale: [0.6, 1.1]}
    shapes:
      - {rock: [0.1, 0.08, 0.02], at: [-0.26, 0.2], sides: 5, color: "#c9b78c"}
      - {rock: [0.07, 0.02], at: [0.28, -0.12], sides: 5, color: "#cfbe94"}
      - {rock: [0.06, 0.02], at: [0.04, -0.32], sides: 4, color: "#efe2bf"}
  solid:
    passable: false
    glyph: "#"
    color: "#2f6b3a"
    vary: {rotate: true, mirror: true}
    shapes:
      - {box: [1, 0.42], color: "#3a7d42", fixed: true}
      - {rock: [0.62, 0.56, 0.1], at: [-0.18, -0.2, 0.42], sides: 7, color: "#4a9450"}
      - {rock: [0.56, 0.09], at: [0.21, 0.2, 0.42], sides: 6, color: "#458c4a"}
      - {rock: [0.42, 0.07], at: [-0.26, 0.27, 0.42], sides: 6, color: "#53a058"}
      - {rock: [0.38, 0.07], at: [0.29, -0.28, 0.42], sides: 5, color: "#418647"}
