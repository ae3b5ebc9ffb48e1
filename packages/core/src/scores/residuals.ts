import type { Rows, Table } from "../data/table.js";
import { covarianceOf, type Moments, momentsOf } from "../statistics/moments.js";

export interface FitMoments {
  readonly response: Moments;
  readonly residual: Moments;
}

/** What a fit left over on its own training rows. The costly parts are worked out on demand. */
export interface TrainingResiduals extends FitMoments {
  covariance(): Float64Array;
  residuals(): Table;
}

export function trainingResiduals(residuals: Table, y: Table, rows?: Rows): TrainingResiduals {
  const residual = momentsOf(residuals);
  return {
    response: momentsOf(y, rows),
    residual,
    covariance: () => covarianceOf(residuals, residual.mean),
    residuals: () => residuals,
  };
}

/** The error that storing response j as a double can cause. */
export function roundingOf(response: Moments, j: number): number {
  return 8 * Number.EPSILON * Math.abs(response.mean[j]);
}

/** A residual of response j that is no larger than this is zero up to rounding. */
export function noiseOf(response: Moments, j: number): number {
  // Below 1e-150, squares underflow, and a spread can no longer be measured.
  const underflow = response.mean[j] === 0 ? 0 : 1e-150;
  return 1e-9 * response.sd[j] + roundingOf(response, j) + underflow;
}
