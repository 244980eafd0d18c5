id: desert
tiles: {grass: {}}
