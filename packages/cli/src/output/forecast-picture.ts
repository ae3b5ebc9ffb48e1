import { plotForecast } from "conformal-plot/node";
import {
  count,
  inWords,
  isTotal,
  list,
  namedLevel,
  type Outcomes,
  percent,
  type Results,
  seriesHeading,
  showTime,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { axisLimitsOf, type Figure } from "./figures.js";
import { accuracyOf, basesAt, countSeries } from "./forecast-facts.js";
import { answerOf } from "./headline.js";
import { render } from "./picture.js";
import { reportListing } from "./report-listing.js";
import { allWarnings, type Facts } from "./summary.js";
import type { OutputFile } from "./write.js";

export function drawForecasts(
  path: string,
  outcomes: Outcomes,
  results: Results,
  flags: Flags,
  { Proven: _, ...fitted }: Facts,
): OutputFile {
  const { forecasts, panel } = outcomes;
  const { schema, levels } = results;
  const { responses } = schema;
  const named = levels.map((_, level) => namedLevel(outcomes, level));
  const yLimits = axisLimitsOf(flags, responses);
  const figure: Figure = (caption, only) =>
    plotForecast(only === undefined ? named : named.map((level) => level.forecasts[only]), {
      ...caption,
      yLimits,
    });
  const names = forecasts.map((one) => seriesHeading(outcomes, one));
  const totalAt = forecasts.findIndex((one) => isTotal(outcomes, one));
  const featured = Math.max(0, totalAt);
  const isOwn = (basis: string) => Number(basis === forecasts[featured].levels[0].basis);
  const dated = withDates(results, outcomes);
  const methods = levels.flatMap(({ alpha }, level) =>
    basesAt(forecasts, level)
      .sort((a, b) => isOwn(b.basis) - isOwn(a.basis))
      .map(({ basis, proven, size }) => [
        `${percent(1 - alpha)} bands, basis ${basis}${forecasts.length > 1 ? `, for ${countSeries(size)}` : ""}`,
        { alpha, guarantee: null, proven },
      ]),
  );
  const { horizon } = panel.plan;
  const aims = inWords(levels.map(({ alpha }) => percent(1 - alpha)));
  const subtitle = `Bands that aim to hold ${aims} of ${flags.pointwise ? "values" : "whole paths"}. No single band has a guarantee.`;
  const title =
    flags.title ??
    `The next ${horizon === 1 ? "step" : count(horizon, "step")} of ${list(responses, 4)}`;
  return render(path, [figure], { title, subtitle }, () => ({
    listing: reportListing(dated),
    answer: answerOf(
      dated,
      featured,
      names[featured].replace(/^Total$/, "the total") || "this series",
      "series",
    ),
    cases: { names, draw: (index, size) => figure(size, index) },
    accuracy: Object.fromEntries(accuracyOf(outcomes)),
    baseline: "the seasonal naive forecast, which repeats the latest season or value",
    fitted,
    methods: Object.fromEntries(methods),
    warnings: allWarnings(results),
  }));
}

/** Results give times as the table writes them, but a reader wants a date for 1998.667. */
function withDates(results: Results, { forecasts }: Outcomes): Results {
  const timesOf = (index: number) => {
    const { timeline, numbers } = forecasts[index];
    return (results.timesOf?.(index) ?? []).map((label, step) => {
      const point = timeline.pointAt(numbers.values.rows + step);
      return typeof label === "number" && point instanceof Date ? showTime(+point, "date") : label;
    });
  };
  return { ...results, timesOf };
}
