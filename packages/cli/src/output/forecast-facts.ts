import { count, type Forecasts, grouped, list, percent, showTime } from "conformal-table/internal";
import { type Facts, provenGap } from "./summary.js";
export function forecastFacts(
  { schema, forecasts, levels, backtests }: Forecasts,
  horizon: number,
): Facts {
  const distinct = (texts: string[]) => list([...new Set(texts)], 3);
  const spans = forecasts.map(([{ band }]) => {
    const [from, to] = [0, horizon - 1].map((h) =>
      showTime(Number(band.grid[0][h]), schema.curves?.kind ?? "number"),
    );
    return horizon === 1 ? `${from}` : `${from} to ${to}`;
  });
  const records = backtests.map(
    ({ missRate, paths, missRateBound }, level) =>
      `${percent(missRate)} of ${count(paths, "past path")}${provenGap(missRateBound, levels[level].alpha)}`,
  );
  const all = forecasts.flat();
  const weakest = all.find(({ basis }) => basis === "model") ?? all[0];
  return {
    Step: distinct(forecasts.map(([{ step }]) => `${step}`)),
    Bands: `${grouped(forecasts.length)}, for ${horizon === 1 ? "" : `all ${count(horizon, "step")} at once, `}${distinct(spans)}`,
    Basis: distinct(all.map(({ basis }) => basis)),
    Guarantee: weakest.proven,
    Missed: records.join(`\n${" ".repeat(12)}`),
  };
}
