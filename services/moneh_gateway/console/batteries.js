// Each battery's last day, from the feed: its power against the plan, its charge, its cycles and its fines.

import { link } from "./address.js";
import { chart } from "./chart.js";
import { own, tag } from "./dom.js";
import { ltr, moment, number, timeOf, trimmed } from "./format.js";
import { fact } from "./statement.js";
import { say } from "./words.js";

const HALF_HOUR_MS = 1_800_000;
const HALF_HOURS = 48;
const MOST_BATTERIES = 24;

/** `batteries` maps a site to its half hours, by their start. A later word about one replaces the earlier. */
export function noteProgress(batteries, { site, data }) {
  const start = Date.parse(data.start);
  if (Number.isNaN(start)) return;
  if (!batteries.has(site)) batteries.set(site, new Map());
  const halves = batteries.get(site).set(start, data);
  const oldest = Math.max(...halves.keys()) - (HALF_HOURS - 1) * HALF_HOUR_MS;
  for (const key of halves.keys()) if (key < oldest) halves.delete(key);
}

export function batteryCards(batteries) {
  const sites = [...batteries.keys()].sort();
  const more = sites.length > MOST_BATTERIES && tag("p.quiet", say("And {0} more. Name a site above to see it.", sites.length - MOST_BATTERIES));
  return [...sites.slice(0, MOST_BATTERIES).map((site) => card(site, batteries.get(site))), more];
}

function card(site, halves) {
  const [first, last] = [Math.min(...halves.keys()), Math.max(...halves.keys())];
  const now = halves.get(last);
  const day = Array.from({ length: (last - first) / HALF_HOUR_MS + 1 }, (_, index) => halves.get(first + index * HALF_HOUR_MS));
  const values = (name, label) => ({ name: label, values: day.map((half) => half?.[name]) });
  const power = (kw) => number(trimmed(kw), say("kW"));
  const name = tag("a", { href: link("sites", { site, period: now.start.slice(0, 7) }) }, own(site));
  return tag(
    "article.card.battery",
    tag("header", tag("div", tag("h2", name), tag("p.quiet", ltr(moment(now.start)))), tag("span.badge", activity(now.actual_kw))),
    tag("dl.facts", fact(say("Actual"), power(now.actual_kw)), fact(say("Planned"), power(now.planned_kw)), fact(say("Deviation"), power(now.deviation_kw))),
    chart(say("kW"), day.map((half) => half && timeOf(half.start)), values("actual_kw", say("Actual")), values("planned_kw", say("Planned"))),
    tag(
      "dl.facts",
      fact(say("Charge"), number(trimmed(now.charge_kwh), say("kWh"))),
      fact(say("Cycles"), number(now.cycles)),
      fact(say("Fines this month"), number(now.fine_nis, say("NIS"))),
    ),
  );
}

function activity(kw) {
  if (Number(kw) === 0) return say("Battery at rest");
  return Number(kw) > 0 ? say("Battery discharging") : say("Battery charging");
}
