id: bare-desert
extends: desert
remove: [dune, dune_west, dune_east, gravel, pyramid, caravanserai]
tiles:
  ripples: {rotate: false}
