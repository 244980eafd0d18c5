id: steps
grid: stacked
size: 4x4x3
bottom: [rock, post]
top: [air, ramp, post]
tiles:
  rock: {passable: false, edges: {up: solid}, avoid: {down: air}}
  air: {passable: false, edges: {up: open}}
  ramp: {climb: true, rotate: true, ground: false, edges: {up: [open, open, a, a], down: solid}}
  post: {size: [1, 2, 2], mirror: true, edges: {east: [[a], [b]], up: [[open], [open]]}}
