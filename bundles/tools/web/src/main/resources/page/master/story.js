import { url } from "../shared/api.js";
import { button, byId, icon, make, plural, press, spoken } from "../shared/dom.js";
import { picture } from "./tools.js";

/** @import { EarlierMap, MapObject } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */

const STEPS_SHOWN = 8;

/**
 * The lists of objects, of edits and of the maps that were set aside, with undo and redo.
 * @param {Desk} desk
 */
export function mountStory(desk) {
  byId("undo").addEventListener("click", () => desk.edit("undo"));
  byId("redo").addEventListener("click", () => desk.edit("redo"));
  let listed = "";
  desk.on(["table"], () => {
    const { objects, reach, earlierMaps: earlier, biome, catalogRevision } = desk.table;
    const listing = JSON.stringify([objects, earlier, biome, catalogRevision]);
    if (listing !== listed) {
      listed = listing;
      byId("objects").replaceChildren(...objects.map((object) => objectRow(desk, object)));
      byId("earlier").replaceChildren(...earlier.map((map) => earlierRow(desk, map)));
    }
    byId("object-count").textContent = objects.length > 0 ? String(objects.length) : "";
    byId("reach").replaceChildren(...reach.map((sentence) => make("p", { className: "hint" }, sentence)));
    byId("earlier-count").textContent = String(earlier.length);
    byId("earlier-panel").hidden = earlier.length === 0;
    showHistory(desk);
  });
  desk.on(["table", "selection"], () => {
    const at = desk.selection && `${desk.selection.to.x},${desk.selection.to.y}`;
    byId("objects")
      .querySelectorAll("button")
      .forEach((row) => press(row, row.value === at));
  });
}

/**
 * @param {Desk} desk
 * @param {MapObject} object
 */
function objectRow(desk, object) {
  const at = `${object.x},${object.y}`;
  const row = make(
    "button",
    { value: at, title: [object.hidden && "Hidden", object.note].filter(Boolean).join(": ") },
    picture(desk, "kind", object.kind),
    make("b", { className: object.label ? "" : "kind" }, object.label ?? spoken(object.kind)),
    ...(object.hidden ? [icon("hide")] : []),
    make("span", { className: "hint" }, at),
  );
  row.addEventListener("click", () => {
    desk.stage.rig.keepInView(object);
    desk.select({ from: object, to: object });
  });
  return make("li", {}, row);
}

/**
 * @param {Desk} desk
 * @param {EarlierMap} map whose name is such as earlier-1700000000000-city.json
 */
function earlierRow(desk, { name, biome: biomeId, width, height, edits, labels = [] }) {
  const [, time, biomeInName] = name.split(/[-.]/);
  const biome = biomeId ?? biomeInName;
  const when = new Date(Number(time)).toLocaleString([], { dateStyle: "short", timeStyle: "short" });
  const facts = edits === undefined ? [] : [`${width}×${height}`, plural(edits, "edit"), ...labels];
  const row = make(
    "button",
    { title: "Put this map back on the table" },
    icon("undo"),
    make("b", {}, desk.catalog.biomes.find(({ id }) => id === biome)?.name ?? (biome || "Map")),
    make("span", { className: "hint" }, when),
    make("small", { className: "hint" }, facts.join(" · ")),
  );
  row.addEventListener("click", () => desk.change(url("table/restore"), { name }));
  return make("li", {}, row);
}

/** @param {Desk} desk */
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
