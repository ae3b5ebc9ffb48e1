import { CholeskyDecomposition, Matrix } from "ml-matrix";
import { type Leftovers, noiseOf } from "./spread.js";

/** A coordinate that the earlier ones explain up to this share of its spread is collinear. */
const SMALLEST_PIVOT = 1e-5;

/**
 * The lower Cholesky factor, row by row, of the correlation matrix with these entries below its
 * diagonal; undefined if it is singular.
 */
export function choleskyOf(size: number, entry: (j: number, k: number) => number) {
  const correlation = Matrix.eye(size);
  for (let j = 0; j < size; j++) {
    for (let k = 0; k < j; k++) correlation.set(j, k, entry(j, k)).set(k, j, entry(j, k));
  }
  const factor = new CholeskyDecomposition(correlation).lowerTriangularMatrix;
  const regular = factor.diag().every((pivot) => pivot > SMALLEST_PIVOT);
  return regular ? Float64Array.from(factor.to1DArray()) : undefined;
}

/**
 * Factors the correlation of the residuals. A singular one, of d responses on m rows, is shrunk
 * toward the identity by d / (d + m). A coordinate without spread is correlated with no other.
 */
export function correlationFactor(leftovers: Leftovers): { factor: Float64Array; shrunk: boolean } {
  const { sd, count } = leftovers.residual;
  const size = sd.length;
  const covariance = leftovers.covariance();
  const varies = Array.from(sd, (spread, j) => spread > noiseOf(leftovers.response, j));
  const factorWith = (kept: number) =>
    choleskyOf(size, (j, k) =>
      varies[j] && varies[k] ? (kept * covariance[j * size + k]) / (sd[j] * sd[k]) : 0,
    );
  const factor = factorWith(1);
  if (factor) return { factor, shrunk: varies.includes(false) };
  // Shrinking by s leaves every pivot at √s or more, so this one exists.
  return { factor: factorWith(count / (size + count)) as Float64Array, shrunk: true };
}

/** Replaces z by L⁻¹z. */
export function whiten(factor: Float64Array, z: Float64Array): void {
  const size = z.length;
  for (let j = 0; j < size; j++) {
    let value = z[j];
    for (let k = 0; k < j; k++) value -= factor[j * size + k] * z[k];
    z[j] = value / factor[j * size + j];
  }
}

/** Entry (j, k) of LLᵀ. */
export function correlationAt(factor: Float64Array, size: number, j: number, k: number): number {
  let sum = 0;
  for (let a = 0; a <= Math.min(j, k); a++) sum += factor[j * size + a] * factor[k * size + a];
  return sum;
}
