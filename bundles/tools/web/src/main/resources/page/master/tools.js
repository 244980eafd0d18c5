import { url } from "../shared/api.js";
import { byId, choice, chosen, icon, input, make, press, spoken } from "../shared/dom.js";
import { hasLevels, isSameCell, wholeOf } from "../shared/geometry.js";
import { Dials } from "./dials.js";
import { leadPlayers, pingCell, useDoor } from "./playing.js";

/** @import { Area, Cell } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @typedef {{id: string, key: string, title: string, hint: string, group: "view" | "tiles" | "objects" | "fog" | "pointing"}} Tool */

/**
 * Most are the edit of their id.
 * @type {Tool[]}
 */
export const TOOLS = [
  {
    id: "select",
    key: "v",
    group: "view",
    title: "Select",
    hint: "Look round, drag a figure, and pick a cell or an object.",
  },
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
  { id: "door", key: "1", group: "objects", title: "Door", hint: "Tap a door to open or shut it." },
  { id: "look", key: "2", group: "fog", title: "Look", hint: "Tap a cell to uncover what can be seen from it." },
  { id: "room", key: "3", group: "fog", title: "Room", hint: "Tap inside a room to uncover it." },
  { id: "ruler", key: "4", group: "pointing", title: "Ruler", hint: "Drag to measure. Only you see it." },
  { id: "ping", key: "5", group: "pointing", title: "Ping", hint: "Tap a cell to point it out to the players." },
  { id: "lead", key: "6", group: "pointing", title: "Lead", hint: "Take the players' cameras to your view." },
];

/** The dock shows one of these at a time. */
const DOCKS = {
  build: ["select", "clear", "block", "paint", "reroll", "place", "remove", "hide", "reveal", "fog", "unfog"],
  play: ["select", "door", "place", "reveal", "room", "look", "fog", "unfog", "ruler", "ping", "lead"],
};
const FOR_ONE_CELL = ["place", "door", "look", "room", "ping"];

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
  /** @type {keyof typeof DOCKS} */
  #dock = "build";
  #switch = make("button", { id: "dock-switch" });
  #dials = new Dials(byId("reroll-goals"));
  /**
   * The tile and the kind that were last chosen.
   * @type {Record<string, string>}
   */
  #remembered = {};

  /** @param {Session} session */
  constructor(session) {
    this.#session = session;
    this.#buttons = TOOLS.map((tool) => {
      const title = `${tool.hint} (${tool.key.toUpperCase()})`;
      const button = make("button", { id: `tool-${tool.id}`, title }, icon(tool.id), tool.title);
      button.addEventListener("click", () => this.take(tool));
      return button;
    });
    this.#switch.addEventListener("click", () => {
      this.showDock(this.#dock === "build" ? "play" : "build");
      this.#switch.focus();
    });
    this.showDock(session.isShown && session.table.objects.some(({ kind }) => kind === "hero") ? "play" : "build");
    let { map, shown } = session.table;
    session.on(["table"], () => {
      const hasHeroes = session.table.objects.some(({ kind }) => kind === "hero");
      if (shown !== session.table.shown && session.isShown && hasHeroes) {
        this.take(TOOLS[0]);
        this.showDock("play");
      } else if (map !== session.table.map && !session.isShown) {
        this.showDock("build");
      }
      ({ map, shown } = session.table);
    });
    byId("choices").addEventListener("change", () => (this.#remembered[this.tool.id] = chosen("choices")));
    byId("choices").addEventListener("wheel", (event) => (byId("choices").scrollLeft += event.deltaY), {
      passive: true,
    });
    byId("reroll-goals").addEventListener("toggle", () => session.stage.layOut());
    byId("whole-map").addEventListener("click", () => this.use(wholeOf(session.table)));
    session.on(["table", "catalog", "scene", "mode"], () => this.#show());
  }

  /** @param {keyof typeof DOCKS} dock */
  showDock(dock) {
    this.#dock = dock;
    document.body.dataset.dock = dock;
    const [symbol, title] = dock === "build" ? ["play", "Play"] : ["build", "Build"];
    this.#switch.replaceChildren(icon(symbol), title);
    this.#switch.title = `The tools to ${title.toLowerCase()} with`;
    const indices = DOCKS[dock].map((id) => TOOLS.findIndex((tool) => tool.id === id));
    const buttons = indices.flatMap((index, at) => {
      const opensGroup = at > 0 && TOOLS[index].group !== TOOLS[indices[at - 1]].group;
      return [...(opensGroup ? [make("i", { className: "rule" })] : []), this.#buttons[index]];
    });
    byId("dock").replaceChildren(...buttons, this.#switch);
    if (!DOCKS[dock].includes(this.tool.id)) {
      this.take(TOOLS[0]);
    }
  }

  /** Whether the dock has the tools for a game, when a tap on a cell moves the selected figure there. */
  get isPlaying() {
    return this.#dock === "play";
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
    if (FOR_ONE_CELL.includes(this.tool.id)) {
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
    if (tool.id === "lead") {
      void leadPlayers(this.#session);
      return;
    }
    this.tool = tool;
    if (!DOCKS[this.#dock].includes(tool.id)) {
      this.showDock(this.#dock === "build" ? "play" : "build");
    }
    if (this.#session.mode !== "edit") {
      this.#session.toggle("edit");
    }
    this.#show();
    this.#session.notify("tool");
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
    if (id === "reroll") {
      return this.#session.edit(id, area, { goals: this.#dials.goals });
    }
    if (id === "paint") {
      return this.#session.edit(id, area, { tile: chosen("choices"), rotation: turn ? Number(turn) : undefined });
    }
    const cell = { from: area.to, to: area.to };
    if (id === "place") {
      const kind = chosen("choices");
      // A player's link names a hero on any map, so no two heroes of a campaign may share an id.
      const heroId = kind === "hero" ? `hero-${crypto.getRandomValues(new Uint32Array(1))[0].toString(36)}` : undefined;
      return this.#session.edit(id, cell, { kind, id: heroId, hidden: input("place-hidden").checked || undefined });
    }
    if (id === "door") {
      return useDoor(this.#session, area.to, input("door-locks").checked);
    }
    if (id === "ping") {
      return pingCell(this.#session, area.to);
    }
    return id !== "select" && id !== "ruler" && this.#session.edit(id, FOR_ONE_CELL.includes(id) ? cell : area);
  }

  #show() {
    const { id, hint } = this.tool;
    this.#buttons.forEach((button, index) => press(button, TOOLS[index] === this.tool));
    document.body.classList.toggle("drawing", this.isDrawing);
    this.#session.stage.cameras.leaveDragging(this.isDrawing);
    byId("tray").hidden = id === "select";
    byId("tool-hint").textContent = hint;
    byId("reroll-goals").hidden = id !== "reroll";
    this.#dials.offer(this.#session.biome?.measures ?? [], this.#session.biome?.hasGoals ?? false);
    byId("turn-option").hidden = id !== "paint";
    byId("hidden-option").hidden = id !== "place";
    byId("locks-option").hidden = id !== "door";
    byId("explore").hidden = id !== "fog";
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
    const kinds = [...table.kinds].sort((a, b) => Number(b === "hero") - Number(a === "hero"));
    const names = id === "paint" ? tiles : id === "place" ? kinds : [];
    const listing = JSON.stringify([names, table.biome, table.catalogRevision]);
    if (listing !== this.#listed) {
      this.#listed = listing;
      const usual = id === "place" ? table.kinds[0] : names[0];
      const selected = names.includes(this.#remembered[id]) ? this.#remembered[id] : usual;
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
