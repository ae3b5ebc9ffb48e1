import type { Rows, Table } from "../data/table.js";
import { covarianceOf, type Moments, momentsOf } from "../statistics/moments.js";
import { selectKth } from "../statistics/select.js";

export interface FitMoments {
  readonly response: Moments;
  readonly residual: Moments;
}

/** What a fit left over on its own training rows. The costly parts are worked out on demand. */
export interface Leftovers extends FitMoments {
  covariance(): Float64Array;
  residuals(): Table;
}

export function leftoversOf(residuals: Table, y: Table, rows?: Rows): Leftovers {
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

/** The `alpha-max` modulation: the envelope of the `keep` rows whose largest residual is smallest. */
export function envelopeOf({ rows, columns, data }: Table, keep: number): Float64Array {
  const largest = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      const size = Math.abs(data[i * columns + j]);
      if (size > largest[i]) largest[i] = size;
    }
  }
  // Rows that tie with the cut are all kept, however each was rounded.
  const cut = selectKth(largest.slice(), Math.max(1, keep)) * (1 + 1e-9);
  const envelope = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    if (largest[i] > cut) continue;
    for (let j = 0; j < columns; j++) {
      const size = Math.abs(data[i * columns + j]);
      if (size > envelope[j]) envelope[j] = size;
    }
  }
  return envelope;
}

/** A modulation with every zero replaced. */
export interface Spread {
  /** Positive throughout. */
  readonly scale: Float64Array;
  /** For a pinned coordinate, how large a residual still counts as none; -1 for the others. */
  readonly slack?: Float64Array;
  /** With `slack`: how many modulations wide the spread of a free response is, at most. */
  readonly room?: number;
  /** With `slack`: whether the model interpolates some response, so that new scores may be any size. */
  readonly isBlind?: boolean;
}

/**
 * Replaces each entry of `modulation` that is zero up to rounding, from the training rows alone.
 * Where the model interpolates, the response's own spread stands in. Where the response is
 * constant as well, the coordinate is pinned: see `Metric`.
 */
export function spreadOf(modulation: Float64Array, { response, residual }: FitMoments): Spread {
  const scale = modulation.slice();
  let slack: Float64Array | undefined;
  let largest = 0;
  let room = 0;
  let isBlind = false;
  for (let j = 0; j < scale.length; j++) {
    const noise = noiseOf(response, j);
    if (scale[j] <= noise) scale[j] = residual.sd[j];
    if (scale[j] <= noise) scale[j] = response.sd[j];
    if (scale[j] > noise) {
      largest = Math.max(largest, scale[j]);
      isBlind ||= residual.sd[j] <= noise;
      room = Math.max(room, response.sd[j] / scale[j]);
    } else {
      slack ??= new Float64Array(scale.length).fill(-1);
      slack[j] = Math.abs(residual.mean[j]) + 2 * noise * Math.sqrt(residual.count);
    }
  }
  if (!slack) return { scale };
  for (let j = 0; j < scale.length; j++) if (slack[j] >= 0) scale[j] = largest || 1;
  return { scale, slack, room, isBlind };
}
