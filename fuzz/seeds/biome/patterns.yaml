id: rooms
patterns: {samples: [sample.txt], legend: {"#": wall@0}, size: 2, symmetry: 2, wrap: true, ground: false, least: 1}
tiles:
  floor: {glyph: ".", weight: 2}
  wall: {passable: false, rotate: true}
