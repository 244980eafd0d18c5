id: vale
size: 12x9
cellSize: 5 ft
tiles:
  grass: {glyph: ".", weight: 6, edges: land}
  pine: {glyph: "^", passable: false, edges: land}
  hut: {glyph: "h", weight: 0.2, edges: land}
  road: {glyph: "|", rotate: true, edges: {north: road, east: land, south: road, west: land}}
zones:
  woods: {noise: {scale: 6, min: 0.5}, tiles: [pine * 8, not hut]}
  town: {center: {radius: 25%, every: 8, wander: 0.3, chance: 0.9}, tiles: [hut * 30], outside: woods}
  lane: {route: {across: north-south, wander: 0, straight: 2, edge: road}}
  link: {route: {between: town}, tiles: [passable]}
  verge: {near: {zone: lane, steps: 1}, within: [town], tiles: [grass]}
  corner: {sketch: ["..#", "..."], tiles: [pine]}
presets:
  wild:
    name: Wilds
    description: Pines, and one hut.
    size: 10x8
    difficulty: 0.7
    rules: [count hut max=1]
    goals: {passable: {min: 0.1}}
    zones: {town: ~, woods: {noise: {max: 0.8}}}
