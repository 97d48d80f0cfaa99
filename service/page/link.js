// The address holds what the page shows, as #view?state. It survives a reload, and Back undoes it.

const shown = {}; // the state of each view

export const currentView = () => location.hash.slice(1).split("?")[0] || "analyse";

function note(view, query) {
  const hash = `#${view}${query && `?${query}`}`;
  shown[view] = query;
  document.querySelector(`nav a[data-view="${view}"]`).hash = hash;
  return hash;
}

/** The state that the address holds for the current view, unless the view shows that already. */
export function newlyLinked() {
  const state = new URLSearchParams(location.hash.split("?").slice(1).join("?"));
  if (String(state) === (shown[currentView()] ?? "")) return undefined;
  note(currentView(), String(state));
  return state;
}

/** Each change is a step of the history, unless it `isSameStep`. */
export function remember(view, state, isSameStep = false) {
  const [before, query] = [shown[view] ?? "", String(new URLSearchParams(state))];
  const hash = note(view, query);
  if (currentView() === view && query !== before) history[isSameStep ? "replaceState" : "pushState"](null, "", hash);
}
