import { byId, make } from "../shared/dom.js";
import { ARROWS, wholeOf } from "../shared/geometry.js";
import { changeLevel } from "./levels.js";
import { moveFigure } from "./playing.js";
import { focusText } from "./selection.js";
import { toast } from "../shared/toast.js";
import { TOOLS } from "./tools.js";
import { takesText } from "./typing.js";

/** @import { Cell } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Tools } from "./tools.js" */
/** @import { TypingGuard } from "./typing.js" */
/** @typedef {[keys: string[], meaning: string, act: (key: string, withShift: boolean) => unknown]} Shortcut */

const GESTURES = [
  ["Orbit, or use the tool", "Drag"],
  ["Move a figure", "Drag it"],
  ["Pan; with a tool, orbit", "Right drag"],
  ["Zoom", "Wheel"],
  ["Pan and zoom", "Two fingers"],
];

let stepping = Promise.resolve();

/** @param {string} id */
const click = (id) => () => byId(id).click();

/**
 * The shortcuts, and the dialog that lists them.
 * @param {Session} session
 * @param {Tools} tools
 * @param {TypingGuard} typing
 */
export function mountKeys(session, tools, typing) {
  const groups = shortcuts(session, tools);
  addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]")) {
      return;
    }
    const arrow = ARROWS[event.key];
    const name = nameOf(event);
    const shortcut = Object.values(groups)
      .flat()
      .find(([keys]) => keys.includes(name));
    if (typing.swallows(event, shortcut !== undefined)) {
      event.preventDefault();
      return;
    }
    if (!isForTheMap(event)) {
      return;
    }
    if (arrow && (event.ctrlKey || event.metaKey) && session.selectedObject?.figure) {
      stepFigure(session, arrow);
    } else if (arrow && session.reachesCells && !event.altKey && !event.metaKey) {
      moveCursor(session, arrow, event.shiftKey);
    } else if (shortcut) {
      const [, , act] = shortcut;
      act(name, event.shiftKey);
    } else {
      return;
    }
    event.preventDefault();
  });

  // A button that keeps the focus after a click would be pressed again by a stray Space.
  addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof Element && target.closest("button.drastic")) {
      session.stage.canvas.focus();
    }
  });

  byId("controls").append(
    ...Object.entries(groups).map(([title, group]) =>
      listing(
        title,
        group.map(([keys, meaning]) => [meaning, ...keys]),
      ),
    ),
    listing("Pointer", GESTURES),
  );
  byId("help").addEventListener("click", () => byId("help-dialog", HTMLDialogElement).showModal());
}

/**
 * @param {string} title
 * @param {string[][]} rows
 */
function listing(title, rows) {
  const lines = rows.map(([meaning, ...keys]) =>
    make("p", {}, make("span", {}, meaning), ...keys.map((key) => make("kbd", {}, key))),
  );
  return make("div", {}, make("h3", {}, title), ...lines);
}

/**
 * @param {Session} session
 * @param {Tools} tools
 * @returns {Record<string, Shortcut[]>}
 */
function shortcuts(session, tools) {
  const { stage } = session;
  /** @param {(typeof TOOLS)[number]} tool */
  const take = (tool) => {
    tools.take(tool);
    stage.canvas.focus();
  };
  return {
    Tools: TOOLS.map((tool) => [[tool.key.toUpperCase()], tool.title, () => take(tool)]),
    Editing: [
      [["Arrows"], "Move the cursor", () => {}],
      [["Shift+Arrows"], "Select an area", () => {}],
      [["Ctrl+Arrows"], "Move the selected figure", () => {}],
      [["Ctrl+A"], "Select the whole map", () => session.mode === "edit" && session.select(wholeOf(session.table))],
      [["Enter", "Space"], "Use the tool", () => useTool(session, tools)],
      [[",", "."], "Choose a tile or kind", (key) => tools.cycle(key === "." ? 1 : -1)],
      [["Delete"], "Remove objects", () => session.selection && session.edit("remove", session.selection)],
      [["Escape"], "Back out", () => backOut(session, tools)],
      [["Ctrl+Z"], "Undo", () => session.edit("undo")],
      [["Ctrl+Y", "Ctrl+Shift+Z"], "Redo", () => session.edit("redo")],
    ],
    View: [
      [["T"], "3D or top-down", () => stage.lookDown(!stage.cameras.isTop)],
      [["G"], "Grid", click("view-grid")],
      [
        ["PageDown", "PageUp"],
        "Cut a level away, or put it back",
        (key, withShift) => changeLevel(session, key === "PageUp" ? 1 : -1, withShift),
      ],
      [["0"], "Fit the map", click("view-fit")],
      [["+", "-"], "Zoom", (key) => stage.cameras.move(key === "-" ? 0.8 : 1.25, 0)],
      [["[", "]"], "Orbit", (key) => stage.cameras.move(1, ((key === "[" ? -1 : 1) * Math.PI) / 8)],
      [["Y"], "Replay the collapse", click("replay")],
      [["M"], "Compare two policies", click("compare")],
      [["W"], "See why two tiles fit", click("fit")],
    ],
    Map: [
      [["Ctrl+G"], "New seed", () => newSeed(session)],
      [["Ctrl+M"], "The campaign's maps", click("maps")],
      [["Ctrl+O"], "Open", click("open")],
      [["Ctrl+S"], "Save", click("save")],
      [["Ctrl+E"], "Export", click("export")],
      [["?"], "These controls", click("help")],
    ],
  };
}

/**
 * Whether the key is not one that the focused control needs.
 * @param {KeyboardEvent} event
 */
function isForTheMap(event) {
  const focused = event.target instanceof Element ? event.target : document.body;
  if (takesText(focused)) {
    // Placing an object leads to its label, from where the placing can still be undone.
    const undoes = nameOf(event) === "Ctrl+Z" && focused.matches("#label:placeholder-shown");
    return undoes || ["Ctrl+S", "Ctrl+O", "Escape"].includes(nameOf(event));
  }
  if (event.key in ARROWS) {
    return !focused.matches("input");
  }
  return !["Enter", " "].includes(event.key) || !focused.matches("button, input, summary");
}

/** @param {KeyboardEvent} event */
function nameOf({ key, ctrlKey, metaKey, shiftKey, altKey }) {
  const name = { " ": "Space", "=": "+", Backspace: "Delete" }[key] ?? (key.length === 1 ? key.toUpperCase() : key);
  // Some keyboards need AltGr, which arrives as Ctrl and Alt, to type a bracket.
  if (altKey) {
    return "[]".includes(key) ? key : "";
  }
  return ctrlKey || metaKey ? `Ctrl+${shiftKey ? "Shift+" : ""}${name}` : name;
}

/**
 * @param {Session} session
 * @param {Cell} arrow
 * @param {boolean} extend
 */
function moveCursor(session, arrow, extend) {
  const { selection, stage, table } = session;
  const step = stage.cameras.stepOnMap(arrow);
  const to = selection
    ? session.clamp({ x: selection.to.x + step.x, y: selection.to.y + step.y, z: selection.to.z })
    : stage.board.surfaceCell({ x: Math.floor(table.width / 2), y: Math.floor(table.height / 2) });
  stage.canvas.focus();
  stage.keepInView(to);
  session.select({ from: extend && selection ? selection.from : to, to });
}

/**
 * @param {Session} session
 * @param {Cell} arrow
 */
function stepFigure(session, arrow) {
  const step = session.stage.cameras.stepOnMap(arrow);
  // Each step starts from where the one before it ended.
  stepping = stepping.then(async () => {
    const figure = session.selectedObject;
    if (figure?.figure) {
      const to = session.clamp({ x: figure.x + step.x, y: figure.y + step.y, z: figure.z });
      session.stage.keepInView(to);
      await moveFigure(session, figure, to);
    }
  });
}

/**
 * No key takes an edited map off the table, since a stray one would seem to have lost the work.
 * @param {Session} session
 */
function newSeed(session) {
  if (session.isIrreplaceable) {
    toast("This map is part of your campaign. To make another, use the New seed button.");
  } else {
    byId("new-seed").click();
  }
}

/**
 * With no tool in hand, it goes to the selected object's label.
 * @param {Session} session
 * @param {Tools} tools
 */
function useTool(session, tools) {
  if (session.mode === "replay") {
    byId("replay-toggle").click();
  } else if (session.mode === "fit" && session.selection) {
    session.pick(session.selection.to);
  } else if (!tools.isDrawing) {
    focusText("label");
  } else if (session.selection) {
    void tools.use(session.selection);
  }
}

/**
 * @param {Session} session
 * @param {Tools} tools
 */
function backOut(session, tools) {
  if (document.activeElement?.closest("form, #room")) {
    session.stage.canvas.focus();
  } else if (session.mode !== "edit") {
    session.toggle("edit");
  } else if (tools.isDrawing) {
    tools.take(TOOLS[0]);
  } else {
    session.select(null);
  }
}
