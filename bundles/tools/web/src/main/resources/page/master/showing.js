import { url } from "../shared/api.js";
import { byId, icon, make } from "../shared/dom.js";
import { nameOfSize } from "../shared/geometry.js";

/** @import { Session } from "./session.js" */

const dialog = byId("show-dialog", HTMLDialogElement);
/** The id of the map that the dialog is about. */
let offered = "";

/**
 * The bar that tells which map is on this table and which the players see, and the dialog that shows them another.
 * @param {Session} session
 */
export function mountShowing(session) {
  session.on(["table", "catalog"], () => {
    const { name, policy, recipe, maps, shown } = session.table;
    byId("map-name").textContent = name;
    byId("title").textContent = [nameOfSize(session.table), policy || recipe?.generator].filter(Boolean).join(" · ");
    document.title = `${name} · Biomeforge`;
    const seen = maps.find(({ id }) => id === shown)?.name ?? "no map";
    const status = session.isShown ? "The players see this map" : `Private. Players see ${seen}`;
    // A screen reader speaks each change, so there must be none when the words are the same.
    if (byId("shown").textContent !== status) {
      byId("shown").replaceChildren(icon(session.isShown ? "reveal" : "hide"), make("span", {}, status));
      byId("shown").title = status;
    }
    byId("show").hidden = session.isShown;
    document.body.classList.toggle("private", !session.isShown);
  });
  byId("show").addEventListener("click", () => offerToShow(session, session.table.map));
  byId("show-form").addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    byId("maps-dialog", HTMLDialogElement).close();
    void session.change(url("campaign/show"), { map: offered });
  });
}

/**
 * @param {Session} session
 * @param {string} id
 */
export function offerToShow({ table }, id) {
  const target = table.maps.find((map) => map.id === id);
  offered = id;
  byId("show-heading").textContent = `Show ${target?.name}`;
  dialog.showModal();
}
