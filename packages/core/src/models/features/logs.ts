import type { Table } from "../../data/table.js";
import { momentsOf } from "../../statistics/moments.js";
import { pickColumns } from "./columns.js";
import { rounded } from "./components.js";
import type { Regressor } from "./learner.js";
import { isSkewed } from "./roots.js";

/** A logarithm's unit is this share of the way from the least value to the mean. */
const UNIT = 0.5;

/** Maps a value v of a feature to scale × log(1 + (v - least) / unit). */
interface Log {
  readonly feature: number;
  readonly least: number;
  readonly unit: number;
  /** It keeps the feature's standard deviation. */
  readonly scale: number;
}

/**
 * Fits to the logarithm of each feature that has a long upper tail, such as an income or a rainfall.
 * One length scale cannot suit both its crowded low values and its sparse high ones.
 */
export function onLogs<State>(inner: Regressor<State>): Regressor<State & { logs?: Log[] }> {
  return {
    *fit(sample) {
      const logs: Log[] = [];
      for (let feature = 0; feature < sample.x.columns; feature++) {
        logs.push(...logsOf(pickColumns(sample.x, feature, 1), feature));
        yield 0;
      }
      const { state, outOfSample } = yield* inner.fit({ ...sample, x: withLogs(sample.x, logs) });
      return { state: { ...state, logs }, outOfSample };
    },
    predict: (state, x) => inner.predict(state, withLogs(x, state.logs ?? [])),
  };
}

function logsOf(column: Table, feature: number): Log[] {
  const least = column.data.reduce((a, b) => Math.min(a, b));
  if (!isSkewed(column.data.map((value) => value - least))) return [];
  const { mean, sd } = momentsOf(column);
  const log = { feature: 0, least, unit: UNIT * (mean[0] - least), scale: 1 };
  return [{ ...log, feature, scale: sd[0] / momentsOf(withLogs(column, [log])).sd[0] }];
}

function withLogs(x: Table, logs: readonly Log[]): Table {
  if (logs.length === 0) return x;
  const data = x.data.slice();
  for (const { feature, least, unit, scale } of logs) {
    for (let at = feature; at < data.length; at += x.columns) {
      // Below the training values it goes on along its tangent, for one unit.
      const units = (data[at] - least) / unit;
      data[at] = scale * (units < 0 ? Math.max(-1, units) : Math.log1p(units));
    }
  }
  return rounded({ ...x, data });
}
