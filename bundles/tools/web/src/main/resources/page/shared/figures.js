// What both pages know of the figures on a map.
import { isSameCell } from "./geometry.js";

/** @import { Drawing } from "../view/assets.js" */
/** @import { Cell, MapObject } from "./types.js" */

/**
 * @param {MapObject} object
 * @param {Cell} cell
 */
export const standsOn = (object, cell) =>
  isSameCell(object, cell) || (object.covers ?? []).some(([x, y, z]) => isSameCell({ x, y, z }, cell));

/**
 * @param {MapObject[]} objects
 * @param {Cell} cell
 */
export const figureAt = (objects, cell) => objects.find((object) => object.figure && standsOn(object, cell));

/**
 * @param {MapObject[]} objects
 * @param {Cell} cell
 */
export const doorAt = (objects, cell) => objects.find((object) => object.kind === "door" && isSameCell(object, cell));

/**
 * The other ends of the stairs that a figure stands on.
 * @param {Drawing} drawing
 * @param {Cell} figure
 * @returns {{way: "up" | "down", to: Cell}[]}
 */
export function stairsFrom(drawing, { x, y, z }) {
  const level = z ?? 0;
  const below = { x, y, z: level - 1 };
  /** @type {{way: "up" | "down", to: Cell}[]} */
  const ways = [];
  if (level + 1 < drawing.levels && drawing.pieceAt({ x, y, z })?.climb) {
    ways.push({ way: "up", to: { x, y, z: level + 1 } });
  }
  if (level > 0 && drawing.pieceAt(below)?.climb) {
    ways.push({ way: "down", to: below });
  }
  return ways;
}
