import { byId, icon, make } from "../shared/dom.js";
import { hasLevels } from "../shared/geometry.js";
/** @import { Scene } from "../shared/types.js" */

/** The control that cuts a stacked map away from the top. It fires "change". The server draws each cut. */
export class Cutaway extends EventTarget {
  /**
   * The highest level to show; undefined for all.
   * @type {number | undefined}
   */
  level;
  #highest = 0;

  #up = make(
    "button",
    { id: "level-up", title: "Put a level back (Page Up)", ariaLabel: "Put a level back" },
    icon("up"),
  );
  #down = make(
    "button",
    { id: "level-down", title: "Cut a level away (Page Down)", ariaLabel: "Cut a level away" },
    icon("down"),
  );
  #slider = make("input", { id: "level", type: "range", min: "0", step: "1", ariaLabel: "Highest level shown" });
  #number = make("output");

  constructor() {
    super();
    byId("cutaway").append(this.#up, this.#slider, this.#down, make("p", {}, make("small", {}, "Level"), this.#number));
    this.#slider.addEventListener("input", () => this.cutAbove(this.#slider.valueAsNumber));
    this.#up.addEventListener("click", () => this.step(1));
    this.#down.addEventListener("click", () => this.step(-1));
  }

  /** The highest level that is to be seen. */
  get top() {
    return Math.min(this.level ?? Infinity, this.#highest);
  }

  /** @param {number} levels how many to put back, or to take away if it is negative */
  step(levels) {
    this.cutAbove(this.top + levels);
  }

  /** @param {number} level */
  cutAbove(level) {
    this.level = level < this.#highest ? Math.max(0, level) : undefined;
    this.#show();
    this.dispatchEvent(new Event("change"));
  }

  /** @param {Scene} scene */
  follow(scene) {
    this.#highest = scene.levels - 1;
    if (this.top === this.#highest) {
      this.level = undefined;
    }
    byId("cutaway").hidden = !hasLevels(scene);
    this.#show();
  }

  #show() {
    Object.assign(this.#slider, { max: String(this.#highest), value: String(this.top) });
    this.#number.textContent = String(this.top);
    this.#up.disabled = this.top === this.#highest;
    this.#down.disabled = this.top === 0;
  }
}
