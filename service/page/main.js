// Shows the view that the address names, and hands it the files that are dropped.

import * as analyse from "./analyse.js";
import * as hat from "./hat.js";
import { currentView } from "./link.js";
import * as plan from "./plan.js";

const VIEWS = { analyse, hat, plan };

// The whole window takes a drop: a near miss must not make the browser leave the page.
for (const name of ["dragover", "dragleave", "drop"]) {
  addEventListener(name, (event) => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    for (const zone of document.querySelectorAll(".drop")) zone.classList.toggle("over", name === "dragover");
    if (name !== "drop" || !event.dataTransfer.files.length) return;
    const taker = VIEWS[currentView()]?.addFiles ? currentView() : "analyse";
    location.hash = document.querySelector(`nav a[data-view=${taker}]`).hash;
    VIEWS[taker].addFiles([...event.dataTransfer.files]);
  });
}

function showView() {
  const current = currentView() in VIEWS ? currentView() : "analyse";
  for (const name of Object.keys(VIEWS)) {
    document.getElementById(`${name}-view`).hidden = name !== current;
    document.querySelector(`nav a[data-view=${name}]`).ariaCurrent = name === current ? "page" : null;
  }
  VIEWS[current].open();
}
addEventListener("hashchange", showView);
showView();
