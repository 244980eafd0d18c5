import { byId, press } from "../shared/dom.js";
import { hasLevels } from "../shared/geometry.js";
/** @import { Session } from "./session.js" */

/**
 * The game master's part of the cutaway: holding the pointer to the highest level that is shown.
 * @param {Session} session
 */
export function mountLevels(session) {
  const { stage } = session;
  byId("level-hold").addEventListener("click", () => {
    stage.holdLevel(!stage.holdsLevel);
    press(byId("level-hold"), stage.holdsLevel);
  });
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
