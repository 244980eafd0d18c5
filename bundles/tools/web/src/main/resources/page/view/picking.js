import * as THREE from "three";
import { hasLevels, isWithin, levelOf, nearestCell } from "../shared/geometry.js";
/** @import { Drawing } from "./assets.js" */
/** @import { MapMeshes } from "./meshes.js" */
/** @import { Cell } from "../shared/types.js" */

/** A ray goes this far past a surface, so that a wall on a cell's very edge counts for its own cell. */
const PAST_SURFACE = 0.002;

/**
 * The cell of the first thing that a ray meets, or else of the floor, which may be off the map.
 * @param {THREE.Raycaster} caster
 * @param {Drawing} drawing
 * @param {MapMeshes} meshes
 * @param {number} [level] the only one of a stacked map that counts, whose empty cells can then be picked too
 * @returns {Cell | null}
 */
export function pick(caster, drawing, meshes, level) {
  const hit = meshes.firstHit(caster, level);
  const distance =
    hit?.distance ?? caster.ray.distanceToPlane(new THREE.Plane(new THREE.Vector3(0, 1, 0), -(level ?? 0)));
  if (distance === null) {
    return null;
  }
  const point = caster.ray.at(distance + PAST_SURFACE, new THREE.Vector3());
  const column = drawing.geometry.cellAt({ east: point.x, south: point.z });
  if (!hasLevels(drawing)) {
    return column;
  }
  if (!hit || level !== undefined) {
    return { ...column, z: level ?? 0 };
  }
  // Eaves and spires reach into the open air, so the cell must be one of the tile that was met.
  const foot = { ...column, z: levelOf(hit.cell) };
  const met = { ...column, z: Math.max(foot.z, Math.floor(point.y)) };
  const own = nearestCell(drawing, hit.cell);
  const tile = drawing.pieceAt(own)?.tile;
  return [met, foot].find((cell) => isWithin(drawing, cell) && drawing.pieceAt(cell)?.tile === tile) ?? own;
}
