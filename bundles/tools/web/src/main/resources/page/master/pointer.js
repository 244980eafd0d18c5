import { offerAr } from "../ar/entry.js";
import { isSameCell, isWithin } from "../shared/geometry.js";
/** @import { Cell } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Tools } from "./tools.js" */
/** @import { TypingGuard } from "./typing.js" */

const CLICK_SLACK_PIXELS = 6;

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
    } else if (drag && !tools.isDrawing && distance(drag.press, event) < CLICK_SLACK_PIXELS) {
      if (drag.from && session.mode === "fit") {
        session.pick(drag.from);
      } else {
        session.select(drag.from && { from: drag.from, to: drag.from });
      }
    }
    drag = null;
  });
  offerAr(stage, (cell) => isWithin(session.table, cell) && session.select({ from: cell, to: cell }));
  canvas.addEventListener("pointercancel", abandon);
  canvas.addEventListener("pointerleave", () => hover(null));
}

/**
 * @param {PointerEvent} a
 * @param {PointerEvent} b
 */
const distance = (a, b) => Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);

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
