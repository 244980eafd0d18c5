id: outpost
generator: settlement
tiles:
  dust: {weight: 20, edges: dust}
  road: {edges: road}
  kerb: {rotate: true, edges: {north: dust, east: [dust, road], south: road, west: [road, dust]}}
  tip: {rotate: true, edges: {north: dust, east: [dust, road], south: [road, dust], west: dust}}
  bend: {rotate: true, edges: {north: [dust, road], east: road, south: road, west: [road, dust]}}
  hull: {weight: 0, passable: false, edges: dust}
  deck: {weight: 0, edges: dust}
rooms: {lab: {name: Laboratory}}
settlement:
  ground: dust
  ways:
    track: {course: out, label: road, count: 1, width: {min: 1, per: 900, max: 2}, wander: 0.3}
  prefabs:
    lab:
      count: {min: 1, per: 200, max: 2}
      distance: 0.4
      faces: road
      path: deck
      room: lab
      roof: {color: "#8090a0", storey: 0.7, hipped: true}
      legend:
        "#": {tiles: hull, chimney: true}
        ".": deck
        A: {tiles: deck, turn: 0, entrance: true, object: {kind: door, label: Airlock, locked: true}}
      plans: |
        ###
        #.#
        #A#
