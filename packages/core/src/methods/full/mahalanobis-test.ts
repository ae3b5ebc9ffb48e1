import { rowOf, type Table } from "../../data/table.js";
import type { NewRow } from "../../models/learner.js";
import { choleskyOf, whiten } from "../../scores/correlation.js";
import { roundingOf } from "../../scores/spread.js";
import type { CandidateTest, PValue } from "./add-candidate.js";
import { cutOf } from "./p-value.js";

/** The residuals in coordinates where their cross-product matrix is the identity. */
export interface Whitened {
  readonly factor: Float64Array;
  readonly rows: Table;
  readonly lengths: Float64Array;
}

export function whitenAll({ leftovers, squares, influence }: CandidateTest): Whitened | undefined {
  const { rows: n, columns: d, data } = influence.residuals;
  const { sd } = leftovers.residual;
  const covariance = leftovers.covariance();
  const factor = choleskyOf(d, (j, k) => covariance[j * d + k] / (sd[j] * sd[k]));
  if (!factor) return undefined;
  const rows = {
    rows: n,
    columns: d,
    data: data.map((value, at) => value / Math.sqrt(squares[at % d])),
  };
  const lengths = new Float64Array(n).map((_, i) => {
    whiten(factor, rowOf(rows, i));
    return rowOf(rows, i).reduce((sum, value) => sum + value * value, 0);
  });
  return { factor, rows, lengths };
}

/**
 * Whitened, the cross-products become I + c v vᵀ, which stretches the direction of v alone. With
 * t = |v| and a = eᵢ·v / t, squared scores are in proportion to |eᵢ|² - a² + (a - gᵢt)² / (1 + ct²)
 * for row i, and t² / (1 + ct²) for the candidate.
 */
export function mahalanobisTest(
  test: CandidateTest,
  { factor, rows, lengths }: Whitened,
  row: NewRow,
): PValue {
  const { rows: n, columns: d, data: e } = rows;
  const { pull } = row;
  const norms = test.squares.map(Math.sqrt);
  const rounding = norms.reduce(
    (sum, norm, j) => sum + roundingOf(test.leftovers.response, j) / norm,
    0,
  );
  const v = new Float64Array(d);
  return (candidates, at) => {
    test.writeResidual(row, candidates, at, v);
    for (let j = 0; j < d; j++) v[j] /= norms[j];
    whiten(factor, v);
    let square = 0;
    for (let j = 0; j < d; j++) square += v[j] * v[j];
    const t = Math.sqrt(square);
    const cut = cutOf(t, rounding);
    if (cut <= 0) return 1;
    const shrink = 1 / (1 + row.inflation[0] * square);
    const own = cut * cut * shrink;
    for (let j = 0; j < d; j++) v[j] /= t;
    let matches = 1;
    for (let i = 0; i < n; i++) {
      let along = 0;
      for (let j = 0; j < d; j++) along += e[i * d + j] * v[j];
      const moved = along - pull[i] * t;
      matches += +(lengths[i] - along * along + moved * moved * shrink >= own);
    }
    return matches / (n + 1);
  };
}
