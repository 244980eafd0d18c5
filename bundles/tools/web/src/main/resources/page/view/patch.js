import { cellsOfRuns, nearestCell } from "../shared/geometry.js";

/** @import { Drawing, LoadedBatch } from "./assets.js" */
/** @import { Scene } from "../shared/types.js" */

export const NUMBERS_A_PLACE = 6;

/**
 * A scene with a patch's cells in place of its own.
 * @param {Drawing} base
 * @param {Scene} patch
 * @param {LoadedBatch[]} added the patch's batches
 * @returns {Scene & {loaded: LoadedBatch[]}}
 */
export function patched(base, patch, added) {
  const changed = cellsOfRuns(patch.changed ?? []);
  const palette = [...base.palette];
  const known = palette.map((piece) => JSON.stringify(piece));
  const indices = patch.palette.map((piece) => {
    const index = known.indexOf(JSON.stringify(piece));
    return index >= 0 ? index : palette.push(piece) - 1;
  });
  const cells = [...base.cells];
  [...changed].forEach((cell, at) => (cells[cell] = indices[patch.cells[at]]));
  const kept = base.loaded.map((batch) => without(batch, changed, base));
  const lights = [...base.lights.filter(({ cell }) => !changed.has(cell)), ...patch.lights];
  return { ...patch, order: base.order, palette, cells, lights, loaded: merged([...kept, ...added]) };
}

/**
 * @param {LoadedBatch} batch
 * @param {Set<number>} cells those whose places to leave out
 * @param {Drawing} drawing
 * @returns {LoadedBatch}
 */
function without(batch, cells, drawing) {
  /** @type {number[]} */
  const places = [];
  /** @type {number[]} */
  const levels = [];
  for (let start = 0; start < batch.places.length; start += NUMBERS_A_PLACE) {
    const cell = { x: batch.places[start], y: batch.places[start + 1], z: batch.levels?.[start / NUMBERS_A_PLACE] };
    if (!cells.has(drawing.geometry.numberOf(nearestCell(drawing, cell)))) {
      places.push(...batch.places.slice(start, start + NUMBERS_A_PLACE));
      levels.push(cell.z ?? 0);
    }
  }
  return { ...batch, places, levels: batch.levels && levels };
}

/**
 * Joins the batches that look the same, or each move would add to the calls that draw a frame.
 * @param {LoadedBatch[]} batches
 */
function merged(batches) {
  /** @type {Map<string, LoadedBatch>} */
  const byLook = new Map();
  for (const batch of batches.filter(({ places }) => places.length > 0)) {
    const look = JSON.stringify({ ...batch, places: 0, levels: 0, geometry: 0, material: batch.material.uuid });
    const twin = byLook.get(look);
    byLook.set(
      look,
      twin
        ? { ...twin, places: twin.places.concat(batch.places), levels: twin.levels?.concat(batch.levels ?? []) }
        : batch,
    );
  }
  return [...byLook.values()];
}
