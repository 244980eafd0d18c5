{id: a, tiles: {a: {shapes: {box: [1, 1], turn: 359.999999}}}}
