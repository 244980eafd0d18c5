// On a small screen, one panel is open at a time.
import { byId, press } from "../shared/dom.js";

const tabs = [...byId("tabs").querySelectorAll("button")];

/** A tab opens its panel, and closes it again. */
export function mountTabs() {
  for (const tab of tabs) {
    tab.addEventListener("click", () => openPanel(document.body.dataset.panel === tab.value ? "" : tab.value));
  }
}

/** @param {string} panel a tab's value, or empty for none */
export function openPanel(panel) {
  document.body.dataset.panel = panel;
  tabs.forEach((tab) => press(tab, tab.value === panel));
}
