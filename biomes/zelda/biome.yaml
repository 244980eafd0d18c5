format: 1
id: zelda
name: Key and door
game: zelda
generator: pcgrl-wide
size: 11x7

# The weights are the odds of the random level that an agent starts from. The game knows each tile by its glyph.
define:
  colors:
    - &gold "#ffcb2e"
    - &ink "#23262c"
    - &skin "#f3c9a0"
  paved: &paved
    color: "#a8946f"
  flagstones: &flagstones
    - {box: [0.47, 0.47, 0], at: [-0.25, -0.25], repeat: 2, around: 180, color: "#dcc9a1"}
    - {box: [0.47, 0.47, 0], at: [0.25, -0.25], repeat: 2, around: 180, color: "#d4c097"}

tiles:
  empty:
    <<: *paved
    weight: 58
    glyph: "."
    shapes:
      - {group: *flagstones}
  solid:
    passable: false
    weight: 30
    glyph: w
    color: "#3d4560"
    shapes:
      - {box: [1, 0.36], color: "#46506e"}
      - {box: [0.47, 0.47, 0.08], at: [-0.25, -0.25, 0.36], taper: 0.86, repeat: 2, step: [0.5, 0], color: "#6f7ca3"}
      - {box: [0.97, 0.47, 0.08], at: [0, 0.25, 0.36], taper: 0.9, color: "#66739a"}
  player:
    <<: *paved
    weight: 2
    glyph: A
    shapes:
      - {group: *flagstones}
      - {cylinder: [0.8, 0], sides: 16, color: "#9fd4f5"}
      - {cylinder: [0.52, 0.38, 0.34], taper: 0.8, sides: 10, color: "#2f6fd0"}
      - {ball: [0.3, 0.28], at: [0, 0.05, 0.32], color: *skin}
      - {dome: [0.3, 0.16], at: [0, -0.01, 0.48], color: "#dfe4ea"}
      - {box: [0.05, 0.2, 0.07], at: [0, -0.03, 0.62], color: "#d9443c"}
      - {cylinder: [0.28, 0.06], at: [-0.28, 0.1, 0.2], sides: 10, color: "#d9443c"}
      - {cylinder: [0.09, 0.08], at: [-0.28, 0.1, 0.2], sides: 8, color: *gold}
      - {box: [0.07, 0.46, 0.03], at: [0.3, 0.2, 0.24], color: "#f4f7fa"}
      - {box: [0.2, 0.05, 0.05], at: [0.3, -0.02, 0.23], color: *gold}
  key:
    <<: *paved
    weight: 2
    glyph: "+"
    shapes:
      - {group: *flagstones}
      - {cylinder: [0.88, 0.06], sides: 16, color: "#7a2f45"}
      - group:
          - {cylinder: [0.32, 0.06], at: [-0.2, 0, 0.06], hole: 0.45, sides: 12}
          - {box: [0.42, 0.09, 0.06], at: [0.14, 0, 0.06]}
          - {box: [0.07, 0.14, 0.06], at: [0.19, 0.1, 0.06], repeat: 2, step: [0.125, 0]}
        turn: 35
        color: *gold
  door:
    <<: *paved
    weight: 2
    glyph: g
    shapes:
      - {box: [0.96, 0.07], taper: 0.94, color: "#b9bfcc"}
      - {box: [0.74, 0.08], color: "#4a2f1a"}
      - {box: [0.16, 0.7, 0.11], at: [-0.27, 0], repeat: 4, step: [0.18, 0], color: "#a86a36"}
      - {box: [0.74, 0.08, 0.13], at: [0, -0.24], repeat: 2, around: 180, color: "#3a3d47"}
      - {cylinder: [0.28, 0.14], sides: 12, color: *gold}
      - {cylinder: [0.09, 0.15], at: [0, -0.03], sides: 8, color: *ink}
      - {box: [0.045, 0.1, 0.15], at: [0, 0.04], color: *ink}
  bat:
    <<: *paved
    weight: 2
    glyph: "1"
    shapes:
      - {group: *flagstones}
      - {cylinder: [0.04, 0.16], sides: 5, color: *ink}
      - slab: [[0, -0.08], [0.26, -0.24], [0.47, 0.02], [0.34, -0.01], [0.27, 0.14], [0.17, 0.06], [0, 0.2],
               [-0.17, 0.06], [-0.27, 0.14], [-0.34, -0.01], [-0.47, 0.02], [-0.26, -0.24]]
        at: [0, 0, 0.16]
        height: 0.03
        color: "#7a45b0"
      - {ball: [0.24, 0.36, 0.16], at: [0, 0, 0.13], color: "#4a2872"}
      - {cone: [0.08, 0.1], at: [-0.07, -0.18, 0.2], repeat: 2, step: [0.14, 0], sides: 4, color: "#4a2872"}
      - {ball: [0.06, 0.05], at: [-0.05, -0.08, 0.26], repeat: 2, step: [0.1, 0], color: "#ffe57a"}
  scorpion:
    <<: *paved
    weight: 2
    glyph: "2"
    shapes:
      - {group: *flagstones}
      - {box: [0.5, 0.035, 0.04], at: [0, -0.04], repeat: 3, step: [0, 0.09], color: "#8f2f1e"}
      - {dome: [0.28, 0.42, 0.13], at: [0, 0.04], color: "#d1492e"}
      - {ball: [0.13, 0.11], at: [0, -0.2, 0.04], repeat: 3, step: [0.06, -0.08], color: "#e0603c"}
      - {cone: [0.1, 0.14], at: [0.21, -0.33, 0.08], sides: 5, color: *ink}
      - {box: [0.42, 0.05, 0.05], at: [0, 0.23], color: "#b53a24"}
      - {cylinder: [0.22, 0.07], at: [-0.22, 0.32], turn: 125, sweep: 290, hole: 0.3, repeat: 2, step: [0.44, 0], color: "#e0603c"}
      - {ball: [0.05, 0.04], at: [-0.05, 0.16, 0.1], repeat: 2, step: [0.1, 0], color: *ink}
  spider:
    <<: *paved
    weight: 2
    glyph: "3"
    shapes:
      - {group: *flagstones}
      - {box: [0.8, 0.04, 0.05], turn: -48, repeat: 4, around: 32, color: *ink}
      - {ball: [0.36, 0.42, 0.22], at: [0, -0.14], color: "#33363f"}
      - {ball: [0.1, 0.18, 0.05], at: [0, -0.15, 0.19], color: "#e5403a"}
      - {ball: [0.24, 0.16], at: [0, 0.13], color: "#3f434e"}
      - {ball: [0.06, 0.05], at: [-0.05, 0.18, 0.12], repeat: 2, step: [0.1, 0], color: "#f5f1e6"}
