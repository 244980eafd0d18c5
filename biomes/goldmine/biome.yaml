format: 1
id: goldmine
name: Goldmine
game: lode-runner
policy: [wcrl-goldmine, weights]
patterns:
  size: 3
  symmetry: 2
  ground: true
  samples: [samples/galleries.txt, samples/shaft.txt, samples/terraces.txt]

# The mine is seen from the side, so south is down, and height only lifts a thing off the back wall.
define:
  colors:
    - &dark "#3a3142"
    - &timber "#c9955a"
    - &gold "#ffd23e"
    - &iron "#7d8794"
  open: &open
    color: *dark
    vary: {mirror: true}
  wheels: &wheels
    - {cylinder: [0.2, 0.14], at: [-0.2, 0.4], repeat: 2, step: [0.4, 0], sides: 8, color: "#23262c"}
    - {cylinder: [0.08, 0.15], at: [-0.2, 0.4], repeat: 2, step: [0.4, 0], sides: 6, color: "#b9c0c8"}

tiles:
  air:
    <<: *open
    weight: 0.7
    glyph: "."
    vary: {rotate: true, mirror: true, scale: [0.3, 1.1]}
    shapes:
      - {slab: [[-0.4, -0.1], [-0.22, -0.34], [0.04, -0.3], [0.1, -0.08], [-0.14, 0.04]], color: "#40374a"}
  rock:
    passable: false
    glyph: B
    color: "#4f4a52"
    vary: {rotate: true, mirror: true}
    shapes:
      - {box: [1, 0.12], color: "#57525a", fixed: true}
      - {rock: [0.7, 0.56, 0.1], at: [-0.14, -0.2, 0.12], sides: 6, color: "#76717a"}
      - {rock: [0.5, 0.08], at: [0.24, 0.22, 0.12], sides: 5, color: "#6a656f"}
      - {rock: [0.36, 0.06], at: [-0.28, 0.3, 0.12], sides: 5, color: "#817c84"}
  brick:
    passable: false
    glyph: b
    color: "#6b3d2c"
    shapes:
      - {box: [1, 0.12], color: "#6b3d2c"}
      - {box: [0.45, 0.25, 0.15], at: [-0.25, -0.05], repeat: 2, step: [0.5, 0], color: "#b8623c"}
      - {box: [0.45, 0.33, 0.15], at: [0, 0.3], color: "#a85636"}
      - {box: [0.225, 0.33, 0.15], at: [-0.3875, 0.3], repeat: 2, step: [0.775, 0], color: "#b05c39"}
      - {box: [1, 0.26, 0.17], at: [0, -0.37], color: *timber}
      - {cylinder: [0.06, 0.18], at: [-0.36, -0.37], repeat: 2, step: [0.72, 0], sides: 5, color: "#6b4a30"}
  ladder:
    <<: *open
    weight: 1.5
    glyph: "#"
    shapes:
      - {box: [0.1, 1, 0.09], at: [-0.3, 0], repeat: 2, around: 180, color: "#e0bd84"}
      - {box: [0.6, 0.09, 0.07], at: [0, -0.333], repeat: 3, step: [0, 0.333], color: *timber}
  rope:
    <<: *open
    glyph: "-"
    vary: {}
    shapes:
      - {box: [1, 0.08, 0.07], at: [0, -0.32], color: "#e8d9b0"}
      - {box: [0.04, 0.1, 0.08], at: [-0.375, -0.32], turn: 30, repeat: 4, step: [0.25, 0], color: "#a8936a"}
  gold:
    <<: *open
    glyph: G
    shapes:
      - {rock: [0.36, 0.1], at: [-0.18, -0.06], sides: 5, color: *gold}
      - {rock: [0.36, 0.1], at: [0.18, -0.04], sides: 6, color: "#f5b62e"}
      - {rock: [0.32, 0.12], at: [0, -0.24], sides: 5, color: "#ffe57a"}
      - {slab: [[-0.42, 0], [0.42, 0], [0.32, 0.38], [-0.32, 0.38]], height: 0.12, color: *iron}
      - {box: [0.9, 0.08, 0.14], at: [0, 0.02], color: "#b9c0c8"}
      - {group: *wheels}
  ghost:
    <<: *open
    glyph: E
    shapes:
      - {cylinder: [0.66, 0.1], at: [0, -0.1], color: "#8fe0c8"}
      - slab: [[-0.33, -0.1], [0.33, -0.1], [0.36, 0.46], [0.2, 0.32], [0.1, 0.46], [-0.04, 0.32], [-0.16, 0.46], [-0.33, 0.3]]
        height: 0.1
        color: "#8fe0c8"
      - {cylinder: [0.14, 0.2, 0.11], at: [-0.06, -0.12], repeat: 2, step: [0.22, 0], sides: 8, color: "#23262c"}
      - {cylinder: [0.12, 0.11], at: [0.05, 0.12], sides: 8, color: "#3f8f7c"}
  miner:
    <<: *open
    glyph: M
    shapes:
      - {box: [0.14, 0.26, 0.08], at: [-0.1, 0.37], repeat: 2, step: [0.2, 0], color: "#2f5f9f"}
      - {box: [0.42, 0.34, 0.1], at: [0, 0.11], color: "#3f7fd0"}
      - {box: [0.62, 0.12, 0.09], at: [0, 0.04], color: "#d9534a"}
      - {cylinder: [0.36, 0.11], at: [0, -0.2], color: "#f3c9a0"}
      - {cylinder: [0.05, 0.12], at: [0.08, -0.17], sides: 6, color: "#23262c"}
      - {cylinder: [0.44, 0.13], at: [0, -0.26], turn: 180, sweep: 180, color: "#f5f1e6"}
      - {cylinder: [0.12, 0.15], at: [0.16, -0.35], sides: 8, color: *gold}
      - {box: [0.05, 0.56, 0.1], at: [0.35, -0.04], turn: 12, color: *timber}
      - {slab: [[0.2, -0.36], [0.42, -0.37], [0.56, -0.22], [0.4, -0.28]], height: 0.12, color: "#b9c0c8"}
