import { someColumns } from "../data/wording.js";
import { say } from "../message.js";
import { conformalRank } from "../statistics/rank.js";
import { type Notes, notice } from "../warning.js";
import type { Scorer } from "./ball.js";
import { type FitMoments, noiseOf } from "./residuals.js";

/**
 * A pinned coordinate was constant on the training rows. It adds nothing to the score of a row that
 * keeps that value, so the region pinches there. A row that leaves the value scores `penalty` plus
 * its distance. Dividing by a tiny modulation would pinch too, but then a few such rows would blow
 * the region up a trillionfold along every other axis.
 */
export interface Pinning {
  /** The modulation, positive throughout. A pinned coordinate has that of the widest free one. */
  readonly scale: Float64Array;
  /** For a pinned coordinate, how large a residual still counts as none; -1 for the others. */
  readonly slack?: Float64Array;
  readonly penalty?: number;
  /** Where units may differ vastly, the distance counts as bend × log(1 + distance / bend). */
  readonly bend?: number;
}

export const isPinned = ({ slack }: Pinning, j: number) => slack !== undefined && slack[j] >= 0;

/** The values, with 0 for each pinned coordinate. */
export const unlessPinned = (pinning: Pinning, values: Float64Array) =>
  values.map((value, j) => (isPinned(pinning, j) ? 0 : value));

/**
 * Replaces each entry of `modulation` that is zero up to rounding, from the training rows alone.
 * Where the model interpolates, the response's own spread stands in. Where the response is constant
 * as well, the coordinate is pinned. `usualScore` is that of an ordinary row with so many free ones.
 */
export function replaceZeros(
  modulation: Float64Array,
  { response, residual }: FitMoments,
  usualScore: (free: number) => number,
  sharesUnits: boolean,
): Pinning {
  const scale = modulation.slice();
  let slack: Float64Array | undefined;
  let [free, widest, overfit] = [0, 0, 0];
  let interpolates = false;
  for (let j = 0; j < scale.length; j++) {
    const noise = noiseOf(response, j);
    if (scale[j] <= noise) scale[j] = residual.sd[j];
    if (scale[j] <= noise) scale[j] = response.sd[j];
    if (scale[j] > noise) {
      free++;
      widest = Math.max(widest, scale[j]);
      interpolates ||= residual.sd[j] <= noise;
      overfit = Math.max(overfit, response.sd[j] / scale[j]);
    } else {
      slack ??= new Float64Array(scale.length).fill(-1);
      slack[j] = Math.abs(residual.mean[j]) + 2 * noise * Math.sqrt(residual.count);
    }
  }
  if (!slack) return { scale };
  for (let j = 0; j < scale.length; j++) if (slack[j] >= 0) scale[j] = widest || 1;
  // Well above ordinary scores. Under a model that overfits, new residuals are as wide as the
  // response itself, and under one that interpolates they may pass any penalty.
  const penalty = free === 0 ? 0 : (10 + usualScore(free)) * Math.max(1, overfit / 2);
  return { scale, slack, penalty, bend: sharesUnits || interpolates || free === 0 ? undefined : 2 };
}

/** Leaves the free coordinates to `free`, and scores the pinned ones itself. */
export function pinned(free: Scorer, { scale, slack, bend, penalty = 0 }: Pinning): Scorer {
  if (!slack) return free;
  const rest = new Float64Array(slack.length);
  return {
    factor: free.factor,
    isPinned: (j) => slack[j] >= 0,
    score(data, at) {
      let score = 0;
      for (let j = 0; j < slack.length; j++) {
        rest[j] = slack[j] < 0 ? data[at + j] : 0;
        const excess = slack[j] < 0 ? 0 : (Math.abs(data[at + j]) - slack[j]) / scale[j];
        if (excess <= 0) continue;
        score = Math.max(score, penalty + (bend ? bend * Math.log1p(excess / bend) : excess));
      }
      return Math.max(score, free.score(rest, 0));
    },
    reach(radius, j, direction) {
      if (slack[j] < 0 || !Number.isFinite(radius)) return free.reach(radius, j, direction);
      // Adding the penalty rounded away the last digits of the distance, which ties still need.
      const open = Math.max(0, radius * (1 + 8 * Number.EPSILON) - penalty);
      return slack[j] + (bend ? bend * Math.expm1(open / bend) : open) * scale[j];
    },
  };
}

/** Warns if the radius of these calibration scores is too large for pinned coordinates to pinch. */
export function constantResponseNotes(
  { slack, penalty }: Pinning,
  scores: Float64Array,
  alpha: number,
  sharesUnits: boolean,
): Notes {
  const rank = conformalRank(scores.length, alpha);
  if (!slack || !penalty || rank > scores.length) return {};
  if (scores.filter((score) => score < penalty).length >= rank) return {};
  const columns = Array.from(slack.keys()).filter((j) => slack[j] >= 0);
  const names = sharesUnits ? "some points of the curves" : someColumns("y", columns);
  const text = say`The rows that set the modulation were constant in ${names}, but other rows are not, or
    are fitted far worse. Coverage holds, but regions are wider than they need be. Use more rows, or
    a method that trains on more of them.`;
  return { pinch: notice("constant-response", text, { count: columns.length }) };
}
