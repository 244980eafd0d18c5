import { byId, make } from "../shared/dom.js";
import { levelOf } from "../shared/geometry.js";
import { inSpace } from "./marks.js";

/** @import * as THREE from "three" */
/** @import { Board } from "./board.js" */

const MOST_LABELS = 100;
/** A little to the north, so that from above it does not cover its figure. */
const TO_LABEL = { x: 0, y: 0, z: -0.3 };

/** The names that float over objects. */
export class Labels {
  /** @type {{element: HTMLElement, anchor: THREE.Vector3}[]} */
  #labels = [];

  /** @param {Board} board */
  show({ drawing, meshes }) {
    if (!drawing || !meshes) {
      return;
    }
    const named = drawing.objects.filter((object) => object.label).slice(0, MOST_LABELS);
    this.#labels = named.map((object) => ({
      element: make("span", { className: object.hidden ? "secret" : "" }, object.label ?? ""),
      anchor: inSpace(drawing.geometry.centerOf(object), meshes.topOf(object, "figure") ?? levelOf(object)).add(
        TO_LABEL,
      ),
    }));
    byId("labels").replaceChildren(...this.#labels.map((label) => label.element));
  }

  /**
   * @param {THREE.Camera} camera
   * @param {number} width
   * @param {number} height
   */
  place(camera, width, height) {
    for (const { element, anchor } of this.#labels) {
      const { x, y, z } = anchor.clone().project(camera);
      element.hidden = z > 1;
      const at = `${Math.round(((1 + x) * width) / 2)}px, ${Math.round(((1 - y) * height) / 2)}px`;
      element.style.transform = `translate(${at}) translate(-50%, -125%)`;
    }
  }
}
