import * as THREE from "three";

/** @import { ArSession } from "./session.js" */

// By the numbers of WebXR's standard gamepad.
const STICK_ACROSS = 2;
const STICK_DOWN = 3;
const FIRST_FACE_BUTTON = 4;

const DEAD_ZONE = 0.4;
const RADIANS_A_SECOND = 1.5;
const GROWTH_A_SECOND = 2;
const BEAM_METRES = 1.5;

/** A headset shows no page, so its controllers do what fingers and buttons do on a phone. It stands in the room's space. */
export class Controllers extends THREE.Group {
  #ar;
  #wasPressed = false;

  /**
   * @param {ArSession} ar
   * @param {THREE.WebXRManager} xr
   */
  constructor(ar, xr) {
    super();
    this.#ar = ar;
    this.matrixAutoUpdate = false;
    const beam = new THREE.BufferGeometry().setFromPoints([new THREE.Vector3(), new THREE.Vector3(0, 0, -BEAM_METRES)]);
    for (const hand of [xr.getController(0), xr.getController(1)]) {
      const line = new THREE.Line(beam, new THREE.LineBasicMaterial({ color: 0xf2b650 }));
      this.add(hand.add(line));
      hand.addEventListener("connected", ({ data }) => (line.visible = data.targetRayMode === "tracked-pointer"));
      hand.addEventListener("select", () => ar.select(new THREE.Ray().applyMatrix4(hand.matrix)));
      hand.addEventListener("squeeze", () => ar.pickUp());
    }
  }

  /**
   * @param {XRSession} session
   * @param {number} seconds since the last frame
   */
  poll(session, seconds) {
    const pads = [...session.inputSources].flatMap(({ gamepad }) =>
      gamepad?.mapping === "xr-standard" ? gamepad : [],
    );
    /** @param {number} axis */
    const push = (axis) => pads.map((pad) => pad.axes[axis] ?? 0).find((value) => Math.abs(value) > DEAD_ZONE) ?? 0;
    if (push(STICK_ACROSS) !== 0) {
      this.#ar.turn(-push(STICK_ACROSS) * RADIANS_A_SECOND * seconds);
    } else if (push(STICK_DOWN) !== 0) {
      this.#ar.resize(GROWTH_A_SECOND ** (-push(STICK_DOWN) * seconds));
    }
    const isPressed = pads.some((pad) => pad.buttons[FIRST_FACE_BUTTON]?.pressed);
    if (isPressed && !this.#wasPressed) {
      this.#ar.toggleSnap();
    }
    this.#wasPressed = isPressed;
  }
}
