id: forest
tiles: {grass: {}}
