// Dials for goals. Each has a thumb for the least value and one for the most, and a thumb at its end asks for nothing.
import { make } from "../shared/dom.js";
import { describeRange, titleOf } from "./goals.js";

/** @import { Dial } from "../shared/types.js" */

const STEPS = 100;
const ALL = "all";

/** One measure's dial. */
class RangeDial {
  /**
   * As the server takes them. Goals that came from elsewhere stay as they were written until a thumb is moved.
   * @type {string[]}
   */
  goals = [];
  #dial;
  #least;
  #most;
  #text = make("output", { className: "hint" });
  #band = make("i");

  /** @param {Dial} dial */
  constructor(dial) {
    this.#dial = dial;
    this.#least = this.#thumb("at least");
    this.#most = this.#thumb("at most");
    const track = make("div", { className: "gauge" }, this.#band, this.#least, this.#most);
    this.element = make("div", { className: "dial", title: dial.description }, titleOf(dial), this.#text, track);
    this.show([]);
  }

  /** @param {string} end */
  #thumb(end) {
    const { min, max, count } = this.#dial;
    const step = count ? 1 : (max - min) / STEPS;
    const ariaLabel = `${titleOf(this.#dial)}, ${end}`;
    const thumb = make("input", { type: "range", min: String(min), max: String(max), step: String(step), ariaLabel });
    thumb.addEventListener("input", () => this.#moved(thumb));
    return thumb;
  }

  /** @param {HTMLInputElement} thumb */
  #moved(thumb) {
    const { name, min, max } = this.#dial;
    if (this.#least.valueAsNumber > this.#most.valueAsNumber) {
      this.#least.value = this.#most.value = thumb.value;
    }
    const least = this.#least.valueAsNumber > min ? this.#least.value : "";
    const most = this.#most.valueAsNumber < max ? this.#most.value : "";
    this.show(least || most ? [`${name}=${least}..${most}`] : []);
  }

  /** @param {string[]} goals for any measure */
  show(goals) {
    const { name, min, max } = this.#dial;
    this.goals = goals.filter((goal) => goal.split("=")[0].trim() === name);
    const ranges = this.goals.map((goal) => goal.split("=")[1].split(".."));
    const least = Math.max(0, ...ranges.map((ends) => Number(ends[0])));
    const most = Math.min(...ranges.map((ends) => Number(ends.at(-1)?.trim() || Infinity)));
    this.#least.valueAsNumber = least;
    this.#most.valueAsNumber = Math.min(most, max);
    const isSet = this.goals.length > 0;
    this.#text.value = isSet ? describeRange({ name, min: least, max: most < Infinity ? most : undefined }) : "any";
    this.element.classList.toggle("set", isSet);
    /** @param {HTMLInputElement} thumb */
    const percent = (thumb) => (100 * (thumb.valueAsNumber - min)) / (max - min);
    this.#band.style.left = `${percent(this.#least)}%`;
    this.#band.style.width = `${percent(this.#most) - percent(this.#least)}%`;
    // Where the thumbs meet, the one that has room to move away lies on top.
    this.#least.style.zIndex = percent(this.#least) > 50 ? "1" : "";
  }
}

/** A folding panel of dials, with a tick box for the biome's own goals. */
export class Dials {
  /** @type {RangeDial[]} */
  #dials = [];
  #offered = "";
  #list = make("div", { className: "dials" });
  #count = make("span", { className: "badge met", hidden: true });
  #all = make("input", { type: "checkbox" });
  #allOption = make("label", { className: "tick" }, this.#all, "All of the biome's own");

  /** @param {HTMLElement} panel a details element that has only its summary */
  constructor(panel) {
    panel.querySelector("summary")?.append(" ", this.#count);
    panel.append(this.#allOption, this.#list);
    panel.addEventListener("input", () => this.#showCount());
  }

  /**
   * @param {Dial[]} dials
   * @param {boolean} biomeHasGoals
   */
  offer(dials, biomeHasGoals) {
    const { goals } = this;
    if (JSON.stringify(dials) !== this.#offered) {
      this.#offered = JSON.stringify(dials);
      this.#dials = dials.map((dial) => new RangeDial(dial));
      this.#list.replaceChildren(...this.#dials.map(({ element }) => element));
    }
    this.#allOption.hidden = !biomeHasGoals;
    this.goals = goals;
  }

  get goals() {
    return [...(this.#all.checked ? [ALL] : []), ...this.#dials.flatMap((dial) => dial.goals)];
  }

  set goals(goals) {
    this.#all.checked = goals.includes(ALL) && !this.#allOption.hidden;
    this.#dials.forEach((dial) => dial.show(goals));
    this.#showCount();
  }

  #showCount() {
    this.#count.textContent = `${this.goals.length} set`;
    this.#count.hidden = this.goals.length === 0;
  }
}
