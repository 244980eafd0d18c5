import { byId, make, plural } from "../shared/dom.js";

/** @import { Problem } from "../shared/types.js" */
/** @import { Session } from "./session.js" */

/**
 * What a modder's last save broke, and the offer to redraw a map that was kept for its edits.
 * @param {Session} session
 */
export function mountProblems(session) {
  const panel = byId("problems", HTMLDetailsElement);
  let listed = "";
  session.on(["table"], () => {
    const { problems, outdated } = session.table;
    byId("outdated").hidden = !outdated;
    if (JSON.stringify(problems) !== listed) {
      listed = JSON.stringify(problems);
      const errors = problems.filter((problem) => problem.error).length;
      const warnings = problems.length - errors;
      const counts = [errors && plural(errors, "error"), warnings && plural(warnings, "warning")].filter(Boolean);
      byId("problems-title").textContent = counts.join(", ") + (errors ? ". The last good map stays." : "");
      byId("problem-list").replaceChildren(...problems.map(row));
      panel.hidden = problems.length === 0;
      panel.open = errors > 0;
      panel.classList.toggle("errors", errors > 0);
    }
  });
  byId("redraw").addEventListener("click", () => session.generate(session.recipe));
}

/** @param {Problem} problem */
function row({ file, line, column, error, message, source }) {
  const item = make("li", { className: error ? "error" : "" });
  if (file) {
    const name = file.split(/[/\\]/).slice(-2).join("/");
    item.append(make("code", { title: file }, line ? `${name}:${line}:${column}` : name));
  }
  item.append(make("p", {}, message));
  if (source.trim()) {
    const characters = Array.from(source);
    const before = characters.slice(0, Math.max(0, column - 1)).join("");
    const [, word = "", after = ""] = /^([^\s,:\]}]*)(.*)$/s.exec(source.slice(before.length)) ?? [];
    item.append(make("pre", {}, make("i", {}, String(line)), before, make("mark", {}, word), after));
  }
  return item;
}
