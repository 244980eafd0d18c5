import { byId, make, press } from "../shared/dom.js";
import { followFingers } from "./fingers.js";

/** @import { ArSession } from "./session.js" */

const HINTS = {
  searching: "Point at the table, and move slowly until the map appears.",
  aiming: "Tap to put the map here.",
  placed: "Two fingers slide, turn and size the map.",
};
const HINT_MILLISECONDS = 6000;
const TURN_STEP = Math.PI / 4;
const SIZE_STEP = 1.25;

/**
 * @param {string} name
 * @param {string} text
 * @param {string} title
 * @param {() => void} onclick
 */
const control = (name, text, title, onclick) =>
  make("button", { id: `ar-${name}`, title, ariaLabel: title, onclick }, text);

/**
 * Lays the buttons of AR over the stage.
 * @param {ArSession} ar
 * @param {AbortSignal} signal takes them away again
 */
export function showControls(ar, signal) {
  const snap = control("inch", "1 inch", "An inch a cell", () => ar.toggleSnap());
  const depth = control("depth", "Hands", "Let real things hide the map", () => {
    ar.occludes = !ar.occludes;
    update();
  });
  depth.hidden = !ar.has("depth-sensing");
  const adjusters = [
    control("move", "Move", "Put the map somewhere else", () => ar.pickUp()),
    control("turn", "Turn", "Turn the map", () => ar.turn(-TURN_STEP)),
    control("smaller", "−", "Smaller", () => ar.resize(1 / SIZE_STEP)),
    control("larger", "+", "Larger", () => ar.resize(SIZE_STEP)),
    snap,
  ];
  const leave = control("leave", "Leave", "Leave AR", () => void ar.end());
  const hint = make("p", { id: "ar-hint", className: "card", role: "status" });
  const catcher = make("div", { id: "ar-catcher", onclick: () => ar.putDown() });
  const bar = make(
    "div",
    { id: "ar-controls" },
    make("div", { className: "card bar" }, ...adjusters, depth, leave),
    hint,
  );

  function update() {
    document.body.dataset.ar = ar.phase;
    if (hint.textContent !== HINTS[ar.phase]) {
      Object.assign(hint, { textContent: HINTS[ar.phase], hidden: false });
      setTimeout(() => (hint.hidden = ar.phase === "placed"), HINT_MILLISECONDS);
    }
    catcher.hidden = ar.phase === "placed";
    adjusters.forEach((adjuster) => (adjuster.disabled = ar.phase !== "placed"));
    press(snap, ar.placement.isSnapped);
    press(depth, ar.occludes);
  }

  const stage = byId("stage");
  stage.append(catcher, bar);
  update();
  ar.addEventListener("change", update);
  // The page sees every touch itself, and must not get it again as a controller's.
  stage.addEventListener("beforexrselect", (event) => event.preventDefault(), { signal });
  followFingers(ar, byId("canvas"), signal);
  signal.addEventListener("abort", () => {
    [catcher, bar].forEach((element) => element.remove());
    delete document.body.dataset.ar;
  });
}
