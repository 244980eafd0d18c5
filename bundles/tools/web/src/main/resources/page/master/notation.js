// The lists of a recipe, to and from lines as the command line writes them.

import { nameOfCell } from "../shared/geometry.js";
/** @import { Pin } from "../shared/types.js" */

const PIN = /^(\d+)\s*,\s*(\d+)\s*(?:,\s*(\d+)\s*)?=\s*(.+)$/;

/** @param {HTMLTextAreaElement} field */
export const linesOf = (field) =>
  field.value
    .split("\n")
    .map((line) => line.trim())
    .filter(Boolean);

/**
 * A line that is no pin makes the field invalid.
 * @param {HTMLTextAreaElement} field
 * @returns {Pin[]}
 */
export function readPins(field) {
  const wrong = linesOf(field).find((line) => !PIN.test(line));
  field.setCustomValidity(wrong ? `Write a pin as X,Y=TILE, or X,Y,Z=TILE on a stacked map, not as ${wrong}` : "");
  return linesOf(field).flatMap((line) => {
    const [, x, y, z, tile] = PIN.exec(line) ?? [];
    return tile ? [{ x: Number(x), y: Number(y), z: z ? Number(z) : undefined, tile }] : [];
  });
}

/** @param {Pin[]} pins */
export function writePins(pins) {
  const lines = pins.map(({ tile, rotation, mirrored, ...cell }) => {
    const turned = rotation !== undefined || mirrored !== undefined;
    return `${nameOfCell(cell)}=${tile}${turned ? `@${rotation ?? 0}${mirrored ? "m" : ""}` : ""}`;
  });
  return lines.join("\n");
}

/** @param {HTMLTextAreaElement} field */
export function readOptions(field) {
  const pairs = linesOf(field).map((line) => line.split("="));
  return Object.fromEntries(pairs.map(([name, ...value]) => [name.trim(), value.join("=").trim()]));
}

/** @param {Record<string, string>} options */
export const writeOptions = (options) =>
  Object.entries(options)
    .map(([name, value]) => `${name}=${value}`)
    .join("\n");
