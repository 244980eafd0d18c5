import * as THREE from "three";
import { levelOf } from "../shared/geometry.js";
import { inSpace } from "./marks.js";

/** @import { Stage } from "./stage.js" */
/** @import { Cell, Signal } from "../shared/types.js" */

const PING_MILLISECONDS = 2400;
const PULSES = 3;
const RING = new THREE.RingGeometry(0.8, 1, 40).rotateX(-Math.PI / 2);

/** Picks out the signals that a page has not yet acted on. Those from before it was opened are past. */
export class SignalReader {
  /** @type {number | undefined} */
  #last;

  /**
   * @template {{number: number}} [T=Signal]
   * @param {T[]} signals
   */
  fresh(signals) {
    const last = this.#last;
    this.#last = Math.max(last ?? 0, ...signals.map(({ number }) => number));
    return last === undefined ? [] : signals.filter(({ number }) => number > last);
  }
}

/**
 * Draws rings that spread from a cell, over everything.
 * @param {Stage} stage
 * @param {Cell} cell
 * @param {string} color
 */
export function ping(stage, cell, color = "#ffc247") {
  const { board } = stage;
  if (!board.drawing) {
    return;
  }
  const ring = new THREE.Mesh(RING, new THREE.MeshBasicMaterial({ color, transparent: true, depthTest: false }));
  ring.position.copy(inSpace(board.drawing.geometry.centerOf(cell), levelOf(cell) + 0.05));
  ring.renderOrder = 2;
  board.add(ring);
  // It is as easily seen on a whole map as from close by.
  const widest = Math.max(1.4, stage.cameras.view.span / 14);
  const start = performance.now();
  document.body.dataset.ping = `${cell.x},${cell.y}`;
  stage.play((now) => {
    const age = (now - start) / PING_MILLISECONDS;
    const pulse = (age * PULSES) % 1;
    ring.scale.setScalar(widest * (0.25 + 0.75 * pulse));
    ring.material.opacity = 1 - pulse ** 3;
    if (age >= 1) {
      ring.removeFromParent().material.dispose();
    }
    return age < 1;
  });
}
