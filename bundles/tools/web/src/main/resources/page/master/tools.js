import { url } from "../shared/api.js";
import { byId, choice, chosen, icon, input, make, press, spoken } from "../shared/dom.js";

/** @import { Area } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */
/** @typedef {{id: string, key: string, title: string, hint: string, group: number}} Tool */

/**
 * Each but the first is the edit of its id.
 * @type {Tool[]}
 */
export const TOOLS = [
  { id: "select", key: "v", group: 0, title: "Select", hint: "Look round, and pick a cell or an object." },
  { id: "clear", key: "c", group: 1, title: "Clear", hint: "Drag over cells to make them passable." },
  { id: "block", key: "b", group: 1, title: "Block", hint: "Drag over cells to make them impassable." },
  { id: "paint", key: "p", group: 1, title: "Paint", hint: "Drag to paint; the tiles round it are mended to fit." },
  { id: "reroll", key: "r", group: 1, title: "Reroll", hint: "Drag over cells to draw them afresh." },
  { id: "place", key: "o", group: 2, title: "Place", hint: "Pick a cell, then type a name if you like." },
  { id: "remove", key: "x", group: 2, title: "Remove", hint: "Drag over objects to take them away." },
  { id: "hide", key: "h", group: 2, title: "Hide", hint: "Drag over objects to hide them from the players." },
  { id: "reveal", key: "e", group: 2, title: "Reveal", hint: "Drag over objects to show them, and open passages." },
  { id: "fog", key: "f", group: 3, title: "Fog", hint: "Drag over cells to cover them for the players." },
  { id: "unfog", key: "u", group: 3, title: "Unfog", hint: "Drag over cells to uncover them." },
];

/**
 * A small picture of a tile or a kind of object.
 * @param {Desk} desk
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
  #desk;
  #buttons;
  #listed = "";
  /**
   * The tile and the kind that were last chosen.
   * @type {Record<string, string>}
   */
  #remembered = {};

  /** @param {Desk} desk */
  constructor(desk) {
    this.#desk = desk;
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
    byId("whole-map").addEventListener("click", () => this.use(desk.wholeMap));
    desk.on(["table", "catalog", "scene", "mode"], () => this.#show());
  }

  /** Whether dragging marks out an area, instead of moving the camera. */
  get isDrawing() {
    return this.tool.id !== "select" && this.#desk.mode === "edit";
  }

  /** @param {Tool} tool */
  take(tool) {
    this.tool = tool;
    if (this.#desk.mode !== "edit") {
      this.#desk.toggle("edit");
    }
    this.#show();
    this.#desk.stage.layOut();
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
      return this.#desk.edit(id, area, { tile: chosen("choices"), rotation: turn ? Number(turn) : undefined });
    }
    if (id === "place") {
      const details = { kind: chosen("choices"), hidden: input("place-hidden").checked || undefined };
      return this.#desk.edit(id, { from: area.to, to: area.to }, details);
    }
    return id !== "select" && this.#desk.edit(id, area);
  }

  #show() {
    const { id, hint } = this.tool;
    this.#buttons.forEach((button, index) => press(button, TOOLS[index] === this.tool));
    document.body.classList.toggle("drawing", this.isDrawing);
    this.#desk.stage.rig.leaveDragging(this.isDrawing);
    byId("tray").hidden = id === "select";
    byId("tool-hint").textContent = hint;
    byId("turn-option").hidden = id !== "paint";
    byId("hidden-option").hidden = id !== "place";
    byId("whole-map").hidden = id !== "fog" && id !== "unfog";
    this.#listChoices();
  }

  #listChoices() {
    const { biome, catalog, stage, table } = this.#desk;
    const { id } = this.tool;
    const tiles = biome?.tiles ?? [...new Set(stage.board.drawing?.palette.map((piece) => piece.tile).filter(Boolean))];
    const names = id === "paint" ? tiles : id === "place" ? (biome?.kinds ?? catalog.kinds) : [];
    const listing = JSON.stringify([names, table.biome, table.catalogRevision]);
    if (listing !== this.#listed) {
      this.#listed = listing;
      const selected = names.includes(this.#remembered[id]) ? this.#remembered[id] : names[0];
      const type = id === "paint" ? "tile" : "kind";
      const choices = names.map((name) =>
        Object.assign(
          choice("choice", name, name === selected, picture(this.#desk, type, name), make("span", {}, spoken(name))),
          { title: name },
        ),
      );
      byId("choices").ariaLabel = id === "paint" ? "Tile" : "Kind of object";
      byId("choices").replaceChildren(...choices);
    }
  }
}
