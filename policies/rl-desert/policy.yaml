format: 1
id: rl-desert
method: rl
observation: window-5x5
weights: weights.safetensors
crc32: "e4e94c03"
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
  size: 15x15
  seed: 2
  steps: 6000000
  stepsTaken: 6014705
  maps: 28983
  goals:
    passable: 0.7 to 0.84
    regions: 0 to 1
    open: 0.18 to 0.4
