import * as THREE from "three";
import { boundsOf, floorOf, hasLevels, isWithin, levelOf, wholeOf } from "../shared/geometry.js";
/** @import { Drawing } from "./assets.js" */
/** @import { Lattice, Point } from "../shared/geometry.js" */
/** @import { Area, Cell } from "../shared/types.js" */

const BEAM = new THREE.BoxGeometry();
const ALONG_BEAM = new THREE.Vector3(0, 0, 1);

/**
 * @param {Point} point
 * @param {number} height
 */
export const inSpace = ({ east, south }, height) => new THREE.Vector3(east, height, south);

/** An area of cells, drawn over everything. On a stacked map it is a cage round its levels. */
export class Outline extends THREE.Group {
  #thickness;
  #fill;
  #edge;

  /**
   * @param {THREE.ColorRepresentation} color
   * @param {number} thickness in cells
   */
  constructor(color, thickness) {
    super();
    this.#thickness = thickness;
    this.renderOrder = 1;
    this.#edge = new THREE.MeshBasicMaterial({ color, transparent: true, depthTest: false });
    this.#fill = new THREE.MeshBasicMaterial({ color, opacity: 0.2, transparent: true, depthTest: false });
  }

  /**
   * @param {Area | null} area
   * @param {Lattice} lattice
   */
  cover(area, lattice) {
    this.children.forEach((mesh) => mesh instanceof THREE.InstancedMesh && mesh.dispose());
    this.clear();
    if (area) {
      const fill = plates(floorOf(area), lattice, { size: 1, lift: 0.02, material: this.#fill });
      this.add(fill, this.#beams(edgesOf(area, lattice)));
    }
  }

  /** @param {THREE.Vector3[][]} edges */
  #beams(edges) {
    const mesh = new THREE.InstancedMesh(BEAM, this.#edge, edges.length);
    const beam = new THREE.Object3D();
    edges.forEach(([start, end], index) => {
      const thickness = start.y === end.y ? this.#thickness : this.#thickness / 2;
      beam.position.lerpVectors(start, end, 0.5);
      beam.quaternion.setFromUnitVectors(ALONG_BEAM, end.clone().sub(start).normalize());
      beam.scale.set(thickness, this.#thickness / 2, start.distanceTo(end) + thickness / 2);
      beam.updateMatrix();
      mesh.setMatrixAt(index, beam.matrix);
    });
    return mesh;
  }
}

/**
 * @param {Area} area
 * @param {Lattice} lattice
 */
function edgesOf(area, lattice) {
  const { x, y, z, width, height, levels } = boundsOf(area);
  const sides = lattice.outlineOf(area);
  /** @param {number} at */
  const ring = (at) => sides.map(({ start, end }) => [inSpace(start, at), inSpace(end, at)]);
  if (!hasLevels(lattice.size)) {
    return ring(0.02);
  }
  const [east, south] = [x + width - 1, y + height - 1];
  const cornerCells = [
    { x, y },
    { x: east, y },
    { x: east, y: south },
    { x, y: south },
  ];
  const posts = cornerCells
    .map((cell, corner) => lattice.cornersOf(cell)[corner])
    .map((point) => [inSpace(point, z), inSpace(point, z + levels)]);
  return [...ring(z), ...ring(z + levels), ...posts];
}

/**
 * The lines between cells.
 * @param {Lattice} lattice
 * @param {(column: Cell) => number} heightOf
 */
export function gridLines(lattice, heightOf) {
  const ends = [];
  for (const cell of floorOf(wholeOf(lattice.size))) {
    const height = heightOf(cell);
    for (const { start, end, beyond } of lattice.sidesOf(cell)) {
      // A line that is drawn twice is darker.
      const isNeighbors =
        isWithin(lattice.size, beyond) &&
        lattice.numberOf(beyond) < lattice.numberOf(cell) &&
        heightOf(beyond) === height;
      if (!isNeighbors) {
        ends.push(start.east, height + 0.03, start.south, end.east, height + 0.03, end.south);
      }
    }
  }
  return new THREE.BufferGeometry().setAttribute("position", new THREE.Float32BufferAttribute(ends, 3));
}

/**
 * The shape of a cell, by the id of its grid.
 * @type {Map<string, THREE.BufferGeometry>}
 */
const cellShapes = new Map();

/** @param {Lattice} lattice */
function cellShapeOf({ size, corners }) {
  const outline = corners.map(({ east, south }) => new THREE.Vector2(east, -south));
  const shape = cellShapes.get(size.grid) ?? new THREE.ShapeGeometry(new THREE.Shape(outline)).rotateX(-Math.PI / 2);
  cellShapes.set(size.grid, shape);
  return shape;
}

/**
 * A flat plate on the floor of each of some cells.
 * @param {Cell[]} cells
 * @param {Lattice} lattice
 * @param {{size: number, lift: number, material: THREE.Material}} look
 */
function plates(cells, lattice, { size, lift, material }) {
  const mesh = new THREE.InstancedMesh(cellShapeOf(lattice), material, cells.length);
  const matrix = new THREE.Matrix4().makeScale(size, 1, size);
  cells.forEach((cell, index) =>
    mesh.setMatrixAt(index, matrix.setPosition(inSpace(lattice.centerOf(cell), levelOf(cell) + lift))),
  );
  return mesh;
}

const PAD = { size: 0.88, lift: -0.04, material: new THREE.MeshBasicMaterial({ color: 0x4a5365 }) };

/**
 * The empty places that show where a cell has no tile yet.
 * @param {Lattice} lattice
 */
export const pads = (lattice) => plates(floorOf(wholeOf(lattice.size)), lattice, PAD);

const MIST = { size: 1, lift: 0.015, material: new THREE.MeshBasicMaterial({ color: 0x7b8291 }) };
const PUFF = new THREE.SphereGeometry(1, 14, 5, 0, 2 * Math.PI, 0, 0.6 * Math.PI);
const PUFF_MATERIAL = new THREE.MeshLambertMaterial({ emissive: 0x636978 });

/**
 * Each column of fog has one cloud, since a wall of them would hide the rest of a stacked map. It lies where the fog
 * begins from below, or as near to the heroes' floor as the fog reaches.
 * @param {Set<number>} fogged
 * @param {Drawing} drawing
 */
export function cloudedCells(fogged, { geometry, objects }) {
  const floor = Math.max(0, ...objects.filter(({ kind }) => kind === "hero").map(levelOf));
  const clouded = new Set();
  for (const number of [...fogged].filter((cell) => !fogged.has(geometry.numberBelow(cell)))) {
    const { x, y } = geometry.cellOf(number);
    let z = levelOf(geometry.cellOf(number));
    while (z < floor && fogged.has(geometry.numberOf({ x, y, z: z + 1 }))) {
      z++;
    }
    clouded.add(geometry.numberOf({ x, y, z }));
  }
  return clouded;
}

/**
 * A bank of cloud over the players' fog. Its shape follows from the cells' numbers, and from nothing that it hides.
 * @param {Set<number>} numbers
 * @param {Lattice} lattice
 */
export function clouds(numbers, lattice) {
  const cells = [...numbers].map((number) => lattice.cellOf(number));
  const mesh = new THREE.InstancedMesh(PUFF, PUFF_MATERIAL, cells.length);
  const puff = new THREE.Object3D();
  const color = new THREE.Color();
  cells.forEach((cell, index) => {
    const [girth, across, down] = [1, 2, 3].map((stream) =>
      THREE.MathUtils.seededRandom(lattice.numberOf(cell) * 7919 + stream * 104729),
    );
    const isSurrounded = lattice
      .sidesOf(cell)
      .every(({ beyond }) => isWithin(lattice.size, beyond) && numbers.has(lattice.numberOf(beyond)));
    const size = isSurrounded ? 0.72 + 0.6 * girth ** 2 : 0.6 + 0.06 * girth;
    const drift = isSurrounded ? 0.5 : 0.12;
    const { east, south } = lattice.centerOf(cell);
    puff.position.set(east + drift * (across - 0.5), levelOf(cell) + 0.12, south + drift * (down - 0.5));
    puff.rotation.y = 6 * across;
    puff.scale.set(size, size * (0.4 + 0.2 * down), size);
    puff.updateMatrix();
    mesh.setMatrixAt(index, puff.matrix);
    mesh.setColorAt(index, color.setHSL(0.61, 0.08, 0.5 + 0.05 * girth, THREE.SRGBColorSpace));
  });
  return [plates(cells, lattice, MIST), mesh];
}
