import { call } from "../shared/api.js";
import { byId, make } from "../shared/dom.js";

/** @import { Session } from "./session.js" */

/**
 * The dialog with the links.
 * @param {Session} session
 */
export function mountShare(session) {
  const own = byId("master-link-panel", HTMLDetailsElement);
  byId("share").addEventListener("click", () =>
    session.attempt(async () => {
      const { lan, master, players } = await call("links");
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
