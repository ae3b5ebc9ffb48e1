import type { Table } from "../../data/table.js";
import { BSplines } from "../../statistics/b-spline.js";
import { momentsOf } from "../../statistics/moments.js";

/** Cubic splines. */
const ORDER = 4;
const MOST_PIECES = 12;
/** With many covariates each gets fewer pieces, so that the equations stay about this few. */
const USUAL_TERMS = 240;

/**
 * The terms of a spline in time with a spline coefficient for each covariate: the products of
 * (1, standardised x) and the B-splines. Plain data, and part of the saved format.
 */
export interface Basis {
  readonly knots: Float64Array;
  readonly order: number;
  /** Of each column of the rows (t, x). A constant covariate has deviation 0, and is left out. */
  readonly mean: Float64Array;
  readonly sd: Float64Array;
}

/** The knots are quantiles of the distinct times, so that they lie closer where visits do. */
export function basisOf(x: Table): Basis {
  const sorted = new Float64Array(x.rows).map((_, row) => x.data[row * x.columns]).sort();
  const times = sorted.filter((time, i) => i === 0 || time > sorted[i - 1]);
  const order = Math.min(ORDER, times.length);
  const affordable = Math.floor(USUAL_TERMS / x.columns) - order + 1;
  const pieces = Math.max(1, Math.min(MOST_PIECES, times.length - order + 1, affordable));
  const knots = Float64Array.from({ length: pieces + 2 * order - 1 }, (_, k) => {
    const share = Math.min(1, Math.max(0, (k - order + 1) / pieces));
    return times[Math.round(share * (times.length - 1))];
  });
  const { mean, sd } = momentsOf(x);
  return { knots, order, mean, sd };
}

/** The terms that are not zero in one row, and their values. Term a × count + k is z_a B_k(t). */
export class Terms {
  readonly count: number;
  readonly indices: Int32Array;
  readonly values: Float64Array;
  readonly #basis: Basis;
  readonly #splines: BSplines;

  constructor(basis: Basis) {
    const { knots, order, mean } = basis;
    this.#basis = basis;
    this.#splines = new BSplines(knots, order);
    this.count = this.#splines.count * mean.length;
    this.indices = new Int32Array(order * mean.length);
    this.values = new Float64Array(order * mean.length);
  }

  /** Beyond the knots the curve stays level, where a cubic would run wild. */
  moveTo({ data, columns }: Table, row: number): void {
    const { knots, order, mean, sd } = this.#basis;
    const splines = this.#splines;
    const time = Math.min(knots[knots.length - 1], Math.max(knots[0], data[row * columns]));
    const first = splines.evaluate(time);
    for (let a = 0, at = 0; a < columns; a++) {
      const z = a === 0 ? 1 : sd[a] > 0 ? (data[row * columns + a] - mean[a]) / sd[a] : 0;
      for (let r = 0; r < order; r++, at++) {
        this.indices[at] = a * splines.count + first + r;
        this.values[at] = z * splines.values[r];
      }
    }
  }

  /** The spline with these coefficients, at that row. */
  times(coefficients: Float64Array): number {
    const { indices, values } = this;
    let sum = 0;
    for (let r = 0; r < indices.length; r++) sum += values[r] * coefficients[indices[r]];
    return sum;
  }
}

/**
 * The matrix of the roughness βᵀPβ of one spline: the sum of squared changes of slope between
 * neighbouring coefficients. Each stands at the mean of its knots, so a straight line costs nothing.
 */
export function roughnessOf({ knots, order }: Basis): Table {
  const count = knots.length - order;
  const data = new Float64Array(count * count);
  const gap = (k: number) => knots[k + order] - knots[k + 1];
  for (let k = 0; k + 2 < count; k++) {
    const middle = (gap(k) + gap(k + 1)) / 2;
    const [before, after] = [middle / gap(k), middle / gap(k + 1)];
    const change = [before, -before - after, after];
    for (let r = 0; r < 3; r++) {
      for (let s = 0; s < 3; s++) data[(k + r) * count + k + s] += change[r] * change[s];
    }
  }
  return { rows: count, columns: count, data };
}
