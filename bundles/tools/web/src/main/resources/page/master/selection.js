import { byId, input, make, plural, spoken } from "../shared/dom.js";
import { openPanel } from "./tabs.js";

/** @import { MapObject } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */
/** @import { Drafts, TextField } from "./drafts.js" */

const form = byId("object", HTMLFormElement);
/** @type {Map<TextField, HTMLInputElement | HTMLTextAreaElement>} */
const textFields = new Map();
textFields.set("label", input("label")).set("note", byId("note", HTMLTextAreaElement)).set("key", input("key"));

/**
 * What is selected, and the form that changes an object.
 * @param {Desk} desk
 * @param {Drafts} drafts
 */
export function mountSelection(desk, drafts) {
  const show = () => {
    const object = desk.selectedObject;
    describe(desk, object);
    form.hidden = !object;
    if (object) {
      fill(object, drafts);
    }
  };
  desk.on(["selection", "table", "scene"], show);
  drafts.addEventListener("change", show);

  for (const [name, field] of textFields) {
    field.addEventListener("input", () => desk.selectedObject && drafts.type(desk.selectedObject, name, field.value));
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
    desk.edit(input("object-hidden").checked ? "hide" : "reveal", desk.selection),
  );
  input("locked").addEventListener("change", () =>
    desk.edit("set", desk.selection, { locked: input("locked").checked }),
  );
  byId("remove-object").addEventListener("click", () => desk.edit("remove", desk.selection));
  resumeTyping(desk, drafts);
}

/**
 * After a reload, puts the caret back after the text that was being typed.
 * @param {Desk} desk
 * @param {Drafts} drafts
 */
function resumeTyping(desk, drafts) {
  const draft = drafts.all.find((each) => drafts.stateOf(each) === "typing");
  if (draft) {
    desk.select({ from: draft.cell, to: draft.cell });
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
  byId("locked-field").hidden = object.kind !== "door";
  byId("key-field").hidden = object.kind !== "door" && object.kind !== "key";
}

/**
 * @param {Desk} desk
 * @param {MapObject | undefined} object
 */
function describe({ selection, stage }, object) {
  const { drawing, fogged } = stage.board;
  let title = "";
  let details = "Pick a cell or an object.";
  if (selection && drawing) {
    const { from, to } = selection;
    const [width, height] = [Math.abs(to.x - from.x) + 1, Math.abs(to.y - from.y) + 1];
    const cell = to.y * drawing.width + to.x;
    const piece = drawing.palette[drawing.cells[cell]];
    if (width * height > 1) {
      title = `${width}×${height} area`;
      details = `${from.x},${from.y} to ${to.x},${to.y} · ${plural(width * height, "cell")}`;
    } else if (piece) {
      title = spoken(object?.kind ?? piece.tile) || "Beyond the outline";
      const facts = [
        object && spoken(piece.tile),
        piece.passable ? "passable" : "impassable",
        fogged.has(cell) && "fogged",
      ];
      details = [`${to.x},${to.y}`, ...facts.filter(Boolean)].join(" · ");
    }
  }
  // A screen reader speaks each change, so there must be none when the words are the same.
  if (byId("cell").textContent !== title + details) {
    byId("cell").replaceChildren(make("b", {}, title), make("span", { className: "hint" }, details));
  }
}
