import { pickNumbers } from "../data/labels.js";
import { createTable, pickRows, rowOf, rowRange, transpose } from "../data/table.js";
import type { NewRow } from "../statistics/projection.js";
import { type AugmentedFit, type Counter, diagonalTest, type FastTest } from "./candidates.js";
import { ellipsoidRegion } from "./ellipsoid.js";
import type { ScoreRule } from "./score.js";

/** √Σ zⱼ² */
function norm(z: Float64Array): number {
  let squares = 0;
  for (let j = 0; j < z.length; j++) squares += z[j] * z[j];
  return Math.sqrt(squares);
}

export const l2 = { norm, region: ellipsoidRegion } satisfies ScoreRule;

export const l2Test: FastTest = (fit) => diagonalTest(fit, norm, ballCounter(fit));

/**
 * Counts the rows that have Σⱼ ((eᵢⱼ - gᵢvⱼ) weightsⱼ)² ≥ 1; only vectors have this score, so there
 * is one block. A candidate never lowers a modulation, so a row's score rises by at most |g| times
 * the candidate's own. Rows go from the largest score down, until they fall short by more than that.
 */
function ballCounter({ projection, squares, isModulated }: AugmentedFit): (row: NewRow) => Counter {
  const { residuals } = projection;
  const leastScale = squares.map((sum) => (isModulated ? Math.sqrt(sum / residuals.rows) : 1));
  const before = new Float64Array(residuals.rows).map((_, i) =>
    norm(rowOf(residuals, i).map((value, j) => value / leastScale[j])),
  );
  const order = rowRange(0, before.length).sort((a, b) => before[b] - before[a]);
  const scores = pickNumbers(before, order);
  const n = 4 * Math.ceil(order.length / 4);
  const padded = createTable(n, residuals.columns);
  padded.data.set(pickRows(residuals, order).data);
  const e = transpose(padded).data;

  return ({ crossLeverage }) => {
    const g = new Float64Array(n);
    let strongest = 0;
    for (let i = 0; i < order.length; i++) {
      g[i] = crossLeverage[order[i]];
      strongest = Math.max(strongest, Math.abs(g[i]));
    }
    return (v, weights, own, cut) => {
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
  };
}
