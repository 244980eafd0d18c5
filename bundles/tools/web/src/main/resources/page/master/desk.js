import { call, follow, request, url } from "../shared/api.js";
import { messageOf } from "../shared/dom.js";
import { isSameCell } from "../shared/geometry.js";
import { fetchDrawing } from "../view/assets.js";
import { toast } from "./toast.js";

/** @import { Area, Catalog, Cell, Recipe, Table } from "../shared/types.js" */
/** @import { Stage } from "../view/stage.js" */
/** @typedef {"table" | "catalog" | "scene" | "selection" | "mode"} Change */
/** @typedef {"edit" | "replay" | "compare"} Mode */

/** What the game master's panels share: the server's table, and this page's selection and mode. */
export class Desk {
  /** @type {Area | null} */
  selection = null;
  /** @type {Mode} */
  mode = "edit";
  /** @type {{changes: Change[], listener: () => void}[]} */
  #listeners = [];
  /** @type {Promise<unknown>} */
  #lastRequest = Promise.resolve();
  #pending = 0;

  /**
   * @param {Stage} stage
   * @param {Table} table
   * @param {Catalog} catalog
   */
  constructor(stage, table, catalog) {
    this.stage = stage;
    this.table = table;
    this.catalog = catalog;
    document.body.dataset.mode = this.mode;
  }

  /**
   * Follows the server for as long as the page is open.
   * @param {Stage} stage
   * @param {(desk: Desk) => void} ready is called once, when the table and the catalog are known
   */
  static async open(stage, ready) {
    /** @type {Desk | undefined} */
    let desk;
    const shown = { map: 0, catalog: 0 };
    await follow("table", async (/** @type {Table} */ table) => {
      if (!desk) {
        desk = new Desk(stage, table, await call("catalog"));
        shown.catalog = table.catalogRevision;
        ready(desk);
      }
      // The panels wait for the scene, so that both change in one frame.
      const fetched = table.mapRevision === shown.map ? null : await fetchDrawing("table/scene");
      desk.#accept(table);
      let drawn;
      if (fetched) {
        drawn = stage.show(fetched.drawing).then(() => (document.body.dataset.drawn = String(table.mapRevision)));
        shown.map = table.mapRevision;
        desk.#tell("scene");
      }
      if (table.catalogRevision !== shown.catalog) {
        // Reading every biome again would slow the frame that the modder is waiting for.
        await drawn;
        desk.catalog = await call("catalog");
        shown.catalog = table.catalogRevision;
        desk.#tell("catalog");
      }
      return table.revision;
    });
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
  #tell(change) {
    this.#listeners.filter(({ changes }) => changes.includes(change)).forEach(({ listener }) => listener());
  }

  /** @param {Table} table */
  #accept(table) {
    if (table.revision > this.table.revision) {
      const replaced = table.map !== this.table.map;
      this.table = table;
      if (replaced) {
        this.select(null);
      }
      this.#tell("table");
    }
  }

  /** The catalog's entry for the table's biome, if it is installed. */
  get biome() {
    return this.catalog.biomes.find((biome) => biome.id === this.table.biome);
  }

  /** @returns {Recipe} the table's own, or the nearest that an opened file tells of */
  get recipe() {
    const { recipe, biome, width, height, seed } = this.table;
    return recipe ?? { biome, width, height, seed };
  }

  /** Whether the map holds work that its recipe would not give back. */
  get isPrecious() {
    return this.table.precious;
  }

  /**
   * The nearest cell that is on the map.
   * @param {Cell} cell
   */
  clamp({ x, y }) {
    const { width, height } = this.table;
    return { x: Math.max(0, Math.min(x, width - 1)), y: Math.max(0, Math.min(y, height - 1)) };
  }

  /** The object on the one cell that is selected. */
  get selectedObject() {
    const { selection } = this;
    return selection && isSameCell(selection.from, selection.to) ? this.objectAt(selection.to) : undefined;
  }

  /** @param {Cell} cell */
  objectAt(cell) {
    return this.table.objects.find((object) => isSameCell(object, cell));
  }

  /** @returns {Area} */
  get wholeMap() {
    return { from: { x: 0, y: 0 }, to: { x: this.table.width - 1, y: this.table.height - 1 } };
  }

  /** @param {Area | null} area */
  select(area) {
    this.selection = area;
    this.stage.board.selection.cover(area);
    this.stage.redraw();
    this.#tell("selection");
  }

  /**
   * Enters a mode, or leaves it if it is the present one.
   * @param {Mode} mode
   */
  toggle(mode) {
    this.mode = this.mode === mode ? "edit" : mode;
    document.body.dataset.mode = this.mode;
    this.select(null);
    this.#tell("mode");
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
   * As `edit`, but a failure is left to the caller.
   * @param {string} edit
   * @param {Area | null} area
   * @param {object} details
   */
  sendEdit(edit, area, details) {
    const corners = area && { area: [area.from.x, area.from.y, area.to.x, area.to.y] };
    return this.#send(url("table/edit"), { edit, map: this.table.map, ...corners, ...details });
  }

  /** @param {Recipe} recipe */
  generate(recipe) {
    return this.change(url("table/generate"), recipe);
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
      const { notes, table } = await (await request(address, body)).json();
      this.#accept(table);
      toast(notes.length > 3 ? [...notes.slice(0, 2), `And ${notes.length - 2} more.`].join("\n") : notes.join("\n"));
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
