// Looks again at each record that grows, as often as a small share of a core allows.

import { follow } from "./api.js";
import { span } from "./headline.js";

const POLL_MS = 1000;
const SHARE = 0.05;
const LONGEST_PAUSE_MS = 300_000;

export const isLive = ({ stored, bytes }) => Boolean(stored) && !bytes;

const pause = (ms) => new Promise((resolve) => { setTimeout(resolve, ms); });

/** For ever. One look ends before the next is asked for, so none waits in the queue to go stale.
 *  `look(record)` resolves to whether it was taken. `say` hears how things stand, and whether
 *  that is trouble. */
export async function watch({ records, look, say }) {
  let pauseMs = POLL_MS;
  for (;;) {
    let spentMs = 0;
    for (const record of document.hidden ? [] : records().filter(isLive)) {
      try {
        const { bytes } = await (await follow(`/v1/records/${encodeURIComponent(record.stored)}`)).json();
        const began = performance.now();
        if (bytes !== record.seenBytes) {
          const before = record.seenBytes;
          record.seenBytes = bytes; // a refusal is not asked for again until there is more
          record.seenAt = new Date();
          if (!(await look(record))) record.seenBytes = before;
          spentMs += performance.now() - began;
        }
        const length = record.result ? `${span((record.result.n - 1) * record.result.tau0_s)}, ` : "";
        const standing = `${length}nothing new since ${record.seenAt.toLocaleString([], { dateStyle: "short", timeStyle: "medium" })}`;
        say(record.refusal ? `Not updated. ${record.refusal}` : standing, Boolean(record.refusal));
      } catch (error) {
        record.seenBytes = undefined;
        say(`Not updated. ${error.message}`, true);
      }
    }
    // A slow look may only have waited for a worker, so the pause at most doubles.
    if (spentMs) pauseMs = Math.max(Math.min(spentMs / SHARE, 2 * pauseMs, LONGEST_PAUSE_MS), POLL_MS);
    await pause(spentMs ? pauseMs : POLL_MS);
  }
}
