import { call } from "../shared/api.js";
import { byId, make } from "../shared/dom.js";
import { toast } from "../shared/toast.js";

/** @import { MapObject } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/**
 * The dialog with the links.
 * @param {Session} session
 */
export function mountShare(session) {
  const own = byId("master-link-panel", HTMLDetailsElement);
  byId("revoke").addEventListener("click", () =>
    session.attempt(async () => {
      await call("links/revoke", { hero: byId("revoke", HTMLButtonElement).value });
      byId("hero-dialog", HTMLDialogElement).close();
      toast("That link no longer moves the hero.");
    }),
  );
  byId("share").addEventListener("click", () =>
    session.attempt(async () => {
      const { lan, master, players, heroes } = await call("links");
      listHeroes(session, heroes);
      showLink("players-link", "The players' link", players, lan);
      showLink("master-link", "The game master's link", master, lan);
      byId("loopback-note").hidden = lan;
      // It starts folded, since this dialog is shown to the players.
      Object.assign(own, { hidden: !lan, open: false });
      byId("share-dialog", HTMLDialogElement).showModal();
    }),
  );
}

/**
 * @param {Session} session
 * @param {Record<string, unknown>} given the links of the heroes that have one, by their ids
 */
function listHeroes(session, given) {
  const heroes = session.table.objects.filter(({ kind }) => kind === "hero");
  const rows = heroes.map((hero) => {
    const give = make("button", { className: "outlined" }, given[hero.id ?? ""] ? "Show the link" : "Give to a player");
    give.addEventListener("click", () => {
      byId("share-dialog", HTMLDialogElement).close();
      void giveHero(session, hero);
    });
    const name = make("b", {}, hero.label ?? "A hero with no name");
    name.style.borderColor = hero.color ?? "";
    return make("li", { className: "row" }, name, give);
  });
  byId("hero-links").replaceChildren(...rows);
  byId("no-heroes").hidden = heroes.length > 0;
}

/**
 * Shows the link that moves one hero.
 * @param {Session} session
 * @param {MapObject} hero
 */
export function giveHero(session, { id = "", label = "this hero" }) {
  const dialog = byId("hero-dialog", HTMLDialogElement);
  return session.attempt(async () => {
    const { lan, heroes } = await call("links/give", { hero: id });
    byId("hero-heading").textContent = `The link for ${label}`;
    showLink("hero-link", `The link for ${label}`, heroes[id], lan);
    byId("hero-loopback-note").hidden = lan;
    byId("revoke", HTMLButtonElement).value = id;
    dialog.showModal();
  });
}

/**
 * @param {string} id
 * @param {string} title
 * @param {{url: string, qr: string[]}} link
 * @param {boolean} withCode
 */
function showLink(id, title, { url, qr }, withCode) {
  const field = make("input", { value: url, readOnly: true, ariaLabel: title });
  const copy = make("button", { className: "outlined" }, "Copy");
  const open = make("button", { className: "primary" }, "Open");
  copy.addEventListener("click", () => {
    field.select();
    // navigator.clipboard is missing on a plain http address of the local network.
    copy.textContent = document.execCommand("copy") ? "Copied" : "Copy";
  });
  open.addEventListener("click", () => {
    const { pathname, search } = new URL(url);
    window.open(pathname + search, "_blank", "noopener");
  });
  byId(id).replaceChildren(
    ...(withCode ? [code(qr, title)] : []),
    make("div", { className: "row" }, field, copy, open),
  );
}

/**
 * @param {string[]} rows
 * @param {string} title
 */
function code(rows, title) {
  const canvas = make("canvas", { width: rows.length, height: rows.length, role: "img" });
  canvas.ariaLabel = `${title}, as a QR code`;
  const pen = canvas.getContext("2d");
  if (pen) {
    rows.forEach((row, y) =>
      row.split("").forEach((module, x) => {
        pen.fillStyle = module === "#" ? "#101218" : "#fff";
        pen.fillRect(x, y, 1, 1);
      }),
    );
  }
  return canvas;
}
