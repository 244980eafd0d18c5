import * as THREE from "three";

/** @import { Placement } from "./placement.js" */

/** Ties the map to the table, so that it stays there as the device learns the room better. */
export class Anchor {
  /** @type {{anchor?: XRAnchor} | null} null until one is asked for */
  #request = null;

  /** Lets go, since the user has moved the map. The next call of `hold` ties it anew. */
  release() {
    this.#request?.anchor?.delete();
    this.#request = null;
  }

  /**
   * @param {Placement} placement
   * @param {XRFrame} frame
   * @param {XRReferenceSpace} room
   */
  hold(placement, frame, room) {
    if (!this.#request) {
      this.#ask(placement, frame, room);
    }
    const anchor = this.#request?.anchor;
    const pose = anchor && frame.trackedAnchors?.has(anchor) && frame.getPose(anchor.anchorSpace, room);
    if (pose) {
      placement.follow(new THREE.Matrix4().fromArray(pose.transform.matrix));
    }
  }

  /**
   * @param {Placement} placement
   * @param {XRFrame} frame
   * @param {XRReferenceSpace} room
   */
  #ask({ position, rotation: { x, y, z, w } }, frame, room) {
    /** @type {{anchor?: XRAnchor}} */
    const request = (this.#request = {});
    frame
      .createAnchor?.(new XRRigidTransform({ ...position }, { x, y, z, w }), room)
      ?.then((anchor) => (request === this.#request ? (request.anchor = anchor) : anchor.delete()))
      // Without an anchor the map stays where it is in the room's own space.
      .catch(() => {});
  }
}
