id: burnt-forest
extends: forest
remove: [oaks, old_oak, birches, watchtower, stream_south, stream_east, turn_east, turn_south, spring, bridge, outflow]
tiles:
  pines: {weight: 4}
  ash: {weight: 30, edges: wood, color: "#55504c"}
