// The report's figure, as the service draws it, with its options and downloads.

import { follow } from "./api.js";
import { chart } from "./chart.js";
import { button, changed, el, read, save, template, write } from "./dom.js";
import { inWords } from "./messages.js";
import { OF_RESULT } from "./pictures.js";

const DOWNLOADS = { PDF: "plot.pdf", SVG: "plot.svg", PNG: "plot.png", CSV: "table.csv" };

/** `show` takes {shown, view, title, look, onLook}. `shown` is a list of {result, label}; `look` is
 *  the figure's options as a query string, and `onLook` hears of a change to them or to a label. */
export function reportFigure(collection) {
  const options = template("figure-options").firstElementChild;
  const labels = el("div", { className: "grid" });
  const image = el("img", { alt: "The figure, as it is downloaded" });
  const trouble = el("p", { className: "refusal", role: "alert" });
  let now = { shown: [] };
  let latest = 0;

  const complain = (error) => { trouble.textContent = inWords(options, error.message); };

  function address(form) {
    const { shown, title = "", view = "" } = now;
    const query = new URLSearchParams(changed(changed("", { title, view }), read(options)));
    for (const { result } of shown.slice(1)) query.append("compare", result.id);
    for (const { label } of shown.length > 1 ? shown : []) query.append("labels", label);
    return `/v1/${collection}/${shown[0].result.id}/${form}?${query}`;
  }

  async function preview() {
    if (!options.open) return;
    const turn = ++latest;
    image.ariaBusy = true;
    const drawn = await follow(address("plot.svg")).then((reply) => reply.blob()).catch((error) => error);
    if (turn !== latest) return;
    image.ariaBusy = false;
    if (drawn instanceof Error) return complain(drawn);
    trouble.textContent = "";
    URL.revokeObjectURL(image.src);
    image.src = URL.createObjectURL(drawn);
  }

  function download(path, name) {
    const stem = options.querySelector("[name=title]").value || now.title || collection;
    trouble.textContent = "";
    follow(path).then(async (reply) => save(await reply.blob(), `${stem.replace(/[^\p{L}\p{N}.-]+/gu, "_")}-${name}`), complain);
  }

  function show(given) {
    const { shown, look = "", title = "" } = given;
    if (look !== (now.look ?? "") || given.view !== now.view) write(options, look);
    if (shown.length !== now.shown.length || shown.some((item, at) => item !== now.shown[at])) {
      labels.replaceChildren(...(shown.length > 1 ? shown : []).map((item, at) => el("label", {}, `Name of record ${at + 1}`,
        el("input", { value: item.label, maxLength: 300, oninput: ({ target }) => { item.label = target.value; } }))));
    }
    options.querySelector("[name=title]").placeholder = title;
    now = given;
    preview();
  }

  options.append(labels, image);
  options.addEventListener("toggle", preview);
  options.addEventListener("change", () => {
    now.look = read(options);
    now.onLook?.(now.look);
    preview();
  });
  const forms = { ...DOWNLOADS, ...(collection === "simulations" && { "Text for Stable32": "record.txt" }) };
  const buttons = Object.entries(forms).map(([label, form]) => button(label, () => download(address(form), form)));
  buttons.push(button("JSON", () => now.shown.forEach(({ result }, at) =>
    download(`/v1/${collection}/${result.id}`, `result${now.shown.length > 1 ? at + 1 : ""}.json`))));
  return { element: el("div", { className: "report" }, el("div", { className: "buttons" }, "Download", buttons), trouble, options), show };
}

/** The plot of one result under its heading, and then its downloads. */
export async function figure(collection, result, heading, more = {}) {
  const [plot, report] = [chart(), reportFigure(collection)];
  report.show({ shown: [{ result }], ...more });
  await plot.draw(OF_RESULT[collection](result), result.id);
  return [el("div", { className: "stage" }, heading, plot.element), report.element];
}
