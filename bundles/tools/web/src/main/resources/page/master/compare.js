import { button, byId, make, messageOf, press } from "../shared/dom.js";
import { Board } from "../view/board.js";
import { badge } from "./goals.js";
import { generatorOfRecipe } from "./pickers.js";
import { asSentence } from "./warnings.js";

/** @import { Measure } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/**
 * Two policies side by side on the table's seed. Neither touches the table until one is chosen.
 * @param {Session} session
 */
export function mountCompare(session) {
  const panes = [new Pane(session, "First policy"), new Pane(session, "Second policy")];
  byId("panes").append(...panes.map((pane) => pane.element));
  byId("compare").addEventListener("click", () => session.toggle("compare"));
  session.on(["mode"], () => {
    const comparing = session.mode === "compare";
    press(byId("compare"), comparing);
    byId("panes").hidden = !comparing;
    session.stage.split(comparing ? panes.map((pane) => pane.board) : [session.stage.board]);
  });
  session.on(["mode", "scene", "catalog"], () => {
    const policies = generatorOfRecipe(session.biome, session.recipe)?.policies.map(({ id }) => id) ?? [];
    const possible = policies.length > 1;
    button("compare").disabled = !possible;
    button("compare").title = possible ? "Compare two policies (M)" : "This generator has no two policies to compare";
    if (session.mode === "compare" && !possible) {
      session.toggle("edit");
    } else if (session.mode === "compare") {
      const own = policies.includes(session.table.policy) ? session.table.policy : policies[0];
      const first = panes[0].offer(policies, own);
      panes[1].offer(policies, policies.find((policy) => policy !== first) ?? first);
    }
  });
}

class Pane {
  board = new Board();
  #session;
  #policy = make("select");
  #verdicts = make("div", { className: "verdicts" });
  /** Only the answer to the latest request is shown. */
  #asked = 0;

  /**
   * @param {Session} session
   * @param {string} title
   */
  constructor(session, title) {
    this.#session = session;
    this.#policy.ariaLabel = title;
    this.#policy.addEventListener("change", () => this.#draw());
    const use = make("button", { className: "outlined", title: "Put this map on the table" }, "Use this");
    use.addEventListener("click", async () => {
      if ((await session.generate(this.#recipe)) && session.mode === "compare") {
        session.toggle("edit");
      }
    });
    const controls = make("div", { className: "row" }, this.#policy, use);
    this.element = make("div", { className: "pane" }, make("div", { className: "card" }, controls, this.#verdicts));
  }

  get #recipe() {
    return { ...this.#session.recipe, policy: this.#policy.value || undefined };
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
    return this.#session.attempt(async () => {
      const result = await this.#session.stage.fetch("preview", { recipe: this.#recipe }).catch(messageOf);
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
        /** @type {string[]} */
        const warnings = result.answer.warnings;
        this.#verdicts.replaceChildren(
          ...(goals.length > 0 ? goals : measures).map(badge),
          ...warnings.map((warning) => make("p", { className: "hint" }, asSentence(warning))),
        );
      }
      this.#session.stage.redraw();
    });
  }
}
