import { button, byId, input } from "../shared/dom.js";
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

  constructor() {
    super();
    input("level").addEventListener("input", () => this.cutAbove(input("level").valueAsNumber));
    byId("level-up").addEventListener("click", () => this.step(1));
    byId("level-down").addEventListener("click", () => this.step(-1));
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
    Object.assign(input("level"), { max: String(this.#highest), value: String(this.top) });
    byId("level-value").textContent = String(this.top);
    button("level-up").disabled = this.top === this.#highest;
    button("level-down").disabled = this.top === 0;
  }
}
