import * as THREE from "three";
import { openRenderer } from "../view/renderer.js";
import { Anchor } from "./anchor.js";
import { Controllers } from "./controllers.js";
import { estimateLight } from "./light.js";
import { Occlusion } from "./occlusion.js";
import { Placement } from "./placement.js";

/** @import { Stage } from "../view/stage.js" */
/** @import { Cell } from "../shared/types.js" */
/** @typedef {"searching" | "aiming" | "placed"} Phase */

/** The upward part of a surface's normal, below which it is a wall or a slope. */
const LEVEL_ENOUGH = 0.9;
const LONGEST_STEP_SECONDS = 0.1;
const NOTHING = new THREE.Scene();

/**
 * One stay in AR. The board keeps its own space, in cells, and the eyes are brought into that, so picking, labels and
 * shadows need know nothing of the room. It sends "change" whenever the controls have something new to show.
 */
export class ArSession extends EventTarget {
  placement = new Placement();
  /** @type {Phase} */
  phase = "searching";
  occludes = true;
  /** The first eye, in the map's space. */
  camera = new THREE.PerspectiveCamera(60, 1, 0.03, 30);
  /** From the map's space to the room's, as it was when the camera was last placed. */
  drawnToRoom = new THREE.Matrix4();
  #renderer = openRenderer(document.createElement("canvas"));
  #anchor = new Anchor();
  #occlusion = new Occlusion();
  #controllers = new Controllers(this, this.#renderer.xr);
  #isHeld = false;
  #lastTime = 0;
  #session;
  #stage;
  #tap;

  /**
   * @param {XRSession} session
   * @param {Stage} stage
   * @param {(cell: Cell) => void} tap
   */
  constructor(session, stage, tap) {
    super();
    this.#session = session;
    this.#stage = stage;
    this.#tap = tap;
  }

  /** @param {string} feature */
  has(feature) {
    return this.#session.enabledFeatures?.includes(feature) ?? false;
  }

  /** Resolves when the session has ended. */
  async run() {
    const session = this.#session;
    const ended = new Promise((resolve) => session.addEventListener("end", resolve));
    const { xr } = this.#renderer;
    try {
      this.#renderer.setScissorTest(false);
      Object.assign(xr, { enabled: true, cameraAutoUpdate: false }).setReferenceSpaceType("local");
      await xr.setSession(session);
      const ahead = await session.requestHitTestSource?.({ space: await session.requestReferenceSpace("viewer") });
      const readLight = await estimateLight(session);
      this.#stage.board.add(this.#occlusion, this.#controllers);
      this.#stage.lookThrough(this);
      xr.setAnimationLoop((time, frame) => this.#onFrame(time, frame, ahead, readLight));
      await ended;
    } catch (failure) {
      await session.end().catch(() => {});
      throw failure;
    } finally {
      this.#stage.board.remove(this.#occlusion, this.#controllers).lightLike(null);
      this.#stage.lookThrough(null);
      // Three's own listener for the end must have had its turn.
      setTimeout(() => {
        this.#renderer.dispose();
        this.#renderer.forceContextLoss();
      });
    }
  }

  end() {
    return this.#session.end();
  }

  /**
   * @param {number} time
   * @param {XRFrame} frame
   * @param {XRHitTestSource | undefined} ahead
   * @param {Awaited<ReturnType<typeof estimateLight>>} readLight
   */
  #onFrame(time, frame, ahead, readLight) {
    const { xr } = this.#renderer;
    const { board } = this.#stage;
    const room = xr.getReferenceSpace();
    const viewer = room && frame.getViewerPose(room);
    if (!room || !viewer || !board.drawing) {
      return;
    }
    this.placement.span = board.drawing.geometry.span;
    this.#controllers.poll(this.#session, Math.min(LONGEST_STEP_SECONDS, (time - this.#lastTime) / 1000));
    this.#lastTime = time;
    if (this.phase !== "placed") {
      this.#aim(ahead ? frame.getHitTestResults(ahead) : [], room, viewer);
    } else if (this.has("anchors") && !this.#isHeld) {
      this.#anchor.hold(this.placement, frame, room);
    }
    this.drawnToRoom = this.placement.toRoom;
    const toMap = this.drawnToRoom.clone().invert();
    this.#bringEyesIn(toMap);
    this.#controllers.matrix.copy(toMap);
    this.#occlusion.visible =
      this.occludes && this.has("depth-sensing") && this.#occlusion.read(frame, viewer.views, xr.getCamera().cameras);
    board.lightLike(readLight(frame, toMap));
    this.#stage.drawWith(() => this.#renderer.render(this.phase === "searching" ? NOTHING : board, this.camera));
  }

  /**
   * Lays the map on the level surface in the middle of the view. Once one was found, the map waits at the last.
   * @param {XRHitTestResult[]} hits
   * @param {XRReferenceSpace} room
   * @param {XRViewerPose} viewer
   */
  #aim(hits, room, viewer) {
    const surface = hits.map((hit) => hit.getPose(room)?.transform).find((found) => found && isLevel(found));
    if (surface) {
      const [position, eye] = [surface, viewer.transform].map((pose) => new THREE.Vector3().copy(pose.position));
      this.placement.face(position, eye);
      this.#enter("aiming");
    }
  }

  /**
   * The eyes are moved but not scaled, since lights reach in cells. Their projections turn cells into metres instead.
   * @param {THREE.Matrix4} toMap
   */
  #bringEyesIn(toMap) {
    const { xr } = this.#renderer;
    xr.updateCamera(this.camera);
    const both = xr.getCamera();
    const toMetres = new THREE.Matrix4().scale(new THREE.Vector3().setScalar(this.placement.cellLength));
    for (const eye of [both, ...both.cameras]) {
      eye.matrixWorld.premultiply(toMap).multiply(toMetres);
      eye.matrixWorldInverse.copy(eye.matrixWorld).invert();
      eye.projectionMatrixInverse.copy(eye.projectionMatrix.multiply(toMetres)).invert();
    }
    const [first] = both.cameras;
    first.matrixWorld.decompose(this.camera.position, this.camera.quaternion, this.camera.scale);
    this.camera.projectionMatrix.copy(first.projectionMatrix);
    this.camera.projectionMatrixInverse.copy(first.projectionMatrixInverse);
    this.camera.updateMatrixWorld();
  }

  /** @param {Phase} phase */
  #enter(phase) {
    if (phase !== this.phase) {
      this.phase = phase;
      this.dispatchEvent(new Event("change"));
    }
  }

  /**
   * A ray into the map's space.
   * @param {number} x from -1 to 1 across the view
   * @param {number} y from -1 to 1 up it
   */
  caster(x, y) {
    const caster = new THREE.Raycaster();
    caster.setFromCamera(new THREE.Vector2(x, y), this.camera);
    return caster;
  }

  putDown() {
    if (this.phase === "aiming") {
      this.#enter("placed");
    }
  }

  pickUp() {
    if (this.phase === "placed") {
      this.#anchor.release();
      this.#enter("aiming");
    }
  }

  /** @param {THREE.Ray} ray in the room, from a controller or from a screen that shows no page */
  select(ray) {
    if (this.phase !== "placed") {
      this.putDown();
      return;
    }
    const { origin, direction } = ray.applyMatrix4(this.placement.toRoom.invert());
    const cell = this.#stage.board.pick(new THREE.Raycaster(origin, direction), this.#stage.heldLevel);
    if (cell) {
      this.#tap(cell);
    }
  }

  /** @param {(placement: Placement) => void} change */
  adjust(change) {
    change(this.placement);
    this.#anchor.release();
    this.dispatchEvent(new Event("change"));
  }

  /** @param {number} radians */
  turn(radians) {
    this.adjust((placement) => (placement.heading += radians));
  }

  /** @param {number} factor */
  resize(factor) {
    this.adjust((placement) => placement.resize(factor));
  }

  toggleSnap() {
    this.adjust((placement) => (placement.isSnapped = !placement.isSnapped));
  }

  /** @param {boolean} isHeld whether fingers are moving the map, so that no anchor is worth making yet */
  hold(isHeld) {
    this.#isHeld = isHeld;
  }
}

/** @param {XRRigidTransform} surface whose Y axis is its normal */
function isLevel(surface) {
  return new THREE.Vector3().setFromMatrixColumn(new THREE.Matrix4().fromArray(surface.matrix), 1).y > LEVEL_ENOUGH;
}
