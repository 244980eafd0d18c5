// All of the page's geometry. The server describes each grid's lattice, so nothing here knows a hex from a square.
/** @import { Area, Cell, Scene, Size } from "./types.js" */
/** @typedef {{east: number, south: number}} Point in cells, from the map's north-western corner */

/**
 * The step across and down the screen that each key asks for.
 * @type {Record<string, Cell | undefined>}
 */
export const ARROWS = {
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
};

/** @param {{grid?: string} | undefined} map */
export const hasLevels = (map) => map?.grid === "stacked";

/** @param {Cell} cell */
export const levelOf = (cell) => cell.z ?? 0;

/**
 * As the API takes a cell. Only those of a stacked map have a level.
 * @param {Cell} cell
 */
export const coordinatesOf = ({ x, y, z }) => (z === undefined ? [x, y] : [x, y, z]);

/** @param {Cell} cell */
export const nameOfCell = (cell) => coordinatesOf(cell).join(",");

/** @param {Partial<Size>} size */
export const nameOfSize = (size) => [size.width, size.height, ...(hasLevels(size) ? [size.levels] : [])].join("×");

/**
 * @param {Cell} a
 * @param {Cell} b
 */
export const isSameCell = (a, b) => a.x === b.x && a.y === b.y && levelOf(a) === levelOf(b);

/**
 * The cell of a map that is nearest to any other.
 * @param {Size} size
 * @param {Cell} cell
 * @returns {Cell}
 */
export function nearestCell(size, cell) {
  const flat = { x: clamp(cell.x, size.width), y: clamp(cell.y, size.height) };
  return hasLevels(size) ? { ...flat, z: clamp(levelOf(cell), size.levels) } : flat;
}

/**
 * @param {number} coordinate
 * @param {number} cells
 */
const clamp = (coordinate, cells) => Math.max(0, Math.min(coordinate, cells - 1));

/**
 * @param {Size} size
 * @param {Cell} cell
 */
export const isWithin = (size, cell) => isSameCell(nearestCell(size, cell), cell);

/**
 * @param {Size} size
 * @returns {Area}
 */
export const wholeOf = (size) => ({
  from: nearestCell(size, { x: 0, y: 0 }),
  to: nearestCell(size, { x: size.width, y: size.height, z: size.levels }),
});

/**
 * An area's lowest north-western cell, and its size.
 * @param {Area} area
 */
export const boundsOf = ({ from, to }) => ({
  x: Math.min(from.x, to.x),
  y: Math.min(from.y, to.y),
  z: Math.min(levelOf(from), levelOf(to)),
  width: Math.abs(to.x - from.x) + 1,
  height: Math.abs(to.y - from.y) + 1,
  levels: Math.abs(levelOf(to) - levelOf(from)) + 1,
});

/**
 * The cells of an area's lowest level.
 * @param {Area} area
 * @returns {Cell[]}
 */
export function floorOf(area) {
  const { x, y, z, width, height } = boundsOf(area);
  return Array.from({ length: width * height }, (_, at) => ({ x: x + (at % width), y: y + Math.floor(at / width), z }));
}

/**
 * @param {number[]} runs pairs: a first cell and a count
 * @returns {Set<number>}
 */
export function cellsOfRuns(runs) {
  const cells = new Set();
  for (let at = 0; at < runs.length; at += 2) {
    for (let cell = runs[at]; cell < runs[at] + runs[at + 1]; cell++) {
      cells.add(cell);
    }
  }
  return cells;
}

/** How a scene's cells are numbered, and where they lie. */
export class Lattice {
  #lattice;

  /** @param {Size & Pick<Scene, "lattice">} scene */
  constructor({ grid, width, height, levels, lattice }) {
    /** @type {Size} */
    this.size = { grid, width, height, levels };
    this.#lattice = lattice;
    /** Those of a cell, clockwise round its middle. Side N runs from corner N to the next. */
    this.corners = lattice.corners.map(([east, south]) => ({ east, south }));
    /** The south-eastern corner of the map. */
    this.span = { east: lattice.span[0], south: lattice.span[1] };
  }

  /** @param {Cell} cell */
  numberOf(cell) {
    return (levelOf(cell) * this.size.height + cell.y) * this.size.width + cell.x;
  }

  /**
   * It is negative on the lowest level.
   * @param {number} number
   */
  numberBelow(number) {
    return number - this.size.width * this.size.height;
  }

  /**
   * @param {number} number
   * @returns {Cell}
   */
  cellOf(number) {
    const { width, height } = this.size;
    const row = Math.floor(number / width);
    return { x: number % width, y: row % height, z: Math.floor(row / height) };
  }

  /**
   * @param {Cell} cell
   * @returns {Point}
   */
  centerOf({ x, y }) {
    const { origin, pitch, shift } = this.#lattice;
    return {
      east: origin[0] + x * pitch[0] + (y % 2 === 0 ? 0 : shift[0]),
      south: origin[1] + y * pitch[1] + (x % 2 === 0 ? 0 : shift[1]),
    };
  }

  /**
   * The cell that holds a point, which is the one whose middle is nearest. It may be off the map.
   * @param {Point} point
   * @returns {Cell}
   */
  cellAt({ east, south }) {
    const { origin, pitch } = this.#lattice;
    const column = Math.floor((east - origin[0]) / pitch[0]);
    const row = Math.floor((south - origin[1]) / pitch[1]);
    let nearest = { x: column, y: row };
    let least = Infinity;
    for (let y = row; y <= row + 1; y++) {
      for (let x = column; x <= column + 1; x++) {
        const center = this.centerOf({ x, y });
        const squared = (center.east - east) ** 2 + (center.south - south) ** 2;
        if (squared < least) {
          least = squared;
          nearest = { x, y };
        }
      }
    }
    return nearest;
  }

  /**
   * @param {Cell} cell
   * @returns {Point[]}
   */
  cornersOf(cell) {
    const { east, south } = this.centerOf(cell);
    return this.corners.map((corner) => ({ east: east + corner.east, south: south + corner.south }));
  }

  /**
   * Each upright side of a cell, with the cell beyond it, which may be off the map.
   * @param {Cell} cell
   * @returns {{start: Point, end: Point, beyond: Cell}[]}
   */
  sidesOf(cell) {
    const center = this.centerOf(cell);
    return this.cornersOf(cell).map((start, side, corners) => {
      const end = corners[(side + 1) % corners.length];
      const mirrored = { east: start.east + end.east - center.east, south: start.south + end.south - center.south };
      return { start, end, beyond: { ...this.cellAt(mirrored), z: cell.z } };
    });
  }

  /**
   * The sides that make the outline of an area's floor.
   * @param {Area} area
   */
  outlineOf(area) {
    const { x, y, width, height } = boundsOf(area);
    /**
     * @param {Cell} cell
     * @param {number} margin
     */
    const isInside = (cell, margin) =>
      Math.min(cell.x - x, cell.y - y, x + width - 1 - cell.x, y + height - 1 - cell.y) >= margin;
    return floorOf(area)
      .filter((cell) => !isInside(cell, 1))
      .flatMap((cell) => this.sidesOf(cell))
      .filter(({ beyond }) => !isInside(beyond, 0));
  }

  /**
   * The map's cells of the lowest level that a rectangle may reach over.
   * @param {Point} northWest
   * @param {Point} southEast
   */
  cellsUnder(northWest, southEast) {
    const [from, to] = [this.cellAt(northWest), this.cellAt(southEast)];
    // Where lines of cells are shifted, a rectangle's other corners may lie one cell further out.
    const margin = this.#lattice.shift.some((distance) => distance !== 0) ? 1 : 0;
    return floorOf({
      from: nearestCell(this.size, { x: from.x - margin, y: from.y - margin }),
      to: nearestCell(this.size, { x: to.x + margin, y: to.y + margin }),
    });
  }
}
