// The address holds what the page shows, as #view?state, so that it survives a reload.

export const currentView = () => location.hash.slice(1).split("?")[0] || "analyse";

/** The state that the address holds for this view, if any. */
export function linked(view) {
  const at = location.hash.indexOf("?");
  return currentView() === view && at > 0 ? new URLSearchParams(location.hash.slice(at + 1)) : undefined;
}

export function remember(view, state) {
  const query = String(new URLSearchParams(state));
  const hash = `#${view}${query && `?${query}`}`;
  document.querySelector(`nav a[data-view="${view}"]`).hash = hash;
  if (currentView() === view) history.replaceState(null, "", hash);
}
