import * as THREE from "three";
import { byId, drawCurtain, press } from "../shared/dom.js";
import { Labels } from "./labels.js";
import { Rig } from "./rig.js";

/** @import { Drawing } from "./assets.js" */
/** @import { Board } from "./board.js" */

const GROWTH_MILLISECONDS = 320;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/** The canvas. It shows the table's board, or others side by side through one camera, and draws only on a change. */
export class Stage {
  canvas = byId("canvas", HTMLCanvasElement);
  #renderer = openRenderer(this.canvas);
  #labels = new Labels();
  #requested = false;
  #grid = false;
  #covered;
  /** @type {((now: number) => boolean) | null} */
  #animation = null;
  /** @type {((time: number) => void)[]} */
  #awaitingFrame = [];

  /**
   * @param {Board} board
   * @param {(stage: Stage) => {above: number, below: number}} covered the pixels of a pane that controls lie over
   */
  constructor(board, covered) {
    this.board = board;
    this.panes = [board];
    this.#covered = covered;
    this.rig = new Rig(this.canvas, () => this.redraw());
    new ResizeObserver(() => this.layOut()).observe(this.canvas);
    this.canvas.addEventListener("webglcontextrestored", () => {
      [board, ...this.panes].forEach((pane) => pane.relight());
      this.redraw();
    });
    byId("view-3d").addEventListener("click", () => this.lookDown(false));
    byId("view-top").addEventListener("click", () => this.lookDown(true));
    byId("view-grid").addEventListener("click", () => this.toggleGrid());
    byId("view-fit").addEventListener("click", () => this.rig.fit());
    this.layOut();
  }

  /** @param {boolean} top */
  lookDown(top) {
    this.rig.isTop = top;
    press(byId("view-3d"), !top);
    press(byId("view-top"), top);
  }

  get isTopDown() {
    return this.rig.isTop;
  }

  get showsGrid() {
    return this.#grid;
  }

  toggleGrid() {
    this.#grid = !this.#grid;
    press(byId("view-grid"), this.#grid);
    this.redraw();
  }

  /**
   * Puts a map on the table's board, and resolves once it is on the screen.
   * @param {Drawing} drawing
   * @returns {Promise<number>}
   */
  show(drawing) {
    const before = this.board.contents();
    this.board.show(drawing);
    this.#labels.show(this.board);
    this.rig.setMap(drawing.width, drawing.height);
    byId("curtain").hidden = true;
    this.animate(null);
    // The cells that an edit changed spring up, so that the eye finds them. A whole new map is simply there.
    const changed = this.board.contents().map((content, cell) => content !== before[cell]);
    const count = changed.filter(Boolean).length;
    if (count > 0 && count < changed.length / 3 && !stillness.matches) {
      const start = performance.now();
      this.animate((now) => {
        const growth = 0.2 + (now - start) / GROWTH_MILLISECONDS;
        this.board.grow(growth < 1 ? (cell) => (changed[cell] ? growth : 1) : null);
        return growth < 1;
      });
    }
    return new Promise((resolve) => this.#awaitingFrame.push(resolve));
  }

  /** @param {((now: number) => boolean) | null} step is called before each frame, for as long as it returns true */
  animate(step) {
    this.#animation = step;
    this.redraw();
  }

  /** @param {Board[]} boards */
  split(boards) {
    this.panes = boards;
    this.layOut();
  }

  get isStacked() {
    return this.canvas.clientHeight > this.canvas.clientWidth * 1.15;
  }

  get #paneSize() {
    const { clientWidth, clientHeight } = this.canvas;
    return {
      width: Math.max(1, clientWidth / (this.isStacked ? 1 : this.panes.length)),
      height: Math.max(1, clientHeight / (this.isStacked ? this.panes.length : 1)),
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
    this.rig.setFrame({ ...this.#paneSize, ...this.#covered(this) });
    this.redraw();
  }

  redraw() {
    if (!this.#requested) {
      this.#requested = true;
      requestAnimationFrame(() => this.#draw());
    }
  }

  #draw() {
    this.#requested = false;
    if (this.#animation?.(performance.now())) {
      this.redraw();
    } else {
      this.#animation = null;
    }
    const { width, height } = this.#paneSize;
    const { camera } = this.rig;
    this.panes.forEach((board, index) => {
      const [x, y] = this.isStacked ? [0, (this.panes.length - 1 - index) * height] : [index * width, 0];
      board.grid.visible = this.#grid;
      board.grid.material.depthTest = !this.rig.isTop;
      this.#renderer.setViewport(x, y, width, height);
      this.#renderer.setScissor(x, y, width, height);
      this.#renderer.render(board, camera);
    });
    this.#labels.place(camera, width, height);
    this.#awaitingFrame.splice(0).forEach((resolve) => requestAnimationFrame(resolve));
  }

  /**
   * The cell under the pointer, which may be off the map.
   * @param {MouseEvent} event
   */
  cellAt({ clientX, clientY }) {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const caster = this.rig.caster((2 * (clientX - left)) / width - 1, 1 - (2 * (clientY - top)) / height);
    return this.board.pieces?.pick(caster) ?? null;
  }
}

function hasGraphicsCard() {
  const probe = document.createElement("canvas").getContext("webgl2");
  const name = probe?.getParameter(
    probe.getExtension("WEBGL_debug_renderer_info")?.UNMASKED_RENDERER_WEBGL ?? probe.RENDERER,
  );
  probe?.getExtension("WEBGL_lose_context")?.loseContext();
  return !/SwiftShader|llvmpipe|softpipe|Basic Render/i.test(String(name));
}

/** @param {HTMLCanvasElement} canvas */
function openRenderer(canvas) {
  try {
    // Smooth edges and soft shadows take most of a frame that the processor has to draw.
    const fine = hasGraphicsCard();
    const renderer = new THREE.WebGLRenderer({ canvas, antialias: fine, alpha: true });
    renderer.shadowMap.enabled = true;
    renderer.shadowMap.type = fine ? THREE.PCFSoftShadowMap : THREE.BasicShadowMap;
    renderer.setScissorTest(true);
    return renderer;
  } catch (failure) {
    drawCurtain("This browser cannot draw the map: WebGL 2 is missing or turned off.");
    throw failure;
  }
}
