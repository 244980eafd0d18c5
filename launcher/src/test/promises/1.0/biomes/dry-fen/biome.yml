id: dry-fen
extends: fen
remove: [lodge]
paths: continuous
tiles:
  reeds: {weight: 5}
  ash: {weight: 3, edges: land, color: "#55504c"}
