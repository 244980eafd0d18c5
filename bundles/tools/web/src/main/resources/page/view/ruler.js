import * as THREE from "three";
import { isSameCell, levelOf } from "../shared/geometry.js";
import { inSpace } from "./marks.js";

/** @import { Stage } from "./stage.js" */
/** @import { Cell } from "../shared/types.js" */

const LOOK = new THREE.MeshBasicMaterial({ color: 0x7fe3ff, transparent: true, depthTest: false });
const END = new THREE.CylinderGeometry(0.16, 0.16, 0.02, 16);
const WIDTH = 0.07;

/** A line between two cells, with their distance. Only this screen shows it. */
export class Ruler {
  #stage;
  #measure;
  #beam = new THREE.Mesh(new THREE.BoxGeometry(), LOOK);
  #ends = [new THREE.Mesh(END, LOOK), new THREE.Mesh(END, LOOK)];
  #marks = new THREE.Group().add(this.#beam, ...this.#ends);
  /** @type {{from: Cell, to: Cell} | null} */
  #span = null;
  #isAsking = false;

  /**
   * @param {Stage} stage
   * @param {(from: Cell, to: Cell) => Promise<string>} measure
   */
  constructor(stage, measure) {
    this.#stage = stage;
    this.#measure = measure;
    this.#marks.renderOrder = 2;
  }

  /**
   * @param {Cell} from
   * @param {Cell} to
   */
  stretch(from, to) {
    const { board } = this.#stage;
    const span = this.#span;
    if (!board.drawing || (span && isSameCell(span.from, from) && isSameCell(span.to, to))) {
      return;
    }
    this.#span = { from, to };
    const { geometry } = board.drawing;
    const [start, end] = [from, to].map((cell) => inSpace(geometry.centerOf(cell), levelOf(cell) + 0.05));
    this.#ends[0].position.copy(start);
    this.#ends[1].position.copy(end);
    this.#beam.position.lerpVectors(start, end, 0.5);
    this.#beam.quaternion.setFromUnitVectors(new THREE.Vector3(0, 0, 1), end.clone().sub(start).normalize());
    this.#beam.scale.set(WIDTH, WIDTH, start.distanceTo(end));
    board.add(this.#marks);
    this.#stage.redraw();
    void this.#read();
  }

  clear() {
    this.#span = null;
    this.#marks.removeFromParent();
    this.#stage.labels.showMeasure("");
    this.#stage.redraw();
  }

  /** One question is out at a time, and the last is always about where the ruler now lies. */
  async #read() {
    const span = this.#span;
    if (span && !this.#isAsking) {
      this.#isAsking = true;
      const text = isSameCell(span.from, span.to) ? "" : await this.#measure(span.from, span.to).catch(() => "");
      this.#isAsking = false;
      if (this.#span) {
        // It stands well above the end, where a finger does not cover it.
        this.#stage.labels.showMeasure(text, this.#ends[1].position.clone().add({ x: 0, y: 1.1, z: -0.8 }));
        this.#stage.redraw();
      }
      if (this.#span !== span) {
        await this.#read();
      }
    }
  }
}
