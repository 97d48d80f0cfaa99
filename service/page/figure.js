// A figure as the service draws it, with its options and downloads. What is shown is what is saved.

import { follow } from "./api.js";
import { button, changed, el, read, save, template, write } from "./dom.js";
import { inWords } from "./messages.js";

const NARROW = matchMedia("(max-width: 36rem)");
const NARROW_WIDTH_IN = 4.2;
const SHORTEST_DRAG_PX = 4;
const DOWNLOADS = { PDF: "plot.pdf", SVG: "plot.svg", PNG: "plot.png", CSV: "table.csv" };

/** Calls `onRange(from, to)` with the shares of the record's length that a drag covered. */
function selectable(frame, picture, onRange) {
  const band = el("div", { className: "band", hidden: true });
  let startPx;
  const acrossPx = (event) => event.clientX - frame.getBoundingClientRect().left;

  function share(px) {
    const [, width] = picture().match(/viewBox="0 0 ([\d.]+)/);
    const [, corners] = picture().match(/<g id="time-span">\s*<path d="([^"]*)"/);
    const xs = [...corners.matchAll(/[ML] (\S+)/g)].map((corner) => Number(corner[1]));
    const [left, right] = [Math.min(...xs), Math.max(...xs)];
    return Math.min(1, Math.max(0, ((px / frame.clientWidth) * width - left) / (right - left)));
  }

  frame.classList.add("selectable");
  frame.append(band);
  frame.onpointerdown = (event) => {
    if (event.button || !picture()) return;
    startPx = acrossPx(event);
    frame.setPointerCapture(event.pointerId);
  };
  frame.onpointermove = (event) => {
    if (startPx === undefined) return;
    band.hidden = false;
    band.style.left = `${Math.min(startPx, acrossPx(event))}px`;
    band.style.width = `${Math.abs(acrossPx(event) - startPx)}px`;
  };
  frame.onpointercancel = () => {
    startPx = undefined;
    band.hidden = true;
  };
  frame.onpointerup = (event) => {
    if (startPx === undefined) return;
    const ends = [startPx, acrossPx(event)].sort((a, b) => a - b);
    frame.onpointercancel();
    const [from, to] = ends.map(share);
    if (ends[1] - ends[0] >= SHORTEST_DRAG_PX && from < to) onRange(from, to);
  };
}

/** `shown` is a list of {result, label}. `look` is the figure's options as a query string, and
 *  `onLook` hears of a change to them or to a label. Resolves once the picture is there. */
export async function figure({ collection, shown, view, title = "", look = "", onLook, onRange, job }) {
  const image = el("img", { alt: `Plot: ${title || collection}`, draggable: false });
  const frame = el("div", { className: "frame" }, image);
  const trouble = el("p", { className: "refusal", role: "alert" });
  const options = template("figure-options").firstElementChild;
  const base = `/v1/${collection}/${shown[0].result.id}`;
  let svg = "";
  let latest = 0;

  write(options, look);
  options.querySelector("[name=title]").placeholder = title;
  const names = shown.length > 1 ? shown : [];
  options.querySelector(".grid").append(...names.map((item, index) => el("label", {}, `Name of record ${index + 1}`,
    el("input", { value: item.label, maxLength: 300, oninput: ({ target }) => { item.label = target.value; } }))));

  function address(form, more = {}) {
    const query = new URLSearchParams(changed(changed(changed("", { title, view }), read(options)), more));
    for (const { result } of shown.slice(1)) query.append("compare", result.id);
    for (const { label } of names) query.append("labels", label);
    return `${base}/${form}?${query}`;
  }

  async function draw(progress) {
    const turn = ++latest;
    const fitted = NARROW.matches ? { width_in: NARROW_WIDTH_IN, height_in: "" } : {};
    frame.ariaBusy = true;
    try {
      const text = await (await follow(address("plot.svg", fitted), progress)).text();
      if (turn !== latest) return;
      svg = text;
      image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
      await image.decode().catch(() => {});
      trouble.textContent = "";
    } catch (error) {
      if (error.name === "AbortError") throw error;
      if (turn === latest) trouble.textContent = inWords(options, error.message);
    }
    if (turn === latest) frame.ariaBusy = false;
  }

  async function download(path, name) {
    trouble.textContent = "";
    try {
      const stem = options.querySelector("[name=title]").value || title || collection;
      save(await (await follow(path)).blob(), `${stem.replace(/[^\p{L}\p{N}.-]+/gu, "_")}-${name}`);
    } catch (error) {
      trouble.textContent = inWords(options, error.message);
    }
  }

  image.onload = () => setTimeout((url) => URL.revokeObjectURL(url), 60_000, image.src);
  options.addEventListener("change", () => {
    onLook?.(read(options));
    draw();
  });
  NARROW.addEventListener("change", function refit() {
    if (frame.isConnected) draw();
    else NARROW.removeEventListener("change", refit);
  });
  if (onRange) selectable(frame, () => svg, onRange);

  const forms = { ...DOWNLOADS, ...(collection === "simulations" && { "Text for Stable32": "record.txt" }) };
  const buttons = Object.entries(forms).map(([label, form]) => button(label, () => download(address(form), form)));
  buttons.push(button("JSON", () => shown.forEach(({ result }, index) =>
    download(`/v1/${collection}/${result.id}`, `result${names.length ? index + 1 : ""}.json`))));
  await draw(job);
  return [frame, trouble, el("div", { className: "buttons" }, "Download", buttons), options];
}
