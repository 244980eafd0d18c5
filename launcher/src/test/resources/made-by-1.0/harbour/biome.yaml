id: harbour
extends: city
tiles:
  river: {passable: false, weight: 20, edges: lot, color: "#2266aa"}
