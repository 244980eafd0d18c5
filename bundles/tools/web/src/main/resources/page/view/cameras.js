import * as THREE from "three";
import { OrbitControls } from "three/OrbitControls.js";
import { hasLevels } from "../shared/geometry.js";

/** @import { Cell, View } from "../shared/types.js" */
/** @import { Lattice } from "../shared/geometry.js" */
/** @typedef {{width: number, height: number, above: number, below: number, right: number}} Frame a view, and the pixels of it that are covered */

const SIDE_MARGIN = 14;
const OVERHEAD = 40;
/** How far the 3D view leans when it takes over from the one that looks straight down. */
const USUAL_TILT = 0.6;
const UP = new THREE.Vector3(0, 1, 0);

/** The two cameras, one that orbits and one that looks straight down, with their controls. */
export class Cameras {
  #perspective = new THREE.PerspectiveCamera(28);
  #orthographic = new THREE.OrthographicCamera(-1, 1, 1, -1, OVERHEAD / 2, OVERHEAD + 1);
  #orbit;
  #flat;
  #map = new THREE.Box3(new THREE.Vector3(), new THREE.Vector3(1, 1, 1));
  /** @type {Frame} */
  #frame = { width: 1, height: 1, above: 0, below: 0, right: 0 };
  /** Until the user moves the camera, it keeps the whole map in view. */
  #moved = false;
  #changed;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {() => void} changed
   */
  constructor(canvas, changed) {
    this.#changed = changed;
    this.#orbit = new OrbitControls(this.#perspective, canvas);
    this.#flat = new OrbitControls(this.#orthographic, canvas);
    Object.assign(this.#orbit, { maxPolarAngle: 1.38, minDistance: 3, screenSpacePanning: false, rotateSpeed: 0.6 });
    Object.assign(this.#flat, { enableRotate: false, enabled: false, maxZoom: 0.6 });
    for (const controls of [this.#orbit, this.#flat]) {
      let held = false;
      controls.zoomToCursor = true;
      controls.addEventListener("start", () => (held = true));
      controls.addEventListener("end", () => (held = false));
      controls.addEventListener("change", () => {
        this.#moved ||= held;
        changed();
      });
    }
    this.leaveDragging(false);
  }

  get isTop() {
    return this.#flat.enabled;
  }

  set isTop(top) {
    const { view } = this;
    this.#flat.enabled = top;
    this.#orbit.enabled = !top;
    if (this.#moved) {
      this.look(view);
    } else {
      this.fit();
    }
  }

  /** @returns {View} */
  get view() {
    const { x: east, y: height, z: south } = this.#controls.target;
    const orbit = this.#orbit;
    const tall = this.isTop ? 2 / this.#orthographic.zoom : orbit.getDistance() * this.#tallnessPerDistance;
    const [turn, tilt] = this.isTop ? [0, USUAL_TILT] : [orbit.getAzimuthalAngle(), orbit.getPolarAngle()];
    return { east, south, height, span: tall * Math.min(1, this.#perspective.aspect), turn, tilt };
  }

  get #tallnessPerDistance() {
    return 2 * Math.tan(THREE.MathUtils.degToRad(this.#perspective.fov / 2));
  }

  /** @param {View} view */
  look({ east, south, height, span, turn, tilt }) {
    const tall = span / Math.min(1, this.#perspective.aspect);
    this.#controls.target.set(east, height, south);
    this.#orthographic.zoom = 2 / tall;
    this.#pictureFrom(
      this.isTop
        ? new THREE.Spherical(OVERHEAD + this.#map.max.y, 1e-4)
        : new THREE.Spherical(tall / this.#tallnessPerDistance, tilt, turn),
    );
    this.#moved = true;
    this.#controls.update();
    this.#changed();
  }

  /** @param {boolean} isIdle whether to take no notice of the pointer, as in AR */
  setIdle(isIdle) {
    for (const controls of [this.#orbit, this.#flat]) {
      Object.assign(controls, { enablePan: !isIdle, enableZoom: !isIdle });
    }
    this.#orbit.enableRotate = !isIdle;
  }

  get #controls() {
    return this.isTop ? this.#flat : this.#orbit;
  }

  /** The camera in use. Its depth range is kept tight, or the flat layers of a tile would flicker. */
  get camera() {
    if (this.isTop) {
      return this.#orthographic;
    }
    const camera = this.#perspective;
    camera.near = Math.max(0.2, this.#map.distanceToPoint(camera.position) / 2);
    camera.far = camera.position.length() + 2 * this.#map.max.length();
    camera.updateProjectionMatrix();
    return camera;
  }

  /** @param {boolean} toTool whether the first button and one finger are for a tool, and not for the camera */
  leaveDragging(toTool) {
    const { MOUSE, TOUCH } = THREE;
    this.#orbit.mouseButtons = {
      LEFT: toTool ? null : MOUSE.ROTATE,
      MIDDLE: MOUSE.PAN,
      RIGHT: toTool ? MOUSE.ROTATE : MOUSE.PAN,
    };
    this.#flat.mouseButtons = { LEFT: toTool ? null : MOUSE.PAN, MIDDLE: MOUSE.PAN, RIGHT: MOUSE.PAN };
    this.#orbit.touches = { ONE: toTool ? null : TOUCH.ROTATE, TWO: TOUCH.DOLLY_PAN };
    this.#flat.touches = { ONE: toTool ? null : TOUCH.PAN, TWO: TOUCH.DOLLY_PAN };
  }

  /** @param {Lattice} lattice */
  setMap({ span, size }) {
    const top = hasLevels(size) ? size.levels : 0.8;
    const map = new THREE.Box3(new THREE.Vector3(0, -0.3, 0), new THREE.Vector3(span.east, top, span.south));
    if (!map.equals(this.#map)) {
      this.#map = map;
      for (const controls of [this.#orbit, this.#flat]) {
        controls.cursor.set(span.east / 2, (size.levels - 1) / 3, span.south / 2);
        controls.maxTargetRadius = map.max.length();
      }
      this.#orthographic.far = OVERHEAD + 2 * size.levels;
      this.#orbit.maxDistance = 20 + 12 * Math.max(span.east, span.south, top);
      this.#flat.minZoom = 0.2 / Math.max(span.east, span.south);
      this.fit();
    }
  }

  /** @param {Frame} frame */
  setFrame(frame) {
    this.#frame = frame;
    const aspect = frame.width / frame.height;
    this.#perspective.aspect = aspect;
    Object.assign(this.#orthographic, { left: -aspect, right: aspect }).updateProjectionMatrix();
    if (!this.#moved) {
      this.fit();
    }
  }

  /** Brings the whole map into the uncovered part of the view, by measuring its picture and correcting. */
  fit() {
    const { width, height, above, below, right } = this.#frame;
    const room = new THREE.Vector2(1 - (2 * SIDE_MARGIN + right) / width, Math.max(0.3, 1 - (above + below) / height));
    const wide = width > 0.9 * height;
    const look = this.isTop
      ? new THREE.Spherical(OVERHEAD + this.#map.max.y, 1e-4)
      : new THREE.Spherical(3 * this.#map.max.length(), wide ? 0.86 : 0.6, wide ? 0.26 : 0);
    const { target } = this.#controls;
    target.copy(this.#controls.cursor);
    for (let round = 0; round < 16; round++) {
      const picture = this.#pictureFrom(look);
      const size = picture.getSize(new THREE.Vector2());
      const middle = picture.getCenter(new THREE.Vector2());
      target.add(this.#groundAt(middle.x, middle.y)).sub(this.#groundAt(-right / width, (below - above) / height));
      const excess = Math.max(size.x / room.x, size.y / room.y) / 2;
      if (this.isTop) {
        this.#orthographic.zoom /= excess;
      } else {
        look.radius *= excess ** 0.7;
      }
    }
    target.y = this.#controls.cursor.y;
    this.#pictureFrom(look);
    this.#moved = false;
    this.#controls.update();
    this.#changed();
  }

  /**
   * Places the camera, and returns the bounds of the map in its view.
   * @param {THREE.Spherical} look
   */
  #pictureFrom(look) {
    const { target, object } = this.#controls;
    object.position.setFromSpherical(look).add(target);
    object.lookAt(target);
    object.updateMatrixWorld();
    const { camera } = this;
    camera.updateProjectionMatrix();
    const { min, max } = this.#map;
    const picture = new THREE.Box2();
    for (const x of [min.x, max.x]) {
      for (const y of [min.y, max.y]) {
        for (const z of [min.z, max.z]) {
          const point = new THREE.Vector3(x, y, z).project(camera);
          picture.expandByPoint(new THREE.Vector2(point.x, point.y));
        }
      }
    }
    return picture;
  }

  /**
   * @param {number} x from -1 to 1 across the view
   * @param {number} y from -1 to 1 up it
   */
  caster(x, y) {
    const caster = new THREE.Raycaster();
    this.camera.updateMatrixWorld();
    caster.setFromCamera(new THREE.Vector2(x, y), this.camera);
    return caster;
  }

  /**
   * @param {number} x
   * @param {number} y
   */
  #groundAt(x, y) {
    const { cursor } = this.#controls;
    return this.caster(x, y).ray.intersectPlane(new THREE.Plane(UP, -cursor.y), new THREE.Vector3()) ?? cursor;
  }

  /**
   * @param {number} factor above 1 to come closer
   * @param {number} turn radians round the map
   */
  move(factor, turn) {
    if (this.isTop) {
      this.#orthographic.zoom = THREE.MathUtils.clamp(
        this.#orthographic.zoom * factor,
        this.#flat.minZoom,
        this.#flat.maxZoom,
      );
      this.#orthographic.updateProjectionMatrix();
    } else {
      const { target } = this.#orbit;
      this.#perspective.position.sub(target).applyAxisAngle(UP, turn).divideScalar(factor).add(target);
    }
    this.#moved = true;
    this.#controls.update();
    this.#changed();
  }

  /**
   * Whether a point is near the edge of a view that the user has chosen, or beyond it.
   * @param {THREE.Vector3} point
   */
  isLeaving(point) {
    const seen = point.clone().project(this.camera);
    return this.#moved && Math.max(Math.abs(seen.x), Math.abs(seen.y)) > 0.5;
  }

  /**
   * The step on the map that looks most like a step across and down the screen.
   * @param {Cell} onScreen
   * @returns {Cell}
   */
  stepOnMap({ x, y }) {
    const quarters = this.isTop ? 0 : Math.round(this.#orbit.getAzimuthalAngle() / (Math.PI / 2));
    const step = new THREE.Vector3(x, 0, y).applyAxisAngle(UP, (quarters * Math.PI) / 2).round();
    return { x: step.x, y: step.z };
  }
}
