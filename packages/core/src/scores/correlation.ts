import { factorRow } from "../linear/triangular.js";
import { noiseOf, type TrainingResiduals } from "./residuals.js";

/** A coordinate that the earlier ones explain up to this share of its spread is collinear. */
const SMALLEST_PIVOT = 1e-5;

/**
 * The lower Cholesky factor, row by row, of the correlation matrix with these entries below its
 * diagonal; undefined if it is singular.
 */
export function choleskyOf(size: number, entry: (j: number, k: number) => number) {
  const factor = new Float64Array(size * size);
  for (let j = 0; j < size; j++) {
    for (let k = 0; k <= j; k++) factor[j * size + k] = k < j ? entry(j, k) : 1;
    if (!(factorRow(factor, size, j) > SMALLEST_PIVOT)) return undefined;
  }
  return factor;
}

export interface Correlation {
  /** Its Cholesky factor L. */
  readonly factor: Float64Array;
  /** Whether it was singular. */
  readonly shrunk: boolean;
}

/**
 * Factors the correlation of the residuals. A singular one, of d responses on m rows, is shrunk
 * toward the identity by d / (d + m). A coordinate without spread is correlated with no other.
 */
export function correlationOf(training: TrainingResiduals): Correlation {
  const { sd, count } = training.residual;
  const size = sd.length;
  const covariance = training.covariance();
  const varies = Array.from(sd, (spread, j) => spread > noiseOf(training.response, j));
  const factorWith = (kept: number) =>
    choleskyOf(size, (j, k) =>
      varies[j] && varies[k] ? (kept * covariance[j * size + k]) / (sd[j] * sd[k]) : 0,
    );
  const factor = factorWith(1);
  if (factor) return { factor, shrunk: varies.includes(false) };
  // Shrinking by s leaves every pivot at √s or more, so this one exists.
  return { factor: factorWith(count / (size + count)) as Float64Array, shrunk: true };
}

/** Entry (j, k) of LLᵀ, or of the identity where there is no L. */
export function correlationAt(size: number, j: number, k: number, factor?: Float64Array): number {
  if (!factor) return Number(j === k);
  let sum = 0;
  for (let a = 0; a <= Math.min(j, k); a++) sum += factor[j * size + a] * factor[k * size + a];
  return sum;
}
