import { byId, make, messageOf } from "../shared/dom.js";
/** @import { Session } from "./session.js" */

/** @param {string} warning as the API words it */
export const asSentence = (warning) => `${messageOf(warning)}.`;

/**
 * What generating or opening the map warned of. It stays in the panel for as long as the map does.
 * @param {Session} session
 */
export function mountWarnings(session) {
  session.on(["table"], () => {
    const { warnings } = session.table;
    byId("warning-list").replaceChildren(...warnings.map((warning) => make("li", {}, asSentence(warning))));
    byId("warnings").hidden = warnings.length === 0;
  });
}
