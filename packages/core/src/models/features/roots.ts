import { byColumn, spansOf, type Table } from "../../data/table.js";
import { skewnessOf } from "../../statistics/moments.js";
import { pickColumns } from "./columns.js";
import type { Regressor } from "./learner.js";

/** That of an exponential distribution is 2. */
const LEAST_SKEWNESS = 0.5;

export interface RootsOptions {
  /** For each response or component. One that the user has transformed already is left as it is. */
  readonly mayRoot: readonly boolean[];
}

export interface RootsState<State> {
  /** For each coordinate, whether the model was fitted to its square root. */
  readonly rooted: boolean[];
  readonly model: State;
}

/**
 * Fits the square root of each response or component that is never negative and has a long upper
 * tail, such as a price or a count. Its noise grows with its level, so least squares would attend
 * to the few large values alone.
 */
export function onRoots<State>(
  { mayRoot }: RootsOptions,
  inner: Regressor<State>,
): Regressor<RootsState<State>> {
  return {
    *fit(sample) {
      const { y, parts, rival } = sample;
      const isRooted = spansOf(parts).map(({ start, length }, part) => {
        const { data } = pickColumns(y, start, length);
        return mayRoot[part] && data.every((value) => value >= 0) && isSkewed(data);
      });
      const rooted = byColumn(parts, (part) => isRooted[part]);
      const { state, outOfSample } = yield* inner.fit({
        ...sample,
        y: powers(y, rooted, Math.sqrt),
        rival: rival && powers(rival, rooted, Math.sqrt),
      });
      return {
        state: { rooted, model: state },
        outOfSample: outOfSample && powers(outOfSample, rooted, square),
      };
    },
    predict: ({ rooted, model }, x) => powers(inner.predict(model, x), rooted, square),
  };
}

const square = (value: number) => value * value;

function powers(table: Table, rooted: readonly boolean[], power: (value: number) => number): Table {
  const data = table.data.slice();
  for (let j = 0; j < table.columns; j++) {
    for (let at = j; rooted[j] && at < data.length; at += table.columns) {
      data[at] = power(Math.max(0, data[at]));
    }
  }
  return { ...table, data };
}

export const isSkewed = (values: Float64Array) => skewnessOf(values) > LEAST_SKEWNESS;
