import type { Rows, Table } from "../data/table.js";
import { productsOf } from "../linear/cross-products.js";
import { expand, scalingOf, standardize } from "../models/features/components.js";
import { blockedRidge } from "./blocked-ridge.js";
import type { Forecaster } from "./forecaster.js";
import { featuresAt, pathsAt, type Series, type Terms } from "./windows.js";

/**
 * Ridge regression of the change from the latest value, so that a heavy penalty means "the usual
 * change" and not "the old mean", which a trend has long left behind. A component that mostly falls
 * straight back to 0, as rare sales do, is not anchored to its latest value.
 */
export function ridgeForecaster(series: Series): Forecaster {
  const { values, horizon } = series;
  const each = <T>(value: T) => new Array<T>(values.columns).fill(value);
  let penalty: number | undefined;

  return async (chosen, origins) => {
    const anchored = [...each(0).keys()].filter((c) => {
      const isZero = (t: number) => values.data[t * values.columns + c] === 0;
      const raised = origins.filter((t) => !isZero(t - 1));
      return 2 * raised.filter(isZero).length < raised.length;
    });
    /** Adds `sign` times each anchored component's latest value to its `length` columns, from `skip` on. */
    const shift = (table: Table, origins: Rows, length: number, sign: number, skip = 0) => {
      origins.forEach((t, i) => {
        for (const c of anchored) {
          const latest = sign * values.data[(t - 1) * values.columns + c];
          const start = i * table.columns + c * length;
          for (let j = skip; j < length; j++) table.data[start + j] += latest;
        }
      });
      return table;
    };
    const inputsAt = (terms: Terms, origins: Rows) =>
      shift(featuresAt(series, terms, origins), origins, terms.lags.length, -1, 1);

    const terms = chosen.lags[0] === 1 ? chosen : { ...chosen, lags: [1, ...chosen.lags] };
    const x = inputsAt(terms, origins);
    const y = shift(pathsAt(series, origins), origins, horizon, -1);
    const [inputs, outputs] = [scalingOf(x), scalingOf(y, each(horizon))];
    const fit = blockedRidge(standardize(x, inputs), standardize(y, outputs), penalty);
    penalty = fit.penalty;
    return {
      notes: {},
      async predict(later) {
        const scaled = standardize(inputsAt(terms, later), inputs);
        return shift(expand(productsOf(scaled, fit.slopes), outputs), later, horizon, 1);
      },
    };
  };
}
