import { byId, icon, make } from "../shared/dom.js";

/** @import { Measure } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/** @type {Record<string, {title: string, meaning: string, share?: boolean} | undefined>} */
const MEASURES = {
  passable: { title: "Passable", meaning: "The share of cells that can be walked on", share: true },
  regions: { title: "Regions", meaning: "The number of separate passable areas" },
  route: { title: "Route", meaning: "The longest shortest path, over width plus height" },
  deadEnds: { title: "Dead ends", meaning: "The share of passable cells with one way out", share: true },
  open: { title: "Open", meaning: "The share of passable cells with only passable cells round them", share: true },
};

/** @param {Session} session */
export function mountGoals(session) {
  session.on(["table"], () => {
    const goals = session.table.measures.filter((measure) => measure.met !== undefined);
    const others = session.table.measures.filter((measure) => measure.met === undefined);
    const met = goals.filter((goal) => goal.met).length;
    byId("goals-met").textContent = goals.length > 0 ? `${met} of ${goals.length} met` : "None set";
    byId("goals-met").className = goals.length > 0 ? `badge ${verdict(met === goals.length)}` : "badge";
    byId("measures").replaceChildren(...[...goals, ...others].map(row));
  });
}

/**
 * A measure as a small badge.
 * @param {Measure} measure
 */
export function badge(measure) {
  const mark = measure.met === undefined ? "" : measure.met ? " ✓" : " ✗";
  const text = `${titleOf(measure)} ${amount(measure, measure.value)}${mark}`;
  return make("span", { className: `badge ${verdict(measure.met)}`, title: describeRange(measure) }, text);
}

/** @param {boolean | undefined} met */
const verdict = (met) => (met === undefined ? "" : met ? "met" : "missed");

/** @param {{name: string}} measure */
export const titleOf = ({ name }) => MEASURES[name]?.title ?? name;

/**
 * @param {{name: string}} measure
 * @param {number} value
 */
function amount({ name }, value) {
  return MEASURES[name]?.share ? `${Number((100 * value).toFixed(1))}%` : String(Number(value.toFixed(2)));
}

/** @param {{name: string, min?: number, max?: number}} measure */
export function describeRange(measure) {
  const { min, max } = measure;
  if (min === undefined) {
    return "";
  }
  if (max === undefined) {
    return `at least ${amount(measure, min)}`;
  }
  if (min === max) {
    return `exactly ${amount(measure, min)}`;
  }
  return min === 0 ? `at most ${amount(measure, max)}` : `${amount(measure, min)} to ${amount(measure, max)}`;
}

/** @param {Measure} measure */
function row(measure) {
  const item = make(
    "li",
    { className: `measure ${verdict(measure.met)}`, title: MEASURES[measure.name]?.meaning ?? "" },
    make("span", {}, titleOf(measure)),
    make("span", { className: "hint" }, describeRange(measure)),
    make("b", {}, amount(measure, measure.value)),
  );
  if (measure.met !== undefined) {
    item.append(icon(measure.met ? "check" : "close"), gauge(measure));
  }
  return item;
}

/** @param {Measure} measure */
function gauge({ name, value, min = 0, max }) {
  const end = Math.min(MEASURES[name]?.share ? 1 : Infinity, 1.5 * Math.max(value, max ?? min, 0.01));
  /** @param {number} at */
  const percent = (at) => `${Math.min(100, (100 * at) / end)}%`;
  const band = make("i");
  const needle = make("i", { className: "needle" });
  band.style.left = percent(min);
  band.style.width = percent(Math.min(max ?? end, end) - min);
  needle.style.left = percent(value);
  return make("div", { className: "gauge" }, band, needle);
}
