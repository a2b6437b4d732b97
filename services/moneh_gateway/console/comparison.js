// Tariffs and plans, ranked on a dropped file.

import { own, table, tag } from "./dom.js";
import { days, grouped, number } from "./format.js";
import { warnings } from "./states.js";
import { tariffName } from "./tariffs.js";
import { say } from "./words.js";

/** `alreadySaid` are the warnings that the bill beside it shows. */
export function comparisonCard(comparison, alreadySaid) {
  const columns = [[say("Tariff or plan")], [say("Total"), "number"], [say("Saving"), "number.wide"], [say("Saving a year"), "number"]];
  const rows = comparison.options.map((option) => [
    [own(option.plan ?? tariffName(option.tariff)), option.name === comparison.baseline && tag("span.badge", say("yours"))],
    number(option.total),
    saving(option.saving),
    saving(option.yearly_saving),
  ]);
  return tag(
    "article.card.comparison",
    tag(
      "header",
      tag("div", tag("h2", say("Comparison of tariffs and plans")), tag("p.quiet", days(comparison), " · ", number(comparison.kwh, say("kWh")))),
      tag("p.quiet", `${say("Coverage of the readings")}: ${grouped(comparison.coverage_percent)}%`),
    ),
    table(say("Comparison of tariffs and plans"), columns, rows),
    tag("p.quiet", `${say("Savings are in NIS with VAT, against")} ${tariffName(comparison.baseline)}.`),
    warnings(comparison.warnings.filter((text) => !alreadySaid.includes(text))),
  );
}

function saving(amount) {
  return tag(/^[\d.]*[1-9]/.test(amount) ? "span.good" : "span", number(amount));
}
