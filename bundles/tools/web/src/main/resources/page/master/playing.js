import { call } from "../shared/api.js";
import { actionButton, byId, icon, input, make } from "../shared/dom.js";
import { doorAt, stairsFrom, standsOn } from "../shared/figures.js";
import { cellsOfRuns, coordinatesOf, isSameCell, levelOf } from "../shared/geometry.js";
import { toast } from "../shared/toast.js";
import { ping, SignalReader } from "../view/signals.js";
import { offerToShow } from "./showing.js";

/** @import { Cell, MapObject } from "../shared/types.js" */
/** @import { Session } from "./session.js" */
/** @import { Tools } from "./tools.js" */
/** @typedef {[picture: string, title: string, act: () => unknown]} Offer */

/**
 * Puts a figure on another cell, and cuts the map away at its level if it has left the one that it was on.
 * @param {Session} session
 * @param {MapObject} figure
 * @param {Cell} to
 */
export async function moveFigure(session, figure, to) {
  const which = figure.id ? { figure: figure.id } : { from: coordinatesOf(figure) };
  const wasSelected = session.selectedObject?.figure && isSameCell(session.selectedObject, figure);
  const moved = await session.edit("move", null, { ...which, to: coordinatesOf(to) });
  if (moved && wasSelected) {
    session.select({ from: to, to });
  }
  const { cutaway } = session.stage;
  if (moved && to.x === figure.x && to.y === figure.y && levelOf(to) !== cutaway.top) {
    cutaway.cutAbove(levelOf(to));
  }
  return moved;
}

/**
 * @param {Session} session
 * @param {Cell} cell
 * @param {boolean} locks whether to lock or unlock the door there, and not to open or shut it
 */
export function useDoor(session, cell, locks) {
  const door = doorAt(session.table.objects, cell);
  const area = { from: cell, to: cell };
  if (!door) {
    toast("There is no door there.", true);
    return false;
  }
  if (locks) {
    return session.edit("set", area, { kind: "door", door: door.locked ? "shut" : "locked" });
  }
  return session.edit(door.door === "open" ? "shut" : "open", area);
}

/**
 * On a private map, only this screen shows it.
 * @param {Session} session
 * @param {Cell} cell
 */
export function pingCell(session, cell) {
  if (session.isShown) {
    return session.attempt(() => call("play/ping", { cell: coordinatesOf(cell) }));
  }
  ping(session.stage, cell);
  toast("The players do not see this map, so they saw no ping.");
  return false;
}

/** @param {Session} session */
export function leadPlayers(session) {
  const { cameras, cutaway } = session.stage;
  return session.attempt(async () => {
    await call("table/lead", { map: session.table.map, view: cameras.view, top: cameras.isTop, level: cutaway.level });
    toast("The players now look where you do.");
  });
}

/**
 * The game master's part in a game: the players' pings, what their moves met, and what can be done with the selection.
 * @param {Session} session
 * @param {Tools} tools
 */
export function mountPlaying(session, tools) {
  const signals = new SignalReader();
  const reports = new SignalReader();
  session.on(["table"], () => {
    for (const { cell, color } of signals.fresh(session.table.signals)) {
      if (cell && session.isShown) {
        ping(session.stage, cell, color);
      }
    }
    reports.fresh(session.table.reports).forEach(({ text }) => showReport(text));
  });
  let offered = "";
  session.on(["table", "scene", "selection", "mode", "tool"], () => {
    const offers =
      session.mode === "edit"
        ? [...travelOffers(session), ...(tools.tool.id === "select" ? offersFor(session) : [])]
        : [];
    // A button that is replaced between a press and its release would lose the click.
    const listing = JSON.stringify([offers, session.selection, session.table.map]);
    if (listing !== offered) {
      offered = listing;
      byId("actions").replaceChildren(...offers.map((offer) => actionButton(...offer)));
    }
  });
  mountSight(session);
}

/**
 * It stays until it is dismissed, since a sprung trap must not be missed.
 * @param {string} text
 */
function showReport(text) {
  const dismiss = make("button", { ariaLabel: "Dismiss" }, icon("close"));
  const card = make("div", { className: "card" }, make("p", {}, text), dismiss);
  dismiss.addEventListener("click", () => card.remove());
  byId("reports").replaceChildren(...[...byId("reports").children].slice(-1), card);
}

/**
 * For each exit that leads to another map, and is selected or has a hero on it.
 * @param {Session} session
 * @returns {Offer[]}
 */
function travelOffers(session) {
  const { objects, maps, map } = session.table;
  const heroes = objects.filter(({ kind }) => kind === "hero");
  const exits = objects.filter(
    (exit) => exit === session.selectedObject || heroes.some((hero) => standsOn(hero, exit)),
  );
  return maps
    .filter(({ id }) => id !== map && heroes.length > 0 && exits.some(({ leadsTo }) => leadsTo === id))
    .map(({ id, name }) => ["maps", `Take the heroes to ${name}`, () => offerToShow(session, id, map)]);
}

/**
 * @param {Session} session
 * @returns {Offer[]}
 */
function offersFor(session) {
  const { selectedObject: object, selection, selectedRoom: room, stage } = session;
  const { drawing, fogged } = stage.board;
  if (!selection || !drawing) {
    return [];
  }
  if (object?.figure) {
    return stairsFrom(drawing, object).map(({ way, to }) => [way, `Go ${way}`, () => moveFigure(session, object, to)]);
  }
  if (object?.kind === "door") {
    return [
      ["door", object.door === "open" ? "Shut" : "Open", () => useDoor(session, object, false)],
      ["lock", object.locked ? "Unlock" : "Lock", () => useDoor(session, object, true)],
    ];
  }
  const isCovered = room && [...cellsOfRuns(room.cells)].some((cell) => fogged.has(cell));
  return isCovered ? [["room", `Uncover room ${room.number}`, () => session.edit("room", selection)]] : [];
}

/** @param {Session} session */
function mountSight(session) {
  const [on, range] = [input("sight"), input("sight-range")];
  session.on(["table"], () => {
    const { sight } = session.table;
    on.checked = sight.on;
    range.disabled = !sight.on;
    if (range !== document.activeElement) {
      range.value = String(sight.range ?? "");
    }
  });
  const send = () =>
    range.reportValidity() &&
    session.edit("sight", null, { on: on.checked, range: on.checked && range.value ? range.valueAsNumber : undefined });
  on.addEventListener("change", send);
  range.addEventListener("change", send);
  byId("explore").addEventListener("click", () => session.edit("explore"));
}
