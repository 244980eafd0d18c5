import * as THREE from "three";
import { cellsOfRuns, levelOf } from "../shared/geometry.js";

/** @import { Drawing } from "./assets.js" */
/** @import { Light } from "../shared/types.js" */

const TEXELS_A_CELL = 4;
/** Above what is painted on the ground, and below a carpet's pile or a figure's base. */
const LIFT = 0.014;
/** However many lights fall on a spot, it keeps some of its own colour. */
const BRIGHTEST = 0.5;
const STRENGTH = 2;
const HALO_WIDTH = 0.7;

/**
 * Draws a map's lights: a halo round each, and the pools that those of the highest level throw on its floor. The pools
 * are one texture, as hundreds of real lamps would be too slow on a phone, and would shine through walls.
 */
export class Glow extends THREE.Group {
  /** @param {Drawing} drawing */
  constructor(drawing) {
    super();
    const unseen = new Set([...cellsOfRuns(drawing.fog), ...cellsOfRuns(drawing.dim)]);
    const lights = drawing.lights.filter(({ cell }) => !unseen.has(cell));
    const { geometry } = drawing;
    const top = Math.min(drawing.level, (geometry.size.levels ?? 1) - 1);
    const onTop = lights.filter(({ cell }) => levelOf(geometry.cellOf(cell)) === top);
    if (onTop.length > 0) {
      this.add(pools(onTop, drawing, top, unseen), halos(onTop));
    }
  }

  dispose() {
    for (const child of /** @type {THREE.Mesh<THREE.BufferGeometry, THREE.MeshBasicMaterial>[]} */ (this.children)) {
      child.geometry.dispose();
      child.material.map?.dispose();
      child.material.dispose();
    }
  }
}

/**
 * Adds to the colour behind it, and leaves the canvas as transparent as it was.
 * @param {Float32Array} colors red, green and blue for each texel, from 0 to 1
 * @param {number} width
 */
function glowing(colors, width) {
  const bytes = new Uint8ClampedArray((colors.length / 3) * 4);
  colors.forEach((value, at) => (bytes[Math.floor(at / 3) * 4 + (at % 3)] = 255 * value));
  const map = new THREE.DataTexture(bytes, width, colors.length / 3 / width);
  map.magFilter = map.minFilter = THREE.LinearFilter;
  map.colorSpace = THREE.SRGBColorSpace;
  map.needsUpdate = true;
  return new THREE.MeshBasicMaterial({
    map,
    transparent: true,
    depthWrite: false,
    side: THREE.DoubleSide,
    blending: THREE.CustomBlending,
    blendSrc: THREE.OneMinusDstColorFactor,
    blendDst: THREE.OneFactor,
    blendSrcAlpha: THREE.ZeroFactor,
    blendDstAlpha: THREE.OneFactor,
  });
}

/**
 * @param {Light[]} lights
 * @param {Drawing} drawing
 * @param {number} level
 * @param {Set<number>} unseen
 */
function pools(lights, drawing, level, unseen) {
  const { span } = drawing.geometry;
  const [width, height] = [span.east, span.south].map((cells) => Math.ceil(cells * TEXELS_A_CELL));
  const colors = new Float32Array(width * height * 3);
  const isOpen = openGround(drawing, level, unseen);
  for (const { east, south, range, color } of lights) {
    const tint = new THREE.Color(color).toArray();
    const [first, last] = [-range, range].map((reach) => Math.round((south + reach) * TEXELS_A_CELL));
    for (let row = Math.max(0, first); row < Math.min(height, last); row++) {
      const [start, end] = [-range, range].map((reach) => Math.round((east + reach) * TEXELS_A_CELL));
      for (let column = Math.max(0, start); column < Math.min(width, end); column++) {
        const [across, down] = [(column + 0.5) / TEXELS_A_CELL - east, (row + 0.5) / TEXELS_A_CELL - south];
        const distance = Math.hypot(across, down);
        let isLit = distance < range;
        // What gives the light may itself block sight, so the first half of a cell is not looked at.
        for (let along = distance; isLit && along > 0.5; along -= 0.5) {
          isLit = isOpen(east + (across * along) / distance, south + (down * along) / distance);
        }
        const strength = isLit ? STRENGTH * (1 - distance / range) ** 2 : 0;
        tint.forEach((part, channel) => (colors[(row * width + column) * 3 + channel] += part * strength));
      }
    }
  }
  const [wide, deep] = [width / TEXELS_A_CELL, height / TEXELS_A_CELL];
  const plane = new THREE.PlaneGeometry(wide, deep).rotateX(Math.PI / 2).translate(wide / 2, level + LIFT, deep / 2);
  for (let at = 0; at < colors.length; at += 3) {
    const scale = BRIGHTEST / (0.5 + Math.max(colors[at], colors[at + 1], colors[at + 2]));
    [0, 1, 2].forEach((channel) => (colors[at + channel] *= scale));
  }
  return new THREE.Mesh(plane, glowing(colors, width));
}

/**
 * @param {Drawing} drawing
 * @param {number} level
 * @param {Set<number>} unseen
 * @returns {(east: number, south: number) => boolean} whether light passes a point
 */
function openGround({ geometry, palette, cells, objects }, level, unseen) {
  const shut = new Set(objects.filter(({ door }) => door && door !== "open").map((door) => geometry.numberOf(door)));
  const { width, height } = geometry.size;
  return (east, south) => {
    const { x, y } = geometry.cellAt({ east, south });
    const cell = geometry.numberOf({ x, y, z: level });
    const isInside = x >= 0 && y >= 0 && x < width && y < height;
    return isInside && !palette[cells[cell]].opaque && !shut.has(cell) && !unseen.has(cell);
  };
}

/**
 * Each is three soft discs at right angles, so that it looks round from any side.
 * @param {Light[]} lights
 */
function halos(lights) {
  const side = 16;
  const disc = new Float32Array(side * side * 3).map((_, at) => {
    const texel = Math.floor(at / 3);
    const distance = Math.hypot((texel % side) + 0.5 - side / 2, Math.floor(texel / side) + 0.5 - side / 2);
    return Math.max(0, 1 - distance / (side / 2 - 0.5));
  });
  const faces = [0, 1, 2].map(() => new THREE.PlaneGeometry(HALO_WIDTH, HALO_WIDTH).toNonIndexed());
  faces[1].rotateX(Math.PI / 2);
  faces[2].rotateY(Math.PI / 2);
  const geometry = new THREE.BufferGeometry();
  for (const [name, size] of Object.entries({ position: 3, uv: 2 })) {
    const numbers = faces.flatMap((face) => [...face.getAttribute(name).array]);
    geometry.setAttribute(name, new THREE.Float32BufferAttribute(numbers, size));
  }
  const mesh = new THREE.InstancedMesh(geometry, glowing(disc, side), lights.length);
  lights.forEach(({ east, south, up, color }, index) => {
    mesh.setMatrixAt(index, new THREE.Matrix4().makeTranslation(east, up, south));
    mesh.setColorAt(index, new THREE.Color(color));
  });
  return mesh;
}
