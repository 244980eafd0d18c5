id: yard
define:
  - &post {cylinder: [0.2, 0.5], sides: 5, hole: 0.3, sweep: 90, taper: 0.5}
  - &plain {color: "#8fba5e", glyph: "┘", rotate: true}
tiles:
  lawn: {<<: *plain, image: tile.png}
  fence:
    vary: {rotate: true, mirror: true, scale: [0.9, 1.1]}
    shapes:
      - {group: [*post], at: [0.3, 0.3], scale: 0.6, turn: 10, repeat: 2, around: 90, step: [0, 0, 0.1]}
      - {slab: [[0, 0], [0.4, 0], [0.2, 0.3]], height: 0.1, fixed: true, color: "#abc"}
      - {rock: [0.3, 0.2, 0.1]}
  shed: {model: {file: model.gltf, scale: 0.5, turn: 45, at: [0, 0.1, 0]}}
objects:
  lamp: {glyph: "!", shapes: [{ball: [0.3, 0.3]}, {roof: [1, 1, 0]}]}
