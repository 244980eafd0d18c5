{id: a, tiles: {a: {shapes: {slab: [[0, 0, 1], [1, 0, 1], [0, 1, 1]]}}}}
