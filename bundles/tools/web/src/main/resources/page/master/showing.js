import { url } from "../shared/api.js";
import { byId, icon, input, make } from "../shared/dom.js";
import { nameOfSize } from "../shared/geometry.js";

/** @import { Session } from "./session.js" */

const dialog = byId("show-dialog", HTMLDialogElement);
/** The ids of the map that the dialog is about, and of the one whose heroes could come along. */
let offered = { map: "", heroesFrom: "" };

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
  byId("show-form").addEventListener("change", () => describeOutcome(session));
  byId("show-form").addEventListener("submit", (event) => {
    event.preventDefault();
    dialog.close();
    byId("maps-dialog", HTMLDialogElement).close();
    const heroesFrom = input("show-heroes").checked ? offered.heroesFrom : undefined;
    void session.change(url("campaign/show"), { map: offered.map, heroesFrom, fog: input("show-fog").checked });
  });
}

/**
 * @param {Session} session
 * @param {string} id
 * @param {string} from the map whose heroes to offer to bring
 */
export function offerToShow(session, id, from = session.table.shown) {
  const { maps } = session.table;
  const target = maps.find((map) => map.id === id);
  const withHeroes = maps.filter((map) => map.id !== id && map.heroes);
  const source = withHeroes.find((map) => map.id === from) ?? (target?.heroes ? undefined : withHeroes.at(-1));
  offered = { map: id, heroesFrom: source?.id ?? "" };
  byId("show-heading").textContent = `Show ${target?.name}`;
  byId("show-heroes-option").hidden = !source;
  byId("show-heroes-text").textContent = `Bring the heroes from ${source?.name}`;
  input("show-heroes").checked = Boolean(source);
  // Covering a map again would undo what has been explored, or fogged by hand.
  input("show-fog").checked = !target?.fogged && Boolean(source ?? target?.heroes);
  describeOutcome(session);
  dialog.showModal();
}

/** @param {Session} session */
function describeOutcome({ table }) {
  const target = table.maps.find(({ id }) => id === offered.map);
  const hasHeroes = input("show-heroes").checked || Boolean(target?.heroes);
  let note = target?.fogged ? "It keeps the fog that it has." : "They will see all of it, except what you have hidden.";
  if (input("show-fog").checked) {
    note = hasHeroes
      ? "Its doors are shut, and the fog lifts as the heroes move."
      : "It has no hero, so they will see only fog until you place one or uncover something.";
  }
  byId("show-note").textContent = note;
}
