/** @import { Cell } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */
/** @import { Tools } from "./tools.js" */
/** @import { TypingGuard } from "./typing.js" */

const CLICK_SLACK_PIXELS = 6;

/**
 * A click selects a cell; with a tool in hand, a click or a drag edits. A second finger gives the drag to the camera.
 * @param {Desk} desk
 * @param {Tools} tools
 * @param {TypingGuard} typing
 */
export function mountPointer(desk, tools, typing) {
  const { stage } = desk;
  const { canvas } = stage;
  /** @type {{press: PointerEvent, from: Cell | null} | null} */
  let drag = null;

  /** @param {PointerEvent} event */
  const cellOnMap = (event) => {
    const cell = desk.mode === "edit" ? stage.cellAt(event) : null;
    return cell && desk.clamp(cell).x === cell.x && desk.clamp(cell).y === cell.y ? cell : null;
  };

  const hover = hovering(desk);
  const abandon = () => {
    if (drag?.from && tools.isDrawing) {
      desk.select(null);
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
        desk.select({ from: drag.from, to: drag.from });
      }
    }
  });
  canvas.addEventListener("pointermove", (event) => {
    const under = drag?.from && tools.isDrawing && desk.selection && stage.cellAt(event);
    if (under && drag?.from) {
      const to = desk.clamp(under);
      desk.select({ from: tools.tool.id === "place" ? to : drag.from, to });
    } else if (event.buttons === 0) {
      hover(cellOnMap(event));
    }
  });
  canvas.addEventListener("pointerup", (event) => {
    if (drag?.from && tools.isDrawing && desk.selection) {
      const made = tools.use(desk.selection);
      if (tools.tool.id === "place") {
        void typing.awaitName(made, event.pointerType === "mouse");
      }
    } else if (drag && !tools.isDrawing && distance(drag.press, event) < CLICK_SLACK_PIXELS) {
      desk.select(drag.from && { from: drag.from, to: drag.from });
    }
    drag = null;
  });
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
 * @param {Desk} desk
 */
function hovering({ stage }) {
  /** @type {Cell | null} */
  let marked = null;
  return (/** @type {Cell | null} */ cell) => {
    if (cell?.x !== marked?.x || cell?.y !== marked?.y) {
      marked = cell;
      stage.board.hover.cover(cell && { from: cell, to: cell });
      stage.redraw();
    }
  };
}
