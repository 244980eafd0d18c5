import * as THREE from "three";

/** @import { Drawing, Part } from "./assets.js" */
/** @import { Cell } from "../shared/types.js" */
/** @typedef {{mesh: THREE.InstancedMesh, index: number, part: Part, place: number[]}} Piece one mesh on one cell */

const NUMBERS_A_PLACE = 6;
const OVERHANG = 0.01;
const MIRROR = new THREE.Matrix4().makeScale(-1, 1, 1);
const CLEAR = new THREE.Color(1, 1, 1);
const FOGGED = new THREE.Color(0.17, 0.2, 0.31);
const matrix = new THREE.Matrix4();
const bounds = new THREE.Box3();
const scale = new THREE.Vector3();

/** A map's tiles and figures, as instanced meshes that can be found and grown cell by cell. */
export class Pieces extends THREE.Group {
  /**
   * The pieces that stand on each cell.
   * @type {Piece[][]}
   */
  #byCell;
  /**
   * The pieces that reach over each cell, as a large tile does over several.
   * @type {Piece[][]}
   */
  #overCell;
  /** @type {Float32Array} */
  #growth;
  #width;
  #height;
  #tallest = 0;

  /**
   * @param {Drawing} drawing
   * @param {Set<number>} dimmed the cells to draw in shade
   */
  constructor(drawing, dimmed) {
    super();
    this.#width = drawing.width;
    this.#height = drawing.height;
    this.#byCell = drawing.cells.map(() => []);
    this.#overCell = drawing.cells.map(() => []);
    this.#growth = new Float32Array(drawing.cells.length).fill(1);
    for (const part of drawing.parts) {
      /** @type {number[][][]} */
      const byMirror = [[], []];
      for (let at = 0; at < part.places.length; at += NUMBERS_A_PLACE) {
        byMirror[part.places[at + 4]].push(part.places.slice(at, at + NUMBERS_A_PLACE));
      }
      byMirror.filter((places) => places.length > 0).forEach((places) => this.#addBatch(part, places, dimmed));
    }
  }

  /**
   * three.js lights a mirrored instance wrongly, so mirrored ones stand in a mesh that is mirrored as a whole.
   * @param {Part} part
   * @param {number[][]} places all mirrored, or none
   * @param {Set<number>} dimmed
   */
  #addBatch(part, places, dimmed) {
    const mesh = new THREE.InstancedMesh(part.geometry, part.material, places.length);
    mesh.scale.x = places[0][4] ? -1 : 1;
    mesh.castShadow = mesh.receiveShadow = part.role !== "plinth";
    mesh.frustumCulled = false;
    places.forEach((place, index) => {
      const piece = { mesh, index, part, place };
      const cell = this.#cellNear(place[0], place[1]);
      pose(piece, 1);
      mesh.setColorAt(index, part.role === "tile" && dimmed.has(cell) ? FOGGED : CLEAR);
      if (part.role !== "plinth") {
        this.#byCell[cell].push(piece);
        this.#noteReach(piece);
      }
    });
    this.add(mesh);
  }

  /**
   * A large tile that the rim cuts through may stand off the map.
   * @param {number} x
   * @param {number} y
   */
  #cellNear(x, y) {
    const { clamp } = THREE.MathUtils;
    return clamp(Math.floor(y), 0, this.#height - 1) * this.#width + clamp(Math.floor(x), 0, this.#width - 1);
  }

  /** @param {Piece} piece */
  #noteReach(piece) {
    const { min, max } = bounds.copy(piece.part.geometry.boundingBox ?? bounds).applyMatrix4(placing(piece, matrix));
    this.#tallest = Math.max(this.#tallest, max.y);
    for (let y = Math.max(0, Math.floor(min.z + OVERHANG)); y < Math.min(this.#height, max.z - OVERHANG); y++) {
      for (let x = Math.max(0, Math.floor(min.x + OVERHANG)); x < Math.min(this.#width, max.x - OVERHANG); x++) {
        this.#overCell[y * this.#width + x].push(piece);
      }
    }
  }

  /** @param {(cell: number) => number} growthOf from 0 for an empty cell to 1 for a finished one */
  grow(growthOf) {
    this.#byCell.forEach((pieces, cell) => {
      const growth = Math.fround(THREE.MathUtils.clamp(growthOf(cell), 0, 1));
      if (growth !== this.#growth[cell]) {
        this.#growth[cell] = growth;
        pieces.forEach((piece) => pose(piece, growth));
      }
    });
  }

  /**
   * The height of the figure on a cell.
   * @param {Cell} cell
   */
  figureTop({ x, y }) {
    const figures = this.#byCell[y * this.#width + x].filter((piece) => piece.part.role === "figure");
    return Math.max(0, ...figures.map(topOf));
  }

  /**
   * The cell of the first thing that a ray meets, or else of the ground, which may be off the map. Only the cells
   * under the ray are tried, so it is as quick on a large map.
   * @param {THREE.Raycaster} caster
   * @returns {Cell | null}
   */
  pick(caster) {
    const { origin, direction } = caster.ray;
    if (direction.y > -0.01) {
      return null;
    }
    const point = new THREE.Vector3();
    const toGround = -origin.y / direction.y;
    /** @type {Set<Piece>} */
    const crossed = new Set();
    for (let along = toGround; along >= 0 && caster.ray.at(along, point).y <= this.#tallest; along -= 0.1) {
      this.#overCell[this.#cellNear(point.x, point.z)].forEach((piece) => crossed.add(piece));
    }
    const probes = [...crossed].map((piece) => {
      const probe = new THREE.Mesh(piece.part.geometry, piece.part.material);
      placing(piece, probe.matrixWorld);
      return probe;
    });
    // A little past the surface, so that a wall on a cell's very edge counts for its own cell.
    caster.ray.at((caster.intersectObjects(probes, false)[0]?.distance ?? toGround) + 0.002, point);
    return { x: Math.floor(point.x), y: Math.floor(point.z) };
  }

  dispose() {
    this.children.forEach((mesh) => mesh instanceof THREE.InstancedMesh && mesh.dispose());
  }
}

/**
 * Where a piece now is on the map.
 * @param {Piece} piece
 * @param {THREE.Matrix4} into
 */
function placing({ mesh, index }, into) {
  mesh.getMatrixAt(index, into);
  return mesh.scale.x < 0 ? into.premultiply(MIRROR) : into;
}

/** @param {Piece} piece */
function topOf({ part, place }) {
  return place[2] + (part.geometry.boundingBox?.max.y ?? 0) * place[5];
}

/**
 * @param {Piece} piece
 * @param {number} growth
 */
function pose({ mesh, index, place: [x, y, height, rotation, mirrored, size] }, growth) {
  const eased = 1 - (1 - growth) ** 3;
  matrix
    .makeRotationY(THREE.MathUtils.degToRad(-rotation))
    .scale(scale.set(mirrored ? -1 : 1, eased, 1).multiplyScalar(size * eased))
    .setPosition(x + 0.5, height * eased + 0.6 * (1 - eased), y + 0.5);
  mesh.setMatrixAt(index, mirrored ? matrix.premultiply(MIRROR) : matrix);
  mesh.instanceMatrix.needsUpdate = true;
}
