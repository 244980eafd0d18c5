import { byId, input, make, plural, spoken } from "../shared/dom.js";
import { boundsOf, nameOfCell, nameOfSize } from "../shared/geometry.js";
import { openPanel } from "./tabs.js";

/** @import { MapObject } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Drafts, TextField } from "./drafts.js" */

const form = byId("object", HTMLFormElement);
/** @type {Map<TextField, HTMLInputElement | HTMLTextAreaElement>} */
const textFields = new Map();
textFields.set("label", input("label")).set("note", byId("note", HTMLTextAreaElement)).set("key", input("key"));

/**
 * What is selected, and the form that changes an object.
 * @param {Session} session
 * @param {Drafts} drafts
 */
export function mountSelection(session, drafts) {
  const show = () => {
    const object = session.selectedObject;
    describe(session, object);
    form.hidden = !object;
    if (object) {
      fill(object, drafts);
    }
  };
  session.on(["selection", "table", "scene"], show);
  drafts.addEventListener("change", show);

  for (const [name, field] of textFields) {
    field.addEventListener(
      "input",
      () => session.selectedObject && drafts.type(session.selectedObject, name, field.value),
    );
    field.addEventListener("change", () => drafts.finish());
    field.addEventListener("blur", () => drafts.finish());
  }
  form.addEventListener("keydown", (event) => {
    // A text that the page has put back fires no change of its own.
    if (event.key === "Enter" && !event.isComposing && event.target instanceof HTMLInputElement) {
      drafts.finish();
    }
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  // Revealing a passage also opens the way through it, which setting a flag would not.
  input("object-hidden").addEventListener("change", () =>
    session.editSelected(input("object-hidden").checked ? "hide" : "reveal"),
  );
  input("locked").addEventListener("change", () =>
    session.editSelected("set", { door: input("locked").checked ? "locked" : "shut" }),
  );
  byId("remove-object").addEventListener("click", () => session.editSelected("remove"));
  resumeTyping(session, drafts);
}

/**
 * After a reload, puts the caret back after the text that was being typed.
 * @param {Session} session
 * @param {Drafts} drafts
 */
function resumeTyping(session, drafts) {
  const draft = drafts.all.find((each) => drafts.stateOf(each) === "typing");
  if (draft) {
    session.select({ from: draft.cell, to: draft.cell }, draft.kind);
    focusText(draft.field);
  }
}

/**
 * Puts the caret at the end of one of the selected object's texts.
 * @param {TextField} name
 * @param {string} typed what was typed before the field had the focus
 */
export function focusText(name, typed = "") {
  const field = textFields.get(name);
  if (field && !form.hidden) {
    if (!field.checkVisibility()) {
      openPanel("story");
    }
    field.focus();
    field.setRangeText(typed, field.value.length, field.value.length, "end");
    if (typed) {
      field.dispatchEvent(new Event("input"));
    }
  }
}

/**
 * @param {MapObject} object
 * @param {Drafts} drafts
 */
function fill(object, drafts) {
  for (const [name, field] of textFields) {
    const text = drafts.find(object, name)?.text ?? object[name] ?? "";
    // Writing the same text would move the caret.
    if (field.value !== text) {
      field.value = text;
    }
  }
  input("object-hidden").checked = object.hidden ?? false;
  input("locked").checked = object.locked ?? false;
  byId("label-title").textContent = object.figure ? "Name" : "Label";
  byId("locked-field").hidden = object.kind !== "door";
  byId("key-field").hidden = object.kind !== "door" && object.kind !== "key";
}

/**
 * @param {Session} session
 * @param {MapObject | undefined} object
 */
function describe({ selection, stage }, object) {
  const { drawing, fogged } = stage.board;
  let title = "";
  let details = "Pick a cell or an object.";
  if (selection && drawing) {
    const { from, to } = selection;
    const bounds = boundsOf(selection);
    const cells = bounds.width * bounds.height * bounds.levels;
    const piece = drawing.pieceAt(to);
    if (cells > 1) {
      title = `${nameOfSize({ ...bounds, grid: drawing.grid })} area`;
      details = `${nameOfCell(from)} to ${nameOfCell(to)} · ${plural(cells, "cell")}`;
    } else if (piece) {
      title = spoken(object?.kind ?? piece.tile) || "Beyond the outline";
      const facts = [
        object && spoken(piece.tile),
        piece.passable ? "passable" : "impassable",
        fogged.has(drawing.geometry.numberOf(to)) && "fogged",
      ];
      details = [nameOfCell(to), ...facts.filter(Boolean)].join(" · ");
    } else {
      title = spoken(object?.kind ?? "");
      details = `${nameOfCell(to)} · above the cut`;
    }
  }
  // A screen reader speaks each change, so there must be none when the words are the same.
  if (byId("cell").textContent !== title + details) {
    byId("cell").replaceChildren(make("b", {}, title), make("span", { className: "hint" }, details));
  }
}
