// Follows the gateway's server-sent events. EventSource cannot send a token, so the stream is read by hand.

import { answered, Refusal, request } from "./gateway.js";

const BACKLOG_NOTICES = 5000;
const RETRY_MS = [500, 1000, 2000, 5000];
const SILENCE_MS = 40_000; // the gateway speaks every 15 s, so a longer silence is a dead connection

/** Runs until `signal` aborts, resuming after the last id that it saw. It throws a refusal that waiting cannot cure. */
export async function follow(site, signal, { onNotice, onConnected, onRestart }) {
  let after = null;
  let failures = 0;
  while (!signal.aborted) {
    try {
      for await (const frames of framesOf({ site, ...(after === null ? { last: BACKLOG_NOTICES } : { after }) }, signal)) {
        failures = 0;
        onConnected(true);
        for (const { id, data } of frames) {
          if (id !== undefined && after !== null && Number(id) < after) onRestart();
          if (id !== undefined) after = Number(id);
          if (data) onNotice(JSON.parse(data));
        }
      }
    } catch (error) {
      const mayPass = error instanceof Refusal ? error.status === 0 || error.status >= 500 : error.name === "AbortError";
      if (!mayPass) throw error;
    }
    onConnected(false);
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS[failures++] ?? RETRY_MS.at(-1)));
  }
}

async function* framesOf(query, signal) {
  const silence = new AbortController();
  const watch = () => setTimeout(() => silence.abort(), SILENCE_MS);
  let timer = watch();
  try {
    const response = await request("feed", query, { signal: AbortSignal.any([signal, silence.signal]) });
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
    let unfinished = "";
    for (let chunk; !(chunk = await answered(reader.read())).done; ) {
      clearTimeout(timer);
      timer = watch();
      const frames = (unfinished + chunk.value).split("\n\n");
      unfinished = frames.pop();
      yield frames.map((frame) => Object.fromEntries(frame.split("\n").map((line) => line.split(/: (.*)/s, 2))));
    }
  } finally {
    clearTimeout(timer);
  }
}
