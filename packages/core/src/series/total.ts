import { createTable } from "../data/table.js";
import { plural } from "../data/wording.js";
import type { Settings } from "../fitting/settings.js";
import { type Notice, notice } from "../warning.js";
import type { PanelSeries } from "./panel.js";

/**
 * The sum of the series, which has a gap wherever one of them has. A series adds nothing before it
 * starts. Nor does it after its end, unless that is within a horizon of the last: then it is only late.
 */
export function totalOf(panel: readonly PanelSeries[], horizon: number) {
  const spans = panel.map(({ start = 0, values }) => [start, start + values.rows]);
  const start = spans.reduce((first, [from]) => Math.min(first, from), Infinity);
  const end = spans.reduce((last, [, to]) => Math.max(last, to), -Infinity);
  const { columns } = panel[0].values;
  const values = createTable(end - start, columns);
  let [begun, ended] = [0, 0];
  spans.forEach(([from, to], i) => {
    const { data } = panel[i].values;
    for (let at = 0; at < data.length; at++) values.data[(from - start) * columns + at] += data[at];
    if (end - to > horizon) ended++;
    else values.data.fill(Number.NaN, (to - start) * columns);
    if (from > start) begun++;
  });
  const notices: Notice[] = [];
  if (begun + ended > 0) {
    const text =
      `Of the series in the total, ${plural(begun, "starts", "start")} late and ` +
      `${plural(ended, "ends", "end")} early. They count as 0 outside their own steps.`;
    notices.push(notice("uneven-total", text, { begun, ended }));
  }
  const longest = panel.reduce((a, b) => (b.values.rows > a.values.rows ? b : a));
  return { series: { values, start, periods: longest.periods }, notices };
}

/** A sum of `count` series has wider limits than each, and is no share. */
export function totalSettings(settings: Settings, count: number): Settings {
  const { limits, transform } = settings;
  return {
    ...settings,
    limits: limits && {
      lower: limits.lower.map((end) => Math.min(0, count * end)),
      upper: limits.upper.map((end) => Math.max(0, count * end)),
    },
    transform: transform?.map((name) => (name === "logit" ? "none" : name)),
  };
}
