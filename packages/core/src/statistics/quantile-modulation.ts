import { rowOf, type Table, transpose } from "../data/table.js";
import { meanOf } from "../linear/vectors.js";
import { bisect } from "./bisect.js";
import type { Bounds } from "./depth.js";
import { momentsOf } from "./moments.js";
import { tolerantCeil } from "./rank.js";

/** With this many residuals, the intervals and the moments count equally. */
const PRIOR_ROWS = 50;

/** The score of a residual r is the largest |r - center| / halfWidth over its coordinates. */
export interface QuantileModulation {
  readonly center: Float64Array;
  /** Zero, up to rounding, only where a coordinate's residuals are all equal. */
  readonly halfWidth: Float64Array;
}

/**
 * For each coordinate, the shortest interval that holds k of the m residuals, with k found by
 * bisection so that the intervals jointly just hold 1 - α of the rows. Few rows place an interval
 * badly, so its midpoint is blended with the mean, and its half-width with a common multiple of the
 * standard deviation. The order of the rows does not matter.
 */
export function quantileModulation(residuals: Table, alpha: number): QuantileModulation {
  const { rows, columns } = residuals;
  const sorted = transpose(residuals);
  for (let j = 0; j < columns; j++) rowOf(sorted, j).sort();

  const wanted = Math.max(1, tolerantCeil((1 - alpha) * rows));
  const isEnough = (count: number) =>
    rowsInside(residuals, shortestIntervals(sorted, count)) >= wanted;
  const { lower, upper } = shortestIntervals(sorted, bisect(wanted, rows, isEnough));

  const { mean, sd } = momentsOf(transpose(sorted));
  const half = upper.map((end, j) => (end - lower[j]) / 2);
  const multiples = half.map((width, j) => width / sd[j]).filter((ratio) => ratio > 0);
  const multiple = meanOf(multiples) || 1;
  const trust = rows / (rows + PRIOR_ROWS);
  return {
    center: mean.map((value, j) => value + trust * (lower[j] + half[j] - value)),
    halfWidth: half.map((width, j) => trust * width + (1 - trust) * multiple * sd[j]),
  };
}

/** Each row of `sorted` holds one coordinate's residuals, in rising order. */
function shortestIntervals(sorted: Table, count: number) {
  const lower = new Float64Array(sorted.rows);
  const upper = new Float64Array(sorted.rows);
  for (let j = 0; j < sorted.rows; j++) {
    const values = rowOf(sorted, j);
    let best = 0;
    for (let i = 1; i + count <= values.length; i++) {
      if (values[i + count - 1] - values[i] < values[best + count - 1] - values[best]) best = i;
    }
    lower[j] = values[best];
    upper[j] = values[best + count - 1];
  }
  return { lower, upper };
}

function rowsInside(
  { rows, columns, data }: Table,
  { lower, upper }: Record<keyof Bounds, Float64Array>,
): number {
  let inside = 0;
  for (let i = 0; i < rows; i++) {
    const at = i * columns;
    let j = 0;
    while (j < columns && data[at + j] >= lower[j] && data[at + j] <= upper[j]) j++;
    if (j === columns) inside++;
  }
  return inside;
}
