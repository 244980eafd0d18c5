import { call } from "../shared/api.js";
import { byId, make, messageOf, press } from "../shared/dom.js";
import { coordinatesOf, hasLevels, isSameCell, levelOf } from "../shared/geometry.js";
import { directionCard, summaryOf } from "./fit-cards.js";
import { TileSlot } from "./fit-slot.js";
import { toast } from "../shared/toast.js";

/** @import { Cell, Fit } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/**
 * The panel that tells why two tiles fit or do not.
 * @param {Session} session
 */
export function mountFit(session) {
  const panel = new FitPanel(session);
  byId("fit").addEventListener("click", () => session.toggle("fit"));
  byId("fit-close").addEventListener("click", () => {
    session.toggle("fit");
    byId("fit").focus();
  });
  session.on(["pick"], () => session.picked && panel.pick(session.picked));
  session.on(["scene"], () => panel.followMap());
  session.on(["mode", "catalog"], () => panel.refresh());
}

class FitPanel {
  #session;
  #biome = byId("fit-biome", HTMLSelectElement);
  #slots;
  /** The slot that the next pick on the map fills. */
  #next = 0;
  #tableBiome = "";
  #isAsking = false;
  #isStale = false;

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#slots = [new TileSlot("first", () => this.#ask()), new TileSlot("second", () => this.#ask())];
    byId("fit-tiles").append(...this.#slots.map((slot) => slot.element));
    this.#biome.addEventListener("change", () => this.refresh());
  }

  get #isOpen() {
    return this.#session.mode === "fit";
  }

  /**
   * Lists the biomes and tiles as they now are, and asks again.
   * @param {string} biome
   */
  refresh(biome = this.#biome.value) {
    const { biomes } = this.#session.catalog;
    const chosen = biomes.find(({ id }) => id === biome) ?? this.#session.biome ?? biomes[0];
    this.#biome.replaceChildren(...biomes.map(({ id, name }) => new Option(name, id, false, id === chosen.id)));
    this.#slots.forEach((slot, index) => slot.offer(chosen, index));
    press(byId("fit"), this.#isOpen);
    byId("fit-panel").hidden = !this.#isOpen;
    this.#ask();
  }

  /** The tiles that were picked stay, but their cells may now hold others. */
  followMap() {
    const { board } = this.#session.stage;
    this.#slots.forEach((slot) => slot.leaveCellUnless(slot.cell && board.drawing?.pieceAt(slot.cell)));
    if (this.#tableBiome === this.#session.table.biome) {
      this.#markMap();
    } else {
      this.#tableBiome = this.#session.table.biome;
      this.refresh(this.#tableBiome);
    }
  }

  /** @param {Cell} cell */
  pick(cell) {
    if (!this.#session.biome) {
      toast("This map's biome is not installed, so its rules are not known.", true);
    } else if (this.#session.stage.board.drawing?.pieceAt(cell)?.tile) {
      this.refresh(this.#session.table.biome);
      this.#slots[this.#next].pick(cell);
      this.#next = 1 - this.#next;
      this.#ask();
    }
  }

  #markMap() {
    const { stage } = this.#session;
    for (const { role, cell } of this.#slots) {
      stage.board.outline(role, this.#isOpen && cell ? { from: cell, to: cell } : null);
    }
    stage.redraw();
    byId("fit-hint").textContent =
      `Choose from the lists, or pick the ${this.#slots[this.#next].role} tile on the map.`;
  }

  /** One question is under way at a time, and only the answer to the latest is shown. */
  #ask() {
    this.#markMap();
    this.#isStale = true;
    if (this.#isOpen && !this.#isAsking) {
      this.#isAsking = true;
      byId("fit-panel").ariaBusy = "true";
      void this.#session.attempt(async () => {
        // Changes that come together make one question.
        await Promise.resolve();
        while (this.#isStale) {
          this.#isStale = false;
          await this.#fetch().catch((failure) => this.#isStale || this.#showFailure(failure));
        }
        this.#isAsking = false;
        byId("fit-panel").ariaBusy = "false";
      });
    }
  }

  async #fetch() {
    const [first, second] = this.#slots.map(({ pose, cell }) => pose ?? { cell: cell && coordinatesOf(cell) });
    /** @type {Fit} */
    const fit = await call("fit", { biome: this.#biome.value, first, second, pictures: true });
    if (!this.#isStale) {
      this.#show(fit);
    }
  }

  /** @param {Fit} fit */
  #show(fit) {
    this.#slots.forEach((slot) => slot.show(fit[slot.role]));
    const onMap = this.#directionOnMap(fit);
    const cards = fit.directions.map((meeting, index) =>
      directionCard(fit, meeting, index === onMap, (changes) => {
        this.#slots.forEach((slot) => slot.hold(changes[slot.role]));
        this.#ask();
      }),
    );
    // The button that was pressed goes with its card, so the focus moves to the card that takes its place.
    const focused = [...byId("fit-directions").children].find((card) => card.contains(document.activeElement));
    byId("fit-directions").replaceChildren(...cards.splice(onMap, onMap < 0 ? 0 : 1), ...cards);
    document.getElementById(focused?.id ?? "")?.focus({ preventScroll: true });
    byId("fit-summary").textContent = summaryOf(fit);
    byId("fit-summary").className = "";
    const notes = hasLevels(fit.first.picture) ? [...fit.notes, "The pictures look from the south-east."] : fit.notes;
    byId("fit-notes").replaceChildren(...notes.map((note) => make("li", {}, note)));
  }

  /** @param {unknown} failure */
  #showFailure(failure) {
    byId("fit-summary").textContent = messageOf(failure);
    byId("fit-summary").className = "failure";
    byId("fit-notes").replaceChildren();
    byId("fit-directions").replaceChildren();
  }

  /**
   * The direction in which the second tile's cell touches the first's, or -1.
   * @param {Fit} fit
   */
  #directionOnMap({ directions }) {
    const [from, to] = this.#slots.map((slot) => slot.cell);
    const geometry = this.#session.stage.board.drawing?.geometry;
    if (!from || !to || !geometry) {
      return -1;
    }
    const aboveAndBelow = [1, -1].map((rise) => ({ ...from, z: levelOf(from) + rise }));
    const neighbors = [...geometry.sidesOf(from).map(({ beyond }) => beyond), ...aboveAndBelow];
    return neighbors.slice(0, directions.length).findIndex((cell) => isSameCell(cell, to));
  }
}
