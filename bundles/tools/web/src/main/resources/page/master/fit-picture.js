import { make } from "../shared/dom.js";
import { hasLevels, isSameCell, Lattice } from "../shared/geometry.js";
import { PAIR_COLORS } from "../view/board.js";

/** @import { Cell, Meeting, Picture } from "../shared/types.js" */
/** @typedef {{east: number, south: number}} Point */

const PIXELS = 360;
const LINE_PIXELS = 6;
const MISFIT_COLOR = "#ff4d3d";

/** @param {number[]} coordinates */
const cellOf = ([x, y]) => ({ x, y });

/**
 * A picture of one tile or two. Seen from above, each has a rim of its colour, and sides that do not fit are marked.
 * @param {Picture} picture
 * @param {("first" | "second")[]} roles of its tiles
 * @param {Meeting["contacts"]} contacts
 */
export function drawTiles(picture, roles, contacts = []) {
  const canvas = make("canvas", { width: PIXELS, height: PIXELS, ariaHidden: "true" });
  const pen = canvas.getContext("2d");
  const png = new Blob([Uint8Array.from(atob(picture.png), (letter) => letter.charCodeAt(0))]);
  void createImageBitmap(png).then((image) => {
    if (pen && hasLevels(picture)) {
      frame(pen, paintedCorners(image));
      pen.drawImage(image, 0, 0);
    } else if (pen) {
      const lattice = new Lattice(picture);
      const tiles = picture.tiles.map((cells) => cells.map(cellOf));
      drawCells(pen, lattice, tiles.flat(), image);
      roles.forEach((role, index) => {
        const sides = tiles[index].flatMap((cell) => lattice.sidesOf(cell));
        const rim = sides.filter(({ beyond }) => !tiles.flat().some((cell) => isSameCell(cell, beyond)));
        stroke(pen, rim, PAIR_COLORS[role]);
      });
      const misfits = contacts.filter(({ fits }) => !fits);
      pen.setLineDash([pen.lineWidth, 2 * pen.lineWidth]);
      stroke(
        pen,
        misfits.map(({ cell, side }) => lattice.sidesOf(cellOf(cell))[side]),
        MISFIT_COLOR,
      );
    }
  });
  return canvas;
}

/**
 * The corners of what is not transparent, in pixels. A stacked map's picture has wide margins.
 * @param {ImageBitmap} image
 * @returns {Point[]}
 */
function paintedCorners(image) {
  const { width, height } = image;
  const pen = new OffscreenCanvas(width, height).getContext("2d");
  pen?.drawImage(image, 0, 0);
  const pixels = pen?.getImageData(0, 0, width, height).data ?? [];
  const least = { east: width, south: height };
  const most = { east: 0, south: 0 };
  for (let south = 0; south < height; south++) {
    for (let east = 0; east < width; east++) {
      if (pixels[4 * (south * width + east) + 3] > 0) {
        [least.east, least.south] = [Math.min(least.east, east), Math.min(least.south, south)];
        [most.east, most.south] = [Math.max(most.east, east + 1), south + 1];
      }
    }
  }
  return [least, most];
}

/**
 * Scales what is drawn next, so that these points fill the canvas.
 * @param {CanvasRenderingContext2D} pen
 * @param {Point[]} points
 */
function frame(pen, points) {
  const [easts, souths] = [points.map(({ east }) => east), points.map(({ south }) => south)];
  const [west, east, north, south] = [Math.min(...easts), Math.max(...easts), Math.min(...souths), Math.max(...souths)];
  const scale = (PIXELS - 2 * LINE_PIXELS) / Math.max(east - west, south - north);
  pen.setTransform(scale, 0, 0, scale, (PIXELS - (west + east) * scale) / 2, (PIXELS - (north + south) * scale) / 2);
  pen.lineWidth = LINE_PIXELS / scale;
  pen.lineCap = "round";
}

/**
 * Draws these cells of a map's picture, and none of the blank ones round them.
 * @param {CanvasRenderingContext2D} pen
 * @param {Lattice} lattice
 * @param {Cell[]} cells
 * @param {ImageBitmap} image
 */
function drawCells(pen, lattice, cells, image) {
  const polygons = cells.map((cell) => lattice.cornersOf(cell));
  frame(pen, polygons.flat());
  pen.save();
  for (const [start, ...corners] of polygons) {
    pen.moveTo(start.east, start.south);
    corners.forEach(({ east, south }) => pen.lineTo(east, south));
    pen.closePath();
  }
  pen.clip();
  pen.drawImage(image, 0, 0, lattice.span.east, lattice.span.south);
  pen.restore();
}

/**
 * @param {CanvasRenderingContext2D} pen
 * @param {{start: Point, end: Point}[]} sides
 * @param {string} color
 */
function stroke(pen, sides, color) {
  pen.beginPath();
  for (const { start, end } of sides) {
    pen.moveTo(start.east, start.south);
    pen.lineTo(end.east, end.south);
  }
  pen.strokeStyle = color;
  pen.stroke();
}
