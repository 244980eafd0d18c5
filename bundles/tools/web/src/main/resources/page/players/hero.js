import { call } from "../shared/api.js";
import { actionButton, byId, messageOf, press } from "../shared/dom.js";
import { doorAt, stairsFrom, standsOn } from "../shared/figures.js";
import { ARROWS, coordinatesOf, isSameCell, isWithin } from "../shared/geometry.js";
import { toast } from "../shared/toast.js";
import { Handling, isClick } from "../view/handling.js";

/** @import { Stage } from "../view/stage.js" */
/** @import { Cell, MapObject, Play } from "../shared/types.js" */

/** A player's hands: their hero, the doors beside it, the ruler and the ping. */
export class Hero {
  #stage;
  #handling;
  /** @type {Play | null} */
  #play = null;
  /** @type {"" | "hero" | "ruler" | "ping"} what the next tap or drag is for */
  #inHand = "";
  /** @type {Promise<unknown>} */
  #lastRequest = Promise.resolve();
  /**
   * Where the last move ended, until the news of it comes, so that quick keys each take one step.
   * @type {Cell | null}
   */
  #arrived = null;
  #offered = "";

  /** @param {Stage} stage */
  constructor(stage) {
    this.#stage = stage;
    this.#handling = new Handling(stage, {
      tap: (cell) => this.#tap(cell),
      mayMove: (figure) => figure.id !== undefined && figure.id === this.#play?.hero && this.#inHand !== "ping",
      move: (_, to) => this.#move(() => to),
      ping: (cell) => void this.#send("play/ping", () => ({ cell: coordinatesOf(cell) })),
      measure: async (from, to) =>
        (await call("play/measure", { from: coordinatesOf(from), to: coordinatesOf(to) })).text,
    });
    /** @type {PointerEvent | null} */
    let pressed = null;
    stage.canvas.addEventListener(
      "pointerdown",
      (event) => (pressed = event.isPrimary && event.button === 0 ? event : null),
    );
    stage.canvas.addEventListener("pointerup", (event) => {
      const cell = pressed && isClick(pressed, event) && stage.cellAt(event);
      pressed = null;
      if (cell && stage.board.drawing && isWithin(stage.board.drawing, cell)) {
        this.#tap(cell);
      }
    });
    for (const tool of /** @type {const} */ (["ruler", "ping"])) {
      byId(tool).addEventListener("click", () => this.#take(this.#inHand === tool ? "" : tool));
    }
    addEventListener("keydown", (event) => this.#onKey(event));
  }

  get #figure() {
    return this.#play?.objects.find(({ id }) => id && id === this.#play?.hero);
  }

  /** @param {Play} play */
  show(play) {
    if (play.map !== this.#play?.map) {
      this.#take("");
    }
    this.#play = play;
    const figure = this.#figure;
    if (play.map && figure && this.#arrived && isSameCell(figure, this.#arrived)) {
      this.#arrived = null;
    }
    document.body.classList.toggle("playing", play.hero !== "");
    this.#stage.layOut();
    byId("hero").hidden = !play.hero || !play.map;
    byId("hero-name").hidden = !figure;
    byId("hero-name").textContent = figure?.label ?? "Your hero";
    byId("hero-name").style.borderColor = figure?.color ?? "";
    this.#offerActions(figure);
    this.#take(this.#inHand);
  }

  /** @param {"" | "hero" | "ruler" | "ping"} what */
  #take(what) {
    const figure = this.#figure;
    this.#inHand = what === "hero" && !figure ? "" : what;
    this.#handling.measure(what === "ruler");
    press(byId("ruler"), what === "ruler");
    press(byId("ping"), what === "ping");
    this.#stage.board.outline("selection", figure && what === "hero" ? { from: figure, to: figure } : null);
    this.#stage.redraw();
    const hints = {
      "": figure ? "Drag your hero, or tap it." : "Your hero is not on this map.",
      hero: "Tap where to go.",
      ruler: "Drag to measure.",
      ping: "Tap what to point at.",
    };
    byId("hero-hint").textContent = hints[this.#inHand];
  }

  /**
   * Buttons for the stairs underfoot and the doors within reach.
   * @param {MapObject | undefined} figure
   */
  #offerActions(figure) {
    const { drawing } = this.#stage.board;
    const stairs = figure && drawing ? stairsFrom(drawing, figure) : [];
    const doors = this.#doorsBeside(figure);
    // A button that is replaced between a press and its release would lose the click.
    const offered = JSON.stringify([stairs, doors]);
    if (offered !== this.#offered) {
      this.#offered = offered;
      byId("hero-actions").replaceChildren(
        ...stairs.map(({ way, to }) => actionButton(way, `Go ${way}`, () => this.#move(() => to))),
        ...doors.map((door) =>
          actionButton(door.locked ? "lock" : "door", door.door === "open" ? "Shut" : "Open", () => this.#swing(door)),
        ),
      );
    }
  }

  /** @param {MapObject | undefined} figure */
  #doorsBeside(figure) {
    const { drawing } = this.#stage.board;
    const beside = figure && drawing ? drawing.geometry.sidesOf(figure).map(({ beyond }) => beyond) : [];
    return beside.flatMap((cell) => doorAt(this.#play?.objects ?? [], cell) ?? []);
  }

  /** @param {Cell} cell */
  #tap(cell) {
    const figure = this.#figure;
    const door = this.#doorsBeside(figure).find((each) => isSameCell(each, cell));
    const inHand = this.#inHand;
    if (inHand === "ping") {
      this.#take("");
      this.#stage.actions?.ping(cell);
    } else if (figure && standsOn(figure, cell)) {
      this.#take(inHand === "hero" ? "" : "hero");
    } else if (inHand === "hero") {
      void this.#move(() => cell).then((moved) => moved && this.#take(""));
    } else if (door) {
      void this.#swing(door);
    }
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const arrow = ARROWS[event.key];
    if (event.key === "Escape") {
      this.#take("");
    } else if (
      arrow &&
      this.#figure &&
      !event.altKey &&
      !event.metaKey &&
      !(event.target instanceof HTMLInputElement)
    ) {
      event.preventDefault();
      const step = this.#stage.cameras.stepOnMap(arrow);
      const figure = this.#figure;
      void this.#move(() => {
        const { x, y, z } = this.#arrived ?? this.#figure ?? figure;
        return { x: x + step.x, y: y + step.y, z };
      });
    }
  }

  /** @param {() => Cell} target is asked for when the moves before it have been made */
  #move(target) {
    return this.#send("play/move", () => ({ to: coordinatesOf(target()) }));
  }

  /** @param {MapObject} door */
  #swing(door) {
    return this.#send("play/door", () => ({ cell: coordinatesOf(door), open: door.door !== "open" }));
  }

  /**
   * Sends requests one at a time, in the order that they were asked for.
   * @param {string} path
   * @param {() => object} body
   * @returns {Promise<boolean>} whether it was done
   */
  #send(path, body) {
    const done = this.#lastRequest.then(async () => {
      try {
        const { route } = await call(path, { ...body(), map: this.#play?.map });
        const [x, y, z] = route?.at(-1) ?? [];
        const figure = this.#figure;
        this.#arrived = x === undefined || (figure && isSameCell(figure, { x, y, z })) ? null : { x, y, z };
        toast("");
        return true;
      } catch (failure) {
        this.#arrived = null;
        toast(withoutCoordinates(messageOf(failure)), true);
        return false;
      }
    });
    this.#lastRequest = done;
    return done;
  }
}

/**
 * A player's screen shows no coordinates, and the player has just pointed at the cell.
 * @param {string} message
 */
function withoutCoordinates(message) {
  return message
    .replace(/^\d+(,\d+)+/, "That place")
    .replace(/ (to|stand at|is at) \d+(,\d+)+/, (_, words) => ` ${words.replace(/(to|at)$/, "there")}`)
    .replace(/ at \d+(,\d+)+/, "");
}
