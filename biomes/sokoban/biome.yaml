format: 1
id: sokoban
name: Warehouse
game: sokoban
generator: pcgrl-wide
size: 5x5

# The weights are the odds of the random level that an agent starts from. The game knows each tile by its glyph.
define:
  floored: &floored
    color: "#aeb6b8"
  slab: &slab
    - {box: [0.96, 0.96, 0], color: "#d5dadb"}

tiles:
  empty:
    <<: *floored
    weight: 45
    glyph: "-"
    shapes:
      - {group: *slab}
  solid:
    passable: false
    weight: 40
    glyph: "#"
    color: "#6b3d2c"
    shapes:
      - {box: [1, 0.36], color: "#74493a"}
      - {box: [0.46, 0.21, 0.05], at: [-0.25, -0.375, 0.36], repeat: 2, step: [0, 0.5], color: "#b8573c"}
      - {box: [0.46, 0.21, 0.05], at: [0.25, -0.375, 0.36], repeat: 2, step: [0, 0.5], color: "#ad4f38"}
      - {box: [0.46, 0.21, 0.05], at: [0, -0.125, 0.36], repeat: 2, step: [0, 0.5], color: "#c06244"}
      - {box: [0.23, 0.21, 0.05], at: [-0.385, -0.125, 0.36], repeat: 2, step: [0, 0.5], color: "#b0533a"}
      - {box: [0.23, 0.21, 0.05], at: [0.385, -0.125, 0.36], repeat: 2, step: [0, 0.5], color: "#b0533a"}
  player:
    <<: *floored
    weight: 5
    glyph: "@"
    shapes:
      - {group: *slab}
      - {box: [0.13, 0.22, 0.07], at: [-0.11, 0.14], repeat: 2, step: [0.22, 0], color: "#3a3d47"}
      - {cylinder: [0.62, 0.36, 0.36], taper: 0.9, sides: 12, color: "#2f6fd0"}
      - {box: [0.11, 0.26, 0.1], at: [-0.27, 0.13, 0.22], repeat: 2, step: [0.54, 0], color: "#2f6fd0"}
      - {ball: [0.14, 0.13], at: [-0.27, 0.29, 0.21], repeat: 2, step: [0.54, 0], color: "#f3c9a0"}
      - {ball: [0.28, 0.26], at: [0, 0.02, 0.34], color: "#f3c9a0"}
      - {cylinder: [0.36, 0.42, 0.02], at: [0, 0.03, 0.5], sides: 14, color: "#f0b41e"}
      - {dome: [0.3, 0.15], at: [0, 0, 0.51], color: "#ffd23e"}
  crate:
    <<: *floored
    weight: 5
    glyph: "$"
    shapes:
      - {group: *slab}
      - {box: [0.74, 0.4], color: "#8a5d36"}
      - {box: [0.16, 0.7, 0.42], at: [-0.27, 0], repeat: 4, step: [0.18, 0], color: "#d9a35f"}
      - {box: [0.92, 0.1, 0.02], at: [0, 0, 0.42], turn: 45, color: "#b57c40"}
      - {box: [0.8, 0.1, 0.45], at: [0, -0.35], repeat: 4, around: 90, color: "#b57c40"}
  target:
    <<: *floored
    weight: 5
    glyph: "."
    shapes:
      - {group: *slab}
      - {cylinder: [0.66, 0], sides: 20, color: "#2f9e6b"}
      - {cylinder: [0.48, 0], sides: 20, color: "#eef5f0"}
      - {cylinder: [0.26, 0], sides: 16, color: "#2f9e6b"}
