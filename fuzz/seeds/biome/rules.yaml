format: 1
id: marsh
name: Marsh
version: 1.2
size: 6x5
generator: wfc
paths: continuous
policy: [heuristic, weights]
fallback: mud
connected: [plank]
border: [mud, walk]
goals: {passable: {min: 0.5, max: 0.9}, regions: 1}
rules:
  - distance: {tiles: [hut], min: 3}
  - no-loops: plank
  - run reed max=3 along=rows
tiles:
  mud: {weight: 4, edges: land}
  reed: {passable: no, opaque: false, share: 0.1, likes: [reed], neighbors: {north: [mud, reed]}}
  walk: {rotate: true, edges: {north: plank, east: [land], south: plank, west: land}}
  hut:
    size: [2, 1]
    passable: false
    mirror: true
    frontage: true
    avoid: [hut]
    count: {min: 0, max: 2}
    edges: {north: land, east: land, south: [[land], [plank]], west: land}
