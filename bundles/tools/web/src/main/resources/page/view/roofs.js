import { byId, icon, make, press } from "../shared/dom.js";
/** @import { Drawing } from "./assets.js" */

/** The button that lifts all of a map's roofs. It is shown only for a map that has some, and fires "change". */
export class RoofSwitch extends EventTarget {
  isLifted = false;

  #button = make("button", { id: "view-roofs", title: "Lift the roofs", ariaLabel: "Lift the roofs" }, icon("roof"));

  constructor() {
    super();
    this.#button.hidden = true;
    this.#button.addEventListener("click", () => {
      this.isLifted = !this.isLifted;
      press(this.#button, this.isLifted);
      this.dispatchEvent(new Event("change"));
    });
    press(this.#button, false);
    byId("view-grid").after(this.#button);
  }

  /** @param {Drawing} drawing */
  follow({ loaded }) {
    this.#button.hidden = !loaded.some(({ role, places }) => role === "roof" && places.length > 0);
  }
}
