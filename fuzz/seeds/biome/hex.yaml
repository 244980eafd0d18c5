id: isles
grid: hex-flat
connected: road
tiles:
  land: {edges: land, neighbors: {north: [land, road, keep]}}
  road: {rotate: true, glyph: "│", edges: {north: road, northeast: land, southeast: land, south: road, southwest: land, northwest: land}}
  keep: {size: 2x2, rotate: true, mirror: true, edges: {south: [[land], [road]]}, shapes: {box: [1, 1]}}
