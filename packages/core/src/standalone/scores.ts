import { readFraction } from "../data/check-options.js";
import { invalidData, readNumbers, readRows } from "../data/read.js";
import { singleRow, toList } from "../data/table.js";
import { choleskyOf } from "../scores/correlation.js";
import { type Score, scoresOf } from "../scores/metric.js";
import { envelopeOf } from "../scores/modulations.js";
import { momentsOf } from "../statistics/moments.js";
import { conformalRank } from "../statistics/rank.js";
import { type NumberRows, readFilledRows } from "./rows.js";

/** The `identity` modulation: 1 for each column of `residuals`. */
export function identityModulation(residuals: NumberRows): number[] {
  return new Array<number>(readFilledRows(residuals, "residuals").columns).fill(1);
}

/** The `st-dev` modulation: each column's sample standard deviation. It is 0 for a constant column. */
export function stDevModulation(residuals: NumberRows): number[] {
  return toList(momentsOf(readFilledRows(residuals, "residuals")).sd);
}

/**
 * The `alpha-max` modulation: each column's largest absolute residual, over the rows whose own
 * largest is at most the {@link rank}-th smallest.
 */
export function alphaMaxModulation(residuals: NumberRows, alpha: number): number[] {
  const table = readFilledRows(residuals, "residuals");
  return toList(envelopeOf(table, conformalRank(table.rows, readFraction(alpha, "alpha"))));
}

/**
 * The largest of |residual| / modulation. The modulation must be positive, and defaults to 1.
 *
 * @example
 * maxScore([3, -8], [1, 2]); // 4
 */
export function maxScore(residual: ArrayLike<number>, modulation?: ArrayLike<number>): number {
  return modulatedScore("max", residual, modulation);
}

/**
 * The length of residual / modulation. The modulation must be positive, and defaults to 1.
 *
 * @example
 * l2Score([3, -8], [1, 2]); // 5
 */
export function l2Score(residual: ArrayLike<number>, modulation?: ArrayLike<number>): number {
  return modulatedScore("l2", residual, modulation);
}

/** √(rᵀ S⁻¹ r) for the residual r. The covariance S must be symmetric and positive definite. */
export function mahalanobisScore(residual: ArrayLike<number>, covariance: NumberRows): number {
  const values = readNumbers(residual, "residual");
  const size = values.length;
  const { rows, data } = readRows(covariance, "covariance", size);
  const scale = values.map((_, j) => Math.sqrt(data[j * size + j]));
  const hasDiagonal = rows === size && size > 0 && scale.every((spread) => spread > 0);
  const factor =
    hasDiagonal && choleskyOf(size, (j, k) => data[j * size + k] / scale[j] / scale[k]);
  const isSymmetric = data.every((value, at) => {
    const [j, k] = [Math.floor(at / size), at % size];
    return Math.abs(value - data[k * size + j]) <= 1e-9 * scale[j] * scale[k];
  });
  if (!factor || !isSymmetric) {
    throw invalidData(
      "covariance",
      `must be a symmetric, positive definite ${size} × ${size} matrix.`,
    );
  }
  return scoresOf({ score: "mahalanobis", scale, factor }, singleRow(values))[0];
}

function modulatedScore(score: Score, residual: unknown, modulation: unknown): number {
  const values = readNumbers(residual, "residual");
  const scale =
    modulation === undefined
      ? values.map(() => 1)
      : readNumbers(modulation, "modulation", values.length);
  const bad = scale.findIndex((spread) => spread <= 0);
  if (bad >= 0) throw invalidData(`modulation[${bad}]`, `is ${scale[bad]}. It must be above 0.`);
  return scoresOf({ score, scale }, singleRow(values))[0];
}
