import * as THREE from "three";

/** @typedef {{east: number, south: number}} Span a map's size, in cells */

const INCH = 0.0254;
/** Metres that a map's longer side is given at first, unless its cells would then be over an inch. */
const USUAL_LENGTH = 0.6;
const SMALLEST_CELL = 0.002;
const LARGEST_CELL = 0.2;
/** How far the plinth reaches below the ground, in cells. */
const PLINTH_DEPTH = 0.3;
const UP = new THREE.Vector3(0, 1, 0);

/** Where the map's middle stands in the room, which way it faces and how large it is. Lengths are in metres. */
export class Placement {
  position = new THREE.Vector3();
  /** Radians anticlockwise, as seen from above. */
  heading = 0;
  /** Whether a cell is held at an inch. */
  isSnapped = false;
  /** @type {Span} */
  span = { east: 1, south: 1 };
  /** @type {number | null} */
  #chosenCell = null;

  get cellLength() {
    const fitting = Math.min(INCH, USUAL_LENGTH / Math.max(this.span.east, this.span.south));
    return this.isSnapped ? INCH : (this.#chosenCell ?? fitting);
  }

  get rotation() {
    return new THREE.Quaternion().setFromAxisAngle(UP, this.heading);
  }

  /** From the map's space, in cells, to the room's. */
  get toRoom() {
    return new THREE.Matrix4()
      .compose(this.position, this.rotation, new THREE.Vector3().setScalar(this.cellLength))
      .multiply(new THREE.Matrix4().makeTranslation(-this.span.east / 2, PLINTH_DEPTH, -this.span.south / 2));
  }

  /**
   * Puts it down with its southern edge towards the viewer.
   * @param {THREE.Vector3} position
   * @param {THREE.Vector3} viewer
   */
  face(position, viewer) {
    this.position.copy(position);
    this.heading = Math.atan2(viewer.x - position.x, viewer.z - position.z);
  }

  /** @param {THREE.Matrix4} pose of which any tilt is ignored, since a table is level */
  follow(pose) {
    const south = new THREE.Vector3().setFromMatrixColumn(pose, 2);
    this.position.setFromMatrixPosition(pose);
    this.heading = Math.atan2(south.x, south.z);
  }

  /** @param {number} factor */
  resize(factor) {
    this.#chosenCell = THREE.MathUtils.clamp(this.cellLength * factor, SMALLEST_CELL, LARGEST_CELL);
    this.isSnapped = false;
  }

  /** @param {THREE.Ray} ray in the room */
  onTable(ray) {
    return ray.intersectPlane(new THREE.Plane(UP, -this.position.y), new THREE.Vector3());
  }

  /**
   * Slides, turns and sizes it so that what lay under two fingers stays under them.
   * @param {THREE.Line3} from the fingers' places on the table
   * @param {THREE.Line3} to
   */
  drag(from, to) {
    const [before, after] = [from, to].map((line) => line.delta(new THREE.Vector3()));
    const turn = Math.atan2(after.x, after.z) - Math.atan2(before.x, before.z);
    const length = this.cellLength;
    if (!this.isSnapped && before.length() > 0) {
      this.resize(after.length() / before.length());
    }
    this.heading += turn;
    this.position
      .sub(from.getCenter(new THREE.Vector3()))
      .applyAxisAngle(UP, turn)
      .multiplyScalar(this.cellLength / length)
      .add(to.getCenter(new THREE.Vector3()));
  }
}
