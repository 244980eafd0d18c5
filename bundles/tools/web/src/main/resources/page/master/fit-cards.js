// What the fit panel says of each direction.
import { make } from "../shared/dom.js";
import { drawTiles } from "./fit-picture.js";

/** @import { Face, Fit, Meeting, Pose } from "../shared/types.js" */
/** @typedef {Meeting["alternatives"][number]} Changes */

/** @type {("first" | "second")[]} */
const ROLES = ["first", "second"];
/** @type {Record<string, string | undefined>} */
const PREPOSITIONS = { up: "above", down: "below" };

/** @param {Changes} changes */
const changedIn = (changes) => ROLES.filter((role) => changes[role]);

/** @param {Fit} fit */
export function summaryOf({ directions }) {
  const fitting = directions.filter(({ fits }) => fits).map(({ direction }) => direction);
  if (fitting.length === 0 || fitting.length === directions.length) {
    return `As they stand, they fit in ${fitting.length === 0 ? "no" : "every"} direction.`;
  }
  return `As they stand, they fit in ${fitting.length} of ${directions.length} directions: ${fitting.join(", ")}.`;
}

/**
 * @param {Fit} fit
 * @param {Meeting} meeting
 * @param {boolean} isOnMap whether the two were picked on the map, and stand so there
 * @param {(changes: Changes) => void} apply
 */
export function directionCard(fit, meeting, isOnMap, apply) {
  const { direction, fits, reasons, contacts, picture } = meeting;
  const where = make("b", {}, PREPOSITIONS[direction] ?? `${direction} of`);
  const title = make("h3", {}, nameOf(fit, "second"), " ", where, " ", nameOf(fit, "first"));
  const verdict = make("span", { className: `badge ${fits ? "met" : "missed"}` }, fits ? "Fits" : "Does not fit");
  return make(
    "li",
    { id: `fit-${direction}`, tabIndex: -1 },
    make(
      "div",
      { className: "row title" },
      title,
      make("span", { className: "badge" }, isOnMap ? "On the map" : ""),
      verdict,
    ),
    make("div", { className: "picture" }, drawTiles(picture, ROLES, contacts)),
    make(
      "div",
      { className: "words" },
      ...edgeTables(contacts),
      make("ul", { className: "reasons" }, ...reasons.map((reason) => make("li", {}, reason))),
      ...alternativeRows(fit, meeting, apply),
    ),
  );
}

/**
 * @param {Fit} fit
 * @param {"first" | "second"} role
 */
function nameOf(fit, role) {
  const isTwin = fit.first.tile === fit.second.tile;
  return make("span", { className: role }, isTwin ? `the ${role} ` : "", fit[role].tile);
}

/**
 * The labels that face each other. Those that large tiles repeat along a side are shown once.
 * @param {Meeting["contacts"]} contacts
 */
function edgeTables(contacts) {
  const alike = grouped(contacts, ({ first, second, fits }) => JSON.stringify([first, second, fits]));
  return alike.map(([contact, ...repeats]) =>
    make(
      "dl",
      { className: contacts.length === 1 ? "" : contact.fits ? "fits" : "misfit" },
      ...ROLES.flatMap((role) => faceRow(role, contact[role])),
      ...(contacts.length > 1
        ? [make("dd", { className: "count hint" }, `${repeats.length + 1} of the ${contacts.length} sides that touch`)]
        : []),
    ),
  );
}

/**
 * @param {"first" | "second"} role
 * @param {Face} face
 */
function faceRow(role, { side, uprightSide, labels }) {
  const written = uprightSide === side ? [] : [" ", make("small", {}, `(its own ${uprightSide})`)];
  const chips = labels.map((label) => make("code", {}, label));
  return [
    make("dt", { className: role }, side, ...written),
    make("dd", {}, ...(chips.length > 0 ? chips : ["no edge"])),
  ];
}

/**
 * @param {Fit} fit
 * @param {Meeting} meeting
 * @param {(changes: Changes) => void} apply
 */
function alternativeRows(fit, { fits, alternatives }, apply) {
  if (alternatives.length === 0) {
    return fits ? [] : [make("p", { className: "hint" }, "No turn that the biome has makes them fit here.")];
  }
  return grouped(alternatives, (changes) => changedIn(changes).join()).map((group) => {
    const roles = changedIn(group[0]);
    const buttons = group.map((changes) => {
      const poses = roles.map((role) => nameOfPose(changes[role] ?? fit[role], fit[role]));
      const button = make("button", { className: "outlined" }, poses.join(" and "));
      button.addEventListener("click", () => apply(changes));
      return button;
    });
    const names = roles.flatMap((role) => [" and ", nameOf(fit, role)]).slice(1);
    const lead = make("span", { className: "hint" }, fits ? "Also with " : "Would fit with ", ...names, " at");
    return make("p", { className: "turns" }, lead, ...buttons);
  });
}

/**
 * @param {Pose} pose
 * @param {Pose} present
 */
function nameOfPose({ rotation, mirrored, part }, present) {
  const cell = part.join() === present.part.join() ? "" : `, cell ${part.join()}`;
  return `${rotation}°${mirrored ? " flipped" : ""}${cell}`;
}

/**
 * @template T
 * @param {T[]} items
 * @param {(item: T) => string} keyOf
 */
function grouped(items, keyOf) {
  return [...new Set(items.map(keyOf))].map((key) => items.filter((item) => keyOf(item) === key));
}
