import { plotForecast } from "conformal-plot/node";
import { count, inWords, list, percent } from "conformal-table/internal";
import { axisLimitsOf, type Figure } from "../output/figures.js";
import { render } from "../output/picture.js";
import type { Facts } from "../output/summary.js";
import type { OutputFile } from "../output/write.js";
import type { ForecastFlags } from "./flags.js";
import { readable } from "./output.js";
import type { SeriesTable } from "./read-series.js";
import { pooled } from "./results.js";
import type { Outlook } from "./run.js";

export function drawOutlooks(
  path: string,
  data: SeriesTable,
  outlooks: Outlook[],
  flags: ForecastFlags,
  { facts: { Guarantee, ...fitted }, warnings }: { facts: Facts; warnings: string[] },
): OutputFile {
  const { responses, id: idName } = data.layout;
  const [{ levels }] = outlooks;
  const named = outlooks.map(({ id, levels }) => [
    id === undefined ? "" : `${idName} ${id}`,
    levels,
  ]);
  const figure: Figure = (caption) =>
    plotForecast(Object.fromEntries(named), {
      ...caption,
      xLabel: data.clock.name,
      yLabels: responses,
      yLimits: axisLimitsOf(flags, responses),
    });
  const [{ alpha }] = levels;
  const { missRateBound } = pooled(outlooks.map((outlook) => outlook.levels[0].backtest));
  const aims = inWords(levels.map((level) => percent(1 - level.alpha)));
  const steps = flags.horizon === 1 ? "step" : count(flags.horizon, "step");
  const subtitle = `In the long run, such bands hold ${aims} of whole paths. No single band has a guarantee.`;
  return render(path, [figure], subtitle, readable(data, outlooks, responses.length > 3, Number), {
    title: flags.title ?? `The next ${steps} of ${list(responses, 4)}`,
    fitted,
    methods: { forecast: { alpha, guarantee: null, missRateBound } },
    warnings,
  });
}
