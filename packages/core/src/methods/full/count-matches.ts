import {
  createTable,
  pickRows,
  type Rows,
  rowRange,
  type Table,
  transpose,
} from "../../data/table.js";
import { paddedWidth } from "../../least-squares/cross-products.js";
import { scoresOf } from "../../scores/metric.js";

// The inner loops of a closed-form p-value. Row i's scaled residual at coordinate j is
// z = (e[j n + i] - pull[b n + i] v[j]) weights[j], where b is j mod blocks.

/** How many rows have some |z| ≥ 1. */
export function countPastBox(
  e: Float64Array,
  pull: Float64Array,
  n: number,
  blocks: number,
  v: Float64Array,
  weights: Float64Array,
): number {
  let count = 0;
  for (let i = 0; i < n; i++) {
    let past = 0;
    for (let j = 0, b = 0; j < v.length; j++, b = b + 1 === blocks ? 0 : b + 1) {
      past |= +(Math.abs(e[j * n + i] - pull[b * n + i] * v[j]) * weights[j] >= 1);
    }
    count += past;
  }
  return count;
}

/** The rows from the largest l2 score to the smallest, filled up with zeros to a multiple of four. */
export interface Ranked {
  readonly order: Rows;
  readonly scores: Float64Array;
  /** Their residuals, response after response. */
  readonly e: Float64Array;
}

export function rankRows(residuals: Table, scale: Float64Array): Ranked {
  const own = scoresOf({ score: "l2", scale }, residuals);
  const order = rowRange(0, own.length).sort((a, b) => own[b] - own[a]);
  const padded = createTable(paddedWidth(own.length), residuals.columns);
  padded.data.set(pickRows(residuals, order).data);
  return { order, scores: scoresOf({ score: "l2", scale }, padded), e: transpose(padded).data };
}

/**
 * Counts the rows that have Σz² ≥ 1; only vectors have this score, so there is one block. A
 * candidate never lowers a modulation, so a row's score rises by at most |g| times the candidate's
 * own. The count stops where the ranked rows fall short of the cut by more than that.
 */
export function ballCounter({ order, scores, e }: Ranked, pull: Float64Array) {
  const n = scores.length;
  const g = new Float64Array(n);
  let strongest = 0;
  for (let i = 0; i < order.length; i++) {
    g[i] = pull[order[i]];
    strongest = Math.max(strongest, Math.abs(g[i]));
  }
  return (v: Float64Array, weights: Float64Array, own: number, cut: number): number => {
    const least = cut * (1 - 1e-9) - strongest * own;
    let count = 0;
    // Four rows at a time share the loads of v and weights.
    for (let i = 0; i < n && scores[i] >= least; i += 4) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      for (let j = 0, at = i; j < v.length; j++, at += n) {
        const shift = v[j];
        const weight = weights[j];
        s0 += ((e[at] - g[i] * shift) * weight) ** 2;
        s1 += ((e[at + 1] - g[i + 1] * shift) * weight) ** 2;
        s2 += ((e[at + 2] - g[i + 2] * shift) * weight) ** 2;
        s3 += ((e[at + 3] - g[i + 3] * shift) * weight) ** 2;
      }
      count += +(s0 >= 1) + +(s1 >= 1) + +(s2 >= 1) + +(s3 >= 1);
    }
    return count;
  };
}
