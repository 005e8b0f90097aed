// The tabs, which the arrow keys move between.
import { $, emit } from "./dom.js";

const tabs = [...$("tabs").children];

export function openTab(name) {
  for (const tab of tabs) {
    const chosen = tab.id === `${name}-tab`;
    tab.ariaSelected = String(chosen);
    tab.tabIndex = chosen ? 0 : -1;
    $(tab.getAttribute("aria-controls")).hidden = !chosen;
  }
  emit("tab", name);
}

tabs.forEach((tab, i) => {
  tab.addEventListener("click", () => openTab(tab.getAttribute("aria-controls")));
  tab.addEventListener("keydown", (event) => {
    const next = { ArrowLeft: i - 1, ArrowRight: (i + 1) % tabs.length, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    tabs.at(next).focus();
    tabs.at(next).click();
  });
});

openTab("why");
