// The dispatch desk's view: calls, batteries and notices, as they happen.

import { link } from "./address.js";
import { batteryCards, noteProgress } from "./batteries.js";
import { callCard } from "./calls.js";
import { field, fill, tag } from "./dom.js";
import { follow } from "./feed.js";
import { ask } from "./gateway.js";
import { keepNotice, noticeList } from "./notices.js";
import { empty, failure, heading, loading } from "./states.js";
import { say } from "./words.js";

const DRAW_MS = 400;
const LATEST_CALLS = 3;

export function liveView({ query, signal, caller }) {
  const site = query.site || caller.sites?.[0]; // the feed serves a limited token one site at a time
  const [batteries, notices] = [new Map(), new Map()];
  const status = tag("span.badge", { role: "status" }, say("Connecting…"));
  const area = tag("div", loading());
  let [calls, isConnected, areCallsStale, isStale] = [[], undefined, true, false];

  const listener = {
    onNotice(notice) {
      if (notice.kind === "storage.progress") noteProgress(batteries, notice);
      else if (!["shed.progress", "shed.total"].includes(notice.kind)) keepNotice(notices, notice);
      areCallsStale ||= notice.kind.startsWith("shed.");
      isStale = true;
    },
    onConnected(isNow) {
      if (isNow === isConnected) return;
      isConnected = isNow;
      areCallsStale = true;
      tell(isNow, say("Disconnected. Trying again…"));
    },
    onRestart() {
      for (const kept of [batteries, notices]) kept.clear();
      areCallsStale = isStale = true;
    },
  };

  // A call's totals come from the gateway, because the feed's backlog may hold only some of its sites.
  async function refreshCalls() {
    areCallsStale = false;
    try {
      ({ calls } = await ask("calls", { site, limit: LATEST_CALLS }, { signal }));
      isStale = true;
      if (isConnected) tell(true);
    } catch {
      areCallsStale = true;
      if (isConnected) tell(false, say("The calls may be out of date. Trying again…"));
    }
  }

  function tell(isWell, trouble) {
    const text = isWell ? say("Connected") : trouble;
    if (status.textContent !== text) fill(status, text).className = isWell ? "badge good" : "badge warn";
  }

  async function keepDrawing() {
    while (!signal.aborted) {
      await new Promise((resolve) => setTimeout(resolve, DRAW_MS));
      if (areCallsStale && isConnected) await refreshCalls();
      if (isStale) redraw(area, desk(calls, batteries, notices));
      isStale = false;
    }
  }

  keepDrawing();
  follow(site, signal, listener).catch((refusal) => {
    [isConnected, isStale] = [false, false];
    status.remove();
    fill(area, failure(refusal));
  });
  return [heading(say("Live"), say("Calls to shed load and grid batteries, as their readings arrive. Times are Israel's.")), siteForm(site, status), area];
}

function desk(calls, batteries, notices) {
  const [latest, ...earlier] = calls.map(callCard);
  const cards = [latest, ...batteryCards(batteries), ...earlier].filter(Boolean);
  if (cards.length + notices.size === 0) return empty(say("Nothing is happening yet"), say("Calls and batteries appear here by themselves. To see some, run {0}.", "moneh demo --live"));
  return [tag("div.desk", cards), notices.size > 0 && noticeList(notices)];
}

/** Keeps the keyboard on the link that it was on. */
function redraw(area, content) {
  const links = () => [...area.querySelectorAll("a")];
  const focused = links().indexOf(document.activeElement);
  fill(area, content);
  links()[focused]?.focus({ preventScroll: true });
}

function siteForm(site, status) {
  const input = tag("input", { type: "search", value: site, placeholder: say("All sites"), maxlength: 128, dir: "auto", autocapitalize: "off" });
  const onsubmit = (event) => {
    event.preventDefault();
    location.hash = link("live", { site: input.value.trim() });
  };
  return tag("form.toolbar", { onsubmit }, field(say("One site's whole name"), input), tag("button", say("Show")), status);
}
