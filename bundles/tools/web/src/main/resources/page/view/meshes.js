import * as THREE from "three";
import { levelOf, nearestCell } from "../shared/geometry.js";
import { NUMBERS_A_PLACE } from "./patch.js";
/** @import { Drawing, LoadedBatch } from "./assets.js" */
/** @import { Point } from "../shared/geometry.js" */
/** @import { Cell } from "../shared/types.js" */
/** @typedef {{cell: Cell, center: Point, height: number, rotation: number, mirrored: boolean, size: number}} Place */
/** @typedef {{mesh: THREE.InstancedMesh, index: number, batch: LoadedBatch, place: Place, offset?: THREE.Vector3 | null}} Instance */
/** @typedef {(cell: number, batch: LoadedBatch) => THREE.Color} Shade */

const OVERHANG = 0.01;
const RAY_STEP = 0.1;
const MIRROR = new THREE.Matrix4().makeScale(-1, 1, 1);
const matrix = new THREE.Matrix4();
const bounds = new THREE.Box3();
const scale = new THREE.Vector3();

/** A map's tiles and figures, as instanced meshes that can be found and grown cell by cell. */
export class MapMeshes extends THREE.Group {
  /**
   * The instances that stand on each cell.
   * @type {Instance[][]}
   */
  #byCell;
  /**
   * The instances that reach over each cell of the lowest level, as a large tile does over several.
   * @type {Instance[][]}
   */
  #overColumn;
  /** @type {Float32Array} */
  #growth;
  #lattice;
  #bounds = new THREE.Box3();
  /** @type {THREE.InstancedMesh[]} */
  #roofs = [];

  /**
   * @param {Drawing} drawing
   * @param {{shade: Shade, omitted: Set<number>}} cells how dark each is drawn, and those whose tiles are not drawn at all
   */
  constructor(drawing, { shade, omitted }) {
    super();
    this.#lattice = drawing.geometry;
    this.#byCell = drawing.cells.map(() => []);
    this.#overColumn = Array.from({ length: drawing.width * drawing.height }, () => []);
    this.#growth = new Float32Array(drawing.cells.length).fill(1);
    for (const batch of drawing.loaded) {
      const places = this.#placesOf(batch).filter(
        ({ cell }) => batch.role !== "tile" || !omitted.has(this.#numberNear(cell)),
      );
      this.#addMesh(
        batch,
        places.filter(({ mirrored }) => !mirrored),
        shade,
      );
      this.#addMesh(
        batch,
        places.filter(({ mirrored }) => mirrored),
        shade,
      );
    }
  }

  /**
   * @param {LoadedBatch} batch
   * @returns {Place[]}
   */
  #placesOf({ places, levels }) {
    return Array.from({ length: places.length / NUMBERS_A_PLACE }, (_, index) => {
      const start = index * NUMBERS_A_PLACE;
      const [x, y, height, rotation, mirrored, size] = places.slice(start, start + NUMBERS_A_PLACE);
      const cell = { x, y, z: levels?.[index] };
      return { cell, center: this.#lattice.centerOf(cell), height, rotation, mirrored: mirrored === 1, size };
    });
  }

  /**
   * three.js lights a mirrored instance wrongly, so mirrored ones stand in a mesh that is mirrored as a whole.
   * @param {LoadedBatch} batch
   * @param {Place[]} places all mirrored, or none
   * @param {Shade} shade
   */
  #addMesh(batch, places, shade) {
    if (places.length === 0) {
      return;
    }
    const mesh = new THREE.InstancedMesh(batch.geometry, batch.material, places.length);
    mesh.scale.x = places[0].mirrored ? -1 : 1;
    mesh.castShadow = mesh.receiveShadow = batch.role !== "plinth";
    mesh.frustumCulled = false;
    places.forEach((place, index) => {
      const instance = { mesh, index, batch, place };
      const cell = this.#numberNear(place.cell);
      pose(instance, 1);
      mesh.setColorAt(index, shade(cell, batch));
      if (batch.role !== "plinth") {
        this.#byCell[cell].push(instance);
        this.#noteReach(instance);
      }
    });
    this.add(mesh);
    if (batch.role === "roof") {
      this.#roofs.push(mesh);
    }
  }

  /**
   * @param {boolean} visible
   * @returns {boolean} whether that changed anything
   */
  showRoofs(visible) {
    const changes = this.#roofs.some((roof) => roof.visible !== visible);
    this.#roofs.forEach((roof) => (roof.visible = visible));
    return changes;
  }

  /**
   * A large tile that the rim cuts through may stand off the map.
   * @param {Cell} cell
   */
  #numberNear(cell) {
    return this.#lattice.numberOf(nearestCell(this.#lattice.size, cell));
  }

  /** @param {Instance} instance */
  #noteReach(instance) {
    const { min, max } = bounds
      .copy(instance.batch.geometry.boundingBox ?? bounds)
      .applyMatrix4(matrixOf(instance, matrix));
    this.#bounds.union(bounds);
    const northWest = { east: min.x + OVERHANG, south: min.z + OVERHANG };
    const southEast = { east: max.x - OVERHANG, south: max.z - OVERHANG };
    for (const column of this.#lattice.cellsUnder(northWest, southEast)) {
      this.#overColumn[this.#lattice.numberOf(column)].push(instance);
    }
  }

  /** @param {(cell: number) => number} growthOf from 0 for an empty cell to 1 for a finished one */
  grow(growthOf) {
    this.#byCell.forEach((instances, cell) => {
      const growth = Math.fround(THREE.MathUtils.clamp(growthOf(cell), 0, 1));
      if (growth !== this.#growth[cell]) {
        this.#growth[cell] = growth;
        instances.forEach((instance) => pose(instance, growth));
      }
    });
  }

  /**
   * Lifts a figure from its cell.
   * @param {Cell} cell
   * @param {THREE.Vector3 | null} offset null to put it back
   */
  shift(cell, offset) {
    const number = this.#lattice.numberOf(cell);
    for (const instance of this.#byCell[number]?.filter(({ batch }) => batch.movable) ?? []) {
      instance.offset = offset;
      pose(instance, this.#growth[number]);
    }
  }

  /**
   * The box round the figure, or the other object, of a cell. It is empty if there is none.
   * @param {Cell} cell
   * @param {boolean} movable
   */
  boundsOf(cell, movable) {
    const box = new THREE.Box3();
    for (const instance of this.#byCell[this.#lattice.numberOf(cell)] ?? []) {
      const { role, geometry } = instance.batch;
      if (role === "figure" && Boolean(instance.batch.movable) === movable && geometry.boundingBox) {
        box.union(bounds.copy(geometry.boundingBox).applyMatrix4(matrixOf(instance, matrix)));
      }
    }
    return box;
  }

  /**
   * How high the tiles, or the figure, of a cell reach; undefined if it has none.
   * @param {Cell} cell
   * @param {"tile" | "figure"} role
   */
  topOf(cell, role) {
    const tops = this.#byCell[this.#lattice.numberOf(cell)]
      .filter(({ batch }) => batch.role === role)
      .map(({ batch, place }) => place.height + (batch.geometry.boundingBox?.max.y ?? 0) * place.size);
    return tops.length > 0 ? Math.max(...tops) : undefined;
  }

  /**
   * Where a ray first meets a mesh, and the cell that the mesh stands on.
   * @param {THREE.Raycaster} caster
   * @param {number} [level] the only one whose meshes count
   */
  firstHit(caster, level) {
    const instances = this.#under(caster.ray).filter(
      ({ mesh, place, offset }) => mesh.visible && !offset && (level === undefined || place.cell.z === level),
    );
    const probes = instances.map((instance) => {
      const probe = new THREE.Mesh(instance.batch.geometry, instance.batch.material);
      matrixOf(instance, probe.matrixWorld);
      probe.userData.cell = instance.place.cell;
      return probe;
    });
    const [hit] = caster.intersectObjects(probes, false);
    return hit ? { distance: hit.distance, cell: /** @type {Cell} */ (hit.object.userData.cell) } : null;
  }

  /**
   * Only the cells under a ray are tried, so that picking is as quick on a large map.
   * @param {THREE.Ray} ray
   */
  #under(ray) {
    const reach = this.#bounds.clone().expandByScalar(RAY_STEP);
    const point = reach.containsPoint(ray.origin) ? ray.origin.clone() : ray.intersectBox(reach, new THREE.Vector3());
    if (!point) {
      return [];
    }
    /** @type {Set<number>} */
    const columns = new Set();
    while (reach.containsPoint(point.addScaledVector(ray.direction, RAY_STEP / 2))) {
      columns.add(this.#numberNear(this.#lattice.cellAt({ east: point.x, south: point.z })));
    }
    return [...new Set([...columns].flatMap((column) => this.#overColumn[column]))];
  }

  dispose() {
    this.children.forEach((mesh) => mesh instanceof THREE.InstancedMesh && mesh.dispose());
  }
}

/**
 * Where an instance now is on the map.
 * @param {Instance} instance
 * @param {THREE.Matrix4} into
 */
function matrixOf({ mesh, index }, into) {
  mesh.getMatrixAt(index, into);
  return mesh.scale.x < 0 ? into.premultiply(MIRROR) : into;
}

/**
 * @param {Instance} instance
 * @param {number} growth
 */
function pose({ mesh, index, place: { cell, center, height, rotation, mirrored, size }, offset }, growth) {
  const eased = 1 - (1 - growth) ** 3;
  matrix
    .makeRotationY(THREE.MathUtils.degToRad(-rotation))
    .scale(scale.set(mirrored ? -1 : 1, eased, 1).multiplyScalar(size * eased))
    .setPosition(center.east, THREE.MathUtils.lerp(levelOf(cell) + 0.6, height, eased), center.south);
  if (offset) {
    matrix.setPosition(scale.setFromMatrixPosition(matrix).add(offset));
  }
  mesh.setMatrixAt(index, mirrored ? matrix.premultiply(MIRROR) : matrix);
  mesh.instanceMatrix.needsUpdate = true;
}
