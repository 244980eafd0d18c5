/** @import { Cell } from "./types.js" */

/**
 * @param {Cell} a
 * @param {Cell} b
 */
export const isSameCell = (a, b) => a.x === b.x && a.y === b.y;
