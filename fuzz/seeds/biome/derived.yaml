id: dry
extends: meadow
remove: [tree]
paths: sparse
rules: [mirror flip=east-west, "connect from=0,0 to=3,3", count well min=1, no-dead-ends passable]
tiles:
  grass: {weight: 0.5}
  well: {edges: land}
