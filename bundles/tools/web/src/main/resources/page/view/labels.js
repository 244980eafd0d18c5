import { byId, make } from "../shared/dom.js";
import { levelOf } from "../shared/geometry.js";
import { inSpace } from "./marks.js";

/** @import * as THREE from "three" */
/** @import { Board } from "./board.js" */
/** @import { MapObject } from "../shared/types.js" */
/** @typedef {{element: HTMLElement, stem: HTMLElement, anchor: THREE.Vector3, foot?: THREE.Vector3, rank: number}} Label */
/** @typedef {{left: number, top: number, width: number, height: number}} Box in pixels */

const MOST_LABELS = 100;
/** A little to the north, so that from above it does not cover its figure. */
const TO_LABEL = { x: 0, y: 0, z: -0.3 };
const GAP_PIXELS = 2;
const FIGURE_PIXELS = 10;
/** How many rows a label may be raised to find room. One that finds none is hidden until the view is closer. */
const MOST_ROWS = 8;
const RANKS = { measure: 0, hero: 1, figure: 2, object: 3, room: 4 };

/** The names that float over objects, the rooms' numbers and the ruler's reading. None covers another. */
export class Labels {
  /** @type {Label[]} */
  #labels = [];
  /** @type {Label | null} */
  #measure = null;
  /**
   * The two ends of each figure, which no label should cover either.
   * @type {THREE.Vector3[][]}
   */
  #figures = [];

  /** @param {Board} board */
  show(board) {
    const { drawing } = board;
    if (!drawing) {
      return;
    }
    this.#figures = drawing.objects
      .filter((each) => each.figure && !board.isBeneath(each))
      .map((each) => [board.footOf(each), board.headOf(each)]);
    // Only a hero is worth pointing out through a floor.
    const named = drawing.objects.filter((each) => each.label && (each.kind === "hero" || !board.isBeneath(each)));
    const kept = new Set([...named].sort((a, b) => rankOf(a) - rankOf(b)).slice(0, MOST_LABELS));
    const names = named.filter((object) => kept.has(object)).map((object) => nameLabel(object, board));
    const numbers = board.rooms
      .filter(({ cell }) => cell.z === undefined || cell.z === drawing.level)
      .map(({ number, cell }) =>
        label(make("b", {}, String(number)), inSpace(drawing.geometry.centerOf(cell), levelOf(cell)), RANKS.room),
      );
    const labels = [...names, ...numbers, ...(this.#measure ? [this.#measure] : [])];
    byId("labels").replaceChildren(...labels.map(({ stem }) => stem), ...labels.map(({ element }) => element));
    this.#labels = [...names, ...numbers].sort((a, b) => a.rank - b.rank);
  }

  /**
   * @param {string} text empty for none
   * @param {THREE.Vector3} [anchor]
   */
  showMeasure(text, anchor) {
    this.#measure?.element.remove();
    this.#measure = text && anchor ? label(make("output", {}, text), anchor, RANKS.measure) : null;
    if (this.#measure) {
      byId("labels").append(this.#measure.element);
    }
  }

  /**
   * @param {THREE.Camera} camera
   * @param {number} width
   * @param {number} height
   */
  place(camera, width, height) {
    const labels = this.#measure ? [this.#measure, ...this.#labels] : this.#labels;
    // All are measured before any is moved, so that the page is laid out once.
    const sizes = labels.map(({ element }) => ({ width: element.offsetWidth, height: element.offsetHeight }));
    /** @param {THREE.Vector3} point */
    const project = (point) => {
      const { x, y, z } = point.clone().project(camera);
      const isInView = z <= 1 && Math.abs(x) <= 1 && Math.abs(y) <= 1;
      return { across: Math.round(((1 + x) * width) / 2), down: Math.round(((1 - y) * height) / 2), isInView };
    };
    /** @type {Box[]} */
    const taken = this.#figures.map((ends) => {
      const [foot, head] = ends.map(project);
      const top = Math.min(head.down, foot.down - FIGURE_PIXELS / 2);
      return {
        left: foot.across - FIGURE_PIXELS / 2,
        top,
        width: FIGURE_PIXELS,
        height: foot.down - top + FIGURE_PIXELS / 2,
      };
    });
    labels.forEach(({ element, stem, anchor, foot, rank }, index) => {
      const { across, down, isInView } = project(anchor);
      const size = sizes[index];
      const left = Math.round(Math.max(0, Math.min(across - size.width / 2, width - size.width)));
      const top = Math.round(down - size.height * (rank === RANKS.room ? 0.5 : 1.25));
      const above = { ...size, left, top };
      const below = foot && { ...above, top: project(foot).down + FIGURE_PIXELS / 2 + GAP_PIXELS };
      const beside = [above, below].find((place) => place && !taken.some((other) => overlap(place, other)));
      const box = isInView ? (beside ?? findRoom(above, taken, rank === RANKS.room ? 2 : MOST_ROWS)) : null;
      element.style.visibility = box ? "" : "hidden";
      stem.style.height = `${box ? Math.max(0, top - box.top) : 0}px`;
      if (box) {
        taken.push(box);
        element.style.transform = `translate(${box.left}px, ${box.top}px)`;
        stem.style.transform = `translate(${across}px, ${box.top + box.height}px)`;
      }
    });
  }
}

/** @param {MapObject} object */
const rankOf = (object) => (object.kind === "hero" ? RANKS.hero : object.figure ? RANKS.figure : RANKS.object);

/**
 * @param {HTMLElement} element
 * @param {THREE.Vector3} anchor
 * @param {number} rank
 * @returns {Label}
 */
const label = (element, anchor, rank) => ({ element, stem: make("i"), anchor, rank });

/**
 * @param {MapObject} object
 * @param {Board} board
 */
function nameLabel(object, board) {
  const element = make("span", { className: object.hidden ? "secret" : "" }, object.label ?? "");
  element.classList.toggle("beneath", board.isBeneath(object));
  if (object.color) {
    element.style.borderColor = object.color;
  }
  const foot = board.footOf(object).sub(TO_LABEL);
  return { ...label(element, board.headOf(object).add(TO_LABEL), rankOf(object)), foot };
}

/**
 * The lowest place, at or above the wanted one, that covers no other label.
 * @param {Box} wanted
 * @param {Box[]} taken
 * @param {number} rows
 */
function findRoom(wanted, taken, rows) {
  const box = { ...wanted };
  while (wanted.top - box.top < rows * box.height) {
    const covered = taken.find((other) => overlap(box, other));
    if (!covered) {
      return box;
    }
    box.top = covered.top - box.height - GAP_PIXELS;
  }
  return null;
}

/**
 * @param {Box} a
 * @param {Box} b
 */
const overlap = (a, b) =>
  a.left < b.left + b.width && b.left < a.left + a.width && a.top < b.top + b.height && b.top < a.top + a.height;
