import type { Rows, Table } from "../../data/table.js";
import { spansOf } from "../../data/table.js";
import type { Context } from "../../fitting/problem.js";
import { sum } from "../../linear/vectors.js";
import type { Accuracy } from "../../results.js";
import { type Axis, shown } from "./axis.js";

/** How a fit erred on some rows that it never saw. */
export interface Errors {
  readonly held: Rows;
  /** Outcomes minus predictions, in the method's units, with a row for each of `held`. */
  readonly residuals: Table;
  readonly local?: Table;
  /** The predictions, where it is not enough to have them to within rounding. */
  readonly center?: Table;
}

/**
 * For each response or component. `outcomes` is `y` in the user's units. The baseline predicts the mean
 * of the rows that were not held, or of all if there are no others.
 */
export function accuracyOf(
  { shape, settings }: Context,
  axes: Axis[],
  { y, outcomes }: Record<"y" | "outcomes", Table>,
  { held, residuals }: Errors,
): Accuracy[] {
  const { rows, columns, data } = outcomes;
  const isHeld = new Uint8Array(rows);
  if (held.length < rows) for (let i = 0; i < held.length; i++) isHeld[held[i]] = 1;
  const mean = new Float64Array(columns);
  const others = rows - held.length || rows;
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns && !isHeld[i]; j++) mean[j] += data[i * columns + j] / others;
  }
  const isPlain = !settings.limits && !settings.transform;
  const [absolute, squared, baseline] = [0, 0, 0].map(() => new Float64Array(columns));
  for (let i = 0, own = 0; i < held.length; i++) {
    for (let j = 0, at = held[i] * columns; j < columns; j++, at++, own++) {
      const residual = residuals.data[own];
      const error = isPlain ? residual : data[at] - shown(axes[j], y.data[at] - residual);
      absolute[j] += Math.abs(error);
      squared[j] += error * error;
      baseline[j] += Math.abs(data[at] - mean[j]);
    }
  }
  return spansOf(shape.parts).map(({ start, end, length }) => {
    const mean = (sums: Float64Array) => sum(sums.subarray(start, end)) / (length * held.length);
    return { mae: mean(absolute), rmse: Math.sqrt(mean(squared)), baselineMae: mean(baseline) };
  });
}
