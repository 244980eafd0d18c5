import { button, byId, icon, input, press } from "../shared/dom.js";

/** @import { Session } from "./session.js" */

const SECONDS = 7;
/** The share of the replay for which each cell is springing up. */
const GROWING = 0.04;

/**
 * Lays the map's cells again in the order in which the solver decided them.
 * @param {Session} session
 */
export function mountReplay(session) {
  const replay = new Replay(session);
  byId("replay").addEventListener("click", () => session.toggle("replay"));
  byId("replay-close").addEventListener("click", () => session.toggle("replay"));
  byId("replay-toggle").addEventListener("click", () => replay.play(!replay.playing));
  input("replay-position").addEventListener("input", () => replay.seek(input("replay-position").valueAsNumber));
  let running = false;
  session.on(["mode", "scene"], () => {
    const known = Boolean(session.stage.board.drawing?.order.length);
    button("replay").disabled = !known;
    button("replay").title = known ? "Replay the collapse (Y)" : "Only a map that collapsed here can be replayed";
    if (session.mode === "replay" && !known) {
      session.toggle("edit");
      return;
    }
    if (session.mode === "replay") {
      replay.start();
    } else if (running) {
      session.stage.board.grow(null);
      session.stage.animate(null);
    }
    running = session.mode === "replay";
    press(byId("replay"), running);
    byId("player").hidden = !running;
  });
}

class Replay {
  playing = false;
  #stage;
  /** @type {number[]} */
  #rankOfCell = [];
  /** From 0 to 1. */
  #position = 0;

  /** @param {Session} session */
  constructor({ stage }) {
    this.#stage = stage;
  }

  start() {
    this.#rankOfCell = [];
    this.#stage.board.drawing?.order.forEach((cell, rank) => (this.#rankOfCell[cell] = rank));
    this.#show(0);
    this.play(true);
  }

  /** @param {boolean} playing */
  play(playing) {
    this.playing = playing;
    byId("replay-toggle").replaceChildren(icon(playing ? "pause" : "play"));
    byId("replay-toggle").ariaLabel = playing ? "Pause" : "Play";
    const from = this.#position < 1 ? this.#position : 0;
    const began = performance.now();
    /** @param {number} now */
    const step = (now) => {
      this.#show(Math.min(1, from + (now - began) / 1000 / SECONDS));
      if (this.#position === 1) {
        this.play(false);
      }
      return this.playing;
    };
    this.#stage.animate(playing ? step : null);
  }

  /** @param {number} position */
  seek(position) {
    this.#show(position);
    this.play(false);
  }

  /** @param {number} position */
  #show(position) {
    const cells = this.#rankOfCell.length;
    const front = position * (1 + GROWING) * cells;
    this.#position = position;
    this.#stage.board.grow(position < 1 ? (cell) => (front - this.#rankOfCell[cell]) / (GROWING * cells) : null);
    input("replay-position").valueAsNumber = position;
    byId("replay-count").textContent = `${Math.min(cells, Math.ceil(front))} / ${cells}`;
  }
}
