import { byId, input, make, press, spoken } from "../shared/dom.js";
import { levelOf } from "../shared/geometry.js";

/** @import { Room } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/** @param {Room} room */
const titleOf = ({ name, kind }) => name || spoken(kind) || "Room";

/**
 * The key to the map's numbered rooms, and the description of the one that is selected.
 * @param {Session} session
 */
export function mountRooms(session) {
  const [name, description] = [input("room-name"), byId("room-description", HTMLTextAreaElement)];
  /** @type {Room | undefined} */
  let filled;
  byId("room").addEventListener("change", ({ target }) => {
    const text = target === name ? { label: name.value } : { note: description.value };
    return filled && session.edit("describe", { from: filled.cell, to: filled.cell }, text);
  });
  let listed = "";
  session.on(["table", "selection", "scene"], () => {
    const { rooms } = session.table;
    const listing = JSON.stringify(rooms);
    if (listing !== listed) {
      listed = listing;
      byId("rooms").replaceChildren(...rooms.map((room) => row(session, room)));
      byId("rooms-panel").hidden = rooms.length === 0;
      byId("room-count").textContent = String(rooms.length);
    }
    const room = session.selectedRoom;
    byId("rooms")
      .querySelectorAll("button")
      .forEach((each) => press(each, each.value === String(room?.number)));
    byId("room").hidden = !room;
    // A text that is being typed is for the room that was selected when the typing began.
    if (room && !byId("room").contains(document.activeElement)) {
      filled = room;
      byId("room-number").textContent = String(room.number);
      Object.assign(name, { value: room.name, placeholder: titleOf(room) });
      description.value = room.description;
    }
  });
}

/**
 * @param {Session} session
 * @param {Room} room
 */
function row(session, room) {
  const { number, cell } = room;
  const made = make(
    "button",
    { value: String(number), title: room.description },
    make("i", {}, String(number)),
    make("b", { className: "kind" }, titleOf(room)),
  );
  made.addEventListener("click", () => {
    if (cell.z !== undefined) {
      session.stage.cutaway.cutAbove(levelOf(cell));
    }
    session.stage.keepInView(cell);
    session.select({ from: cell, to: cell });
  });
  return make("li", {}, made);
}
