// The players' screen: the shown map, live, and a hero to move if the link has one.
import { offerAr } from "../ar/entry.js";
import { follow } from "../shared/api.js";
import { byId, showCover } from "../shared/dom.js";
import { Board } from "../view/board.js";
import { Stage } from "../view/stage.js";
import { Follower } from "./follower.js";
import { Hero } from "./hero.js";

/** @import { Play } from "../shared/types.js" */

const REST_MILLISECONDS = 4000;

/** The bars stay on a screen that has a hero, so the map keeps clear of them. */
const covered = () => ({ above: 20, below: document.body.classList.contains("playing") ? 128 : 20 });
const stage = new Stage(new Board(true), covered);
const hero = new Hero(stage);
const follower = new Follower(stage);

offerAr(stage, (cell) => stage.actions?.tap(cell));
byId("view-full").hidden = !document.fullscreenEnabled;
byId("view-full").addEventListener("click", () =>
  document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen(),
);
byId("hero-name").addEventListener("click", () => follower.lookAtHero());

/** @type {Record<string, () => void>} */
const keys = {
  t: () => stage.lookDown(!stage.cameras.isTop),
  g: () => stage.toggleGrid(),
  h: () => follower.lookAtHero(),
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

/** The revision of the scene that was last fetched. */
let fetched = "";

async function showScene() {
  const { drawing, answer } = await stage.fetchNext("players/scene");
  fetched = answer.revision;
  void stage.show(drawing).then(() => (document.body.dataset.drawn = answer.revision));
}

/** @param {Play} play */
async function show(play) {
  follower.prepare(play);
  if (play.scene !== fetched || stage.isCutDue) {
    await showScene();
  }
  hero.show(play);
  follower.follow(play);
  byId("curtain").hidden = true;
  if (!play.map) {
    showCover("The game master is preparing the next map.");
  }
  // The scene may be newer than the news of it, and the table may then go back to what the news told of.
  return play.scene === fetched ? play.revision : "";
}

// If the server does not answer, the page says so, and asks for the scene again when it does.
stage.cutaway.addEventListener("change", () => stage.inTurn(async () => stage.isCutDue && showScene()).catch(() => {}));
await follow("play", (play) => stage.inTurn(() => show(play)));
