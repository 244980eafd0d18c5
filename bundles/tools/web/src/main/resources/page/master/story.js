import { button, byId, icon, make, press, spoken } from "../shared/dom.js";
import { levelOf, nameOfCell } from "../shared/geometry.js";
import { picture } from "./tools.js";

/** @import { MapObject } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

const STEPS_SHOWN = 8;

/**
 * The lists of objects and of edits, with undo and redo.
 * @param {Session} session
 */
export function mountStory(session) {
  byId("undo").addEventListener("click", () => session.edit("undo"));
  byId("redo").addEventListener("click", () => session.edit("redo"));
  let listed = "";
  session.on(["table"], () => {
    const { objects, reach, biome, catalogRevision } = session.table;
    const listing = JSON.stringify([objects, biome, catalogRevision]);
    if (listing !== listed) {
      listed = listing;
      const heroesFirst = [...objects].sort((a, b) => Number(b.kind === "hero") - Number(a.kind === "hero"));
      byId("objects").replaceChildren(...heroesFirst.map((object) => objectRow(session, object)));
    }
    byId("object-count").textContent = objects.length > 0 ? String(objects.length) : "";
    byId("reach").replaceChildren(...reach.map((sentence) => make("p", { className: "hint" }, sentence)));
    showHistory(session);
  });
  session.on(["table", "selection"], () => {
    const at = session.selectedObject && `${session.selectedObject.kind} ${nameOfCell(session.selectedObject)}`;
    byId("objects")
      .querySelectorAll("button")
      .forEach((row) => press(row, row.value === at));
  });
}

/**
 * @param {Session} session
 * @param {MapObject} object
 */
function objectRow(session, object) {
  const at = nameOfCell(object);
  const row = make(
    "button",
    { value: `${object.kind} ${at}`, title: [object.hidden && "Hidden", object.note].filter(Boolean).join(": ") },
    picture(session, "kind", object.kind),
    make("b", { className: object.label ? "" : "kind" }, object.label ?? spoken(object.kind)),
    ...(object.hidden ? [icon("hide")] : []),
    make("span", { className: "hint" }, at),
  );
  row.querySelector("img")?.style.setProperty("box-shadow", object.color ? `0 0 0 2px ${object.color}` : "");
  row.addEventListener("click", () => {
    const { stage } = session;
    if (levelOf(object) > stage.cutaway.top || stage.board.isBeneath(object)) {
      stage.cutaway.cutAbove(levelOf(object));
    }
    stage.keepInView(object);
    session.select({ from: object, to: object }, object.kind);
  });
  return make("li", {}, row);
}

/** @param {Session} session */
function showHistory({ table: { done, undone, recipe } }) {
  button("undo").disabled = done.count === 0;
  button("redo").disabled = undone.count === 0;
  byId("undo").title = `Undo ${done.latest.at(-1) ?? ""} (Ctrl+Z)`;
  byId("redo").title = `Redo ${undone.latest.at(-1) ?? ""} (Ctrl+Y)`;
  const made = done.latest.slice(-STEPS_SHOWN).reverse();
  const origin = done.count > STEPS_SHOWN ? `and ${done.count - STEPS_SHOWN} more` : recipe ? "generated" : "opened";
  byId("history").replaceChildren(
    ...undone.latest.slice(-3).map((step) => make("li", { className: "undone" }, step)),
    ...[...made, origin].map((step, index) => make("li", { className: index === 0 ? "latest" : "" }, step)),
  );
}
