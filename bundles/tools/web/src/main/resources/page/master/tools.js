import { url } from "../shared/api.js";
import { byId, choice, chosen, icon, input, make, press, spoken } from "../shared/dom.js";
import { hasLevels, isSameCell, wholeOf } from "../shared/geometry.js";

/** @import { Area, Cell } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{id: string, key: string, title: string, hint: string, group: "view" | "tiles" | "objects" | "fog"}} Tool */

/**
 * Each but the first is the edit of its id.
 * @type {Tool[]}
 */
export const TOOLS = [
  { id: "select", key: "v", group: "view", title: "Select", hint: "Look round, and pick a cell or an object." },
  { id: "clear", key: "c", group: "tiles", title: "Clear", hint: "Drag over cells to make them passable." },
  { id: "block", key: "b", group: "tiles", title: "Block", hint: "Drag over cells to make them impassable." },
  {
    id: "paint",
    key: "p",
    group: "tiles",
    title: "Paint",
    hint: "Drag to paint; the tiles round it are mended to fit.",
  },
  { id: "reroll", key: "r", group: "tiles", title: "Reroll", hint: "Drag over cells to draw them afresh." },
  { id: "place", key: "o", group: "objects", title: "Place", hint: "Pick a cell, then type a name if you like." },
  { id: "remove", key: "x", group: "objects", title: "Remove", hint: "Drag over objects to take them away." },
  { id: "hide", key: "h", group: "objects", title: "Hide", hint: "Drag over objects to hide them from the players." },
  {
    id: "reveal",
    key: "e",
    group: "objects",
    title: "Reveal",
    hint: "Drag over objects to show them, and open passages.",
  },
  { id: "fog", key: "f", group: "fog", title: "Fog", hint: "Drag over cells to cover them for the players." },
  { id: "unfog", key: "u", group: "fog", title: "Unfog", hint: "Drag over cells to uncover them." },
];

/**
 * A small picture of a tile or a kind of object.
 * @param {Session} session
 * @param {"tile" | "kind"} type
 * @param {string} name
 */
export function picture({ table }, type, name) {
  const address = url("table/icon", { [type]: name, revision: `${table.biome} ${table.catalogRevision}` });
  return make("img", { alt: "", loading: "lazy", src: address });
}

/** The dock of tools, and the tray of the one in hand. */
export class Tools {
  tool = TOOLS[0];
  #session;
  #buttons;
  #listed = "";
  /**
   * The tile and the kind that were last chosen.
   * @type {Record<string, string>}
   */
  #remembered = {};

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#buttons = TOOLS.map((tool, index) => {
      const title = `${tool.hint} (${tool.key.toUpperCase()})`;
      const button = make("button", { id: `tool-${tool.id}`, title }, icon(tool.id), tool.title);
      button.addEventListener("click", () => this.take(tool));
      const opensGroup = index > 0 && tool.group !== TOOLS[index - 1].group;
      byId("dock").append(...(opensGroup ? [make("i", { className: "rule" })] : []), button);
      return button;
    });
    byId("choices").addEventListener("change", () => (this.#remembered[this.tool.id] = chosen("choices")));
    byId("choices").addEventListener("wheel", (event) => (byId("choices").scrollLeft += event.deltaY), {
      passive: true,
    });
    byId("whole-map").addEventListener("click", () => this.use(wholeOf(session.table)));
    session.on(["table", "catalog", "scene", "mode"], () => this.#show());
  }

  /** Whether dragging marks out an area, instead of moving the camera. */
  get isDrawing() {
    return this.tool.id !== "select" && this.#session.mode === "edit";
  }

  /** Whether a drag on a stacked map keeps to the level on which it began. */
  get staysOnLevel() {
    return ["clear", "block", "paint"].includes(this.tool.id);
  }

  /**
   * The cells that a drag marks out. On a stacked map, most tools reach through all the levels that are shown.
   * @param {Cell} from
   * @param {Cell} to
   * @returns {Area}
   */
  areaOfDrag(from, to) {
    const { stage, table } = this.#session;
    if (this.tool.id === "place") {
      return { from: to, to };
    }
    const isOneObject = this.tool.group === "objects" && isSameCell(from, to) && this.#session.objectAt(to);
    if (!hasLevels(table) || stage.holdsLevel || this.staysOnLevel || isOneObject) {
      return { from, to };
    }
    return { from: { ...from, z: 0 }, to: { ...to, z: stage.cutaway.top } };
  }

  /** @param {Tool} tool */
  take(tool) {
    this.tool = tool;
    if (this.#session.mode !== "edit") {
      this.#session.toggle("edit");
    }
    this.#show();
    this.#session.stage.layOut();
  }

  /**
   * Chooses a later or an earlier tile or kind in the tray.
   * @param {number} step
   */
  cycle(step) {
    const radios = [...byId("choices").querySelectorAll("input")];
    const next = radios.at((radios.findIndex((radio) => radio.checked) + step) % radios.length);
    next?.click();
    next?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  /**
   * @param {Area} area
   * @returns {Promise<boolean>} whether an edit was made
   */
  async use(area) {
    const turn = byId("turn", HTMLSelectElement).value;
    const { id } = this.tool;
    if (id === "paint") {
      return this.#session.edit(id, area, { tile: chosen("choices"), rotation: turn ? Number(turn) : undefined });
    }
    if (id === "place") {
      const details = { kind: chosen("choices"), hidden: input("place-hidden").checked || undefined };
      return this.#session.edit(id, { from: area.to, to: area.to }, details);
    }
    return id !== "select" && this.#session.edit(id, area);
  }

  #show() {
    const { id, hint } = this.tool;
    this.#buttons.forEach((button, index) => press(button, TOOLS[index] === this.tool));
    document.body.classList.toggle("drawing", this.isDrawing);
    this.#session.stage.cameras.leaveDragging(this.isDrawing);
    byId("tray").hidden = id === "select";
    byId("tool-hint").textContent = hint;
    byId("turn-option").hidden = id !== "paint";
    byId("hidden-option").hidden = id !== "place";
    byId("whole-map").hidden = id !== "fog" && id !== "unfog";
    this.#listChoices();
    this.#listTurns();
  }

  #listTurns() {
    const select = byId("turn", HTMLSelectElement);
    const [toFit, ...listed] = select.options;
    const { rotations } = this.#session.table;
    if (listed.map(({ value }) => value).join() !== rotations.join()) {
      select.replaceChildren(toFit, ...rotations.map((degrees) => new Option(`${degrees}°`, String(degrees))));
    }
  }

  #listChoices() {
    const { biome, stage, table } = this.#session;
    const { id } = this.tool;
    const tiles = biome?.tiles ?? [...new Set(stage.board.drawing?.palette.map((piece) => piece.tile).filter(Boolean))];
    const names = id === "paint" ? tiles : id === "place" ? table.kinds : [];
    const listing = JSON.stringify([names, table.biome, table.catalogRevision]);
    if (listing !== this.#listed) {
      this.#listed = listing;
      const selected = names.includes(this.#remembered[id]) ? this.#remembered[id] : names[0];
      const type = id === "paint" ? "tile" : "kind";
      const choices = names.map((name) =>
        Object.assign(
          choice("choice", name, name === selected, picture(this.#session, type, name), make("span", {}, spoken(name))),
          { title: name },
        ),
      );
      byId("choices").ariaLabel = id === "paint" ? "Tile" : "Kind of object";
      byId("choices").replaceChildren(...choices);
    }
  }
}
