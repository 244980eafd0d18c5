import { byId, make, spoken } from "../shared/dom.js";
import { nameOfCell } from "../shared/geometry.js";

/** @import { Draft, Drafts, DraftState } from "./drafts.js" */

/**
 * Cards for the typed texts that cannot simply be saved. Each stays until its text is saved or the user lets it go.
 * @param {Drafts} drafts
 */
export function mountUnsaved(drafts) {
  let listed = "";
  const show = () => {
    const troubled = drafts.all
      .map((draft) => ({ draft, state: drafts.stateOf(draft), theirs: drafts.objectOf(draft)?.[draft.field] ?? "" }))
      .filter(({ state }) => (state === "due" ? drafts.isStalled : state !== "typing" && state !== "saved"));
    // A button that is replaced between its press and its release is not clicked.
    const listing = JSON.stringify(troubled.map(({ draft, state, theirs }) => [draft.id, draft.text, state, theirs]));
    if (listing !== listed) {
      listed = listing;
      byId("unsaved").replaceChildren(
        ...troubled.map(({ draft, state, theirs }) => card(drafts, draft, state, theirs)),
      );
    }
  };
  drafts.addEventListener("change", show);
  show();
}

/**
 * @param {Draft} draft
 * @param {DraftState} state
 */
function explain({ field, kind, cell, failure }, state) {
  const subject = `The ${field} of the ${spoken(kind)} at ${nameOfCell(cell)}`;
  switch (state) {
    case "conflict":
      return `${subject} was changed elsewhere while you typed.`;
    case "orphaned":
      return `${subject} is not saved, as that object or its map is no longer on the table.`;
    case "foreign":
      return `${subject} was typed in another tab, and not saved.`;
    case "refused":
      return `${subject} is not saved. ${failure}.`;
    default:
      return `${subject} is kept in this browser, and will be saved when the server answers.`;
  }
}

/**
 * @param {Drafts} drafts
 * @param {Draft} draft
 * @param {DraftState} state
 * @param {string} theirs the text that the server has
 */
function card(drafts, draft, state, theirs) {
  const isRival = state === "conflict" || (state === "foreign" && theirs !== "");
  const texts = [quote("Yours", draft.text)];
  const actions = [];
  if (isRival) {
    texts.push(quote("Saved", theirs));
    actions.push(action("Keep mine", () => drafts.overwrite(draft, draft.text)));
    if (draft.field === "note") {
      actions.push(action("Keep both", () => drafts.overwrite(draft, `${theirs}\n${draft.text}`)));
    }
  } else if (state === "foreign" || state === "refused") {
    actions.push(action("Save", () => drafts.overwrite(draft, draft.text)));
  }
  if (state !== "due") {
    actions.push(action("Discard mine", () => drafts.discard(draft)));
  }
  return make(
    "div",
    { className: "card" },
    make("p", { role: "alert" }, explain(draft, state)),
    ...texts,
    make("div", { className: "row" }, ...actions),
  );
}

/**
 * @param {string} title
 * @param {string} text
 */
const quote = (title, text) =>
  make("div", { className: "field" }, make("span", {}, title), make("blockquote", {}, text || "(nothing)"));

/**
 * @param {string} title
 * @param {() => void} act
 */
function action(title, act) {
  const button = make("button", { className: "outlined" }, title);
  button.addEventListener("click", act);
  return button;
}
