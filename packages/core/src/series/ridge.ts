import { type Rows, rowRange, type Table } from "../data/table.js";
import { expand, project, scalingOf, standardize } from "../models/features/components.js";
import { linearSmoother, withConstant } from "../models/ridge/smoothers.js";
import type { Forecaster } from "./forecaster.js";
import { featuresAt, pathsAt, type Series, type Terms } from "./windows.js";

/** For each row, on standardised features. */
const PENALTIES = [100, 10, 3, 1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5, 1e-6];
const BLOCKS = 4;
/** From this many windows on, the latest block alone is enough to choose the penalty by. */
const MANY = 1000;

/**
 * Ridge regression of the change from the latest value, so that a heavy penalty says "no change" and
 * not "the old mean". Neighbouring windows share their outcomes, and leaving one out would flatter a
 * light penalty, so the penalty is chosen by leaving out whole stretches of time.
 */
export function ridgeForecaster(series: Series): Forecaster {
  const { values, horizon } = series;
  const each = <T>(value: T) => new Array<T>(values.columns).fill(value);
  let choice = PENALTIES.indexOf(1);

  /** Adds `sign` times each component's latest value to its `length` columns, from `skip` on. */
  const shift = (table: Table, origins: Rows, length: number, sign: number, skip = 0) => {
    origins.forEach((t, i) => {
      for (let c = 0; c < values.columns; c++) {
        const latest = sign * values.data[(t - 1) * values.columns + c];
        const start = i * table.columns + c * length;
        for (let j = skip; j < length; j++) table.data[start + j] += latest;
      }
    });
    return table;
  };
  const inputsAt = (terms: Terms, origins: Rows) =>
    shift(featuresAt(series, terms, origins), origins, terms.lags.length, -1, 1);

  return async (chosen, origins) => {
    const terms = chosen.lags[0] === 1 ? chosen : { ...chosen, lags: [1, ...chosen.lags] };
    const x = inputsAt(terms, origins);
    const y = shift(pathsAt(series, origins), origins, horizon, -1);
    const [inputs, outputs] = [scalingOf(x), scalingOf(y, each(horizon))];
    const blocks = Array.from({ length: BLOCKS }, (_, k) =>
      rowRange(Math.floor((k * x.rows) / BLOCKS), Math.floor(((k + 1) * x.rows) / BLOCKS)),
    ).slice(x.rows < MANY ? 0 : -1);
    const smoother = linearSmoother(
      withConstant(standardize(x, inputs)),
      standardize(y, outputs),
      blocks,
    );
    const attempt = (index: number) => {
      const { coefficients, residuals } = smoother(PENALTIES[index] * x.rows);
      const held = residuals.data.subarray(blocks[0][0] * y.columns);
      return { index, coefficients, error: held.reduce((sum, error) => sum + error * error, 0) };
    };

    // The best penalty moves little from one fit to the next, so the search walks from the last.
    const last = choice;
    let best = attempt(last);
    for (const direction of [1, -1]) {
      for (let index = last + direction; index in PENALTIES; index += direction) {
        const next = attempt(index);
        if (!(next.error < best.error)) break;
        best = next;
      }
      if (best.index !== last) break;
    }
    choice = best.index;

    return {
      notes: {},
      async predict(later) {
        const scaled = withConstant(standardize(inputsAt(terms, later), inputs));
        return shift(expand(project(scaled, best.coefficients), outputs), later, horizon, 1);
      },
    };
  };
}
