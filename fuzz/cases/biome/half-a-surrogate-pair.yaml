{id: a, tiles: {"\ud800": }}
