// The public HTTP API, as the page uses it.

const SMALL_BYTES = 10e6;

export class Refusal extends Error {
  constructor(problem) {
    super(problem.detail);
    this.field = problem.field ?? "";
    this.status = problem.status;
  }
}

const keyInput = document.getElementById("api-key");
keyInput.value = sessionStorage.getItem("api-key") ?? "";
keyInput.addEventListener("input", () => sessionStorage.setItem("api-key", keyInput.value));

// Relative to the page, so that the service may sit under a path behind a proxy.
const address = (path) => new URL(path.replace(/^[^?]*\/(?=v1\/)|^\//, ""), document.baseURI).href;

async function send(path, options = {}) {
  const key = keyInput.value.trim();
  if (!/^[ -~]*$/.test(key)) {
    throw new Refusal({ detail: "A key holds only ASCII characters.", field: "Authorization" });
  }
  const headers = { Prefer: "wait=0.5", ...(key && { Authorization: `Bearer ${key}` }) };
  const reply = await fetch(address(path), { ...options, headers }).catch((error) => {
    throw error.name === "AbortError" ? error : new Refusal({ detail: "The service does not answer." });
  });
  if (reply.ok) {
    keyInput.closest(".field").hidden = true; // until a key is refused
    return reply;
  }
  const fallback = { detail: `The service answered ${reply.status}.` };
  throw new Refusal(await reply.json().catch(() => fallback));
}

/** Sends a request and follows its job to the end. Aborting `signal` cancels the job. */
export async function follow(path, { body, signal, onJob } = {}) {
  // A small request is let through to its answer: that names the job to cancel.
  const first = { method: body === undefined ? "GET" : "POST", body };
  let reply = await send(path, body?.size > SMALL_BYTES ? { ...first, signal } : first);
  while (reply.status === 202) {
    const job = await reply.json();
    onJob?.(job);
    try {
      reply = await send(job.result_url, { signal });
    } catch (error) {
      if (signal?.aborted) await send(job.status_url, { method: "DELETE" });
      throw error;
    }
  }
  signal?.throwIfAborted();
  return reply;
}

/** Stores the file of each source that the service does not have. A source is {name, file, stored,
 *  bytes}, where `stored` is its record's id; with no `bytes`, that record may still grow. */
export function store(sources, signal) {
  const lacking = sources.filter(({ stored, file }) => !stored && file?.size); // 0 bytes would pass for a record that grows
  return Promise.all(lacking.map(async (source) => {
    const reply = await send("/v1/records", { method: "POST", body: source.file, signal }).catch((error) => {
      if (![413, 429].includes(error.status)) throw error; // with no room, the file goes with each job
    });
    const { id: stored, bytes } = (await reply?.json()) ?? {};
    Object.assign(source, { stored, bytes });
  }));
}

/** The result of a file route, for these sources. */
export async function ofSources(route, query, sources, job = {}) {
  const ask = async (more, body) => (await follow(`/v1/${route}?${query}${more}`, { ...job, body })).json();
  if (sources.every(({ stored }) => stored)) {
    const sizes = sources.every(({ bytes }) => bytes) ? `&record_bytes=${sources.map(({ bytes }) => bytes)}` : "";
    try {
      return await ask(`&record=${sources.map(({ stored }) => encodeURIComponent(stored))}${sizes}`, "");
    } catch (error) {
      if (error.status !== 404) throw error;
      for (const source of sources) source.stored = undefined;
    }
  }
  const lost = sources.filter(({ file }) => !file).map(({ name }) => name);
  if (lost.length) throw new Refusal({ field: "file", detail: `Drop ${lost.join(", ")} again: the service no longer has it.` });
  const form = new FormData();
  for (const { file } of sources) form.append("file", file);
  return ask("", sources.length > 1 ? form : sources[0].file);
}

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export function curlCommand(path, flag, ...data) {
  const key = keyInput.value ? ' -H "Authorization: Bearer $EIGENTAU_API_KEY"' : "";
  const url = address(`${path}${path.includes("?") ? "&" : "?"}wait=300`);
  return `curl${key} ${quoted(url)} ${data.map((item) => `${flag} ${quoted(item)}`).join(" ")}`;
}
