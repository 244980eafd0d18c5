id: mine
size: 12x8
game: lode-runner
patterns:
  size: 2
  symmetry: 2
  ground: true
  legend: {"=": brick}
  samples: [gallery.txt]
tiles:
  air: {glyph: "."}
  rock: {glyph: B, passable: false}
  brick: {glyph: b, passable: false}
  ladder: {glyph: "#"}
  rope: {glyph: "-"}
  gold: {glyph: G}
  ghost: {glyph: E}
  miner: {glyph: M}
