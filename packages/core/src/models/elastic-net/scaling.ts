import type { Rows, Table } from "../../data/table.js";
import { momentsOf } from "../../statistics/moments.js";
import type { Penalty } from "./penalty.js";

/** The data of a fit. Its columns are counted through the covariates and on into the responses. */
export interface Sample {
  readonly x: Table;
  readonly y: Table;
  readonly settings: Penalty;
}

/** Column c is solved for as (value - origin[c] - center[c]) / unit[c], whose mean square is 1. */
export interface Scaling {
  /** The mean in two parts, which centres a Unix time without loss. Zero with no intercept. */
  readonly origin: Float64Array;
  readonly center: Float64Array;
  /** The mean that stays in the column: all of it with no intercept, and else none. */
  readonly offset: Float64Array;
  /** Infinity for a column with nothing in it to fit, which scales it to zeros. */
  readonly unit: Float64Array;
  /** For each covariate, the factor by which its scaled slope enters the penalty. */
  readonly weight: Float64Array;
}

/** The mean of each column, as near as one number holds it. */
export function originOf({ x, y }: Sample, rows: Rows): Float64Array {
  const origin = new Float64Array(x.columns + y.columns);
  origin.set(momentsOf(x, rows).mean);
  origin.set(momentsOf(y, rows).mean, x.columns);
  return origin;
}

/** Copies `rows`, less `origin`, into `target`: column after column, `stride` apart. */
export function gatherColumns(
  { x, y }: Sample,
  rows: Rows,
  origin: Float64Array,
  target: Float64Array,
  stride: number,
): void {
  let first = 0;
  for (const { columns, data } of [x, y]) {
    for (let i = 0; i < rows.length; i++) {
      for (let c = first, at = rows[i] * columns; c < first + columns; c++, at++) {
        target[c * stride + i] = data[at] - origin[c];
      }
    }
    first += columns;
  }
}

/** From each column's mean, `origin` + `center`, and its population variance. */
export function scalingOf(
  { x, settings: { intercept, standardize } }: Sample,
  origin: Float64Array,
  center: Float64Array,
  variance: Float64Array,
): Scaling {
  const none = new Float64Array(origin.length);
  const offset = intercept ? none : origin.map((value, c) => value + center[c]);
  const sd = variance.map(Math.sqrt);
  const unit = sd.map((spread, c) => {
    const size = Math.hypot(spread, offset[c]);
    return variesBeyondRounding(c < x.columns ? spread : size, origin[c]) ? size : Infinity;
  });
  const weight = sd
    .slice(0, x.columns)
    .map((spread, a) => (unit[a] === Infinity ? 1 : (standardize ? spread : 1) / unit[a]));
  if (intercept) return { origin, center, offset, unit, weight };
  return { origin: none, center: none, offset, unit, weight };
}

/** Below 1e-150, squares underflow. */
function variesBeyondRounding(spread: number, mean: number): boolean {
  return spread > 1e-150 + Number.EPSILON * Math.abs(mean);
}
