import { byId, make } from "./dom.js";

let timer = 0;

/**
 * Shows a message in place of the last, for long enough to read it.
 * @param {string} message empty to show none
 * @param {boolean} failure
 */
export function toast(message, failure = false) {
  const shown = make("p", { className: failure ? "card failure" : "card" }, message);
  // An open dialog lies over the stage, and may have a place of its own for messages.
  (document.querySelector("dialog[open] .toasts") ?? byId("toasts")).replaceChildren(...(message ? [shown] : []));
  clearTimeout(timer);
  timer = setTimeout(() => shown.remove(), (failure ? 5000 : 1800) + 40 * message.length);
}
