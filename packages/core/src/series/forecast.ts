import { readOptions } from "../data/check-options.js";
import { isList } from "../data/read.js";
import { rowRange, toLists, transpose } from "../data/table.js";
import { responseShape } from "../fitting/response-shape.js";
import { SETTINGS } from "../fitting/settings.js";
import { readControl } from "../fitting/work.js";
import { learnerFor } from "../models/registry.js";
import type { Twin } from "../twin.js";
import { worded } from "../warning.js";
import { backtest } from "./backtest.js";
import { modelForecaster, rollForward } from "./forecaster.js";
import { checkLength, checkSize, readLevels, readSeries } from "./read-series.js";
import { reportOf, type Sized } from "./report.js";
import { ridgeForecaster } from "./ridge.js";
import { firstOrigin, readLags, termsFor } from "./terms.js";
import { readTimes } from "./times.js";
import { pathsAt } from "./windows.js";

export const FORECAST_OPTIONS = ["series", "horizon", "times", "lags", "x", "model"];

/**
 * Each origin is an observation, whose response is the path of the next `horizon` steps. A model that
 * is refitted now and then predicts it from the past alone, and the tracking rule sizes the band.
 */
export async function forecast<R extends Sized>(twin: Twin<R>, given: unknown) {
  const known = [...FORECAST_OPTIONS, ...SETTINGS, "onProgress", "signal"];
  const options = readOptions(given, "forecast", known);
  const levels = readLevels(options);
  const control = readControl(options);
  const { series, observed } = readSeries(twin, options, levels[0]);
  const { values, horizon } = series;
  const timeline = readTimes(options.times, values.rows, horizon);
  const lags = readLags(options.lags);
  checkLength(series, lags, Math.min(...levels.map(({ alpha }) => alpha)));
  const termsAt = termsFor(lags, horizon, timeline.step?.cycles ?? []);
  checkSize(series, termsAt(values.rows));

  const shapeOn = (points: unknown[]) =>
    responseShape(twin.shape({ grid: new Array(values.columns).fill(points) }), levels[0]);
  const timesFrom = (start: number, count: number) =>
    Array.from({ length: count }, (_, h) => timeline.at(start + h));
  const shape = shapeOn(Array.from(rowRange(1, horizon + 1)));
  const forecaster =
    options.model === undefined
      ? ridgeForecaster(series)
      : modelForecaster(series, learnerFor(options.model, "model", twin, shape));
  const first = firstOrigin(lags, horizon);
  const { predictions, notes } = await rollForward(series, forecaster, termsAt, { first, control });

  const paths = pathsAt(series, rowRange(first, values.rows - horizon + 1));
  const scorings = levels.map((settings) => ({ twin, shape, settings }));
  const shapeAt = (origin: number) => shapeOn(timesFrom(origin, horizon));
  const history = { times: timesFrom(0, values.rows), values: toLists(transpose(observed)) };
  const results = backtest(scorings, predictions, paths, horizon).map((track, level) => {
    const { alpha } = levels[level];
    const report = reportOf(track, { alpha, horizon, first, predictions, shape, shapeAt });
    const warnings = worded([...report.warnings, ...Object.values(notes)]);
    return { alpha, guarantee: null, step: timeline.step?.name, history, ...report, warnings };
  });
  return isList(options.alpha) ? results : results[0];
}
