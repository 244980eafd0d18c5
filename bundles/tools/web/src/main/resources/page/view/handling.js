import { figureAt } from "../shared/figures.js";
import { isSameCell, isWithin, levelOf, nearestCell } from "../shared/geometry.js";
import { inSpace } from "./marks.js";
import { Ruler } from "./ruler.js";

/** @import { Stage } from "./stage.js" */
/** @import { Cell, MapObject } from "../shared/types.js" */
/**
 * @typedef {object} Actions what a page does about the user's hands, whether on a screen or in AR
 * @property {(cell: Cell) => void} tap
 * @property {(figure: MapObject) => boolean} mayMove
 * @property {(figure: MapObject, to: Cell) => Promise<boolean>} move says why not, if it resolves with false
 * @property {(cell: Cell) => void} ping
 * @property {(from: Cell, to: Cell) => Promise<string>} measure
 */
/** @typedef {{press: PointerEvent, from: Cell, figure?: MapObject, to?: Cell}} Drag */

const CLICK_SLACK_PIXELS = 6;
/** How far from a figure a press still takes it. */
const REACH_PIXELS = { mouse: 9, finger: 20 };
const LIFT = 0.25;

/**
 * @param {{clientX: number, clientY: number}} a
 * @param {{clientX: number, clientY: number}} b
 */
const pixelsBetween = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

/**
 * Whether a pointer was let go where it was pressed.
 * @param {PointerEvent} press
 * @param {PointerEvent} release
 */
export const isClick = (press, release) => pixelsBetween(press, release) < CLICK_SLACK_PIXELS;

/** Drags figures and the ruler. It takes such a press before the camera and the page's tools can. */
export class Handling {
  #isMeasuring = false;
  #stage;
  #actions;
  #ruler;
  /** @type {Drag | null} */
  #drag = null;

  /**
   * @param {Stage} stage
   * @param {Actions} actions
   */
  constructor(stage, actions) {
    this.#stage = stage;
    this.#actions = stage.actions = actions;
    this.#ruler = new Ruler(stage, actions.measure);
    addEventListener("pointerdown", (event) => event.target === stage.canvas && this.#press(event), true);
    addEventListener("pointermove", (event) => this.#owns(event) && this.#follow(event), true);
    addEventListener("pointerup", (event) => this.#owns(event) && this.#release(event), true);
    addEventListener("pointercancel", (event) => this.#owns(event) && this.#abandon(), true);
    addEventListener("keydown", ({ key }) => key === "Escape" && this.#abandon());
  }

  /** @param {boolean} measuring whether a drag stretches the ruler */
  measure(measuring) {
    if (measuring !== this.#isMeasuring) {
      this.#isMeasuring = measuring;
      this.#abandon();
    }
  }

  /**
   * The keyboard's way to use the ruler.
   * @param {Cell} from
   * @param {Cell} to
   */
  stretchRuler(from, to) {
    this.#ruler.stretch(from, to);
  }

  /** @param {PointerEvent} event */
  #owns(event) {
    const owns = event.pointerId === this.#drag?.press.pointerId;
    if (owns) {
      event.stopPropagation();
    }
    return owns;
  }

  /** @param {PointerEvent} press */
  #press(press) {
    const { drawing } = this.#stage.board;
    if (this.#drag) {
      // A second finger asks for the camera.
      this.#abandon();
      return;
    }
    if (!drawing || !press.isPrimary || press.button !== 0) {
      return;
    }
    const figure = this.#isMeasuring ? undefined : this.#figureUnder(press);
    const from = this.#isMeasuring ? this.#stage.cellAt(press) : figure;
    if (from && isWithin(drawing, from)) {
      press.stopPropagation();
      this.#stage.canvas.focus({ preventScroll: true });
      this.#stage.canvas.setPointerCapture(press.pointerId);
      this.#ruler.clear();
      this.#drag = { press, from, figure };
    }
  }

  /** @param {PointerEvent} press */
  #figureUnder(press) {
    const stage = this.#stage;
    const movable = stage.board.drawing?.objects.filter((each) => each.figure && this.#actions.mayMove(each)) ?? [];
    const cell = movable.length > 0 ? stage.cellAt(press) : null;
    const hit = cell && figureAt(movable, cell);
    if (hit || !cell) {
      return hit ?? undefined;
    }
    // On a whole map a figure is smaller than a finger, and a wall may stand in front of it.
    const reach = press.pointerType === "mouse" ? REACH_PIXELS.mouse : REACH_PIXELS.finger;
    /** @param {MapObject} figure */
    const away = (figure) =>
      pixelsBetween(press, stage.onScreen(stage.board.footOf(figure).add({ x: 0, y: 0.3, z: 0 })));
    return movable
      .filter((figure) => levelOf(figure) >= levelOf(cell) && away(figure) < reach)
      .sort((a, b) => away(a) - away(b))[0];
  }

  /** @param {PointerEvent} event */
  #follow(event) {
    const { board } = this.#stage;
    const drag = this.#drag;
    const under = drag && (drag.to || !isClick(drag.press, event)) && this.#floorUnder(event, drag.from);
    if (!drag || !under || !board.drawing) {
      return;
    }
    const to = nearestCell(board.drawing, under);
    drag.to = to;
    this.#ruler.stretch(drag.from, to);
    if (drag.figure) {
      const { geometry } = board.drawing;
      const offset = inSpace(geometry.centerOf(to), levelOf(to) + LIFT);
      board.shift(drag.figure, offset.sub(inSpace(geometry.centerOf(drag.from), levelOf(drag.from))));
      board.outline("hover", { from: to, to });
      this.#stage.redraw();
    }
  }

  /**
   * The floor that is seen under the pointer, or else the one behind what is seen there.
   * @param {PointerEvent} event
   * @param {Cell} from
   */
  #floorUnder(event, from) {
    const stage = this.#stage;
    const seen = stage.cellAt(event);
    const { drawing } = stage.board;
    if (seen && drawing && isWithin(drawing, seen) && (stage.holdsLevel || drawing.pieceAt(seen)?.passable)) {
      return seen;
    }
    return stage.floorAt(event, from.z);
  }

  /** @param {PointerEvent} event */
  #release(event) {
    this.#follow(event);
    const { figure, from, to } = this.#drag ?? {};
    this.#drag = null;
    if (!figure || !from) {
      return;
    }
    this.#ruler.clear();
    this.#stage.board.outline("hover", null);
    if (to && !isSameCell(from, to)) {
      this.#stage.dropped = figure;
      void this.#actions.move(figure, to).then((moved) => moved || this.#putBack(figure));
    } else {
      this.#putBack(figure);
      this.#actions.tap(from);
    }
  }

  /** @param {MapObject} figure */
  #putBack(figure) {
    this.#stage.dropped = null;
    this.#stage.board.shift(figure, null);
    this.#stage.redraw();
  }

  #abandon() {
    if (this.#drag?.figure) {
      this.#putBack(this.#drag.figure);
    }
    this.#drag = null;
    this.#stage.board.outline("hover", null);
    this.#ruler.clear();
  }
}
