id: sheets
sheets: {tile.png: 2x2, pipe.png: {tile: [1, 2], margin: 1, spacing: 1}}
tiles:
  first: {image: tile.png#3}
  second: {image: [pipe.png, "tile.png#1,0", pipe.png#1]}
