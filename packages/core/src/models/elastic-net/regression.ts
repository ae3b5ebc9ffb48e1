import { createTable, type Rows, rowOf, type Table } from "../../data/table.js";
import { dot } from "../../linear/vectors.js";
import { momentsOf } from "../../statistics/moments.js";
import {
  type Block,
  blockOf,
  gatherBlock,
  type Sums,
  scatter,
  sumProducts,
} from "../least-squares/block.js";
import type { Penalty } from "./penalty.js";
import { ColumnLoss, GramLoss, type Loss } from "./solver/loss.js";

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
function originOf({ x, y }: Sample, rows: Rows): Float64Array {
  const origin = new Float64Array(x.columns + y.columns);
  origin.set(momentsOf(x, rows).mean);
  origin.set(momentsOf(y, rows).mean, x.columns);
  return origin;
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

/** Some rows, scaled and ready to be solved for any response and any lambda. */
export interface Regression {
  readonly scaling: Scaling;
  lossOf(response: number): Loss;
}

export interface Regressions {
  readonly sample: Sample;
  readonly whole: Regression;
  /** The regression on all the rows but `held`. `kept` lists them, if that is needed. */
  without(held: Rows, kept: () => Rows): Regression;
}

/** A Gram matrix serves while it is at most twice as large as the data. */
export function regressionsOf(sample: Sample, rows: Rows): Regressions {
  if (sample.x.columns + sample.y.columns > 2 * rows.length) {
    const whole = fromColumns(sample, rows);
    return { sample, whole, without: (_, kept) => fromColumns(sample, kept()) };
  }
  const total = sumsOf(sample, rows);
  return {
    sample,
    whole: fromSums(sample, total),
    without(held, kept) {
      const rest = sumsOf(sample, held, total.origin);
      for (let i = 0; i < rest.data.length; i++) rest.data[i] = total.data[i] - rest.data[i];
      // Where the held rows carry nearly all of a column's spread, the difference is mostly rounding.
      const isLost = total.origin.some((_, c) => scatter(rest, c, c) < 0.01 * scatter(total, c, c));
      return fromSums(sample, isLost ? sumsOf(sample, kept()) : rest);
    },
  };
}

/** The sample as least squares copies it, less `origin`. */
function lessOrigin({ x, y }: Sample, rows: Rows, origin: Float64Array): Block {
  return { ...blockOf({ ...x, blocks: 1 }, y, rows), origin };
}

function sumsOf(sample: Sample, rows: Rows, origin = originOf(sample, rows)): Sums {
  return sumProducts(lessOrigin(sample, rows, origin), rows);
}

function fromSums(sample: Sample, sums: Sums): Regression {
  const { origin, width, data } = sums;
  const p = sample.x.columns;
  const ones = origin.length;
  const n = data[ones * width + ones];
  const center = origin.map((_, c) => data[c * width + ones] / n);
  const variance = origin.map((_, c) => Math.max(0, scatter(sums, c, c) / n));
  const scaling = scalingOf(sample, origin, center, variance);
  const { offset, unit } = scaling;
  const gram = createTable(ones, p);
  for (let a = 0; a < p; a++) {
    for (let c = a; c < ones; c++) {
      const product = (scatter(sums, a, c) / n + offset[a] * offset[c]) / (unit[a] * unit[c]);
      gram.data[c * p + a] = product;
      if (c < p) gram.data[a * p + c] = product;
    }
  }
  return { scaling, lossOf: (response) => new GramLoss(gram, rowOf(gram, p + response)) };
}

function fromColumns(sample: Sample, rows: Rows): Regression {
  const n = rows.length;
  const origin = originOf(sample, rows);
  const columns = createTable(origin.length, n);
  const { data } = columns;
  gatherBlock(lessOrigin(sample, rows, origin), rows, data, n);
  const ones = new Float64Array(n).fill(1);
  const center = origin.map((_, c) => dot(data, c * n, ones, 0, n) / n);
  const variance = center.map((mean, c) =>
    Math.max(0, dot(data, c * n, data, c * n, n) / n - mean * mean),
  );
  const scaling = scalingOf(sample, origin, center, variance);
  for (let c = 0; c < origin.length; c++) {
    const shift = scaling.offset[c] - center[c];
    const factor = 1 / (scaling.unit[c] * Math.sqrt(n));
    for (let at = c * n; at < (c + 1) * n; at++) data[at] = (data[at] + shift) * factor;
  }
  const p = sample.x.columns;
  return { scaling, lossOf: (response) => new ColumnLoss(columns, rowOf(columns, p + response)) };
}
