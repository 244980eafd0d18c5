import { byId, icon, make, press } from "../shared/dom.js";
import { hasLevels } from "../shared/geometry.js";
/** @import { Session } from "./session.js" */

/**
 * The game master's part of the cutaway: holding the pointer to the highest level that is shown.
 * @param {Session} session
 */
export function mountLevels(session) {
  const { stage } = session;
  const title = "Pick on this level only";
  const hold = make(
    "button",
    { id: "level-hold", title: `${title}, its empty cells too`, ariaLabel: title },
    icon("layer"),
  );
  hold.addEventListener("click", () => {
    stage.holdLevel(!stage.holdsLevel);
    press(hold, stage.holdsLevel);
  });
  press(hold, false);
  byId("cutaway").append(hold);
}

/**
 * Cuts a level away or puts it back. The cursor goes with the cut, so that the keyboard reaches every cell.
 * @param {Session} session
 * @param {number} step
 * @param {boolean} extend whether the selection keeps its other corner
 */
export function changeLevel(session, step, extend) {
  const { selection, stage, table } = session;
  if (hasLevels(table)) {
    stage.cutaway.step(step);
    if (selection) {
      const to = { x: selection.to.x, y: selection.to.y, z: stage.cutaway.top };
      session.select({ from: extend ? selection.from : { ...selection.from, z: to.z }, to });
    }
  }
}
