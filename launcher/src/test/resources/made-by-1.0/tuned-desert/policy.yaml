format: 1
id: tuned-desert
method: tuned
observation: none
weights: weights.safetensors
crc32: "4ef467af"
tiles:
  sand: passable
  ripples: passable
  gravel: passable
  scrub: passable
  bones: passable
  dune_west: passable
  dune: passable
  dune_east: passable
  cactus: impassable
  barrel_cacti: impassable
  boulders: impassable
  ruin: impassable
  camp: impassable
  pyramid: impassable
  caravanserai: impassable
  palms: impassable
  water: impassable
  shore: impassable
  shore_corner: impassable
  shore_inlet: impassable
  mesa: impassable
  cliff: impassable
  cliff_corner: impassable
  cliff_nook: impassable
training:
  biome: desert
  size: 8x8
  seed: 1
  steps: 3000
  stepsTaken: 46346
  maps: 768
  goals:
    passable: 0.7 to 0.84
    regions: 0 to 1
    open: 0.18 to 0.4
