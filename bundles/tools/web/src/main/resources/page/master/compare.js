import { button, byId, make, messageOf, press } from "../shared/dom.js";
import { fetchDrawing } from "../view/assets.js";
import { Board } from "../view/board.js";
import { badge } from "./goals.js";
import { generatorOf } from "./pickers.js";

/** @import { Measure } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */

/**
 * Two policies side by side on the table's seed. Neither touches the table until one is chosen.
 * @param {Desk} desk
 */
export function mountCompare(desk) {
  const panes = [new Pane(desk, "First policy"), new Pane(desk, "Second policy")];
  byId("panes").append(...panes.map((pane) => pane.element));
  byId("compare").addEventListener("click", () => desk.toggle("compare"));
  desk.on(["mode"], () => {
    const comparing = desk.mode === "compare";
    press(byId("compare"), comparing);
    byId("panes").hidden = !comparing;
    desk.stage.split(comparing ? panes.map((pane) => pane.board) : [desk.stage.board]);
  });
  desk.on(["mode", "scene", "catalog"], () => {
    const policies = generatorOf(desk.biome, desk.recipe.generator)?.policies.map(({ id }) => id) ?? [];
    const possible = policies.length > 1;
    button("compare").disabled = !possible;
    button("compare").title = possible ? "Compare two policies (M)" : "This generator has no two policies to compare";
    if (desk.mode === "compare" && !possible) {
      desk.toggle("edit");
    } else if (desk.mode === "compare") {
      const own = policies.includes(desk.table.policy) ? desk.table.policy : policies[0];
      const first = panes[0].offer(policies, own);
      panes[1].offer(policies, policies.find((policy) => policy !== first) ?? first);
    }
  });
}

class Pane {
  board = new Board();
  #desk;
  #policy = make("select");
  #verdicts = make("div", { className: "verdicts" });
  /** Only the answer to the latest request is shown. */
  #asked = 0;

  /**
   * @param {Desk} desk
   * @param {string} title
   */
  constructor(desk, title) {
    this.#desk = desk;
    this.#policy.ariaLabel = title;
    this.#policy.addEventListener("change", () => this.#draw());
    const use = make("button", { className: "outlined", title: "Put this map on the table" }, "Use this");
    use.addEventListener("click", async () => {
      if ((await desk.generate(this.#recipe)) && desk.mode === "compare") {
        desk.toggle("edit");
      }
    });
    const controls = make("div", { className: "row" }, this.#policy, use);
    this.element = make("div", { className: "pane" }, make("div", { className: "card" }, controls, this.#verdicts));
  }

  get #recipe() {
    return { ...this.#desk.recipe, policy: this.#policy.value || undefined };
  }

  /**
   * Lists the policies, keeps the chosen one if it is among them, and draws it.
   * @param {string[]} policies
   * @param {string} otherwise
   */
  offer(policies, otherwise) {
    const kept = policies.includes(this.#policy.value) ? this.#policy.value : otherwise;
    this.#policy.replaceChildren(...policies.map((id) => new Option(id, id, false, id === kept)));
    void this.#draw();
    return kept;
  }

  #draw() {
    const ticket = ++this.#asked;
    return this.#desk.attempt(async () => {
      const result = await fetchDrawing("preview", { recipe: this.#recipe }).catch(messageOf);
      if (ticket !== this.#asked) {
        return;
      }
      this.board.visible = typeof result !== "string";
      if (typeof result === "string") {
        this.#verdicts.replaceChildren(make("p", { className: "hint" }, result));
      } else {
        /** @type {Measure[]} */
        const measures = result.answer.measures;
        const goals = measures.filter((measure) => measure.met !== undefined);
        this.board.show(result.drawing);
        this.#verdicts.replaceChildren(...(goals.length > 0 ? goals : measures).map(badge));
      }
      this.#desk.stage.redraw();
    });
  }
}
