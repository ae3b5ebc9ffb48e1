import { substitute } from "../linear/triangular.js";
import { type AugmentedFit, type CandidateTest, cutOf } from "./candidates.js";
import { choleskyOf, correlationOf } from "./correlation.js";
import { l2 } from "./l2.js";
import { roundingOf } from "./residuals.js";
import type { ScoreRule } from "./score.js";

/** √(zᵀC⁻¹z) for the correlation C of the training residuals. */
export const mahalanobis = {
  ...l2,
  estimate: correlationOf,
  norm: (z, factor) => l2.norm(factor ? substitute(factor, z.length, z) : z),
} satisfies ScoreRule;

/**
 * Whitened, the cross-products become I + c v vᵀ, which stretches the direction of v alone. With
 * t = |v| and a = eᵢ·v / t, squared scores are in proportion to |eᵢ|² - a² + (a - gᵢt)² / (1 + ct²)
 * for row i, and t² / (1 + ct²) for the candidate.
 */
export function mahalanobisTest(fit: AugmentedFit): CandidateTest | undefined {
  const { training, squares, projection } = fit;
  const { rows: n, columns: d, data } = projection.residuals;
  const { sd } = training.residual;
  const covariance = training.covariance();
  const factor = choleskyOf(d, (j, k) => covariance[j * d + k] / (sd[j] * sd[k]));
  if (!factor || squares.includes(0)) return undefined;
  const norms = squares.map(Math.sqrt);
  const e = data.map((value, at) => value / norms[at % d]);
  const lengths = new Float64Array(n).map((_, i) =>
    substitute(factor, d, e.subarray(i * d, (i + 1) * d)).reduce(
      (sum, value) => sum + value * value,
      0,
    ),
  );
  const rounding = norms.reduce((sum, norm, j) => sum + roundingOf(training.response, j) / norm, 0);
  const v = new Float64Array(d);

  return (row) => (candidates, at) => {
    const g = row.crossLeverage;
    fit.writeResidual(row, candidates, at, v);
    for (let j = 0; j < d; j++) v[j] /= norms[j];
    substitute(factor, d, v);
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
      const moved = along - g[i] * t;
      matches += +(lengths[i] - along * along + moved * moved * shrink >= own);
    }
    return matches / (n + 1);
  };
}
