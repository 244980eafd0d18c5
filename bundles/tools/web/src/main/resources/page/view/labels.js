import * as THREE from "three";
import { byId, make } from "../shared/dom.js";

/** @import { Board } from "./board.js" */

const MOST_LABELS = 100;

/** The names that float over objects. */
export class Labels {
  /** @type {{element: HTMLElement, anchor: THREE.Vector3}[]} */
  #labels = [];

  /** @param {Board} board */
  show({ drawing, pieces }) {
    const named = (drawing?.objects ?? []).filter((object) => object.label).slice(0, MOST_LABELS);
    this.#labels = named.map((object) => ({
      element: make("span", { className: object.hidden ? "secret" : "" }, object.label ?? ""),
      anchor: new THREE.Vector3(object.x + 0.5, pieces?.figureTop(object), object.y + 0.2),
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
