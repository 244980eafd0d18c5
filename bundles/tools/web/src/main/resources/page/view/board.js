import * as THREE from "three";
import { cellsOfRuns, hasLevels, levelOf } from "../shared/geometry.js";
import { Glow } from "./lights.js";
import { cloudedCells, clouds, gridLines, inSpace, Outline, pads } from "./marks.js";
import { MapMeshes } from "./meshes.js";
import { pick } from "./picking.js";
import { portrait, PORTRAIT_WIDTH } from "./portraits.js";

/** @import { Drawing } from "./assets.js" */
/** @import { Area, Cell, MapObject, Room } from "../shared/types.js" */

const TOWARDS_SUN = new THREE.Vector3(-0.72, 0.88, 0.24).normalize();
const CLEAR = new THREE.Color(1, 1, 1);
/** For the game master, who sees through fog. */
const FOGGED = new THREE.Color(0.17, 0.2, 0.31);
const OUT_OF_SIGHT = { players: new THREE.Color(0.3, 0.33, 0.45), master: new THREE.Color(0.55, 0.58, 0.7) };
const SUNLIGHT = 0xfff3df;
const SKYLIGHT = 0xe4edff;
const GROUNDLIGHT = 0xb5a898;
/** Radians that a lamp must seem to have moved before the shadows are drawn again. */
const LAMP_SLACK = 0.2;

/** Those of the two tiles whose fit is in question. */
export const PAIR_COLORS = { first: "#5cb8ff", second: "#e79bff" };

/** One map under its lights. */
export class Board extends THREE.Scene {
  /** @type {Drawing | null} */
  drawing = null;
  /** @type {MapMeshes | null} */
  meshes = null;
  /** @type {Set<number>} */
  fogged = new Set();
  /**
   * Those to number, which only the game master's page knows.
   * @type {Room[]}
   */
  rooms = [];
  /**
   * By the numbers of their figures' cells.
   * @type {Map<number, THREE.Sprite>}
   */
  #portraits = new Map();
  #outlines = {
    hover: new Outline(0xffffff, 0.035),
    selection: new Outline(0xffc247, 0.08),
    first: new Outline(PAIR_COLORS.first, 0.1),
    second: new Outline(PAIR_COLORS.second, 0.1),
  };
  grid = new THREE.LineSegments(
    new THREE.BufferGeometry(),
    new THREE.LineBasicMaterial({ color: 0x0c0e13, transparent: true, opacity: 0.45, depthWrite: false }),
  );
  #sun = new THREE.DirectionalLight(SUNLIGHT, 2.15);
  #sky = new THREE.HemisphereLight(SKYLIGHT, GROUNDLIGHT, 1.65);
  #towardsSun = TOWARDS_SUN;
  #forPlayers;
  /**
   * The level that the grid's lines were last made for; null if they are yet to be made for this map.
   * @type {number | undefined | null}
   */
  #gridLevel = null;
  /** @type {THREE.InstancedMesh[]} */
  #clouds = [];
  /** @type {THREE.InstancedMesh | null} */
  #pads = null;
  /** @type {Glow | null} */
  #glow = null;

  /** @param {boolean} forPlayers whether fog is cloud, and not shade that can be seen through */
  constructor(forPlayers = false) {
    super();
    this.#forPlayers = forPlayers;
    this.#sun.castShadow = true;
    this.#sun.shadow.autoUpdate = false;
    this.#sun.shadow.mapSize.setScalar(2048);
    this.add(this.#sky, this.#sun, this.#sun.target);
    this.add(this.grid, ...Object.values(this.#outlines));
  }

  /** @param {Drawing} drawing */
  show(drawing) {
    for (const old of [this.meshes, this.#glow, this.#pads, ...this.#clouds]) {
      old?.removeFromParent().dispose();
    }
    // The lines of a flat map depend only on its size.
    if (hasLevels(drawing) || JSON.stringify(drawing.geometry.size) !== JSON.stringify(this.drawing?.geometry.size)) {
      this.#gridLevel = null;
    }
    this.drawing = drawing;
    this.fogged = cellsOfRuns(drawing.fog);
    const hidden = this.#forPlayers ? this.fogged : new Set();
    const clouded = cloudedCells(hidden, drawing);
    const omitted = new Set([...hidden].filter((cell) => !clouded.has(cell)));
    this.meshes = new MapMeshes(drawing, { shade: this.#shadeOf(drawing), omitted });
    this.#showPortraits(drawing);
    this.#pads = null;
    this.#clouds = clouded.size > 0 ? clouds(clouded, drawing.geometry) : [];
    this.#glow = new Glow(drawing);
    this.add(this.meshes, this.#glow, ...this.#clouds);
    this.outline("hover", null);
    this.#aimSun(drawing);
  }

  /**
   * @param {Drawing} drawing
   * @returns {import("./meshes.js").Shade}
   */
  #shadeOf(drawing) {
    const dim = cellsOfRuns(drawing.dim);
    return (cell, { role, movable }) => {
      if (role === "tile" && !this.#forPlayers && this.fogged.has(cell)) {
        return FOGGED;
      }
      return role !== "plinth" && !movable && dim.has(cell)
        ? OUT_OF_SIGHT[this.#forPlayers ? "players" : "master"]
        : CLEAR;
    };
  }

  /** @param {Drawing} drawing */
  #showPortraits({ objects, pictures, geometry }) {
    this.#portraits.forEach((old) => old.removeFromParent());
    this.#portraits.clear();
    for (const figure of objects) {
      const picture = pictures.get(figure.picture ?? "");
      if (picture) {
        const sprite = portrait(picture, figure.color);
        const width = PORTRAIT_WIDTH * (figure.size ?? 1);
        sprite.scale.setScalar(width);
        sprite.position.copy(this.headOf(figure)).y += width / 3;
        sprite.userData.home = sprite.position.clone();
        this.#portraits.set(geometry.numberOf(figure), sprite);
        this.add(sprite);
      }
    }
  }

  /**
   * The middle of the base of an object.
   * @param {MapObject} object
   */
  footOf(object) {
    return this.#endOf(object, "min");
  }

  /**
   * The point above an object, or above its portrait.
   * @param {MapObject} object
   */
  headOf(object) {
    const sprite = object.figure && this.#portraits.get(this.drawing?.geometry.numberOf(object) ?? -1);
    const radius = sprite ? sprite.scale.x / 2 : 0;
    return sprite ? sprite.position.clone().add({ x: 0, y: radius, z: -radius / 2 }) : this.#endOf(object, "max");
  }

  /**
   * @param {MapObject} object
   * @param {"min" | "max"} end
   */
  #endOf(object, end) {
    const box = this.meshes?.boundsOf(object, object.figure ?? false);
    if (box && !box.isEmpty()) {
      return box.getCenter(new THREE.Vector3()).setY(box[end].y);
    }
    return inSpace(this.drawing?.geometry.centerOf(object) ?? { east: 0, south: 0 }, levelOf(object));
  }

  /**
   * Lifts a figure from its cell, while it is dragged or hops.
   * @param {Cell} figure
   * @param {THREE.Vector3 | null} offset null to put it back
   */
  shift(figure, offset) {
    this.meshes?.shift(figure, offset);
    const sprite = this.#portraits.get(this.drawing?.geometry.numberOf(figure) ?? -1);
    sprite?.position.copy(sprite.userData.home).add(offset ?? { x: 0, y: 0, z: 0 });
    this.#sun.shadow.needsUpdate ||= offset === null;
  }

  /**
   * @param {boolean} visible
   * @param {number} [level] on whose floor the lines lie; without one, they follow what is seen from above
   */
  showGrid(visible, level) {
    const { drawing } = this;
    this.grid.visible = visible;
    if (visible && drawing && this.#gridLevel !== level) {
      this.#gridLevel = level;
      this.grid.geometry.dispose();
      this.grid.geometry = gridLines(drawing.geometry, (column) => level ?? this.#surfaceHeight(column));
    }
  }

  /**
   * The highest cell of a column that has something in it.
   * @param {Cell} column
   * @returns {Cell}
   */
  surfaceCell({ x, y }) {
    if (!this.drawing || !hasLevels(this.drawing)) {
      return { x, y };
    }
    let z = this.drawing.level;
    while (z > 0 && this.meshes?.topOf({ x, y, z }, "tile") === undefined) {
      z--;
    }
    return { x, y, z };
  }

  /**
   * Whether a floor that is shown lies over a cell.
   * @param {Cell} cell
   */
  isBeneath(cell) {
    return levelOf(this.surfaceCell(cell)) > levelOf(cell);
  }

  /** @param {Cell} column */
  #surfaceHeight(column) {
    const cell = this.surfaceCell(column);
    const isSolid = cell.z !== undefined && !this.drawing?.pieceAt(cell)?.passable;
    return isSolid ? Math.min(levelOf(cell) + 1, this.meshes?.topOf(cell, "tile") ?? 0) : levelOf(cell);
  }

  /**
   * @param {"hover" | "selection" | "first" | "second"} mark
   * @param {Area | null} area
   */
  outline(mark, area) {
    if (this.drawing) {
      this.#outlines[mark].cover(area, this.drawing.geometry);
    }
  }

  /**
   * @param {THREE.Raycaster} caster
   * @param {number} [level]
   */
  pick(caster, level) {
    return this.drawing && this.meshes && pick(caster, this.drawing, this.meshes, level);
  }

  /** @param {{tint: THREE.Color, towards: THREE.Vector3} | null} room how a real room is lit, or null for daylight */
  lightLike(room) {
    const { tint, towards } = room ?? { tint: new THREE.Color(1, 1, 1), towards: TOWARDS_SUN };
    this.#sun.color.set(SUNLIGHT).multiply(tint);
    this.#sky.color.set(SKYLIGHT).multiply(tint);
    this.#sky.groundColor.set(GROUNDLIGHT).multiply(tint);
    if (this.drawing && (room ? towards.angleTo(this.#towardsSun) > LAMP_SLACK : towards !== this.#towardsSun)) {
      this.#towardsSun = towards;
      this.#aimSun(this.drawing);
    }
  }

  /** @param {Drawing} drawing */
  #aimSun({ geometry: { span }, level }) {
    const reach = Math.hypot(span.east, span.south, level) / 2 + 2;
    const { shadow, target, position } = this.#sun;
    target.position.set(span.east / 2, level / 2, span.south / 2);
    position.copy(target.position).addScaledVector(this.#towardsSun, 2 * reach);
    Object.assign(shadow.camera, { left: -reach, right: reach, top: reach, bottom: -reach, far: 4 * reach });
    shadow.camera.updateProjectionMatrix();
    shadow.normalBias = reach / 700;
    shadow.needsUpdate = true;
  }

  /** @param {((cell: number) => number) | null} growthOf from 0 to 1 for each cell, or null for the finished map */
  grow(growthOf) {
    if (this.drawing && this.meshes) {
      if (growthOf && !this.#pads) {
        this.add((this.#pads = pads(this.drawing.geometry)));
      }
      if (this.#pads) {
        this.#pads.visible = growthOf !== null;
      }
      if (this.#glow) {
        this.#glow.visible = growthOf === null;
      }
      this.meshes.grow(growthOf ?? (() => 1));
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
    const { palette, cells, objects, geometry } = this.drawing;
    const names = palette.map((piece) => `${piece.tile} ${piece.rotation} ${piece.mirrored}`);
    const contents = cells.map((index) => names[index]);
    objects
      .filter((object) => !object.figure)
      .forEach((object) => (contents[geometry.numberOf(object)] += ` ${object.kind}`));
    return contents;
  }

  /** @param {boolean} visible */
  showRoofs(visible) {
    if (this.meshes?.showRoofs(visible)) {
      this.relight();
    }
  }

  /** Shadows are drawn only when the map changes, so they must be asked for if the graphics card forgets them. */
  relight() {
    this.#sun.shadow.needsUpdate = true;
  }
}
