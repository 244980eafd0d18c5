// The players' screen: the map, live, and nothing to change it with.
import { offerAr } from "../ar/entry.js";
import { follow } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import { Board } from "../view/board.js";
import { Stage } from "../view/stage.js";

const REST_MILLISECONDS = 4000;

const stage = new Stage(new Board(true), () => ({ above: 20, below: 20 }));

offerAr(stage, (cell) => stage.board.outline("hover", { from: cell, to: cell }));
byId("view-full").hidden = !document.fullscreenEnabled;
byId("view-full").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);

/** @type {Record<string, () => void>} */
const keys = {
  t: () => stage.lookDown(!stage.cameras.isTop),
  g: () => stage.toggleGrid(),
  0: () => stage.cameras.fit(),
  PageUp: () => stage.cutaway.step(1),
  PageDown: () => stage.cutaway.step(-1),
};
addEventListener("keydown", (event) => !event.ctrlKey && !event.metaKey && keys[event.key]?.());

// On a TV, the buttons should not lie over the map all evening.
let rest = 0;
function wake() {
  document.body.classList.remove("resting");
  clearTimeout(rest);
  rest = setTimeout(() => document.body.classList.add("resting"), REST_MILLISECONDS);
}
["pointermove", "pointerdown", "keydown"].forEach((type) => addEventListener(type, wake));
wake();

async function showScene() {
  // The scene may be newer than the news of it, so it is the scene's revision that counts.
  const { drawing, answer } = await stage.fetchNext("players/scene");
  void stage.show(drawing).then(() => (document.body.dataset.drawn = answer.revision));
  return answer.revision;
}

// If the server does not answer, the page says so, and asks for the scene again when it does.
stage.cutaway.addEventListener("change", () => stage.inTurn(async () => stage.isCutDue && showScene()).catch(() => {}));
await follow("players", () => stage.inTurn(showScene));
