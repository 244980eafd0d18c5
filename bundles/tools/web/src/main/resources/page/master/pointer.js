import { offerAr } from "../ar/entry.js";
import { call } from "../shared/api.js";
import { standsOn } from "../shared/figures.js";
import { coordinatesOf, isSameCell, isWithin } from "../shared/geometry.js";
import { Handling, isClick } from "../view/handling.js";
import { moveFigure, pingCell } from "./playing.js";

/** @import { Cell } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Tools } from "./tools.js" */
/** @import { TypingGuard } from "./typing.js" */

/**
 * A click selects a cell; with a tool in hand, a click or a drag edits. A second finger gives the drag to the camera.
 * @param {Session} session
 * @param {Tools} tools
 * @param {TypingGuard} typing
 */
export function mountPointer(session, tools, typing) {
  const { stage } = session;
  const { canvas } = stage;
  /** @type {{press: PointerEvent, from: Cell | null} | null} */
  let drag = null;

  /** @param {PointerEvent} event */
  const cellOnMap = (event) => {
    const cell = session.reachesCells ? stage.cellAt(event) : null;
    return cell && isWithin(session.table, cell) ? cell : null;
  };

  const hover = hovering(session);
  const tap = mountHandling(session, tools);
  const abandon = () => {
    if (drag?.from && tools.isDrawing) {
      session.select(null);
    }
    drag = null;
  };

  canvas.addEventListener("pointerdown", (event) => {
    canvas.focus({ preventScroll: true });
    hover(null);
    abandon();
    if (event.isPrimary && event.button === 0) {
      drag = { press: event, from: cellOnMap(event) };
      if (drag.from && tools.isDrawing) {
        session.select(tools.areaOfDrag(drag.from, drag.from));
      }
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    const from = tools.isDrawing && session.selection && drag?.from;
    const under = from && stage.cellAt(event, tools.staysOnLevel ? from.z : undefined);
    if (from && under) {
      session.select(tools.areaOfDrag(from, session.clamp(under)));
    } else if (event.buttons === 0) {
      hover(cellOnMap(event));
    }
  });
  canvas.addEventListener("pointerup", (event) => {
    if (drag?.from && tools.isDrawing && session.selection) {
      const made = tools.use(session.selection);
      if (tools.tool.id === "place") {
        void typing.awaitName(made, event.pointerType === "mouse");
      }
    } else if (drag && !tools.isDrawing && isClick(drag.press, event)) {
      if (drag.from) {
        tap(drag.from);
      } else {
        session.select(null);
      }
    }
    drag = null;
  });
  offerAr(stage, (cell) => isWithin(session.table, cell) && tap(cell));
  canvas.addEventListener("pointercancel", abandon);
  canvas.addEventListener("pointerleave", () => hover(null));
}

/**
 * Dragging figures and the ruler, and what a tap on a cell does, whether by a finger or by a controller in AR.
 * @param {Session} session
 * @param {Tools} tools
 */
function mountHandling(session, tools) {
  /** @param {Cell} cell */
  const tap = (cell) => {
    const held = session.selectedObject;
    const area = { from: cell, to: cell };
    if (session.mode === "fit") {
      session.pick(cell);
    } else if (tools.isDrawing) {
      void tools.use(area);
    } else if (held?.figure && standsOn(held, cell)) {
      session.select(null);
    } else if (held?.figure && tools.isPlaying && !session.objectAt(cell)?.figure) {
      void moveFigure(session, held, cell).then((moved) => moved && session.select(null));
    } else {
      session.select(area);
    }
  };
  const handling = new Handling(session.stage, {
    tap,
    mayMove: () => session.mode === "edit" && !tools.isDrawing,
    move: (figure, to) => moveFigure(session, figure, to),
    ping: (cell) => void pingCell(session, cell),
    measure: async (from, to) =>
      (await call("table/measure", { from: coordinatesOf(from), to: coordinatesOf(to) })).text,
  });
  session.on(["tool", "mode", "selection"], () => {
    const isMeasuring = tools.tool.id === "ruler" && session.mode === "edit";
    handling.measure(isMeasuring);
    if (isMeasuring && session.selection) {
      handling.stretchRuler(session.selection.from, session.selection.to);
    }
  });
  return tap;
}

/**
 * Marks the cell under the pointer, and redraws only when it is another.
 * @param {Session} session
 */
function hovering({ stage }) {
  /** @type {Cell | null} */
  let marked = null;
  return (/** @type {Cell | null} */ cell) => {
    if (cell && marked ? !isSameCell(cell, marked) : cell !== marked) {
      marked = cell;
      stage.board.outline("hover", cell && { from: cell, to: cell });
      stage.redraw();
    }
  };
}
