// One kind of chart: bars, with an optional stepped line for what was planned. Floats here place pixels only.

import { shape, tag } from "./dom.js";
import { grouped } from "./format.js";

const HEIGHT = 100;
const MOST_LABELS = 6;
const MOST_SPACED_BARS = 200;

/** `bars` and `line` are `{name, values}`, with a value or null for each of the `labels`. */
export function chart(title, labels, bars, line) {
  const known = [...bars.values, ...(line?.values ?? [])].filter((value) => value != null).map(Number);
  const low = -roundUp(-known.reduce((a, b) => Math.min(a, b), 0));
  const high = roundUp(known.reduce((a, b) => Math.max(a, b), 0)) || (low ? 0 : 1);
  const y = (value) => (HEIGHT * (high - Number(value))) / (high - low);
  const gap = labels.length > MOST_SPACED_BARS ? 0 : 0.1;
  const bar = (value, x) => (value == null ? "" : `M${x + gap} ${y(0)}V${y(value)}H${x + 1 - gap}V${y(0)}Z`);
  const step = (value, x, all) => (value == null ? "" : `${all[x - 1] == null ? "M" : "L"}${x} ${y(value)}h1`);
  const ticks = [high, low && high ? 0 : (high + low) / 2, low];
  const plot = shape(
    "svg",
    { viewBox: `0 0 ${labels.length} ${HEIGHT}`, preserveAspectRatio: "none", role: "img", "aria-label": title },
    shape("path.grid", { d: ticks.map((tick) => `M0 ${y(tick)}H${labels.length}`).join("") }),
    shape("path.bars", { d: bars.values.map(bar).join("") }),
    line && shape("path.line", { d: line.values.map(step).join("") }),
  );
  const every = Math.ceil(labels.length / MOST_LABELS);
  const side = ticks.map((tick) => placed(grouped(String(Number(tick.toPrecision(6)))), "top", y(tick)));
  const below = labels.map((label, x) => x % every === 0 && placed(label, "left", (100 * (x + 0.5)) / labels.length));
  return tag(
    "figure.chart",
    tag("figcaption", title, line && [tag("span.key.bars", bars.name), tag("span.key.line", line.name)]),
    tag("div.plot", { dir: "ltr" }, tag("div.side", { "aria-hidden": "true" }, side), plot, tag("div.below", { "aria-hidden": "true" }, below)),
  );
}

function placed(text, side, percent) {
  const label = tag("span", text);
  label.style[side] = `${percent}%`;
  return label;
}

function roundUp(value) {
  if (value <= 0) return 0;
  const unit = 10 ** Math.floor(Math.log10(value));
  return [1, 1.2, 1.6, 2, 3, 4, 5, 6, 8, 10].find((factor) => factor * unit >= value) * unit;
}
