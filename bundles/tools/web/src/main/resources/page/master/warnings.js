import { byId, make, messageOf } from "../shared/dom.js";
/** @import { Session } from "./session.js" */

/** @param {string} warning as the API words it */
export const asSentence = (warning) => `${messageOf(warning)}.`;

/**
 * What generating or opening the map warned of. It stays until it is closed, or another map comes.
 * @param {Session} session
 */
export function mountWarnings(session) {
  let listed = "";
  session.on(["table"], () => {
    const { map, warnings } = session.table;
    const listing = JSON.stringify([map, warnings]);
    if (listing !== listed) {
      listed = listing;
      byId("warning-list").replaceChildren(...warnings.map((warning) => make("li", {}, asSentence(warning))));
      byId("warnings").hidden = warnings.length === 0;
    }
  });
  byId("warnings-close").addEventListener("click", () => (byId("warnings").hidden = true));
}
