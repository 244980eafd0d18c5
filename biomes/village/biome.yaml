format: 1
id: village
name: Village
cellSize: 5 ft
size: 32x32
generator: settlement
paths: continuous
policy: heuristic
fallback: grass
goals:
  passable: {min: 0.5, max: 0.9} # room to move, but not a bare plain
  regions: {max: 1}              # every room and field can be reached
  deadEnds: {max: 0.12}          # few nooks among the trees and the furniture
  open: {min: 0.05}              # there is ground to fight on

# An edge names the ground at its two ends: grass, lane, water, bridge or ford outdoors, and boards or flags indoors.
# A wall runs through the middle of its cell, and puts `wall` between the two. Tiles of weight 0 stand only where a
# prefab or an edit puts them.
define:
  colors:
    - &grass "#8bb45c"
    - &lush "#84ad56"
    - &pale "#93ba62"
    - &verge "#a9b56e"
    - &dirt "#d3b884"
    - &rut "#c7aa75"
    - &bank "#a39a68"
    - &shallows "#6cb9cc"
    - &deep "#4c9fc2"
    - &soil "#8f6b45"
    - &bark "#6b4a30"
    - &beam "#5a3f2b"
    - &wood "#8d5f38"
    - &plank "#b98a54"
    - &boards "#d2a96f"
    - &plaster "#efe3c6"
    - &stone "#a3a4a6"
    - &dark-stone "#63666f"
    - &flags "#c4c0b4"
    - &iron "#3c404a"
    - &straw "#e2c063"
    - &linen "#f5efe0"
    - &fire "#ff8a2a"

  # A lane and a stream are each built from a side (they lie to the south), a corner (to the south-east) and a nook
  # (everywhere but the north-west). Each outline comes wide, for the verge or bank, and narrow.
  wide-side: &wide-side [{slab: [[-0.5, -0.38], [-0.2, -0.44], [0.2, -0.36], [0.5, -0.38], [0.5, 0.5], [-0.5, 0.5]]}]
  side: &side [{slab: [[-0.5, -0.25], [-0.22, -0.29], [0.18, -0.22], [0.5, -0.25], [0.5, 0.5], [-0.5, 0.5]]}]
  wide-corner: &wide-corner [{slab: [[0.5, -0.38], [0.5, 0.5], [-0.38, 0.5], [-0.16, 0.12], [0.12, -0.16]]}]
  corner: &corner [{slab: [[0.5, -0.25], [0.5, 0.5], [-0.25, 0.5], [-0.05, 0.19], [0.19, -0.05]]}]
  wide-nook: &wide-nook [{slab: [[-0.38, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.38]]}]
  nook: &nook [{slab: [[-0.25, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, -0.25]]}]
  lane-side: &lane-side [{group: *wide-side, color: *verge}, {group: *side, color: *dirt}]
  stream-side: &stream-side
    - {group: *wide-side, color: *bank}
    - {group: *side, color: *shallows}
    - {slab: [[-0.5, 0.1], [-0.1, 0.05], [0.5, 0.1], [0.5, 0.5], [-0.5, 0.5]], color: *deep}
  stream-corner: &stream-corner
    - {group: *wide-corner, color: *bank}
    - {group: *corner, color: *shallows}
    - {slab: [[0.5, 0.1], [0.5, 0.5], [0.1, 0.5]], color: *deep}
  deck: &deck
    - {box: [1, 0.75, 0.05], at: [0, 0.125], color: *beam}
    - {box: [0.22, 0.75, 0.07], at: [-0.375, 0.125], repeat: 4, step: [0.25, 0], color: *plank}
  railing: &railing
    - {box: [0.11, 0.42], at: [-0.36, -0.22], repeat: 2, step: [0.6, 0], color: *beam}
    - {box: [1, 0.08, 0.07], at: [0, -0.22, 0.3], color: *wood}
  stepping-stones: &stepping-stones
    - {cylinder: [0.36, 0.3, 0.05], at: [0.27, 0.2], sides: 6, taper: 0.85, color: "#c2c1b8"}
    - {cylinder: [0.3, 0.28, 0.05], at: [-0.15, 0.28], sides: 5, taper: 0.85, color: "#b3b3ac"}
    - {rock: [0.14, 0.07], at: [0.05, -0.14], repeat: 2, step: [0.3, -0.04], color: *stone}

  tuft: &tuft [{cone: [0.07, 0.13], at: [0.04, 0], sides: 3, repeat: 3, around: 120, color: "#6f9f48"}]
  blooms: &blooms [{cone: [0.08, 0.05], at: [0.11, 0, 0.005], sides: 5, repeat: 3, around: 110}]
  reeds: &reeds [{cone: [0.07, 0.42], at: [0.08, 0], sides: 3, repeat: 5, around: 72, color: "#5f8f45"}]
  shade: &shade [{cylinder: [0.96, 0], sides: 8, color: "#74a04e", fixed: true}]
  broadleaf: &broadleaf
    - {cylinder: [0.26, 0.9], sides: 5, taper: 0.7, color: *bark}
    - {ball: [1.5, 1.15], at: [0, 0, 0.75]}
    - {ball: [0.9, 0.75], at: [0.42, 0.18, 0.65], sides: 6, repeat: 3, around: 125}
  conifer: &conifer
    - {cylinder: [0.2, 0.5], sides: 5, color: *bark}
    - {cone: [1.5, 1], at: [0, 0, 0.4]}
    - {cone: [1.1, 0.95], at: [0, 0, 0.95], turn: 26}
    - {cone: [0.66, 0.8], at: [0, 0, 1.5]}
  furrows: &furrows [{roof: [1, 0.3, 0.05], at: [0, -0.333], repeat: 3, step: [0, 0.333]}]
  crop-row: &crop-row
    - {roof: [1, 0.3, 0.13]}
    - {cone: [0.27, 0.3], at: [-0.375, 0.015], sides: 5, repeat: 2, step: [0.5, 0]}
    - {cone: [0.24, 0.26], at: [-0.125, -0.015], sides: 4, turn: 20, repeat: 2, step: [0.5, 0]}
  crop: &crop [{group: *crop-row, at: [0, -0.333], repeat: 3, step: [0, 0.333]}]
  rails: &rails # from the middle to the east
    - {box: [0.5, 0.06, 0.06], at: [0.25, 0, 0.14], repeat: 2, step: [0, 0, 0.17], color: *plank}
  post: &post [{box: [0.13, 0.46], color: *wood}]
  barrel: &barrel
    - {cylinder: [0.42, 0.46], sides: 8, color: *wood}
    - {cylinder: [0.44, 0.04], at: [0, 0, 0.09], sides: 8, repeat: 2, step: [0, 0, 0.25], color: *iron}
    - {cylinder: [0.32, 0.005], at: [0, 0, 0.46], sides: 8, color: *plank}
  crate: &crate
    - {box: [0.44, 0.36], color: *wood}
    - {box: [0.34, 0.005], at: [0, 0, 0.36], color: *plank}
    - {box: [0.48, 0.06, 0.015], at: [0, 0, 0.36], turn: 45, color: *wood}
  heap: &heap
    group:
      - {group: *crate, at: [-0.2, -0.18], scale: 1.2}
      - {group: *barrel, at: [0.27, -0.12]}
      - {group: *crate, at: [0.08, 0.26], turn: 20}
  flame: &flame
    - {cone: [0.36, 0.2], sides: 6, color: *fire}
    - {cone: [0.2, 0.36], sides: 5, color: "#ffe27a"}
  candle: &candle
    - {box: [0.05, 0.12], color: *linen}
    - {cone: [0.08, 0.08], at: [0, 0, 0.12], sides: 4, color: "#ffc93c"}
  anvil: &anvil
    - {cylinder: [0.5, 0.2], sides: 7, color: *wood}
    - {box: [0.42, 0.22, 0.18], at: [-0.04, 0, 0.2], color: *iron}
    - {slab: [[0.17, -0.1], [0.42, 0], [0.17, 0.1]], height: 0.09, at: [0, 0, 0.29], color: *iron}

  # A floor is laid in quarters, from the north-east clockwise, so that it looks the same however its tile is turned.
  board-quarter: &board-quarter [{box: [0.49, 0.152, 0], at: [0.25, -0.417], repeat: 3, step: [0, 0.167], color: *boards}]
  flag-quarter: &flag-quarter [{box: [0.47, 0.47, 0], at: [0.25, -0.25], color: *flags}]
  board-bed: &board-bed [{box: [0.5, 0.5, 0], at: [0.25, -0.25], color: &joints "#bd935c"}]
  flag-bed: &flag-bed [{box: [0.5, 0.5, 0], at: [0.25, -0.25], color: &grout "#a5a195"}]
  boarded: &boarded {group: *board-quarter, repeat: 4, around: 90, fixed: true}
  flagged: &flagged {group: *flag-quarter, repeat: 4, around: 90, fixed: true}
  north-boards: &north-boards
    - {group: *board-bed, repeat: 2, around: -90}
    - {group: *board-quarter, repeat: 2, around: -90}
  north-flags: &north-flags
    - {group: *flag-bed, repeat: 2, around: -90}
    - {group: *flag-quarter, repeat: 2, around: -90}
  nook-boards: &nook-boards
    - {group: *board-bed, turn: -90, repeat: 3, around: 90}
    - {group: *board-quarter, turn: -90, repeat: 3, around: 90}
  nook-flags: &nook-flags
    - {group: *flag-bed, turn: -90, repeat: 3, around: 90}
    - {group: *flag-quarter, turn: -90, repeat: 3, around: 90}

  # A wall is made of arms, each from the middle to the east before it is turned.
  timber-arm: &timber-arm
    - {box: [0.5, 0.42, 0.16], at: [0.25, 0], color: *stone}
    - {box: [0.5, 0.36, 0.56], at: [0.25, 0, 0.16], color: *plaster}
    - {box: [0.05, 0.4, 0.56], at: [0.475, 0, 0.16], color: *beam}
    - {box: [0.5, 0.4, 0.08], at: [0.25, 0, 0.72], color: *beam}
  timber-post: &timber-post {box: [0.44, 0.8], color: *beam}
  stone-arm: &stone-arm
    - {box: [0.5, 0.44, 0.24], at: [0.25, 0], color: "#8f9195"}
    - {box: [0.5, 0.4, 0.24], at: [0.25, 0, 0.24], color: *stone}
    - {box: [0.5, 0.42, 0.24], at: [0.25, 0, 0.48], color: "#999b9f"}
    - {box: [0.5, 0.44, 0.08], at: [0.25, 0, 0.72], color: *dark-stone}
  stone-post: &stone-post {box: [0.52, 0.81], color: "#74777f"}
  doorstep: &doorstep {box: [0.8, 0.62, 0.025], at: [0, 0.45], color: "#bdb8a8"}
  jambs: &jambs [{box: [0.1, 0.42, 0.8], at: [0.45, 0], repeat: 2, around: 180}]

  timber: &timber [wall, wall_corner, wall_nook, wall_tee, wall_nook_tee, partition, partition_corner, partition_tee]
  masonry: &masonry [stone_wall, stone_corner, stone_nook, stone_tee, stone_nook_tee, stone_partition]
  backs: &backs [wall, window, wall_tee, partition, partition_tee, stone_wall, stone_window, stone_tee, stone_partition]
  walls: &walls [wall, window, wall_corner, wall_tee, doorway, stone_wall, stone_window, stone_corner, stone_tee,
                 stone_doorway, path]
  doorways: &doorways [doorway, stone_doorway, gate]

  open: &open {edges: grass, color: *grass, glyph: ".", vary: {rotate: true, mirror: true}}
  placed: &placed {weight: 0, edges: grass, color: *grass}
  low: &low {passable: false, opaque: false}
  tree: &tree
    passable: false
    edges: grass
    avoid: *walls
    color: *grass
    glyph: "♣"
    vary: {rotate: true, mirror: true, scale: [0.85, 1.15]}
  field: &field {weight: 0, rotate: true, edges: grass, color: *soil, glyph: "≡"}
  lane: &lane {weight: 0.01, rotate: true, color: *grass, glyph: ":"}
  barricade: &barricade {<<: *low, weight: 0, count: {max: 0}, glyph: "%"}
  water: &water {<<: *low, weight: 0.01, rotate: true, color: *grass, glyph: "~"}
  span: &span {weight: 0.0001, rotate: true, color: *deep, glyph: "="}
  built: &built {weight: 0, passable: false, rotate: true, color: *grass, glyph: "#"}
  opening: &opening {weight: 0, rotate: true, color: *grass, glyph: "'"}
  on-boards: &on-boards {<<: *low, weight: 0.01, edges: boards, color: *joints}
  on-flags: &on-flags {<<: *low, weight: 0.01, edges: flags, color: *grout}
  backed: &backed {rotate: true, neighbors: {north: *backs}} # it stands with its back to a wall
  timber-edges: &timber-edges {north: boards, east: [boards, wall, grass], south: grass, west: [grass, wall, boards]}
  stone-edges: &stone-edges {north: flags, east: [flags, wall, grass], south: grass, west: [grass, wall, flags]}
  between-boards: &split-boards [boards, wall, boards]
  between-flags: &split-flags [flags, wall, flags]

  outdoors: &outdoors
    ",": {tiles: [grass, grass_tufts, flowers], outdoors: true}
    ":": {tiles: yard, outdoors: true}
    w: {tiles: woodpile, outdoors: true}
    v: {tiles: cabbages, turn: 0, outdoors: true}
    "*": {tiles: flower_bed, outdoors: true}
    H: {tiles: haystack, outdoors: true}
    C: {tiles: cart, outdoors: true}
  timber-legend: &timber-legend
    <<: *outdoors
    "#": *timber
    o: window
    D: {tiles: doorway, object: door, entrance: true}
    d: {tiles: doorway, object: door}
    "+": {tiles: partition_doorway, object: door}
    ".": floor
    r: rug
    b: bed
    t: table
    s: stool
    h: {tiles: hearth, chimney: true}
    c: [shelves, cupboard, barrels, sacks]
    k: [barrels, crates, sacks]
    l: [loom, workbench]
    $: {tiles: floor, object: chest}
  stone-legend: &stone-legend
    <<: *outdoors
    "#": *masonry
    o: stone_window
    D: {tiles: stone_doorway, object: door, entrance: true}
    d: {tiles: stone_doorway, object: door}
    "+": {tiles: stone_partition_doorway, object: door}
    ".": flagstones
    b: pallet
    $: {tiles: flagstones, object: chest}
  house: &house {faces: lane, path: path}
  thatch: &thatch {color: "#cfa951", wallColor: *plaster, base: 0.8, storey: 0.3, pitch: 0.85, hipped: true}
  clay: &clay {color: "#bd5f3d", wallColor: *plaster, base: 0.8, storey: 0.3, pitch: 0.7}
  slate: &slate {color: "#66748a", wallColor: *stone, base: 0.8, storey: 0.3, pitch: 0.6}

settlement:
  ground: grass
  smallest: 20
  ways:
    green:
      course: ring
      label: lane
      radius: {min: 1.2, per: 620, max: 4.6}
      inside: [grass, grass_tufts, flowers]
      room: green
    stream: {course: across, label: water, width: {min: 1, per: 1500, max: 2}, distance: 0.66, wander: 0.7}
    river: {course: across, label: water, count: 0, width: {min: 2, per: 900, max: 4}, distance: 0.6, wander: 0.45}
    lanes: {course: out, label: lane, count: {min: 2, per: 900, max: 4}, crossings: [bridge, bridge, ford]}
    byways: {course: branch, label: lane, count: {per: 1100, max: 12}, wander: 0.3, crossings: [bridge, ford]}
  prefabs:
    well:
      within: green
      legend: {W: well, "@": {tiles: grass, object: spawn}}
      plans: W@
    inn:
      <<: *house
      room: inn
      legend:
        <<: *timber-legend
        "=": {tiles: counter, turn: 0}
        "|": {tiles: counter, turn: 90}
        "!": {tiles: inn_sign, turn: 0, outdoors: true}
      roof: [{<<: *clay, storey: 1}, {<<: *clay, storey: 1, color: "#a14a3a"}]
      plans:
        - |
          ##o##o##
          #b.b#kk#
          ##+##..#
          #h..=..o
          ots..st#
          ####D#o#
               !
        - |
          ##o##
          #b.$#
          ##+###o#
          #h..|.k#
          o...|.c#
          #sts...o
          ##o#D###
             !
        - |
          ##o###o###o#
          #b.b#b.$#kk#
          #...#...#..d:
          ##+###+###+#
          #h......|..#
          o.sts...|.c#
          #.....ts..k#
          ##o#D##o####
               !
        - |
          ##o###
          #b.$b#
          o....#
          ####+###o##
          #k.|...sts#
          #c.|......#
          #....rr...#
          osts...tsh#
          ###o#D##o##
              !
        - |2
           ##o####o##
           #kc.h#b.b#
          :d....#...o
           #==..##+##
           o.....#.b#
           #sts..+.$#
           #.....##o#
           #sts..#ww
           ##o#D##!
    smithy:
      <<: *house
      room: smithy
      legend:
        <<: *stone-legend
        F: {tiles: forge, chimney: true}
        a: anvil
        q: trough
        r: rack
        k: coal
        A: {tiles: yard_anvil, outdoors: true}
      roof: [*slate, {<<: *slate, color: "#5c5f68"}]
      plans:
        - |
          ######
          #kFq.#
          o..a.#
          #r...#
          ##D#o#
        - |
          ######o##
          #kFk#b.$#
          #q..+...#
          o..a##o##
          #r..#w:C
          ##D##::A
        - |
          ##o####
          #r.kFk#
          o..a..#ww
          #r...qd::
          ###D###A:
    shrine:
      <<: *house
      room: shrine
      distance: 0.3
      legend:
        <<: *stone-legend
        A: {tiles: altar, turn: 0}
        p: {tiles: pew, turn: 0}
        i: candles
        f: font
        g: {tiles: grave, turn: 0, outdoors: true}
      roof: [{<<: *slate, storey: 0.7, pitch: 1.1, color: "#5f8f8c"}, {<<: *slate, storey: 0.7, pitch: 1.1}]
      plans:
        - |
          ##o##
          #iAi#
          o...o
          #p.p#
          #p.p#
          ##D##
        - |2
            ##o##
            #iAi#
          ###...###
          of.....$o
          ###p.p###
          g,op.po,g
          g,#p.p#,g
            ##D##
        - |
          ###o###
          #i.A.i#,g,g
          o.....o,,,,
          #pp.pp#,g,g
          opp.ppd,,,,
          #f....#,g*g
          ###D###
    hut:
      <<: *house
      room: hut
      count: 0
      near: river
      legend: *timber-legend
      roof: {<<: *thatch, color: "#a8925f"}
      plans: |
        ##o##
        #b.k#w
        #h.l#w
        ##D##
    barn:
      <<: *house
      room: barn
      distance: 0.75
      count: {per: 1400, max: 8}
      legend: {<<: *timber-legend, y: hay}
      roof: {<<: *thatch, color: "#96794f", wallColor: "#a8794c", hipped: false, pitch: 0.8}
      plans:
        - |
          #######
          #yy.kk#H
          #y....#:
          #l...y#C
          ###D###
        - |
          #####
          #yyy#
          #y..#
          #k..d:H
          #k.l#:H
          ##D##
    home:
      <<: *house
      room: home
      count: {per: 185, max: 60}
      legend: *timber-legend
      roof: [*thatch, {<<: *thatch, color: "#bb9a55"}, {<<: *thatch, hipped: false}, *clay, {<<: *clay, color: "#8a6a4c"}]
      plans:
        - |
          #####
          #bhc#
          o...o
          ##D##
        - |
          ##o###
          #b.hc#
          o...s#
          #c..t#
          ##D#o#
        - |
          ##o##
          #b.b#
          #c..o
          #h.s#w
          o..t#w
          ##D##
        - |
          ##o###o#
          #b$#.hc#
          o..+..so
          #b.#l.t#
          ##o##D##
        - |
          ##o##
          #b.c#vv
          #b..#vv
          ##+###o#
          #h...ts#
          oc.r...#
          ###D#o##
        - |
          ##o##o##
          #ch.#.b#
          ots.+..o
          #...##o#
          #l..#**
          ##D##
        - |2
           vvvvv
          ##o##o#
          #b.chk#
          ob...s#
          ###..t#
           *##D##
        - |
          ####o#
          #kc.b#
          #h...o
          ##D###
    oak:
      within: green
      count: {per: 900, max: 1}
      distance: 0.12
      legend: {<<: *outdoors, T: green_oak}
      plans: ",T"
    stall:
      within: green
      count: {per: 1200, max: 3}
      distance: 0.15
      legend: {<<: *outdoors, S: {tiles: stall, turn: 0}}
      plans: "S\n,"
    pasture:
      distance: 0.75
      count: {per: 1300, max: 8}
      legend: {"#": [fence, fence_corner], G: gate, ".": [grass, grass_tufts], s: sheep, H: haystack}
      plans:
        - |
          #######
          #s...H#
          #...s.#
          #.s...#
          ###G###
        - |
          #####
          #s..#
          #...####
          #.....s#
          #H.s...#
          ####G###
    orchard:
      distance: 0.7
      count: {per: 1600, max: 6}
      clip: true
      legend: {<<: *outdoors, T: apple_tree, B: beehive}
      plans: |
        T,T,T,T
        ,,,,,,,
        T,T,T,T
        ,,,,,,,
        T,T,B,T
    field:
      distance: 0.9
      gather: 0.5
      count: {min: 1, per: 260, max: 60}
      clip: true
      legend:
        w: {tiles: wheat, turn: 0}
        b: {tiles: barley, turn: 0}
        p: {tiles: ploughed, turn: 0}
        v: {tiles: cabbages, turn: 0}
        S: {tiles: scarecrow, turn: 0}
      plans:
        - |
          wwwwwwwww
          wwwwwwwww
          wwwwSwwww
          wwwwwwwww
          wwwwwwwww
          wwwwwwwww
        - |
          bbbbbbbbb
          bbbbbbbbb
          bbbbbbbbb
          wwwwwwwww
          wwwwwwwww
        - |
          pppppppp
          pppppppp
          pppppppp
          pppppppp
        - |
          bbbbbbb
          bbbbbbb
          bbbbbbb
          bbbbbbb
        - |
          vvvvv
          vvvvv
          ppppp
        - |
          wwwww
          wwwww
          wwwww

zones:
  country: {tiles: [oak * 3, beech * 3, bush * 3]}
  meadows: {noise: {scale: 9, max: 25%}, tiles: [flowers * 8]}
  woods: {noise: {scale: 14, min: 35%}, tiles: [oak * 32, beech * 32, pine * 10, bush * 8, flowers * 0.3]}
  pinewood: {noise: {scale: 14, min: 85%}, tiles: [oak * 5, beech * 3, pine * 170]}
  gardens:
    center: {radius: 33%}
    tiles: [oak * 1, beech * 2, pine * 0, bush * 1.5, boulder * 0.3, flowers * 2]

presets:
  market-village:
    name: Market village
    description: Four lanes meet at a green with market stalls, among a dozen houses or more.
    size: 52x52
    options: {count: "lanes:4 stall:1-3"}
  riverside-hamlet:
    name: Riverside hamlet
    description: A few houses by a broad river, with a ferryman's hut on its bank.
    size: 38x30
    options: {count: "stream:0 river:1 hut:1 home:1-4"}
  woodland-clearing:
    name: Woodland clearing
    description: An inn and its neighbours, with one small field and deep woods all round.
    size: 36x36
    options: {count: "home:1-2 field:1 pasture:0 orchard:0 byways:0 lanes:2"}
    zones:
      woods: {noise: {scale: 14, min: 5%}}
      gardens: {center: {radius: 24%}}
  crossroads-inn:
    name: Crossroads inn
    description: An inn and its barn among fields, small enough for one fight.
    size: 20x20
    options: {count: "green:0 well:0 oak:0 stall:0 stream:0 lanes:3 smithy:0 shrine:0 home:0 barn:0-1"}

rooms:
  green:
    name: The green
    description: "{green} {notice}"
  inn:
    name: "The {colour} {beast}"
    description: "{person} keeps this inn, and serves {fare}. {guest}"
  smithy:
    name: "{person}'s smithy"
    description: "{smith} {commission}"
  shrine:
    name: "Shrine of {patron}"
    description: "{person} tends the altar of {patron}. {omen}"
  home:
    name: "{person}'s {dwelling}"
    description: "{person}, {trade}, lives here {household}. {secret}"
  hut:
    name: "The ferryman's hut"
    description: "{person} knows every shoal of the river, and mends nets here. {secret}"
  barn:
    name: "{person}'s barn"
    description: "{loft}"

tables:
  person: [Aldith, Bertram, Cecily, Dunstan, Edda, Fulk, Gunnora, Hamo, Isolde, Jocelin, Kenna, Lambert, Maud, Norbert,
           Odile, Perrin, Quenby, Rohese, Simkin, Tilda, Ulric, Verity, Wymond, Ysanne, Ansel, Brida, Colwin, Merrin]
  colour: [Red, Drowned, Sleeping, Crooked, Golden, One-Eyed, Laughing, Last]
  beast: [Heron, Boar, Badger, Pike, Mare, Wyvern, Gander, Ram]
  fare: [eel pie and brown ale, mutton stew and cider, barley bread and sour beer, smoked trout and mead]
  guest:
    - A courier has waited three days for someone who has not come.
    - Two drovers are quarrelling over a map that neither can read.
    - A pedlar pays in coins of a king whom nobody remembers.
    - One bed is paid for until spring, but has never been slept in.
    - A tax collector sleeps here, with a chair against the door.
  green:
    - Geese graze round the well, and chase anyone who runs.
    - The well's rope is new, and nobody will say what happened to the old one.
    - The grass is trodden flat in a ring from last night's dancing.
    - Children drop pebbles down the well, and swear that some are thrown back.
  notice:
    - A notice offers ten silver pieces for a missing ox.
    - A notice forbids going into the woods after dusk.
    - A notice seeks guards for the next cart to market.
    - A notice has been torn down, leaving only the lord's seal.
  smith:
    - The forge is never let go out, and the hammering starts before dawn.
    - Horseshoes and ploughshares hang from every beam.
    - The smith is half deaf, and bargains by holding up fingers.
  commission:
    - Under a cloth lie forty arrowheads, ordered by a stranger.
    - A broken sword waits on the rack for an owner who died last winter.
    - The last load of ore never came, and the smith would pay to learn why.
    - Someone has asked for a copy of a key, from its print in wax.
  patron: [the Harvest Mother, the Ferryman, the Lantern Bearer, the Three Sisters, the Grey Shepherd]
  omen:
    - The candles all lean towards the door.
    - Someone leaves a wet footprint before it every night.
    - The offerings of bread are gone each morning, but the coins are left.
    - One flagstone rings hollow.
    - The book of burials lacks its latest page.
  dwelling: [cottage, house, croft]
  trade: [a weaver, a thatcher, a shepherd, a midwife, a cooper, a beekeeper, a carter, an old soldier, a herbalist,
          a ploughhand, an eel catcher, the reeve, a tanner, a woodcutter]
  household: [alone, with five children, with an aged father, with a bad-tempered goat, with two sisters,
              with an apprentice, with a lodger from the city, with three cats]
  secret:
    - A purse of twelve silver pieces is hidden up the chimney.
    - The shutters stay closed, even at noon.
    - A poached deer hangs in the rafters.
    - There is always soup for a traveller who brings news.
    - A fine cloak, far too costly for this house, is drying by the fire.
    - Salt has been poured across the threshold.
    - Someone here saw lights in the woods, and is afraid to tell.
    - The rent is a year overdue.
    - A letter lies on the shelf, unopened, as nobody here can read.
    - A child's drawing shows a tall figure beside the well.
    - Muddy boots stand by the door, though it has not rained.
    - A feud with the neighbours is in its third generation.
  loft:
    - Someone has been sleeping in the hay.
    - The lord's share of the grain is stored here, and is three sacks short.
    - An owl nests in the rafters, above a heap of very small bones.
    - Six casks under the straw bear no tax mark.

tiles:
  grass:
    <<: *open
    weight: 50
    shapes: [{cylinder: [0.7, 0.5, 0], at: [0.08, -0.12], sides: 7, turn: 20, color: *lush}]
  grass_tufts:
    <<: *open
    weight: 20
    shapes:
      - {cylinder: [0.6, 0.46, 0], at: [-0.1, 0.14], sides: 7, color: *pale}
      - {group: *tuft, at: [0.22, -0.2], repeat: 2, step: [-0.42, 0.18]}
  flowers:
    <<: *open
    weight: 4
    glyph: ","
    likes: [flowers]
    shapes:
      - {group: *blooms, at: [-0.18, -0.15], color: *linen}
      - {group: *blooms, at: [0.2, 0.2], turn: 40, color: "#f2d35b"}
  bush:
    <<: [*low, *open]
    avoid: *doorways
    weight: 1.2
    glyph: "*"
    shapes:
      - {dome: [0.8, 0.5], at: [-0.06, -0.05], color: "#56903f"}
      - {dome: [0.52, 0.36], at: [0.24, 0.22], sides: 6, color: "#68a148"}
  boulder:
    <<: [*low, *open]
    avoid: *doorways
    weight: 0.15
    glyph: "o"
    shapes:
      - {rock: [0.75, 0.6, 0.42], color: *stone}
      - {rock: [0.3, 0.18], at: [0.3, 0.3], color: "#b3b3ac"}
  oak:
    <<: *tree
    weight: 1.2
    likes: [oak, beech, bush]
    shapes: [{group: *shade}, {group: *broadleaf, color: "#4f9143"}]
  beech:
    <<: *tree
    weight: 0.8
    likes: [oak, beech, bush]
    shapes: [{group: *shade}, {group: *broadleaf, scale: 0.85, color: "#6ba544"}]
  pine:
    <<: *tree
    weight: 0.3
    glyph: "♠"
    likes: [pine]
    shapes: [{group: *shade}, {group: *conifer, color: "#377650"}]

  lane:
    <<: *lane
    rotate: false
    edges: lane
    color: *dirt
    vary: {rotate: true, mirror: true}
    shapes: [{cylinder: [0.6, 0.34, 0], at: [0.1, 0.1], sides: 7, turn: 25, color: *rut}]
  lane_side:
    <<: *lane
    edges: &lane-side-edges {north: grass, east: [grass, lane], south: lane, west: [lane, grass]}
    shapes: [{group: *lane-side}, {cylinder: [0.7, 0.1, 0], at: [0.05, 0.17], sides: 6, color: *rut}]
  lane_side_stones:
    <<: *lane
    weight: 0.004
    edges: *lane-side-edges
    shapes:
      - {group: *lane-side}
      - {rock: [0.12, 0.05], at: [-0.2, -0.2], repeat: 2, step: [0.45, 0.14], sides: 5, color: "#b9b29c"}
      - {group: *tuft, at: [0.2, -0.36]}
  lane_corner:
    <<: *lane
    glyph: "."
    edges: &lane-corner-edges {north: grass, east: [grass, lane], south: [lane, grass], west: grass}
    shapes: [{group: *wide-corner, color: *verge}, {group: *corner, color: *dirt}]
  lane_nook:
    <<: *lane
    edges: &lane-nook-edges {north: [grass, lane], east: lane, south: lane, west: [lane, grass]}
    shapes:
      - {group: *wide-nook, color: *verge}
      - {group: *nook, color: *dirt}
      - {cylinder: [0.7, 0.1, 0], at: [0.05, 0.05], sides: 6, turn: -45, color: *rut}
  lane_waist:
    <<: *lane
    weight: 0.0001
    edges: {north: [lane, grass], east: [grass, lane], south: [lane, grass], west: [grass, lane]}
    color: *verge
    shapes: [{slab: [[-0.5, -0.5], [0.25, -0.5], [0.5, -0.25], [0.5, 0.5], [-0.25, 0.5], [-0.5, 0.25]], color: *dirt}]
  # The edit `block` can bar a lane with these, and need not dig it up.
  barricade: {<<: [*barricade, *lane], rotate: false, edges: lane, color: *dirt, shapes: [*heap]}
  barricade_side: {<<: [*barricade, *lane], edges: *lane-side-edges, shapes: [{group: *lane-side}, *heap]}
  barricade_corner:
    <<: [*barricade, *lane]
    edges: *lane-corner-edges
    shapes: [{group: *wide-corner, color: *verge}, {group: *corner, color: *dirt}, *heap]
  barricade_nook:
    <<: [*barricade, *lane]
    edges: *lane-nook-edges
    shapes: [{group: *wide-nook, color: *verge}, {group: *nook, color: *dirt}, *heap]
  path:
    <<: *placed
    rotate: true
    glyph: ":"
    shapes:
      - {box: [0.62, 1, 0], color: *verge}
      - {box: [0.44, 1.6, 0.007], color: *dirt}
  yard:
    <<: *placed
    glyph: ":"
    color: *dirt
    vary: {rotate: true}
    shapes: &trodden
      - {cylinder: [1.45, 0.001], sides: 9, color: *dirt}
      - {cylinder: [0.5, 0.3, 0.003], at: [0.1, 0.1], sides: 6, turn: 25, color: *rut}

  water:
    <<: *water
    rotate: false
    edges: water
    color: *deep
    vary: {rotate: true, mirror: true}
    shapes: [{cylinder: [0.4, 0.07, 0], at: [0.1, 0.15], sides: 6, turn: 35, color: "#5badca"}]
  stream_side:
    <<: *water
    edges: &stream-side-edges {north: grass, east: [grass, water], south: water, west: [water, grass]}
    shapes: [{group: *stream-side}]
  stream_reeds:
    <<: *water
    weight: 0.005
    edges: *stream-side-edges
    shapes:
      - {group: *stream-side}
      - {group: *reeds, at: [-0.2, -0.22], repeat: 2, step: [0.3, 0.04]}
      - {rock: [0.2, 0.1], at: [0.34, -0.32], color: *stone}
  stream_nook:
    <<: *water
    edges: {north: [grass, water], east: water, south: water, west: [water, grass]}
    shapes:
      - {group: *wide-nook, color: *bank}
      - {group: *nook, color: *shallows}
      - {slab: [[0.1, -0.5], [0.5, -0.5], [0.5, 0.5], [-0.5, 0.5], [-0.5, 0.1]], color: *deep}
  bank:
    <<: *water
    passable: true
    glyph: "."
    edges: &bank-edges {north: grass, east: [grass, water], south: [water, grass], west: grass}
    shapes: [{group: *stream-corner}]
  bank_rushes:
    <<: *water
    weight: 0.002
    edges: *bank-edges
    shapes:
      - {group: *stream-corner}
      - {dome: [0.6, 0.4], at: [-0.16, -0.16], color: "#5f9748"}
      - {group: *reeds, at: [-0.1, 0.26], repeat: 2, step: [0.36, -0.36]}
  bridge_end: # the lane comes from the west along its south edge, and the stream runs along its east edge
    <<: *span
    mirror: true
    edges: {north: [grass, water], east: [water, bridge], south: [bridge, lane], west: [lane, grass]}
    color: *grass
    shapes:
      - {group: *lane-side}
      - {group: *stream-side, turn: -90}
      - {group: *deck}
      - {group: *railing}
  bridge_side:
    <<: *span
    edges: {north: water, east: [water, bridge], south: bridge, west: [bridge, water]}
    shapes: [{group: *deck}, {group: *railing}]
  ford_end:
    <<: *span
    mirror: true
    edges: {north: [grass, water], east: [water, ford], south: [ford, lane], west: [lane, grass]}
    color: *grass
    shapes:
      - {group: *lane-side}
      - {group: *stream-side, turn: -90}
      - {slab: [[-0.5, -0.25], [-0.1, -0.3], [0, 0.5], [-0.5, 0.5]], color: *dirt}
      - {slab: [[-0.2, -0.3], [0.5, -0.25], [0.5, 0.5], [-0.1, 0.5]], color: &gravel "#9fcdc8"}
      - {group: *stepping-stones}
  ford_side:
    <<: *span
    edges: {north: water, east: [water, ford], south: ford, west: [ford, water]}
    shapes: [{group: *side, color: *gravel}, {group: *stepping-stones}]

  well:
    <<: [*low, *placed]
    glyph: "O"
    shapes:
      - {cylinder: [1.3, 0.012], sides: 10, color: *flags}
      - {cylinder: [0.86, 0.34], hole: 0.66, sides: 10, color: *stone}
      - {cylinder: [0.6, 0.16], sides: 10, color: "#2f6f94"}
      - {box: [0.09, 0.85], at: [0.36, 0], repeat: 2, around: 180, color: *beam}
      - {box: [0.9, 0.1, 0.1], at: [0, 0, 0.74], color: *wood}
      - {cylinder: [0.16, 0.14], at: [0, 0, 0.48], sides: 6, color: *plank}
  green_oak:
    <<: [*placed, *tree]
    avoid: []
    shapes: [{group: *shade}, {group: *broadleaf, scale: 1.2, color: "#5da045"}]
  stall:
    <<: [*low, *placed]
    rotate: true
    glyph: "π"
    shapes:
      - {box: [0.9, 0.5, 0.32], at: [0, 0.2], color: *plank}
      - {dome: [0.2, 0.12], at: [-0.28, 0.32, 0.32], sides: 5, repeat: 3, step: [0.28, 0], color: "#d9772f"}
      - {box: [0.06, 0.8], at: [0.42, -0.1], repeat: 2, step: [-0.84, 0], color: *beam}
      - {roof: [0.2, 0.7, 0.2], at: [-0.4, -0.1, 0.76], repeat: 3, step: [0.4, 0], color: "#bf4640"}
      - {roof: [0.2, 0.7, 0.2], at: [-0.2, -0.1, 0.76], repeat: 2, step: [0.4, 0], color: *linen}
  inn_sign:
    <<: [*low, *placed]
    rotate: true
    glyph: "!"
    light: {color: "#ffd28a", range: 4, at: [0, 0, 1]}
    shapes:
      - {box: [0.1, 1.3], at: [-0.3, 0], color: *beam}
      - {box: [0.7, 0.08, 0.07], at: [0, 0, 1.18], color: *beam}
      - {box: [0.42, 0.12, 0.36], at: [0.08, 0, 0.8], color: "#d9a531"}
      - {group: *barrel, at: [0.2, -0.3]}
  woodpile:
    <<: [*low, *placed]
    glyph: "%"
    shapes:
      - {box: [0.6, 0.19, 0.2], at: [0, -0.32], repeat: 4, step: [0, 0.21], color: *wood}
      - {box: [0.56, 0.19, 0.16], at: [0, -0.21, 0.2], repeat: 3, step: [0, 0.21], color: *plank}
  flower_bed:
    <<: *placed
    glyph: ","
    vary: {rotate: true}
    shapes:
      - {cylinder: [0.86, 0.02], sides: 8, color: "#5f9446"}
      - {group: *blooms, at: [0.2, 0, 0.02], repeat: 2, around: 180, scale: 1.3, color: "#d9607a"}
      - {group: *blooms, at: [0, 0.2, 0.02], repeat: 2, around: 180, scale: 1.2, color: *linen}
  haystack:
    <<: [*low, *placed]
    glyph: "∩"
    shapes:
      - {cylinder: [0.92, 0.34], sides: 8, color: "#cfab52"}
      - {cone: [1, 0.55], at: [0, 0, 0.34], sides: 8, color: *straw}
  cart:
    <<: [*low, *placed]
    glyph: "%"
    vary: {rotate: true}
    shapes:
      - {group: *trodden}
      - {box: [0.7, 0.52, 0.16], at: [-0.1, 0, 0.18], color: *wood}
      - {box: [0.6, 0.42, 0.01], at: [-0.1, 0, 0.34], color: *plank}
      - {box: [0.4, 0.07, 0.4], at: [-0.14, -0.31], repeat: 2, step: [0, 0.62], color: *beam}
      - {box: [0.34, 0.05, 0.05], at: [0.38, -0.16, 0.18], repeat: 2, step: [0, 0.32], color: *wood}
  yard_anvil: {<<: [*low, *placed], glyph: "τ", shapes: [{group: *trodden}, {group: *anvil}]}
  grave:
    <<: [*low, *placed]
    rotate: true
    glyph: "†"
    shapes:
      - {dome: [0.46, 0.76, 0.1], at: [0, 0.1], color: "#8d8a5c"}
      - {box: [0.42, 0.14, 0.44], at: [0, -0.32], taper: 0.8, color: "#b9bab8"}
  fence:
    <<: [*low, *placed]
    rotate: true
    glyph: "─"
    edges: &fence-edges {north: grass, east: &fenced [grass, fence, grass], south: grass, west: *fenced}
    shapes: [{group: *post}, {group: *rails, repeat: 2, around: 180}]
  fence_corner:
    <<: [*low, *placed]
    rotate: true
    glyph: "┌"
    edges: {north: grass, east: *fenced, south: *fenced, west: grass}
    shapes: [{group: *post}, {group: *rails, repeat: 2, around: 90}]
  gate:
    <<: *placed
    rotate: true
    glyph: "'"
    edges: *fence-edges
    shapes:
      - {cylinder: [0.8, 1, 0], sides: 7, color: *verge}
      - {group: *post, at: [0.46, 0], repeat: 2, around: 180}
      - {group: *rails, at: [-0.46, 0], turn: 70, scale: 1.15}
  sheep:
    <<: [*low, *placed]
    glyph: "s"
    vary: {rotate: true, mirror: true, scale: [0.85, 1.1]}
    shapes:
      - {box: [0.32, 0.16, 0.14], turn: 25, color: *iron}
      - {ball: [0.6, 0.42, 0.34], at: [0, 0, 0.1], turn: 25, color: *linen}
      - {ball: [0.2, 0.16, 0.17], at: [0.3, 0.14, 0.2], turn: 25, sides: 5, color: *iron}
  apple_tree:
    <<: [*placed, *tree]
    opaque: false
    avoid: []
    shapes:
      - {cylinder: [0.16, 0.6], sides: 5, color: *bark}
      - {ball: [1.2, 0.85], at: [0, 0, 0.45], color: "#79b04a"}
      - {ball: [0.13, 0.13], at: [0.4, 0, 1.05], sides: 4, repeat: 5, around: 77, color: "#d2463a"}
  beehive:
    <<: [*low, *placed]
    glyph: "∩"
    shapes:
      - {box: [0.86, 0.44, 0.16], color: *wood}
      - {dome: [0.36, 0.4], at: [0.21, 0, 0.16], repeat: 2, around: 180, color: *straw}
  wheat: {<<: *field, color: "#b99545", shapes: [{group: *crop, color: *straw}]}
  barley: {<<: *field, color: "#87964a", shapes: [{group: *crop, color: "#b7c565"}]}
  ploughed: {<<: *field, shapes: [{group: *furrows, color: "#a37c52"}]}
  cabbages:
    <<: *field
    shapes:
      - group: [{dome: [0.27, 0.16], at: [-0.333, -0.25], sides: 6, repeat: 3, step: [0.333, 0], color: "#7fbb6a"}]
        repeat: 2
        step: [0, 0.5]
  scarecrow:
    <<: [*low, *field]
    color: "#b99545"
    glyph: "†"
    shapes:
      - {group: *crop, color: *straw}
      - {box: [0.2, 0.14, 0.75], color: "#7a4a6a"}
      - {box: [0.74, 0.1, 0.1], at: [0, 0, 0.58], color: "#7a4a6a"}
      - {cone: [0.34, 0.22], at: [0, 0, 0.78], color: *beam}

  # An outer wall has the outdoors to its south.
  wall:
    <<: *built
    edges: *timber-edges
    shapes: &timber-wall [{group: *north-boards}, {group: *timber-arm, repeat: 2, around: 180}]
  window:
    <<: *built
    edges: *timber-edges
    shapes:
      - {group: *timber-wall}
      - {box: [0.4, 0.39, 0.3], at: [0, 0, 0.34], color: "#566f86"}
      - {box: [0.13, 0.43, 0.34], at: [0.27, 0, 0.32], repeat: 2, around: 180, color: "#4f7a5c"}
      - {box: [0.56, 0.12, 0.1], at: [0, 0.25, 0.22], color: *wood}
      - {dome: [0.14, 0.09], at: [-0.17, 0.27, 0.32], sides: 5, repeat: 3, step: [0.17, 0], color: "#d9607a"}
      - {box: [0.5, 0.12, 0.004], at: [0, 0, 0.8], color: "#a9cfe0"}
  doorway:
    <<: *opening
    edges: *timber-edges
    shapes: [{group: *north-boards}, *doorstep, {group: *jambs, color: *beam}]
  wall_corner:
    <<: *built
    edges: {north: [grass, wall, boards], east: [boards, wall, grass], south: grass, west: grass}
    shapes: [{group: *board-bed}, {group: *board-quarter}, *timber-post, {group: *timber-arm, repeat: 2, around: -90}]
  wall_nook:
    <<: *built
    edges: &nook-edges {north: boards, east: boards, south: [boards, wall, grass], west: [grass, wall, boards]}
    shapes: [{group: *nook-boards}, *timber-post, {group: *timber-arm, turn: 90, repeat: 2, around: 90}]
  wall_nook_tee:
    <<: *built
    mirror: true
    edges: {<<: *nook-edges, north: *split-boards}
    shapes: [{group: *nook-boards}, *timber-post, {group: *timber-arm, turn: 90, repeat: 3, around: 90}]
  wall_tee:
    <<: *built
    edges: {<<: *timber-edges, north: *split-boards}
    shapes: [{group: *north-boards}, *timber-post, {group: *timber-arm, repeat: 3, around: -90}]
  partition:
    <<: *built
    edges: &partition-edges {north: boards, east: *split-boards, south: boards, west: *split-boards}
    color: *joints
    shapes: [*boarded, {group: *timber-arm, repeat: 2, around: 180}]
  partition_corner:
    <<: *built
    edges: {north: *split-boards, east: *split-boards, south: boards, west: boards}
    color: *joints
    shapes: [*boarded, *timber-post, {group: *timber-arm, repeat: 2, around: -90}]
  partition_tee:
    <<: *built
    edges: {<<: *partition-edges, north: *split-boards}
    color: *joints
    shapes: [*boarded, *timber-post, {group: *timber-arm, repeat: 3, around: -90}]
  partition_doorway:
    <<: *opening
    edges: *partition-edges
    color: *joints
    shapes: [*boarded, {group: *jambs, color: *beam}]

  stone_wall:
    <<: *built
    edges: *stone-edges
    shapes: &stone-wall [{group: *north-flags}, {group: *stone-arm, repeat: 2, around: 180}]
  stone_window:
    <<: *built
    edges: *stone-edges
    shapes:
      - {group: *stone-wall}
      - {box: [0.28, 0.46, 0.38], at: [0, 0, 0.3], color: "#4a5f8f"}
      - {box: [0.44, 0.52, 0.06], at: [0, 0, 0.24], color: *flags}
      - {box: [0.4, 0.12, 0.004], at: [0, 0, 0.8], color: "#a9cfe0"}
  stone_doorway:
    <<: *opening
    edges: *stone-edges
    shapes: [{group: *north-flags}, *doorstep, {group: *jambs, color: *dark-stone}]
  stone_corner:
    <<: *built
    edges: {north: [grass, wall, flags], east: [flags, wall, grass], south: grass, west: grass}
    shapes: [{group: *flag-bed}, {group: *flag-quarter}, *stone-post, {group: *stone-arm, repeat: 2, around: -90}]
  stone_nook:
    <<: *built
    edges: &stone-nook-edges {north: flags, east: flags, south: [flags, wall, grass], west: [grass, wall, flags]}
    shapes: [{group: *nook-flags}, *stone-post, {group: *stone-arm, turn: 90, repeat: 2, around: 90}]
  stone_nook_tee:
    <<: *built
    mirror: true
    edges: {<<: *stone-nook-edges, north: *split-flags}
    shapes: [{group: *nook-flags}, *stone-post, {group: *stone-arm, turn: 90, repeat: 3, around: 90}]
  stone_tee:
    <<: *built
    edges: {<<: *stone-edges, north: *split-flags}
    shapes: [{group: *north-flags}, *stone-post, {group: *stone-arm, repeat: 3, around: -90}]
  stone_partition:
    <<: *built
    edges: &stone-partition-edges {north: flags, east: *split-flags, south: flags, west: *split-flags}
    color: *grout
    shapes: [*flagged, {group: *stone-arm, repeat: 2, around: 180}]
  stone_partition_doorway:
    <<: *opening
    edges: *stone-partition-edges
    color: *grout
    shapes: [*flagged, {group: *jambs, color: *dark-stone}]

  # What stands against a wall reaches north into the wall's own cell.
  floor: {<<: *on-boards, passable: true, weight: 0.2, glyph: ".", shapes: [*boarded]}
  rug:
    <<: *on-boards
    passable: true
    glyph: "."
    shapes: [*boarded, {box: [1, 0.8, 0], color: "#a8443c"}, {box: [0.36, 0.36, 0], turn: 45, color: *straw}]
  bed:
    <<: [*backed, *on-boards]
    glyph: "b"
    shapes:
      - *boarded
      - &bed
        at: [0, -0.18]
        group:
          - {box: [0.7, 1.2, 0.16], color: *wood}
          - {box: [0.7, 0.08, 0.4], at: [0, -0.56], color: *beam}
          - {box: [0.6, 1.06, 0.08], at: [0, 0.02, 0.16], color: *linen}
          - {box: [0.64, 0.72, 0.1], at: [0, 0.21, 0.16], color: "#4f74a3"}
          - {dome: [0.44, 0.24, 0.08], at: [0, -0.36, 0.24], color: "#ffffff"}
  table:
    <<: *on-boards
    glyph: "T"
    vary: {rotate: true}
    shapes:
      - *boarded
      - {box: [0.2, 0.32], color: *beam}
      - {cylinder: [0.94, 0.06], at: [0, 0, 0.32], sides: 10, color: *wood}
      - {cylinder: [0.22, 0.015], at: [0.2, -0.12, 0.38], sides: 7, repeat: 2, around: 170, color: *linen}
      - {cylinder: [0.1, 0.11], at: [0.1, 0.24, 0.38], sides: 5, color: *iron}
  stool:
    <<: *on-boards
    passable: true
    rotate: true
    neighbors: {north: [table]}
    glyph: "."
    shapes: [*boarded, {cylinder: [0.34, 0.2], at: [0, -0.28], sides: 7, color: "#7a5030"}]
  hearth:
    <<: [*backed, *on-boards]
    glyph: "h"
    light: {color: "#ff9a4a", range: 4, at: [0, -0.1, 0.3]}
    shapes:
      - *boarded
      - {box: [0.96, 1.05, 0.05], at: [0, -0.28], color: *stone}
      - {box: [0.96, 0.3, 0.78], at: [0, -0.66], color: "#85878c"}
      - {box: [0.16, 0.5, 0.4], at: [-0.4, -0.3], repeat: 2, step: [0.8, 0], color: "#85878c"}
      - {box: [0.62, 0.56, 0.06], at: [0, -0.24], color: *iron}
      - {group: *flame, at: [0, -0.22, 0.06], scale: 1.15}
  counter:
    <<: *on-boards
    rotate: true
    glyph: "─"
    shapes:
      - *boarded
      - {box: [1, 0.44, 0.38], color: *beam}
      - {box: [1, 0.56, 0.06], at: [0, 0, 0.38], color: *wood}
      - {cylinder: [0.12, 0.12], at: [-0.24, 0.08, 0.44], sides: 6, repeat: 2, step: [0.4, -0.12], color: "#d8d2c0"}
  shelves:
    <<: [*backed, *on-boards]
    glyph: "c"
    shapes:
      - *boarded
      - {box: [0.94, 0.6, 0.5], at: [0, -0.48], color: *wood}
      - {cylinder: [0.18, 0.16], at: [-0.28, -0.4, 0.5], sides: 6, taper: 0.7, repeat: 2, step: [0.56, -0.12], color: "#c46a45"}
      - {cylinder: [0.22, 0.06], at: [0, -0.42, 0.5], sides: 7, color: *linen}
      - {dome: [0.36, 0.26], at: [0.18, 0.08], sides: 6, color: *straw}
  cupboard:
    <<: [*backed, *on-boards]
    glyph: "c"
    shapes:
      - *boarded
      - {box: [0.86, 0.8, 0.56], at: [0, -0.38], color: "#74492b"}
      - {box: [0.72, 0.66, 0.02], at: [0, -0.38, 0.56], color: *wood}
      - {group: *candle, at: [0.2, -0.3, 0.58]}
  barrels:
    <<: *on-boards
    glyph: "k"
    vary: {rotate: true}
    shapes: [*boarded, {group: *barrel, at: [0, -0.27], repeat: 3, around: 120}]
  crates:
    <<: *on-boards
    glyph: "k"
    vary: {rotate: true}
    shapes: [*boarded, {group: *crate, at: [-0.2, -0.18], scale: 1.2}, {group: *crate, at: [0.24, 0.25], turn: 20}]
  sacks:
    <<: *on-boards
    glyph: "k"
    vary: {rotate: true}
    shapes: [*boarded, {ball: [0.52, 0.42, 0.36], at: [0, -0.23], sides: 6, repeat: 3, around: 125, color: "#e3d5b0"}]
  hay:
    <<: *on-boards
    glyph: "∩"
    vary: {rotate: true}
    shapes: [*boarded, {rock: [1.3, 1.1, 0.55], sides: 9, color: *straw}]
  loom:
    <<: [*backed, *on-boards]
    glyph: "l"
    shapes:
      - *boarded
      - {box: [0.08, 0.9, 0.42], at: [-0.38, -0.3], repeat: 2, step: [0.76, 0], color: *beam}
      - {box: [0.68, 0.4, 0.03], at: [0, -0.5, 0.34], color: *linen}
      - {box: [0.68, 0.4, 0.03], at: [0, -0.1, 0.34], color: "#8f4f86"}
  workbench:
    <<: [*backed, *on-boards]
    glyph: "l"
    shapes:
      - *boarded
      - {box: [0.96, 0.8, 0.36], at: [0, -0.38], color: *wood}
      - {box: [0.6, 0.14, 0.04], at: [-0.08, -0.5, 0.36], turn: 10, color: *boards}
      - {box: [0.34, 0.08, 0.03], at: [0.16, -0.18, 0.36], turn: -25, color: *iron}

  flagstones: {<<: *on-flags, passable: true, weight: 0.2, glyph: ".", shapes: [*flagged]}
  pallet: {<<: [*backed, *on-flags], glyph: "b", shapes: [*flagged, *bed]}
  forge:
    <<: [*backed, *on-flags]
    glyph: "F"
    light: {color: "#ff7030", range: 5, at: [0, -0.1, 0.5]}
    shapes:
      - *flagged
      - {box: [1, 1.15, 0.36], at: [0, -0.22], color: "#8a5444"}
      - {box: [0.8, 0.3, 0.8], at: [0, -0.64], color: "#74463a"}
      - {box: [0.74, 0.66, 0.02], at: [0, -0.1, 0.36], color: "#c9401f"}
      - {group: *flame, at: [0, -0.1, 0.38], scale: 1.3}
  anvil: {<<: *on-flags, glyph: "τ", vary: {rotate: true}, shapes: [*flagged, {group: *anvil, scale: 1.15}]}
  trough:
    <<: [*backed, *on-flags]
    glyph: "u"
    shapes:
      - *flagged
      - {box: [0.9, 0.7, 0.3], at: [0, -0.36], color: *wood}
      - {box: [0.76, 0.56, 0.005], at: [0, -0.36, 0.3], color: *deep}
  rack:
    <<: [*backed, *on-flags]
    glyph: "r"
    shapes:
      - *flagged
      - {box: [0.94, 0.76, 0.34], at: [0, -0.4], color: *wood}
      - {box: [0.07, 0.56, 0.03], at: [-0.28, -0.42, 0.34], repeat: 3, step: [0.28, 0], color: "#dfe3ea"}
      - {box: [0.2, 0.06, 0.04], at: [-0.28, -0.26, 0.34], repeat: 3, step: [0.28, 0], color: *iron}
  coal:
    <<: *on-flags
    glyph: "k"
    vary: {rotate: true}
    shapes: [*flagged, {rock: [0.86, 0.4], color: *iron}, {rock: [0.3, 0.16], at: [0.3, 0.3], color: "#4d505a"}]
  altar:
    <<: *on-flags
    rotate: true
    glyph: "A"
    light: {color: "#ffe2a0", range: 4, at: [0, -0.2, 0.7]}
    shapes:
      - *flagged
      - {box: [1.1, 1.15, 0.06], at: [0, -0.2], color: *stone}
      - {box: [0.94, 0.6, 0.4], at: [0, -0.2, 0.06], color: *linen}
      - {box: [0.36, 0.62, 0.41], at: [0, -0.2, 0.06], color: "#8f3550"}
      - {cone: [0.24, 0.34], at: [0, -0.24, 0.47], sides: 6, color: "#e6b23c"}
      - {group: *candle, at: [-0.34, -0.2, 0.46], repeat: 2, step: [0.68, 0]}
  pew:
    <<: *on-flags
    passable: true
    rotate: true
    glyph: "─"
    shapes:
      - *flagged
      - {box: [0.98, 0.3, 0.18], at: [0, 0.22], color: *wood}
      - {box: [0.98, 0.08, 0.42], at: [0, 0.4], color: *beam}
  candles:
    <<: *on-flags
    glyph: "i"
    shapes:
      - *flagged
      - {cone: [0.3, 0.42], sides: 5, color: *iron}
      - {cylinder: [0.52, 0.03], at: [0, 0, 0.4], sides: 8, color: "#b98f35"}
      - {group: *candle, at: [0.16, 0, 0.43], repeat: 5, around: 72}
  font:
    <<: *on-flags
    glyph: "O"
    shapes:
      - *flagged
      - {cylinder: [0.7, 0.4], hole: 0.7, sides: 8, color: *linen}
      - {cylinder: [0.52, 0.34], sides: 8, color: *shallows}
