// One call to shed load: the power shed against what was committed, and where each site stands.

import { link } from "./address.js";
import { chart } from "./chart.js";
import { own, table, tag } from "./dom.js";
import { dayOf, ltr, number, timeOf, trimmed } from "./format.js";
import { fact } from "./statement.js";
import { say } from "./words.js";

const MOST_SITES = 12;

export function callCard({ event, called_kw, committed_kw, half_hours, sites }) {
  const now = half_hours.findLast(({ shed_kw }) => shed_kw !== null);
  const [start, end] = [sites.map((site) => site.start).sort()[0], sites.map((site) => site.end).sort().at(-1)];
  const power = (kw) => number(trimmed(kw), say("kW"));
  const values = (name, label) => ({ name: label, values: half_hours.map((half) => half[name]) });
  return tag(
    "article.card.call",
    tag("header", tag("div", tag("h2", say("Call {0}", event)), tag("p.quiet", ltr(`${dayOf(start)} ${timeOf(start)}–${timeOf(end)}`))), progress(half_hours)),
    tag(
      "dl.facts",
      fact(now ? say("Shed at {0}", timeOf(now.start)) : say("Shed"), power(now?.shed_kw)),
      fact(say("Committed"), power(now?.committed_kw ?? committed_kw)),
      fact(say("Called"), power(called_kw)),
      now && now.sites_measured < now.sites && fact(say("Sites measured"), ltr(`${now.sites_measured} / ${now.sites}`)),
    ),
    half_hours.length > 0 && chart(say("kW"), half_hours.map((half) => timeOf(half.start)), values("shed_kw", say("Shed")), values("committed_kw", say("Committed"))),
    siteTable(sites.slice(0, MOST_SITES), now),
    sites.length > MOST_SITES && tag("p.quiet", say("And {0} more. Name a site above to see it.", sites.length - MOST_SITES)),
  );
}

/** By the readings, not by the clock: they may come long after the call. */
function progress(halfHours) {
  const measured = halfHours.filter((half) => half.sites_measured === half.sites).length;
  return halfHours.length > 0 && tag(measured < halfHours.length ? "span.badge.good" : "span.badge", say("{0} of {1} half hours measured", measured, halfHours.length));
}

function siteTable(sites, now) {
  const standings = {
    accepted: say("accepted"),
    bound: say("bound"),
    declined: say("declined"),
    unanswered: say("unanswered"),
    cancelled: say("cancelled"),
    "not-enrolled": say("not enrolled"),
  };
  const columns = [[say("Site")], [say("Called, kW"), "number.wide"], [say("Shed, kW"), "number"], [say("Amount, NIS"), "number"]];
  const rows = sites.map(({ site, start, standing, kw, committed, shed_kw, amount_nis, warnings }) => [
    [
      tag("a", { href: link("sites", { site, period: start.slice(0, 7) }) }, own(site)),
      tag(
        "small",
        standings[standing] ?? standing,
        // While a call runs, every site is warned of the readings that are still to come.
        warnings.length > 0 && committed.every((half) => half in shed_kw) && tag("span.badge.warn", { title: warnings.join("\n") }, say("Warnings")),
      ),
    ],
    number(trimmed(kw)),
    number(trimmed(shed_kw[now?.start])),
    number(amount_nis),
  ]);
  return tag("div.dense", table(say("Sites"), columns, rows));
}
