import { readInteger, readOptions } from "../data/check-options.js";
import { invalidData, isList, readFilledList } from "../data/read.js";
import { toLists, transpose } from "../data/table.js";
import { SETTINGS } from "../fitting/settings.js";
import { LONGEST_DELAY } from "../methods/online/online.js";
import type { Region } from "../scores/metric.js";
import type { Twin } from "../twin.js";
import { worded } from "../warning.js";
import { BAND_OPTIONS, forecastPanel } from "./forecast-panel.js";
import type { SeriesForecast } from "./panel.js";
import { readWithGaps } from "./read-series.js";
import { readTimes } from "./times.js";

export const FORECAST_OPTIONS = ["series", "times", "x", ...BAND_OPTIONS];

/** One series, as a panel of one. */
export async function forecast<R>(twin: Twin<R>, given: unknown) {
  const known = [...FORECAST_OPTIONS, ...SETTINGS, "onProgress", "signal"];
  const options = readOptions(given, "forecast", known);
  const horizon = readInteger(options.horizon, "horizon", 1, LONGEST_DELAY);
  const values = readWithGaps(readFilledList(options.series, "series"), "series");
  if (values.columns === 0) throw invalidData("series[0]", "is empty. It needs a value.");
  const timeline = readTimes(options.times, values.rows, horizon);
  const series = {
    values,
    known: options.x === undefined ? undefined : readWithGaps(options.x, "x"),
    periods: timeline.at(0) instanceof Date ? timeline.step?.cycles : undefined,
  };
  const [{ levels }] = (await forecastPanel(twin, [series], options)).results as SeriesForecast[];

  const timesFrom = (start: number, count: number) =>
    Array.from({ length: count }, (_, h) => timeline.at(start + h));
  const bandOf = (region: Region, origin: number) =>
    twin.shape({ grid: new Array(values.columns).fill(timesFrom(origin, horizon)) }).wrap(region);
  const history = { times: timesFrom(0, values.rows), values: toLists(transpose(values)) };
  const results = levels.map(({ region, notices, backtest, ...facts }) => {
    const { regionAt, byResponse: _, ...record } = backtest;
    const bandAt = (origin: number) => bandOf(regionAt(origin), origin);
    let bands: R[] | undefined;
    return {
      ...{ ...facts, guarantee: null, step: timeline.step?.name, history },
      ...(options.pointwise === true && { pointwise: true }),
      band: bandOf(region, values.rows),
      backtest: {
        ...record,
        // For a long series they take far more memory than all the rest.
        get bands() {
          bands ??= record.origins.map(bandAt);
          return bands;
        },
        bandAt,
      },
      warnings: worded(notices),
    };
  });
  return isList(options.alpha) ? results : results[0];
}
