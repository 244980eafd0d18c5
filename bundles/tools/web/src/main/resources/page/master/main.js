// The game master's page.
import { concealToken } from "../shared/api.js";
import { byId } from "../shared/dom.js";
import { Board } from "../view/board.js";
import { Stage } from "../view/stage.js";
import { mountCampaign } from "./campaign.js";
import { mountCompare } from "./compare.js";
import { mountLevels } from "./levels.js";

import { Drafts } from "./drafts.js";
import { mountFigureForm } from "./figure-form.js";
import { mountFiles } from "./files.js";
import { mountFit } from "./fit.js";
import { mountGoals } from "./goals.js";
import { mountKeys } from "./keys.js";
import { mountPlaying } from "./playing.js";
import { mountPointer } from "./pointer.js";
import { mountProblems } from "./problems.js";
import { mountRecipe } from "./recipe.js";
import { mountReplay } from "./replay.js";
import { mountRooms } from "./rooms.js";
import { mountSelection } from "./selection.js";
import { Session } from "./session.js";
import { mountShare } from "./share.js";
import { mountShowing } from "./showing.js";
import { mountStory } from "./story.js";
import { mountTabs } from "./tabs.js";
import { Tools } from "./tools.js";
import { TypingGuard } from "./typing.js";
import { mountUnsaved } from "./unsaved.js";
import { mountWarnings } from "./warnings.js";

const TRAY_PIXELS = 42;

/**
 * The pixels at the top and the bottom of a pane that the map should keep clear of.
 * @param {Stage} stage
 */
function covered(stage) {
  byId("panes").classList.toggle("portrait", stage.isPortrait);
  if (stage.panes.length > 1) {
    return stage.isPortrait ? { above: 50, below: 84 } : { above: 64, below: 110 };
  }
  const roomy = innerHeight >= 500;
  // A one-line tray is always allowed for, so that the map does not jump at every change of tool.
  const dock = byId("dock").offsetHeight;
  const tray = dock > 0 && roomy ? Math.max(byId("tray").offsetHeight, TRAY_PIXELS) + 8 : 0;
  return { above: roomy ? 62 : 10, below: (dock || byId("player").offsetHeight) + tray + 20 };
}

concealToken();
mountTabs();
await Session.open(new Stage(new Board(), covered), (session) => {
  const tools = new Tools(session);
  const drafts = new Drafts(session);
  const typing = new TypingGuard(session, tools);
  mountPointer(session, tools, typing);
  mountKeys(session, tools, typing);
  mountSelection(session, drafts);
  mountUnsaved(drafts);
  mountPlaying(session, tools);
  const panels = [
    mountCampaign,
    mountShowing,
    mountRecipe,
    mountGoals,
    mountStory,
    mountProblems,
    mountWarnings,
    mountLevels,
  ];
  [...panels, mountFigureForm, mountRooms, mountFiles, mountShare, mountReplay, mountCompare, mountFit].forEach(
    (mount) => mount(session),
  );
});
