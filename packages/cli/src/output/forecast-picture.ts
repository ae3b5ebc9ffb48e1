import { plotForecast } from "conformal-plot/node";
import { count, type Forecasts, list } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { axisLimitsOf, type Figure } from "./figures.js";
import { render } from "./picture.js";
import { readableListing } from "./readable.js";
import { allWarnings, type Facts } from "./summary.js";
import type { OutputFile } from "./write.js";

export function drawForecasts(
  path: string,
  results: Forecasts,
  flags: Flags & { horizon: number },
  { Guarantee, ...fitted }: Facts,
): OutputFile {
  const { schema, forecasts, levels, backtests } = results;
  const { responses, id } = schema;
  const named = forecasts.map((each, index) => [
    id === undefined ? "" : `${id} ${results.id(index)}`,
    each,
  ]);
  const figure: Figure = (caption) =>
    plotForecast(Object.fromEntries(named), {
      ...caption,
      xLabel: schema.curves?.time,
      yLabels: responses,
      yLimits: axisLimitsOf(flags, responses),
    });
  const [[{ alpha }], [{ missRateBound }]] = [levels, backtests];
  const steps = flags.horizon === 1 ? "step" : count(flags.horizon, "step");
  return render(path, [figure], Guarantee, readableListing(results, responses.length > 3, Number), {
    title: flags.title ?? `The next ${steps} of ${list(responses, 4)}`,
    fitted: { ...fitted, Guarantee },
    methods: { forecast: { alpha, guarantee: null, missRateBound } },
    warnings: allWarnings(results),
  });
}
