// What moves on the board when one scene follows another.
import * as THREE from "three";
import { isSameCell, levelOf } from "../shared/geometry.js";
import { inSpace } from "./marks.js";

/** @import { Drawing } from "./assets.js" */
/** @import { Stage } from "./stage.js" */
/** @import { View } from "../shared/types.js" */

const GROWTH_MILLISECONDS = 320;
const HOP_MILLISECONDS = 280;
const GLIDE_MILLISECONDS = 600;

export const stillness = matchMedia("(prefers-reduced-motion: reduce)");

/**
 * The cells that an edit changed spring up, so that the eye finds them. A whole new map is simply there.
 * @param {Stage} stage
 * @param {string[]} before the board's contents
 */
export function springUp(stage, before) {
  const changed = stage.board.contents().map((content, cell) => content !== before[cell]);
  const count = changed.filter(Boolean).length;
  if (count > 0 && count < changed.length / 3) {
    const start = performance.now();
    stage.animate((now) => {
      const growth = 0.2 + (now - start) / GROWTH_MILLISECONDS;
      stage.board.grow(growth < 1 ? (cell) => (changed[cell] ? growth : 1) : null);
      return growth < 1;
    });
  }
}

/**
 * Each figure that has moved hops from where it stood, unless it was dragged there on this screen.
 * @param {Stage} stage
 * @param {Drawing} before
 * @param {Drawing} after
 */
export function hop(stage, before, after) {
  const { geometry } = after;
  for (const figure of after.objects.filter(({ id }) => id)) {
    const old = before.objects.find(({ id }) => id === figure.id);
    if (old && !isSameCell(old, figure) && !(stage.dropped && isSameCell(stage.dropped, old))) {
      const way = inSpace(geometry.centerOf(old), levelOf(old)).sub(
        inSpace(geometry.centerOf(figure), levelOf(figure)),
      );
      const start = performance.now();
      stage.play((now) => {
        const done = THREE.MathUtils.smoothstep(now - start, 0, HOP_MILLISECONDS);
        const lift = Math.sin(Math.PI * done) * Math.min(1, way.length() / 4);
        const offset = way
          .clone()
          .multiplyScalar(1 - done)
          .add({ x: 0, y: lift, z: 0 });
        stage.board.shift(figure, done < 1 ? offset : null);
        return done < 1;
      });
    }
  }
}

/**
 * Takes the camera to a view.
 * @param {Stage} stage
 * @param {View} to
 */
export function glide(stage, to) {
  const from = stage.cameras.view;
  const turn = THREE.MathUtils.euclideanModulo(to.turn - from.turn + Math.PI, 2 * Math.PI) - Math.PI;
  const start = performance.now();
  stage.play((now) => {
    const done = stillness.matches ? 1 : THREE.MathUtils.smoothstep(now - start, 0, GLIDE_MILLISECONDS);
    /** @param {"east" | "south" | "height" | "span" | "tilt"} part */
    const between = (part) => THREE.MathUtils.lerp(from[part], to[part], done);
    const [east, south, height] = [between("east"), between("south"), between("height")];
    stage.cameras.look({
      east,
      south,
      height,
      span: between("span"),
      tilt: between("tilt"),
      turn: from.turn + turn * done,
    });
    return done < 1;
  });
}
