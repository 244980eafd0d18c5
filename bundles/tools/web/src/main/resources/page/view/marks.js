import * as THREE from "three";

/** @import { Area } from "../shared/types.js" */

const SQUARE = new THREE.PlaneGeometry().rotateX(-Math.PI / 2);

/** A rectangle of cells, drawn over everything. */
export class Outline extends THREE.Group {
  #thickness;

  /**
   * @param {number} color
   * @param {number} thickness in cells
   */
  constructor(color, thickness) {
    super();
    this.#thickness = thickness;
    this.visible = false;
    this.renderOrder = 1;
    const [fill, edge] = [0.2, 1].map(
      (opacity) => new THREE.MeshBasicMaterial({ color, opacity, transparent: true, depthTest: false }),
    );
    this.add(...[fill, edge, edge, edge, edge].map((material) => new THREE.Mesh(SQUARE, material)));
  }

  /** @param {Area | null} area */
  cover(area) {
    this.visible = area !== null;
    if (area) {
      const { from, to } = area;
      const width = Math.abs(to.x - from.x) + 1;
      const depth = Math.abs(to.y - from.y) + 1;
      const edge = this.#thickness;
      this.position.set((from.x + to.x + 1) / 2, 0.02, (from.y + to.y + 1) / 2);
      [
        [0, 0, width, depth],
        [0, -depth / 2, width + edge, edge],
        [0, depth / 2, width + edge, edge],
        [-width / 2, 0, edge, depth + edge],
        [width / 2, 0, edge, depth + edge],
      ].forEach(([x, z, across, along], index) => {
        this.children[index].position.set(x, 0, z);
        this.children[index].scale.set(across, 1, along);
      });
    }
  }
}

/**
 * The lines between cells.
 * @param {number} width
 * @param {number} height
 */
export function gridLines(width, height) {
  const ends = [];
  for (let x = 1; x < width; x++) {
    ends.push(x, 0.03, 0, x, 0.03, height);
  }
  for (let y = 1; y < height; y++) {
    ends.push(0, 0.03, y, width, 0.03, y);
  }
  return new THREE.BufferGeometry().setAttribute("position", new THREE.Float32BufferAttribute(ends, 3));
}

/**
 * A flat square on each of some cells.
 * @param {Iterable<number>} cells
 * @param {number} width of the map
 * @param {{size: number, level: number, material: THREE.Material}} look
 */
function squares(cells, width, { size, level, material }) {
  const all = [...cells];
  const mesh = new THREE.InstancedMesh(SQUARE, material, all.length);
  const matrix = new THREE.Matrix4().makeScale(size, 1, size);
  all.forEach((cell, index) =>
    mesh.setMatrixAt(index, matrix.setPosition((cell % width) + 0.5, level, Math.floor(cell / width) + 0.5)),
  );
  return mesh;
}

const PAD = { size: 0.88, level: -0.04, material: new THREE.MeshBasicMaterial({ color: 0x4a5365 }) };

/**
 * The empty places that show where a cell has no tile yet.
 * @param {Iterable<number>} cells
 * @param {number} width
 */
export const pads = (cells, width) => squares(cells, width, PAD);

const MIST = { size: 1, level: 0.015, material: new THREE.MeshBasicMaterial({ color: 0x7b8291 }) };

const PUFF = new THREE.SphereGeometry(1, 14, 5, 0, 2 * Math.PI, 0, 0.6 * Math.PI);
const PUFF_MATERIAL = new THREE.MeshLambertMaterial({ emissive: 0x636978 });

/**
 * A bank of cloud over the players' fog. Its shape follows from the cells' numbers, and from nothing that it hides.
 * @param {Set<number>} cells
 * @param {number} width
 */
export function clouds(cells, width) {
  const mesh = new THREE.InstancedMesh(PUFF, PUFF_MATERIAL, cells.size);
  const puff = new THREE.Object3D();
  const color = new THREE.Color();
  [...cells].forEach((cell, index) => {
    const [a, b, c] = [1, 2, 3].map((stream) => THREE.MathUtils.seededRandom(cell * 7919 + stream * 104729));
    const x = cell % width;
    const inland = x > 0 && x < width - 1 && [-1, 1, -width, width].every((step) => cells.has(cell + step));
    const size = inland ? 0.72 + 0.6 * a * a : 0.6 + 0.06 * a;
    const drift = inland ? 0.5 : 0.12;
    puff.position.set(x + 0.5 + drift * (b - 0.5), 0.12, Math.floor(cell / width) + 0.5 + drift * (c - 0.5));
    puff.rotation.y = 6 * b;
    puff.scale.set(size, size * (0.4 + 0.2 * c), size);
    puff.updateMatrix();
    mesh.setMatrixAt(index, puff.matrix);
    mesh.setColorAt(index, color.setHSL(0.61, 0.08, 0.5 + 0.05 * a, THREE.SRGBColorSpace));
  });
  return [squares(cells, width, MIST), mesh];
}
