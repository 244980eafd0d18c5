// The shapes of the HTTP API's answers.

/**
 * @typedef {object} MapObject
 * @property {string} kind
 * @property {number} x
 * @property {number} y
 * @property {number} [z]
 * @property {string} [label]
 * @property {string} [note]
 * @property {string} [key]
 * @property {boolean} [hidden]
 * @property {boolean} [locked]
 * @property {"open" | "shut" | "locked"} [door]
 * @property {string} [leadsTo] the id of a map of the campaign
 * @property {boolean} [figure] whether it is a hero, a monster or another piece that is moved
 * @property {string} [id]
 * @property {string} [color]
 * @property {number} [size]
 * @property {number[][]} [covers] the cells of a figure that is larger than one
 * @property {string} [picture] the name of one of the scene's assets
 */

/** @typedef {{image: string, sampler: number[], transform: number[], strength: number}} TextureUse */

/**
 * @typedef {object} Material
 * @property {string} name
 * @property {"opaque" | "mask" | "blend"} alpha
 * @property {number} opacity
 * @property {number} cutoff
 * @property {number[]} emission in linear light
 * @property {number} metal
 * @property {number} roughness
 * @property {boolean} unlit
 * @property {{color?: TextureUse, emission?: TextureUse, normal?: TextureUse}} textures
 */

/**
 * @typedef {object} Batch
 * @property {string} mesh
 * @property {string} [texture]
 * @property {"tile" | "figure" | "roof" | "plinth"} role
 * @property {boolean} cutOut
 * @property {boolean} [movable] whether it is part of a figure, and not of another object
 * @property {Material} [material] left out if it is plain
 * @property {number[]} places sixes: x, y, height, rotation, mirrored, scale
 * @property {number[]} [levels] that of each place
 */

/**
 * @typedef {object} Scene
 * @property {string} digest
 * @property {string} [since] for a patch, the digest of the scene that it changes
 * @property {number[]} [changed] for a patch, the runs of the cells that it replaces
 * @property {string} grid
 * @property {number} width
 * @property {number} height
 * @property {number} levels
 * @property {{tile: string, rotation: number, mirrored: boolean, passable: boolean, opaque?: boolean, climb?: boolean}[]} palette
 * @property {number} level the highest that it shows
 * @property {{origin: number[], pitch: number[], shift: number[], span: number[], corners: number[][]}} lattice
 * @property {number[]} cells
 * @property {MapObject[]} objects
 * @property {number[]} fog pairs: a first cell and a count
 * @property {number[]} dim likewise, for the cells that are mapped but out of the heroes' sight
 * @property {Light[]} lights in a patch, only those of the changed cells
 * @property {number[]} order
 * @property {Batch[]} batches
 * @property {Record<string, string>} assets
 */

/**
 * @typedef {object} Recipe
 * @property {string} biome
 * @property {string} [preset]
 * @property {number} [width]
 * @property {number} [height]
 * @property {number} [levels]
 * @property {string} [seed]
 * @property {string} [policy]
 * @property {string} [generator]
 * @property {number} [difficulty]
 * @property {Record<string, string>} [options]
 * @property {Pin[]} [pins]
 * @property {string[]} [rules]
 * @property {string[]} [goals]
 * @property {boolean} [wrap]
 * @property {boolean} [fallback]
 * @property {boolean} [playable]
 */

/**
 * @typedef {object} Table
 * @property {number} revision
 * @property {number} mapRevision
 * @property {number} catalogRevision
 * @property {string} map
 * @property {string} biome
 * @property {string} grid
 * @property {number} width
 * @property {number} height
 * @property {number} levels
 * @property {string} seed
 * @property {string} policy
 * @property {Recipe} [recipe]
 * @property {boolean} outdated
 * @property {MapObject[]} objects
 * @property {Steps} done
 * @property {Steps} undone
 * @property {Measure[]} measures
 * @property {string[]} reach
 * @property {string[]} warnings
 * @property {string[]} kinds
 * @property {number[]} rotations
 * @property {string[]} formats
 * @property {Problem[]} problems
 * @property {boolean} irreplaceable
 * @property {string} name
 * @property {CampaignMap[]} maps
 * @property {Room[]} rooms
 * @property {{on: boolean, range?: number}} sight
 * @property {Signal[]} signals
 * @property {{number: number, text: string}[]} reports
 * @property {string} shown the id of the map that the players see; empty for none
 */

/**
 * @typedef {object} PlayState
 * @property {string} revision
 * @property {string} scene the revision of the players' scene
 * @property {string} map differs for each map that is shown; empty for none
 * @property {string} hero the id of the one that the link was given; empty for none
 * @property {MapObject[]} objects
 * @property {Signal[]} signals
 */

/**
 * @typedef {object} Signal
 * @property {number} number
 * @property {"ping" | "lead"} type
 * @property {Cell} [cell]
 * @property {string} [color]
 * @property {View} [view]
 * @property {boolean} [top]
 * @property {number} [level]
 */

/**
 * @typedef {object} View where a camera looks, whatever the shape of its screen
 * @property {number} east
 * @property {number} south
 * @property {number} height
 * @property {number} span the cells across the screen's shorter side
 * @property {number} turn in radians, round the map
 * @property {number} tilt in radians, from straight down
 */

/** @typedef {Size & PlayState} Play */
/** @typedef {{number: number, kind: string, name: string, description: string, cell: Cell, cells: number[]}} Room */

/**
 * @typedef {object} Biome
 * @property {string} id
 * @property {string} name
 * @property {boolean} builtIn
 * @property {string} game
 * @property {string} grid
 * @property {number} width
 * @property {number} height
 * @property {number} levels
 * @property {string} generator
 * @property {{id: string, policy: string, policies: {id: string, dial: boolean}[]}[]} generators those that fit it
 * @property {string[]} tiles
 * @property {Preset[]} presets
 * @property {boolean} hasGoals
 * @property {Dial[]} measures
 * @property {string[]} kinds
 */

/**
 * @typedef {object} Preset a kind of map that a biome offers
 * @property {string} id
 * @property {string} name
 * @property {string} description
 * @property {number} width
 * @property {number} height
 * @property {number} levels
 * @property {string} generator
 * @property {number} difficulty
 */

/**
 * @typedef {object} Dial a measure that can be given a goal
 * @property {string} name
 * @property {string} description
 * @property {number} min
 * @property {number} max
 * @property {boolean} count whether its values are whole numbers
 */

/**
 * @typedef {object} Catalog
 * @property {Biome[]} biomes
 * @property {{id: string, options: Record<string, string>, dial: boolean}[]} generators
 * @property {{id: string, ending: string}[]} formats
 * @property {string[]} kinds
 * @property {{side: number, fileBytes: number}} limits
 */

/**
 * @typedef {object} Meeting two tiles, of which the second stands in a direction from the first
 * @property {string} direction
 * @property {boolean} fits
 * @property {string[]} reasons
 * @property {{cell: number[], side: number, fits: boolean, first: Face, second: Face}[]} contacts
 * @property {{first?: Pose, second?: Pose}[]} alternatives
 * @property {Picture} picture
 */

/** @typedef {{tile: string, rotation: number, mirrored: boolean, part: number[]}} Pose */
/** @typedef {Pose & {turns: {rotation: number, mirrored: boolean}[], parts: number[][], picture: Picture}} PosedTile */
/** @typedef {{side: string, uprightSide: string, labels: string[]}} Face */
/** @typedef {Size & {lattice: Scene["lattice"], png: string, tiles: number[][][]}} Picture */
/** @typedef {{first: PosedTile, second: PosedTile, notes: string[], directions: Meeting[]}} Fit */

/**
 * @typedef {object} Summary only the biome is known of a map that 1.0 set aside
 * @property {string} id
 * @property {string} name
 * @property {string} biome
 * @property {number} [edits]
 * @property {string[]} [labels]
 * @property {string} [terrain] changes when its thumbnail does
 * @property {number} [heroes]
 * @property {boolean} [fogged]
 */

/** @typedef {Partial<Size> & Summary} CampaignMap */
/** @typedef {{count: number, latest: string[]}} Steps */
/** @typedef {{name: string, value: number, min?: number, max?: number, met?: boolean}} Measure */
/** @typedef {{file: string, line: number, column: number, error: boolean, message: string, source: string}} Problem */
/** @typedef {{x: number, y: number, z?: number, tile: string, rotation?: number, mirrored?: boolean}} Pin */
/** @typedef {{x: number, y: number, z?: number}} Cell */
/** @typedef {{grid: string, width: number, height: number, levels: number}} Size */
/** @typedef {{from: Cell, to: Cell}} Area */

/** The side of a map whose biome and recipe give none. */
export const USUAL_SIDE = 15;

/** @typedef {{cell: number, east: number, south: number, up: number, range: number, color: string}} Light */
