import type { Table } from "../data/table.js";
import type { Modulation, Score } from "../options.js";
import { correlationFactor, whiten } from "./correlation.js";
import { envelopeOf, type FitMoments, type Leftovers, type Spread, spreadOf } from "./spread.js";

export const SCORES: readonly Score[] = ["max", "l2", "mahalanobis"];
export const MODULATIONS: readonly Modulation[] = ["st-dev", "identity", "alpha-max"];

export interface Scoring {
  readonly score: Score;
  readonly modulation: Modulation;
}

/** A scoring, and whether the coordinates that it measures are in comparable units. */
export interface Measuring extends Scoring {
  readonly twin: { readonly sharesUnits: boolean };
}

/**
 * A score together with its modulation: how residuals are measured.
 *
 * A pinned coordinate was constant on the training rows. It adds nothing to the score of a row that
 * keeps that value, so the region pinches there. A row that leaves the value scores `penalty` plus
 * its distance. Dividing by a tiny modulation would pinch too, but then a few such rows would blow
 * the region up a trillionfold along every other axis.
 */
export interface Metric extends Pick<Spread, "scale" | "slack"> {
  readonly score: Score;
  readonly penalty?: number;
  /**
   * That distance is in units of the widest free coordinate. Where those may be quite other units,
   * it counts as bend × log(1 + distance / bend), unless ordinary scores might pass the penalty.
   */
  readonly bend?: number;
  /** For `mahalanobis`, the Cholesky factor of the correlation. */
  readonly factor?: Float64Array;
  /** Whether that correlation was singular. */
  readonly shrunk?: boolean;
}

/** Whether the metric can be had without looking at any residual. */
export function isFixed({ score, modulation }: Scoring): boolean {
  return modulation === "identity" && score !== "mahalanobis";
}

export function fixedMetric(score: Score, size: number): Metric {
  return { score, scale: new Float64Array(size).fill(1) };
}

/** The metric, if it can be had without the training residuals themselves. */
export function cheapMetric(
  scoring: Measuring,
  size: number,
  moments?: FitMoments,
): Metric | undefined {
  const { score, modulation } = scoring;
  if (isFixed(scoring)) return fixedMetric(score, size);
  if (!moments || score === "mahalanobis" || modulation === "alpha-max") return undefined;
  return metricFrom(scoring, spreadOf(moments.residual.sd, moments));
}

/** `keep` is the rank that `alpha-max` cuts at. Modulation cancels out of `mahalanobis`. */
export function metricOf(scoring: Measuring, leftovers: Leftovers, keep: number): Metric {
  const { score } = scoring;
  const { sd } = leftovers.residual;
  if (score === "mahalanobis") {
    return { ...metricFrom(scoring, spreadOf(sd, leftovers)), ...correlationFactor(leftovers) };
  }
  return (
    cheapMetric(scoring, sd.length, leftovers) ??
    metricFrom(scoring, spreadOf(envelopeOf(leftovers.residuals(), keep), leftovers))
  );
}

export function metricFrom(
  { score, twin }: Measuring,
  { scale, slack, room = 0, isBlind }: Spread,
): Metric {
  if (!slack) return { score, scale };
  const free = slack.filter((value) => value < 0).length;
  // Well above the scores of ordinary rows. For a sum of squares those grow as √d, and under a model
  // that overfits, new residuals are as wide as the response itself.
  const usual = 10 + (score === "max" ? 0 : Math.sqrt(free));
  const penalty = free === 0 ? 0 : usual * Math.max(1, room / 2);
  return {
    score,
    scale,
    slack,
    penalty,
    bend: twin.sharesUnits || isBlind || free === 0 ? undefined : 2,
  };
}

/** The score of each row of `residuals`. */
export function scoresOf(metric: Metric, residuals: Table): Float64Array {
  const { scale, slack, factor, bend, penalty = 0 } = metric;
  const { rows, columns, data } = residuals;
  const isMax = metric.score === "max";
  const scores = new Float64Array(rows);
  const z = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    let score = 0;
    for (let j = 0; j < columns; j++) {
      const residual = data[i * columns + j];
      if (slack && slack[j] >= 0) {
        const excess = (Math.abs(residual) - slack[j]) / scale[j];
        if (excess > 0)
          score = Math.max(score, penalty + (bend ? bend * Math.log1p(excess / bend) : excess));
      } else {
        z[j] = residual / scale[j];
      }
    }
    if (factor) whiten(factor, z);
    let squares = 0;
    for (let j = 0; j < columns; j++) {
      const size = Math.abs(z[j]);
      if (!isMax) squares += size * size;
      else if (size > score) score = size;
    }
    scores[i] = isMax ? score : Math.max(score, Math.sqrt(squares));
  }
  return scores;
}

/** How far the region {score ≤ radius} extends along axis j. Negative if it is empty. */
export function reachOf(metric: Metric, radius: number, j: number): number {
  const { scale, slack, bend, penalty = 0 } = metric;
  if (!slack || slack[j] < 0 || !Number.isFinite(radius)) return radius * scale[j];
  // Adding the penalty rounded away the last digits of the distance, which ties still need.
  const open = Math.max(0, radius * (1 + 8 * Number.EPSILON) - penalty);
  return slack[j] + (bend ? bend * Math.expm1(open / bend) : open) * scale[j];
}
