import { url } from "../shared/api.js";
import { button, byId, icon, make, plural } from "../shared/dom.js";
import { nameOfSize } from "../shared/geometry.js";
import { offerToShow } from "./showing.js";
import { openPanel } from "./tabs.js";

/** @import { CampaignMap } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

const dialog = byId("maps-dialog", HTMLDialogElement);

/**
 * The dialog with the campaign's maps.
 * @param {Session} session
 */
export function mountCampaign(session) {
  let listed = "";
  const list = () => {
    const { maps, map, shown, catalogRevision } = session.table;
    const listing = JSON.stringify([maps, map, shown, catalogRevision]);
    // A name that is being typed must outlast the players' moves.
    const isTyping = document.activeElement?.matches("#map-list input");
    if (dialog.open && listing !== listed && !isTyping) {
      listed = listing;
      byId("map-list").replaceChildren(...maps.map((entry) => card(session, entry)));
    }
    button("show-nothing").disabled = shown === "";
  };
  session.on(["table"], list);
  byId("maps").addEventListener("click", () => {
    dialog.showModal();
    list();
  });
  byId("new-map").addEventListener("click", () => {
    dialog.close();
    openPanel("map");
    const recipe = session.biome ? session.recipe : { biome: session.catalog.biomes[0].id };
    void session.generate({ ...recipe, seed: undefined }, true);
  });
  byId("show-nothing").addEventListener("click", () => session.change(url("campaign/hide"), {}));
  byId("delete-cancel").addEventListener("click", () => byId("delete-dialog", HTMLDialogElement).close());
}

/**
 * @param {Session} session
 * @param {CampaignMap} entry
 */
function card(session, entry) {
  const { table } = session;
  const { id, name } = entry;
  const revision = `${entry.terrain} ${table.catalogRevision}`;
  const picture = make("img", { alt: "", loading: "lazy", src: url("campaign/thumbnail", { map: id, revision }) });
  const open = make(
    "button",
    { className: "thumbnail", title: "Work on this map", ariaLabel: `Work on ${name}` },
    picture,
  );
  open.addEventListener("click", () => {
    dialog.close();
    void session.change(url("campaign/select"), { map: id });
  });
  if (id === table.shown) {
    open.append(make("span", { className: "badge met" }, "The players see this"));
  }
  const show = make("button", { className: "outlined", disabled: id === table.shown }, icon("share"), "Show");
  show.addEventListener("click", () => offerToShow(session, id));
  const remove = make(
    "button",
    { className: "delete", title: "Delete", ariaLabel: `Delete ${name}`, disabled: table.maps.length === 1 },
    icon("remove"),
  );
  remove.addEventListener("click", () => offerToDelete(session, entry));
  return make(
    "li",
    { ariaCurrent: String(id === table.map) },
    open,
    nameField(session, entry),
    make("small", { className: "hint" }, factsOf(entry)),
    make("div", { className: "row" }, show, remove),
  );
}

/** @param {CampaignMap} entry */
function factsOf(entry) {
  const { edits, heroes, labels = [] } = entry;
  if (edits === undefined) {
    return "From an earlier version";
  }
  const party = heroes ? [`${heroes} ${heroes === 1 ? "hero" : "heroes"}`] : [];
  return [nameOfSize(entry), plural(edits, "edit"), ...party, ...labels].join(" · ");
}

/**
 * @param {Session} session
 * @param {CampaignMap} entry
 */
function nameField(session, { id, name }) {
  const field = make("input", { value: name, maxLength: 80, ariaLabel: "The map's name", title: "Rename" });
  field.addEventListener("change", () => {
    if (field.value.trim() === "") {
      field.value = name;
    } else {
      void session.change(url("campaign/rename"), { map: id, name: field.value });
    }
  });
  field.addEventListener("keydown", ({ key }) => key === "Enter" && field.blur());
  return field;
}

/**
 * @param {Session} session
 * @param {CampaignMap} entry
 */
function offerToDelete(session, { id, name }) {
  const question = byId("delete-dialog", HTMLDialogElement);
  const players = id === session.table.shown ? " The players are looking at it, and will see no map." : "";
  byId("delete-note").textContent = `${name} and everything on it will be gone for good.${players}`;
  const remove = () => {
    question.close();
    void session.change(url("campaign/delete"), { map: id });
  };
  const asked = new AbortController();
  byId("delete-now").addEventListener("click", remove, { signal: asked.signal });
  question.addEventListener("close", () => asked.abort(), { once: true });
  question.showModal();
}
