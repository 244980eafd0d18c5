import * as THREE from "three";
import { clouds, gridLines, Outline, pads } from "./marks.js";
import { Pieces } from "./pieces.js";

/** @import { Drawing } from "./assets.js" */

const TOWARDS_SUN = new THREE.Vector3(-0.72, 0.88, 0.24).normalize();

/** One map under its lights. */
export class Board extends THREE.Scene {
  /** @type {Drawing | null} */
  drawing = null;
  /** @type {Pieces | null} */
  pieces = null;
  /** @type {Set<number>} */
  fogged = new Set();
  hover = new Outline(0xffffff, 0.035);
  selection = new Outline(0xffc247, 0.08);
  grid = new THREE.LineSegments(
    new THREE.BufferGeometry(),
    new THREE.LineBasicMaterial({ color: 0x0c0e13, transparent: true, opacity: 0.45, depthWrite: false }),
  );
  #sun = new THREE.DirectionalLight(0xfff3df, 2.15);
  #forPlayers;
  /** @type {THREE.InstancedMesh[]} */
  #clouds = [];
  /** @type {THREE.InstancedMesh | null} */
  #pads = null;

  /** @param {boolean} forPlayers whether fog is cloud, and not shade that can be seen through */
  constructor(forPlayers = false) {
    super();
    this.#forPlayers = forPlayers;
    this.#sun.castShadow = true;
    this.#sun.shadow.autoUpdate = false;
    this.#sun.shadow.mapSize.setScalar(2048);
    this.add(new THREE.HemisphereLight(0xe4edff, 0xb5a898, 1.65), this.#sun, this.#sun.target);
    this.add(this.grid, this.hover, this.selection);
  }

  /** @param {Drawing} drawing */
  show(drawing) {
    const { width, height } = drawing;
    for (const old of [this.pieces, this.#pads, ...this.#clouds]) {
      old?.removeFromParent().dispose();
    }
    this.drawing = drawing;
    this.fogged = cellsOfRuns(drawing.fog);
    this.pieces = new Pieces(drawing, this.#forPlayers ? new Set() : this.fogged);
    this.#pads = null;
    this.#clouds = this.#forPlayers && this.fogged.size > 0 ? clouds(this.fogged, width) : [];
    this.add(this.pieces, ...this.#clouds);
    this.grid.geometry.dispose();
    this.grid.geometry = gridLines(width, height);
    this.#aimSun(width, height);
  }

  /**
   * @param {number} width
   * @param {number} height
   */
  #aimSun(width, height) {
    const reach = Math.hypot(width, height) / 2 + 2;
    const { shadow, target, position } = this.#sun;
    target.position.set(width / 2, 0, height / 2);
    position.copy(target.position).addScaledVector(TOWARDS_SUN, 2 * reach);
    Object.assign(shadow.camera, { left: -reach, right: reach, top: reach, bottom: -reach, far: 4 * reach });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = reach / 700;
    shadow.needsUpdate = true;
  }

  /** @param {((cell: number) => number) | null} growthOf from 0 to 1 for each cell, or null for the finished map */
  grow(growthOf) {
    if (this.drawing && this.pieces) {
      if (growthOf && !this.#pads) {
        this.add((this.#pads = pads(this.drawing.cells.keys(), this.drawing.width)));
      }
      if (this.#pads) {
        this.#pads.visible = growthOf !== null;
      }
      this.pieces.grow(growthOf ?? (() => 1));
      this.#sun.shadow.needsUpdate = true;
    }
  }

  /**
   * What stands on each cell, in words that differ when it looks different.
   * @returns {string[]}
   */
  contents() {
    if (!this.drawing) {
      return [];
    }
    const { palette, cells, objects, width } = this.drawing;
    const names = palette.map((piece) => `${piece.tile} ${piece.rotation} ${piece.mirrored}`);
    const contents = cells.map((index) => names[index]);
    objects.forEach((object) => (contents[object.y * width + object.x] += ` ${object.kind}`));
    return contents;
  }

  /** Shadows are drawn only when the map changes, so they must be asked for if the graphics card forgets them. */
  relight() {
    this.#sun.shadow.needsUpdate = true;
  }
}

/** @param {number[]} runs */
function cellsOfRuns(runs) {
  const cells = new Set();
  for (let at = 0; at < runs.length; at += 2) {
    for (let cell = runs[at]; cell < runs[at] + runs[at + 1]; cell++) {
      cells.add(cell);
    }
  }
  return cells;
}
