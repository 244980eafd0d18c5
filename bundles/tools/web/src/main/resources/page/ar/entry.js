// The AR button, and the way to a page on which the browser allows it.
import { call, linkTo, pinnedLink } from "../shared/api.js";
import { byId, icon, make, messageOf } from "../shared/dom.js";
import { showControls } from "./controls.js";
import { ArSession } from "./session.js";

/** @import { Stage } from "../view/stage.js" */
/** @import { Cell } from "../shared/types.js" */
/** @typedef {{port?: number, host?: string, selfSigned?: boolean}} Https */

const UNSUPPORTED =
  "This browser has no AR. Chrome on an Android phone has, and so has a headset's browser. Safari on an iPhone has not.";

/**
 * @param {Stage} stage
 * @param {(cell: Cell) => void} tap what a controller does to a cell
 */
export function offerAr(stage, tap) {
  const button = make("button", { id: "view-ar", title: "Put the map on your table", ariaLabel: "AR" }, icon("ar"));
  button.append(make("span", {}, "AR"));
  byId("view-fit").after(button);
  button.addEventListener("click", async () => {
    button.disabled = true;
    try {
      await (isSecureContext ? enter(stage, tap) : leadToHttps());
    } catch (failure) {
      explain(refusal(failure));
    } finally {
      button.disabled = false;
    }
  });
}

/**
 * @param {Stage} stage
 * @param {(cell: Cell) => void} tap
 */
async function enter(stage, tap) {
  if (!navigator.xr) {
    throw new Error(UNSUPPORTED);
  }
  // Nothing may be awaited first: a session is granted only in answer to a tap.
  const session = await navigator.xr.requestSession("immersive-ar", {
    requiredFeatures: ["hit-test"],
    optionalFeatures: ["dom-overlay", "anchors", "light-estimation", "depth-sensing"],
    domOverlay: { root: byId("stage") },
    depthSensing: { usagePreference: ["cpu-optimized"], dataFormatPreference: ["luminance-alpha", "float32"] },
  });
  const ar = new ArSession(session, stage, tap);
  const stay = new AbortController();
  showControls(ar, stay.signal);
  await ar.run().finally(() => stay.abort());
}

/** @param {unknown} failure */
function refusal(failure) {
  const name = failure instanceof DOMException ? failure.name : "";
  if (name === "NotSupportedError") {
    return `${UNSUPPORTED} If you refused the browser's question, allow AR in this site's settings.`;
  }
  return ["SecurityError", "NotAllowedError"].includes(name)
    ? "The browser did not allow AR. Allow it, and the camera, in this site's settings."
    : messageOf(failure);
}

async function leadToHttps() {
  /** @type {Https} */
  const https = await call("https");
  if (!https.port) {
    throw new Error("AR needs HTTPS, which this table does not have.");
  }
  const address = linkTo(`https://${https.host ?? location.hostname}:${https.port}`);
  const warning =
    " Your browser will warn that the connection is not private, because the game master's computer made its own" +
    " certificate. Choose Advanced, and then Proceed.";
  explain(
    `AR works only on a secure copy of this page. Press AR again there.${https.selfSigned ? warning : ""}`,
    make("button", { id: "ar-secure", className: "primary", onclick: () => location.assign(address) }, "Go there"),
    ...appButtons(),
  );
}

/** On Android, the way into the app, which has AR of its own and meets no warning. */
function appButtons() {
  const link = pinnedLink();
  if (!link || !navigator.userAgent.includes("Android")) {
    return [];
  }
  const onclick = () => location.assign(`biomeforge://join?${new URLSearchParams({ link })}`);
  return [make("button", { id: "ar-app", className: "outlined", onclick }, "Open in the app")];
}

/**
 * @param {string} message
 * @param {HTMLElement[]} actions
 */
function explain(message, ...actions) {
  const dialog = make("dialog", { id: "ar-dialog", className: "card" }, make("p", {}, message));
  const close = make("button", { className: "outlined", onclick: () => dialog.close() }, "Close");
  dialog.append(make("div", { className: "row" }, close, ...actions));
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
}
