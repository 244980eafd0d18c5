import * as THREE from "three";

/** @import { ArSession } from "./session.js" */

/**
 * Lets two fingers slide, turn and size the map. One finger is left to the page's own tools.
 * @param {ArSession} ar
 * @param {HTMLElement} surface which fills the screen
 * @param {AbortSignal} signal ends it
 */
export function followFingers(ar, surface, signal) {
  /** @type {Map<number, PointerEvent>} */
  const fingers = new Map();

  /** @param {PointerEvent} finger */
  function onTable({ clientX, clientY }) {
    const { ray } = ar.caster((2 * clientX) / surface.clientWidth - 1, 1 - (2 * clientY) / surface.clientHeight);
    return ar.placement.onTable(ray.applyMatrix4(ar.drawnToRoom));
  }

  function grip() {
    const [first, second] = [...fingers.values()].map(onTable);
    return fingers.size === 2 && first && second ? new THREE.Line3(first, second) : null;
  }

  /** @param {PointerEvent} event */
  function track(event) {
    const before = grip();
    if (event.type === "pointerup" || event.type === "pointercancel") {
      fingers.delete(event.pointerId);
    } else if ((event.type === "pointerdown" && event.target === surface) || fingers.has(event.pointerId)) {
      fingers.set(event.pointerId, event);
    }
    const after = grip();
    ar.hold(after !== null);
    if (before && after && ar.phase === "placed") {
      ar.adjust((placement) => placement.drag(before, after));
    }
  }

  // As they come down, since a figure that is being dragged keeps its finger from the canvas.
  for (const type of /** @type {const} */ (["pointerdown", "pointermove", "pointerup", "pointercancel"])) {
    addEventListener(type, track, { capture: true, signal });
  }
}
