import { hasLevels, isSameCell, levelOf } from "../shared/geometry.js";
import { glide } from "../view/motion.js";
import { ping, SignalReader } from "../view/signals.js";

/** @import { Stage } from "../view/stage.js" */
/** @import { MapObject, Play, Signal } from "../shared/types.js" */

/** How many cells fit across the screen when it closes in on a hero. */
const NEAR_SPAN = 13;

/** Keeps a player's camera and cut with their hero, or a shared screen's with whichever moved, and lets the game master lead. */
export class Follower {
  #stage;
  #signals = new SignalReader();
  /** @type {Play | null} */
  #last = null;
  /** @type {MapObject | undefined} */
  #moved;
  /** @type {Signal[]} */
  #fresh = [];

  /** @param {Stage} stage */
  constructor(stage) {
    this.#stage = stage;
  }

  /**
   * Chooses the level before the scene is asked for, so that one request brings the right floor.
   * @param {Play} play
   */
  prepare(play) {
    const { cutaway } = this.#stage;
    const isNewMap = play.map !== this.#last?.map;
    const before = isNewMap ? [] : (this.#last?.objects ?? []);
    this.#moved = play.objects
      .filter(({ kind, id }) => (play.hero ? id === play.hero : kind === "hero"))
      .find((hero) => !before.some((old) => old.id === hero.id && isSameCell(old, hero)));
    this.#fresh = this.#signals.fresh(play.signals);
    const lead = [...this.#fresh].reverse().find(({ type }) => type === "lead");
    if (lead && hasLevels(play)) {
      cutaway.level = lead.level;
    } else if (this.#moved && hasLevels(play)) {
      cutaway.level = levelOf(this.#moved);
    } else if (isNewMap) {
      cutaway.level = undefined;
    }
  }

  /** @param {Play} play whose scene is now on the board */
  follow(play) {
    const stage = this.#stage;
    const before = this.#last;
    this.#last = play;
    const wasOnThisFloor = before?.objects.some(({ id, z }) => id === play.hero && z === this.#moved?.z);
    const hasArrived = play.map !== before?.map || !wasOnThisFloor;
    if (this.#moved && play.hero && hasArrived) {
      this.lookAtHero();
    } else if (play.map !== before?.map) {
      stage.cameras.fit();
    } else if (this.#moved) {
      stage.keepInView(this.#moved);
    }
    for (const { cell, color, view, top } of this.#fresh) {
      if (cell) {
        ping(stage, cell, color);
      } else if (view) {
        stage.lookDown(top ?? false);
        glide(stage, view);
      }
    }
  }

  lookAtHero() {
    const stage = this.#stage;
    const { drawing } = stage.board;
    const hero = this.#last?.objects.find(({ id }) => id && id === this.#last?.hero);
    if (hero && drawing) {
      if (hasLevels(drawing)) {
        stage.cutaway.cutAbove(levelOf(hero));
      }
      const { view } = stage.cameras;
      const place = { ...drawing.geometry.centerOf(hero), height: levelOf(hero) };
      glide(stage, { ...view, ...place, span: Math.min(view.span, NEAR_SPAN), tilt: Math.min(view.tilt, 0.6) });
    }
  }
}
