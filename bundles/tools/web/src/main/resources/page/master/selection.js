import { byId, input, make, plural, spoken } from "../shared/dom.js";

/** @import { MapObject } from "../shared/types.js" */
/** @import { Desk } from "./desk.js" */

const form = byId("object", HTMLFormElement);
const texts = { label: input("label"), note: byId("note", HTMLTextAreaElement), key: input("key") };

/**
 * What is selected, and the form that changes an object.
 * @param {Desk} desk
 */
export function mountSelection(desk) {
  /** @type {MapObject | undefined} */
  let edited;
  desk.on(["selection", "table", "scene"], () => {
    const { selection, table } = desk;
    const single = selection && selection.from.x === selection.to.x && selection.from.y === selection.to.y;
    const object = single ? table.objects.find(({ x, y }) => x === selection.to.x && y === selection.to.y) : undefined;
    const same = object?.x === edited?.x && object?.y === edited?.y;
    edited = object;
    describe(desk, object);
    form.hidden = !object;
    if (object) {
      fill(object, same);
    }
  });
  form.addEventListener("submit", (event) => event.preventDefault());
  form.addEventListener("change", ({ target }) => {
    if (edited && (target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement)) {
      const area = { from: edited, to: edited };
      const value = target instanceof HTMLInputElement && target.type === "checkbox" ? target.checked : target.value;
      // Revealing a passage also opens the way through it.
      const edit = target.id !== "hidden" ? "set" : value ? "hide" : "reveal";
      void desk.edit(edit, area, edit === "set" ? { [target.id]: value } : {});
    }
  });
  byId("remove-object").addEventListener("click", () => edited && desk.edit("remove", { from: edited, to: edited }));
}

/**
 * @param {MapObject} object
 * @param {boolean} same whether the form held this object already, so that what is being typed must stay
 */
function fill(object, same) {
  for (const name of /** @type {const} */ (["label", "note", "key"])) {
    if (!same || document.activeElement !== texts[name]) {
      texts[name].value = object[name] ?? "";
    }
  }
  input("hidden").checked = object.hidden ?? false;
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
