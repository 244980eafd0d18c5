import { call, follow, request, url } from "../shared/api.js";
import { messageOf } from "../shared/dom.js";
import { figureAt } from "../shared/figures.js";
import { cellsOfRuns, coordinatesOf, isSameCell, nearestCell } from "../shared/geometry.js";
import { toast } from "../shared/toast.js";
import { asSentence } from "./warnings.js";

/** @import { Area, Catalog, Cell, Recipe, Table } from "../shared/types.js" */
/** @import { Stage } from "../view/stage.js" */
/** @typedef {"table" | "catalog" | "scene" | "selection" | "pick" | "mode" | "tool"} Change */
/** @typedef {"edit" | "replay" | "compare" | "fit"} Mode */

/** What the game master's panels share: the server's table, and this page's selection and mode. */
export class Session {
  /** @type {Area | null} */
  selection = null;
  /**
   * The cell whose tile was last picked, to see what fits it.
   * @type {Cell | null}
   */
  picked = null;
  /** @type {Mode} */
  mode = "edit";
  /** @type {{changes: Change[], listener: () => void}[]} */
  #listeners = [];
  /** @type {Promise<unknown>} */
  #lastRequest = Promise.resolve();
  #pending = 0;
  #drawnRevision = 0;
  /** The kind of the selected object, where a figure shares its cell; empty for the figure. */
  #selectedKind = "";

  /**
   * @param {Stage} stage
   * @param {Table} table
   * @param {Catalog} catalog
   */
  constructor(stage, table, catalog) {
    this.stage = stage;
    this.table = table;
    this.catalog = catalog;
    stage.cutaway.addEventListener("change", () => this.attempt(() => stage.inTurn(() => this.#showScene(this.table))));
    document.body.dataset.mode = this.mode;
  }

  /**
   * Follows the server for as long as the page is open.
   * @param {Stage} stage
   * @param {(session: Session) => void} ready is called once, when the table and the catalog are known
   */
  static async open(stage, ready) {
    /** @type {Session | undefined} */
    let session;
    let catalogRevision = 0;
    await follow("table", async (/** @type {Table} */ table) => {
      if (!session) {
        session = new Session(stage, table, await call("catalog"));
        catalogRevision = table.catalogRevision;
        ready(session);
      }
      const opened = session;
      const { onScreen } = await stage.inTurn(() => opened.#showScene(table));
      if (table.catalogRevision !== catalogRevision) {
        // Reading every biome again would slow the frame that the modder is waiting for.
        await onScreen;
        session.catalog = await call("catalog");
        catalogRevision = table.catalogRevision;
        session.notify("catalog");
      }
      return table.revision;
    });
  }

  /**
   * Takes in a table, with its scene if that or the cut has changed. The panels wait for it, so that both change at once.
   * @param {Table} table
   * @returns {Promise<{onScreen?: Promise<unknown>}>}
   */
  async #showScene(table) {
    const { stage } = this;
    const isDue = table.mapRevision !== this.#drawnRevision || stage.isCutDue;
    const fetched = isDue ? await stage.fetchNext("table/scene") : null;
    this.#accept(table);
    if (!fetched) {
      return {};
    }
    stage.board.rooms = this.table.rooms;
    const onScreen = stage.show(fetched.drawing).then(() => (document.body.dataset.drawn = String(table.mapRevision)));
    stage.board.outline("selection", this.selection);
    this.#drawnRevision = table.mapRevision;
    this.notify("scene");
    return { onScreen };
  }

  /**
   * Calls a listener now, and after each of these changes.
   * @param {Change[]} changes
   * @param {() => void} listener
   */
  on(changes, listener) {
    this.#listeners.push({ changes, listener });
    listener();
  }

  /** @param {Change} change */
  notify(change) {
    this.#listeners.filter(({ changes }) => changes.includes(change)).forEach(({ listener }) => listener());
  }

  /** @param {Table} table */
  #accept(table) {
    if (table.revision > this.table.revision) {
      const replaced = table.map !== this.table.map;
      const selected = this.selectedObject;
      this.table = table;
      const moved = selected?.id && table.objects.find(({ id }) => id === selected.id);
      if (replaced) {
        this.select(null);
      } else if (moved && !isSameCell(moved, selected)) {
        this.select({ from: moved, to: moved });
      }
      this.notify("table");
    }
  }

  /** The catalog's entry for the table's biome, if it is installed. */
  get biome() {
    return this.catalog.biomes.find((biome) => biome.id === this.table.biome);
  }

  /** @returns {Recipe} the table's own, or the nearest that an opened file tells of */
  get recipe() {
    const { recipe, biome, width, height, levels, seed } = this.table;
    return recipe ?? { biome, width, height, levels, seed };
  }

  /** Whether the map holds work that its recipe would not give back. */
  get isIrreplaceable() {
    return this.table.irreplaceable;
  }

  /** Whether the players see the map that is on this table. */
  get isShown() {
    return this.table.shown === this.table.map;
  }

  /**
   * The nearest cell that is on the map.
   * @param {Cell} cell
   */
  clamp(cell) {
    return nearestCell(this.table, cell);
  }

  /** The object on the one cell that is selected. */
  get selectedObject() {
    const { selection } = this;
    if (!selection || !isSameCell(selection.from, selection.to)) {
      return undefined;
    }
    return this.objectAt(selection.to, this.#selectedKind) ?? this.objectAt(selection.to);
  }

  /** The numbered room of the one cell that is selected. */
  get selectedRoom() {
    const { selection, stage } = this;
    const cell =
      selection && isSameCell(selection.from, selection.to) && stage.board.drawing?.geometry.numberOf(selection.to);
    return typeof cell === "number" ? this.table.rooms.find(({ cells }) => cellsOfRuns(cells).has(cell)) : undefined;
  }

  /**
   * The object of a kind on a cell. With no kind, a figure comes before what it stands on.
   * @param {Cell} cell
   */
  objectAt(cell, kind = "") {
    const objects = this.table.objects.filter((object) => !kind || object.kind === kind);
    return figureAt(objects, cell) ?? objects.find((object) => isSameCell(object, cell));
  }

  /**
   * @param {Area | null} area
   * @param {string} kind that of the object to select, if a figure stands on it
   */
  select(area, kind = "") {
    this.selection = area;
    this.#selectedKind = kind;
    this.stage.board.outline("selection", area);
    this.stage.redraw();
    this.notify("selection");
  }

  /** Whether the pointer and the cursor reach the map's cells. */
  get reachesCells() {
    return this.mode === "edit" || this.mode === "fit";
  }

  /** @param {Cell} cell */
  pick(cell) {
    this.picked = cell;
    this.notify("pick");
  }

  /**
   * Enters a mode, or leaves it if it is the present one.
   * @param {Mode} mode
   */
  toggle(mode) {
    this.mode = this.mode === mode ? "edit" : mode;
    document.body.dataset.mode = this.mode;
    this.select(null);
    this.notify("mode");
  }

  /**
   * @param {string} edit
   * @param {Area | null} area
   * @param {object} details
   */
  edit(edit, area = null, details = {}) {
    return this.attempt(() => this.sendEdit(edit, area, details));
  }

  /**
   * Edits the selected object, and not what shares its cell.
   * @param {string} edit
   * @param {object} details
   */
  async editSelected(edit, details = {}) {
    const object = this.selectedObject;
    return object !== undefined && this.edit(edit, { from: object, to: object }, { kind: object.kind, ...details });
  }

  /**
   * As `edit`, but a failure is left to the caller.
   * @param {string} edit
   * @param {Area | null} area
   * @param {object} details
   */
  sendEdit(edit, area, details) {
    const corners = area && { area: [area.from, area.to].flatMap(coordinatesOf) };
    return this.#send(url("table/edit"), { edit, map: this.table.map, ...corners, ...details });
  }

  /**
   * Makes a map in private.
   * @param {Recipe} recipe
   * @param {boolean} keep whether the one on the table stays in the campaign even if it is only a draft
   */
  generate(recipe, keep = false) {
    return this.change(url("campaign/generate"), { recipe, keep });
  }

  /**
   * @param {string} address
   * @param {object} body
   * @returns {Promise<boolean>} whether it was made
   */
  change(address, body) {
    return this.attempt(() => this.#send(address, body));
  }

  /**
   * Sends changes one at a time, so that they are made in the order that they were asked for.
   * @param {string} address
   * @param {object} body
   */
  #send(address, body) {
    const made = this.#lastRequest.then(async () => {
      const { notes, warnings, table } = await (await request(address, body)).json();
      this.#accept(table);
      toast(summarise(notes, warnings));
    });
    this.#lastRequest = made.catch(() => {});
    return made;
  }

  /** Resolves when the changes asked for so far have been made or refused. */
  settled() {
    return this.#lastRequest;
  }

  /**
   * Shows that work is under way, and why it failed if it does.
   * @param {() => Promise<unknown>} work
   */
  async attempt(work) {
    document.body.classList.toggle("busy", ++this.#pending > 0);
    try {
      await work();
      return true;
    } catch (failure) {
      toast(messageOf(failure), true);
      return false;
    } finally {
      document.body.classList.toggle("busy", --this.#pending > 0);
    }
  }
}

/**
 * What to say of a change. A long list of notes is cut short, but no warning is.
 * @param {string[]} notes
 * @param {string[]} warnings
 */
function summarise(notes, warnings) {
  const done = notes.slice(0, notes.length - warnings.length);
  const brief = done.length > 3 ? [...done.slice(0, 2), `And ${done.length - 2} more.`] : done;
  return [...brief, ...warnings.map(asSentence)].join("\n");
}
