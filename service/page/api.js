// The public HTTP API, as the page uses it.

const SMALL_BYTES = 10e6;

export class Refusal extends Error {
  constructor(problem) {
    super(problem.detail);
    this.field = problem.field ?? "";
  }
}

const keyInput = document.getElementById("api-key");
keyInput.value = sessionStorage.getItem("api-key") ?? "";
keyInput.addEventListener("input", () => sessionStorage.setItem("api-key", keyInput.value));
keyInput.closest(".field").hidden = !keyInput.value;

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
  if (reply.ok) return reply;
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

const quoted = (text) => `'${text.replaceAll("'", "'\\''")}'`;

export function curlCommand(path, flag, ...data) {
  const key = keyInput.value ? ' -H "Authorization: Bearer $EIGENTAU_API_KEY"' : "";
  const url = address(`${path}${path.includes("?") ? "&" : "?"}wait=300`);
  return `curl${key} ${quoted(url)} ${data.map((item) => `${flag} ${quoted(item)}`).join(" ")}`;
}
