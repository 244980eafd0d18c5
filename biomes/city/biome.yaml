id: city
tiles: {grass: {}}
