import * as THREE from "three";
import { byId, press } from "../shared/dom.js";
import { hasLevels, levelOf } from "../shared/geometry.js";
import { fetchDrawing } from "./assets.js";
import { Cameras } from "./cameras.js";
import { Cutaway } from "./cutaway.js";
import { Labels } from "./labels.js";
import { inSpace } from "./marks.js";
import { glide, hop, springUp, stillness } from "./motion.js";
import { RoofSwitch } from "./roofs.js";
import { openRenderer } from "./renderer.js";

/** @import { Drawing } from "./assets.js" */
/** @import { Board } from "./board.js" */
/** @import { Actions } from "./handling.js" */
/** @import { Cell, MapObject } from "../shared/types.js" */
/** @typedef {Pick<Cameras, "camera" | "caster">} Viewpoint */

/** The canvas. It shows the table's board, or others side by side through one camera, and draws only on a change. */
export class Stage {
  canvas = byId("canvas", HTMLCanvasElement);
  cutaway = new Cutaway();
  #roofs = new RoofSwitch();
  /** Whether the pointer picks only on the highest level that is shown. */
  holdsLevel = false;
  /**
   * What the page does about a tap on a cell, or a figure that is put on another.
   * @type {Actions | null}
   */
  actions = null;
  /**
   * The figure that was just dragged, and need not hop to where it is already drawn.
   * @type {MapObject | null}
   */
  dropped = null;
  #renderer = openRenderer(this.canvas);
  labels = new Labels();
  #requested = false;
  #grid = false;
  /** @type {Promise<unknown>} */
  #lastLoad = Promise.resolve();
  #covered;
  /** @type {((now: number) => boolean) | null} */
  #animation = null;
  /** @type {((now: number) => boolean)[]} */
  #effects = [];
  /** @type {((time: number) => void)[]} */
  #awaitingFrame = [];
  /** @type {Viewpoint | null} in AR, the device's */
  #viewpoint = null;

  /**
   * @param {Board} board
   * @param {(stage: Stage) => {above: number, below: number}} covered the pixels of a pane that controls lie over
   */
  constructor(board, covered) {
    this.board = board;
    this.panes = [board];
    this.#covered = covered;
    this.cameras = new Cameras(this.canvas, () => this.redraw());
    const resizes = new ResizeObserver(() => this.layOut());
    [this.canvas, byId("cutaway")].forEach((element) => resizes.observe(element));
    this.canvas.addEventListener("webglcontextrestored", () => {
      [board, ...this.panes].forEach((pane) => pane.relight());
      this.redraw();
    });
    byId("view-3d").addEventListener("click", () => this.lookDown(false));
    byId("view-top").addEventListener("click", () => this.lookDown(true));
    byId("view-grid").addEventListener("click", () => this.toggleGrid());
    this.#roofs.addEventListener("change", () => this.redraw());
    byId("view-fit").addEventListener("click", () => this.cameras.fit());
    this.layOut();
  }

  /** @param {boolean} top */
  lookDown(top) {
    this.cameras.isTop = top;
    press(byId("view-3d"), !top);
    press(byId("view-top"), top);
  }

  get showsGrid() {
    return this.#grid;
  }

  toggleGrid() {
    this.#grid = !this.#grid;
    press(byId("view-grid"), this.#grid);
    this.redraw();
  }

  /** @param {boolean} holds */
  holdLevel(holds) {
    this.holdsLevel = holds;
    this.redraw();
  }

  /** The only level on which the pointer picks, if there is one. */
  get heldLevel() {
    const { drawing } = this.board;
    return this.holdsLevel && drawing && hasLevels(drawing) ? drawing.level : undefined;
  }

  /** Whether the board shows another cut than the one that is asked for. */
  get isCutDue() {
    return this.board.drawing !== null && this.board.drawing.level !== this.cutaway.top;
  }

  /**
   * Runs work that fetches and shows a scene, after any that is under way, so that an older never covers a newer.
   * @template T
   * @param {() => Promise<T>} work
   */
  inTurn(work) {
    const done = this.#lastLoad.then(work);
    this.#lastLoad = done.catch(() => {});
    return done;
  }

  /**
   * Asks for a scene as it is cut away now.
   * @param {string} path
   * @param {object} body
   */
  fetch(path, body = {}) {
    return fetchDrawing(path, { ...body, level: this.cutaway.level });
  }

  /**
   * As `fetch`, for the table's own board. It is sent only what differs from the scene that is on it.
   * @param {string} path
   */
  fetchNext(path) {
    return fetchDrawing(path, { level: this.cutaway.level }, this.board.drawing);
  }

  /** @param {Cell} cell */
  keepInView(cell) {
    const middle = this.board.drawing?.geometry.centerOf(cell);
    if (middle && this.cameras.isLeaving(inSpace(middle, levelOf(cell)))) {
      glide(this, { ...this.cameras.view, ...middle, height: levelOf(cell) });
    }
  }

  /**
   * Puts a map on the table's board, and resolves once it is on the screen.
   * @param {Drawing} drawing
   */
  show(drawing) {
    const before = { drawing: this.board.drawing, contents: this.board.contents() };
    this.board.show(drawing);
    this.labels.show(this.board);
    this.cutaway.follow(drawing);
    this.#roofs.follow(drawing);
    this.cameras.setMap(drawing.geometry);
    byId("curtain").hidden = true;
    this.animate(null);
    if (before.drawing && !stillness.matches) {
      springUp(this, before.contents);
      hop(this, before.drawing, drawing);
    }
    this.dropped = null;
    return new Promise((resolve) => this.#awaitingFrame.push(resolve)).then(() => {
      document.body.dataset.level = String(drawing.level);
    });
  }

  /** @param {((now: number) => boolean) | null} step is called before each frame, for as long as it returns true */
  animate(step) {
    this.#animation = step;
    this.redraw();
  }

  /** @param {(now: number) => boolean} effect as for `animate`, but any number of them run side by side */
  play(effect) {
    this.#effects.push(effect);
    this.redraw();
  }

  /** @param {Board[]} boards */
  split(boards) {
    this.panes = boards;
    this.layOut();
  }

  get isPortrait() {
    return this.canvas.clientHeight > this.canvas.clientWidth * 1.15;
  }

  get #paneSize() {
    const { clientWidth, clientHeight } = this.canvas;
    return {
      width: Math.max(1, clientWidth / (this.isPortrait ? 1 : this.panes.length)),
      height: Math.max(1, clientHeight / (this.isPortrait ? this.panes.length : 1)),
    };
  }

  layOut() {
    const { clientWidth, clientHeight } = this.canvas;
    const ratio = Math.min(devicePixelRatio, 2);
    // Setting the size blanks the canvas, even if it is the same.
    if (
      this.canvas.width !== Math.floor(clientWidth * ratio) ||
      this.canvas.height !== Math.floor(clientHeight * ratio)
    ) {
      this.#renderer.setDrawingBufferSize(clientWidth, clientHeight, ratio);
    }
    this.cameras.setFrame({ ...this.#paneSize, ...this.#covered(this), right: byId("cutaway").offsetWidth });
    this.redraw();
  }

  redraw() {
    if (!this.#requested) {
      this.#requested = true;
      requestAnimationFrame(() => this.#draw());
    }
  }

  /** @param {Viewpoint | null} viewpoint one that draws its own frames with `drawWith`, or null for the cameras again */
  lookThrough(viewpoint) {
    this.#viewpoint = viewpoint;
    this.cameras.setIdle(viewpoint !== null);
    this.board.relight();
    this.layOut();
  }

  #draw() {
    this.#requested = false;
    if (!this.#viewpoint) {
      this.drawWith(() => this.#renderPanes());
    }
  }

  /**
   * Makes one frame.
   * @param {() => void} render draws the boards
   */
  drawWith(render) {
    if (this.#animation?.(performance.now())) {
      this.redraw();
    } else {
      this.#animation = null;
    }
    this.#effects = this.#effects.filter((effect) => effect(performance.now()));
    if (this.#effects.length > 0) {
      this.redraw();
    }
    const isFromAbove = this.#viewpoint === null && this.cameras.isTop;
    for (const board of this.panes) {
      board.showRoofs(!isFromAbove && !this.#roofs.isLifted);
      board.showGrid(this.#grid || this.heldLevel !== undefined, this.heldLevel);
      board.grid.material.depthTest = !isFromAbove;
    }
    render();
    const { width, height } = this.#paneSize;
    this.labels.place((this.#viewpoint ?? this.cameras).camera, width, height);
    this.#awaitingFrame.splice(0).forEach((resolve) => requestAnimationFrame(resolve));
  }

  #renderPanes() {
    const { width, height } = this.#paneSize;
    const { camera } = this.cameras;
    this.panes.forEach((board, index) => {
      const [x, y] = this.isPortrait ? [0, (this.panes.length - 1 - index) * height] : [index * width, 0];

      this.#renderer.setViewport(x, y, width, height);
      this.#renderer.setScissor(x, y, width, height);
      this.#renderer.render(board, camera);
    });
  }

  /**
   * The cell under the pointer, which may be off the map.
   * @param {MouseEvent} event
   * @param {number} [level] the only one to pick on
   */
  cellAt(event, level = this.heldLevel) {
    return this.board.pick(this.#casterOf(event), level);
  }

  /**
   * The cell of a level's floor under the pointer, whatever stands in front of it.
   * @param {MouseEvent} event
   * @param {number} [z]
   * @returns {Cell | null}
   */
  floorAt(event, z) {
    const floor = new THREE.Plane(new THREE.Vector3(0, 1, 0), -(z ?? 0));
    const point = this.#casterOf(event).ray.intersectPlane(floor, new THREE.Vector3());
    return (
      point && this.board.drawing && { ...this.board.drawing.geometry.cellAt({ east: point.x, south: point.z }), z }
    );
  }

  /** @param {MouseEvent} event */
  #casterOf({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    return (this.#viewpoint ?? this.cameras).caster(
      (2 * (clientX - left)) / width - 1,
      1 - (2 * (clientY - top)) / height,
    );
  }

  /** @param {THREE.Vector3} point */
  onScreen(point) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = point.clone().project((this.#viewpoint ?? this.cameras).camera);
    return { clientX: left + ((1 + x) * width) / 2, clientY: top + ((1 - y) * height) / 2 };
  }
}
