import { icon, make, press } from "../shared/dom.js";
import { PAIR_COLORS } from "../view/board.js";
import { drawTiles } from "./fit-picture.js";

/** @import { Biome, Cell, Pose, PosedTile } from "../shared/types.js" */

/** One of the two tiles: its picture, and the controls that choose, turn and flip it. */
export class TileSlot {
  /**
   * Null from a pick on the map until the server has said what stands there.
   * @type {(Partial<Pose> & {tile: string}) | null}
   */
  pose = null;
  /**
   * Where it was picked, for as long as it stands so there.
   * @type {Cell | null}
   */
  cell = null;
  /** @type {PosedTile["turns"]} */
  #turns = [];
  #biome = "";
  #picture = make("div", { className: "picture" });
  #tile = make("select");
  #part = make("select");
  #degrees = make("span");
  #turn = make("button", { className: "outlined turn" }, icon("turn"), this.#degrees);
  #flip = make("button", { className: "outlined flip" }, icon("flip"), "Flip");
  #partField = make("label", { className: "tick", hidden: true }, "Line up cell", this.#part);

  /**
   * @param {"first" | "second"} role
   * @param {() => void} changed
   */
  constructor(role, changed) {
    this.role = role;
    this.#tile.ariaLabel = `The ${role} tile`;
    this.#turn.ariaLabel = `Turn the ${role} tile`;
    this.#flip.ariaLabel = `Flip the ${role} tile`;
    /** @param {TileSlot["pose"]} pose */
    const change = (pose) => {
      this.hold(pose);
      changed();
    };
    this.#tile.addEventListener("change", () => {
      this.#turns = [];
      change({ tile: this.#tile.value });
    });
    this.#turn.addEventListener("click", () => change(this.pose && { ...this.pose, ...this.#turned }));
    this.#flip.addEventListener("click", () => change(this.pose && { ...this.pose, ...this.#flipped }));
    this.#part.addEventListener("change", () =>
      change(this.pose && { ...this.pose, part: this.#part.value.split(",").map(Number) }),
    );
    const buttons = make("div", { className: "row even" }, this.#turn, this.#flip);
    const parts = [this.#picture, this.#tile, buttons, this.#partField];
    this.element = make("div", { id: `fit-${role}`, className: "slot" }, ...parts);
    document.body.style.setProperty(`--${role}`, PAIR_COLORS[role]);
  }

  /** The tile's next turn clockwise, if it has another. */
  get #turned() {
    const alike = this.#turns.filter(({ mirrored }) => mirrored === this.pose?.mirrored);
    const next = alike.find(({ rotation }) => rotation > (this.pose?.rotation ?? 0)) ?? alike[0];
    return alike.length > 1 ? next : undefined;
  }

  /** Its mirror image from east to west as it now stands, which undoes its rotation; or else any flipped turn. */
  get #flipped() {
    const others = this.#turns.filter(({ mirrored }) => mirrored !== this.pose?.mirrored);
    return others.find(({ rotation }) => (rotation + (this.pose?.rotation ?? 0)) % 360 === 0) ?? others.at(0);
  }

  /**
   * Lists a biome's tiles, and keeps the chosen one if it is still among them.
   * @param {Biome} biome
   * @param {number} otherwise which of them to take if it is not
   */
  offer({ id, grid, tiles }, otherwise) {
    const isKept = `${id} ${grid}` === this.#biome && (!this.pose || tiles.includes(this.pose.tile));
    // A biome that cannot be read lists no tiles, and its next save may mend it.
    if (!isKept && (tiles.length > 0 || !this.pose)) {
      this.#biome = `${id} ${grid}`;
      this.hold({ tile: tiles[otherwise] ?? tiles[0] ?? "" });
    }
    this.#tile.replaceChildren(...tiles.map((name) => new Option(name, name, false, name === this.pose?.tile)));
  }

  /** @param {TileSlot["pose"] | undefined} pose none leaves it as it is */
  hold(pose) {
    if (pose) {
      this.pose = pose;
      this.cell = null;
    }
  }

  /** @param {Cell} cell */
  pick(cell) {
    this.pose = null;
    this.cell = cell;
    this.#tile.selectedIndex = -1;
  }

  /** @param {Omit<Pose, "part"> | null | undefined} piece what now stands on its cell */
  leaveCellUnless(piece) {
    const { pose } = this;
    if (pose && (piece?.tile !== pose.tile || piece.rotation !== pose.rotation || piece.mirrored !== pose.mirrored)) {
      this.cell = null;
    }
  }

  /** @param {PosedTile} shown */
  show({ turns, parts, picture, ...pose }) {
    this.pose = pose;
    this.#turns = turns;
    this.#tile.value = pose.tile;
    this.#picture.replaceChildren(drawTiles(picture, [this.role]));
    this.#degrees.textContent = `${pose.rotation}°`;
    this.#turn.disabled = !this.#turned;
    this.#turn.title = this.#turned ? "Turn it clockwise" : "The biome does not turn this tile: see its 'rotate'";
    this.#flip.disabled = !this.#flipped;
    this.#flip.title = this.#flipped ? "Flip it east to west" : "The biome does not flip this tile: see its 'mirror'";
    press(this.#flip, pose.mirrored);
    this.#partField.hidden = parts.length === 1;
    this.#part.replaceChildren(...parts.map((part) => new Option(part.join())));
    this.#part.value = pose.part.join();
  }
}
