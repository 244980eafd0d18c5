id: cellar
generator: bsp
tiles:
  floor: {glyph: ".", weight: 6}
  wall: {glyph: "#", passable: false}
furniture:
  barrel: {base: floor, glyph: "o", avoid: [barrel]}
  rug: {base: floor, glyph: "_", flat: true, rotate: true}
  torch: {base: wall, glyph: "!", opaque: true, light: {color: "#fa5", range: 3}}
  steps_up: {base: floor, glyph: "<", stairs: up}
  steps_down: {base: floor, glyph: ">", stairs: down}
rooms:
  store:
    name: ["{owner}'s store", Pantry]
    description: "It smells of {smell}."
    weight: 2
    cells: {min: 2}
    furniture: {barrel: {place: corners, most: 2, weight: 9, chance: 0.9}, rug: 0.5, torch: {place: middle}}
  lair: {holds: boss, description: "{owner} sleeps here."}
tables:
  owner: [Ada, Bram]
  smell: [tar, "{owner}'s pipe"]
