format: 1
id: own
method: tuned
observation: none
tiles: {grass: passable, tree: impassable, road: passable}
training: {steps: 0}
