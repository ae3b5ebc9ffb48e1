import { rowOf, type Table, toList } from "../data/table.js";
import { say } from "../message.js";
import type { Sides } from "../regions/support.js";
import type { GridRegion, UnionRegion } from "../regions/types.js";
import { type Notes, type Notice, notice } from "../warning.js";
import type { Scorer } from "./ball.js";
import type { Correlation } from "./correlation.js";
import type { Fence } from "./fence.js";
import { MODULATIONS, type Modulation } from "./modulations.js";
import { type Pinning, pinned, replaceZeros } from "./pinning.js";
import { oneSided, shifted } from "./placement.js";
import type { FitMoments, TrainingResiduals } from "./residuals.js";
import type { ScoreRule } from "./score.js";
import { table } from "./table.js";

/**
 * How far an outcome lies from a prediction, and so the shape of the region.
 *
 * - `max`: the largest modulated residual. The region is a box.
 * - `l2`: the length of the modulated residual. The region is an axis-aligned ellipsoid.
 * - `mahalanobis`: the length under the residuals' covariance. The ellipsoid tilts with them.
 * - `density`: how unlikely the outcome is under a mixture learnt for its row. The region is a union
 *   of ellipsoids, which follows clumps and bends. Only in `auto`, for up to four responses.
 *
 * @useDeclaredType
 */
export type Score = keyof typeof table;

/**
 * A set of outcomes that holds the next one with the predictor's stated probability.
 *
 * @useDeclaredType
 */
export type Region = ReturnType<(typeof table)[Score]["region"]> | UnionRegion | GridRegion;

export const SCORES: Record<Score, ScoreRule> = table;

/** What decides how residuals are measured. */
export interface Scoring {
  readonly settings: {
    readonly score: Score;
    readonly modulation: Modulation;
    readonly alpha: number;
  };
  readonly shape: { readonly size: number; readonly sides?: Sides };
  readonly twin: { readonly sharesUnits: boolean };
}

/** A score with what it learnt from the training rows. Plain data, and part of the saved format. */
export interface Metric extends Pinning, Partial<Correlation> {
  readonly score: Score;
  /** The residual that scores least, if it is not 0. */
  readonly shift?: Float64Array;
  readonly sides?: Sides;
  /** It depends on the outcome and not the residual, so `scoresOf` leaves it to `fencedScore`. */
  readonly fence?: Fence;
}

/** How much of the training residuals the metric needs. */
export function needsOf({ settings: { score, modulation } }: Scoring) {
  return SCORES[score].estimate ? "rows" : MODULATIONS[modulation].needs;
}

/** Whether the metric must be estimated. For one coordinate, a scale cancels out. */
export function isEstimated(scoring: Scoring): boolean {
  const { shifts = false } = MODULATIONS[scoring.settings.modulation];
  return shifts || (scoring.shape.size > 1 && needsOf(scoring) !== "nothing");
}

export function fixedMetric({ settings: { score }, shape: { size, sides } }: Scoring): Metric {
  return { score, scale: new Float64Array(size).fill(1), sides };
}

/** The metric with this modulation, once its zeros are replaced. */
export function metricFrom(
  { settings: { score }, twin, shape: { sides } }: Scoring,
  modulation: Float64Array,
  moments: FitMoments,
): Metric {
  const { isBox, norm } = SCORES[score];
  const usualScore = (free: number) => (isBox ? 0 : norm(new Float64Array(free).fill(1)));
  return { score, sides, ...replaceZeros(modulation, moments, usualScore, twin.sharesUnits) };
}

/** The metric, if it can be had without the training residuals themselves. */
export function metricFromMoments(scoring: Scoring, moments?: FitMoments) {
  const needs = needsOf(scoring);
  if (needs === "nothing") return fixedMetric(scoring);
  return needs === "moments" && moments
    ? metricOf(scoring, moments as TrainingResiduals, 0)
    : undefined;
}

/** `keep` is the conformal rank among the training rows. */
export function metricOf(scoring: Scoring, training: TrainingResiduals, keep: number): Metric {
  const { score, modulation, alpha } = scoring.settings;
  const { estimate, shifts } = MODULATIONS[modulation];
  const correlation = SCORES[score].estimate?.(training);
  const { sd, mean } = training.residual;
  const found = correlation
    ? { scale: sd, shift: shifts ? mean : undefined }
    : estimate?.(training, keep, alpha);
  if (!found) return fixedMetric(scoring);
  const { scale, shift } = found;
  const metric = metricFrom(scoring, scale, training);
  if (!correlation && !shift) return metric;
  // The slack of a pinned coordinate already allows for its bias.
  const free = shift?.map((value, j) => (metric.slack && metric.slack[j] >= 0 ? 0 : value));
  return { ...metric, ...correlation, shift: free };
}

export function metricNotes({ shrunk }: Metric): Notes {
  if (!shrunk) return {};
  const text = say`The covariance of the residuals is singular (too few training rows, or constant or
    collinear responses), so it was shrunk toward its diagonal. Coverage is not affected.`;
  return { shrunk: notice("singular-covariance", text) };
}

/** The score is norm(r / scale), of the coordinates that are not pinned, from where the metric places them. */
export function scorerOf(metric: Metric): Scorer {
  const { scale, factor, sides, shift } = metric;
  const { norm, extent } = SCORES[metric.score];
  let z: Float64Array | undefined;
  const plain: Scorer = {
    factor,
    isPinned: () => false,
    score(data, at) {
      z ??= new Float64Array(scale.length);
      for (let j = 0; j < scale.length; j++) z[j] = data[at + j] / scale[j];
      return norm(z, factor);
    },
    reach: (radius, j, direction) => radius * (extent?.(j, direction, factor) ?? 1) * scale[j],
  };
  return shifted(oneSided(pinned(plain, metric), scale, sides), shift);
}

/** The score of each row of `residuals`. */
export function scoresOf(metric: Metric, { rows, columns, data }: Table): Float64Array {
  const scorer = scorerOf(metric);
  const scores = new Float64Array(rows);
  for (let i = 0; i < rows; i++) scores[i] = scorer.score(data, i * columns);
  return scores;
}

/** Gives the regions {score ≤ radius} of one metric, around each row of `center`. */
export function regionMaker(metric: Metric, { center, local }: { center: Table; local?: Table }) {
  const { region } = SCORES[metric.score];
  const scorer = scorerOf(metric);
  return (row: number, radius: number, warnings: Notice[]) => {
    const own = toList(center.data, row * center.columns, center.columns);
    return region(
      { scorer, radius, center: own, local: local && rowOf(local, row) },
      warnings,
    ) as Region;
  };
}
