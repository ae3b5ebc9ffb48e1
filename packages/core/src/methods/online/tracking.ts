import { pickRows, rowRange, singleRow } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { fixedMetric, type Metric, metricOf, type Scoring, scoresOf } from "../../scores/metric.js";
import { MODULATIONS } from "../../scores/modulations.js";
import { trainingResiduals } from "../../scores/residuals.js";
import { covarianceOf } from "../../statistics/moments.js";
import { conformalRank, tolerantCeil, UNBOUNDED } from "../../statistics/rank.js";
import { selectKth } from "../../statistics/select.js";
import { notice } from "../../warning.js";
import { recall } from "./memory.js";
import type { Rule, StreamState } from "./stream.js";

export interface Tracked {
  metric: Metric;
  radius: number;
  /** η. */
  readonly rate: number;
  /** The range of the scores so far, and of 0. The radius never falls below it. */
  least: number;
  largest: number;
  /** All that the radius was raised by, other than for a miss. */
  lifted: number;
  /** How many bounded regions have been judged. */
  judged: number;
}

export interface TrackingState extends StreamState {
  readonly rule: "tracking";
  /** Absent during the warm-up. */
  tracked?: Tracked;
}

/** How many outcomes set the first modulation and radius. */
export function warmUpOf(alpha: number): number {
  return Math.max(20, tolerantCeil(1 / alpha) - 1);
}

/** The modulation is estimated anew this many times while the window turns over. */
const RENEWALS = 10;

/** Quantile tracking (Angelopoulos, Candès and Tibshirani 2023): R ← R + η(missed - α). */
export function trackingRule(state: TrackingState): Rule {
  return {
    threshold(scoring) {
      const { tracked } = state;
      if (tracked) return { metric: tracked.metric, radius: tracked.radius, warnings: [] };
      const needed = warmUpOf(scoring.settings.alpha);
      const text = `${UNBOUNDED} the warm-up takes ${plural(needed, "outcome")}.`;
      const warnings = [notice("warm-up", text, { needed })];
      return { metric: fixedMetric(scoring), radius: Infinity, warnings };
    },
    learn(scoring, { residual, missed, issued }) {
      const { alpha } = scoring.settings;
      const { tracked, steps, window } = state;
      if (!tracked) {
        if (steps >= warmUpOf(alpha)) state.tracked = start(scoring, state);
        return;
      }
      if (steps % Math.ceil(Math.min(steps, window) / RENEWALS) === 0) {
        tracked.metric = widened(recentMetric(scoring, state), state);
      }
      // A region from the warm-up held its outcome for free, which says nothing of the radius.
      if (issued.radius === Infinity) return;
      const [score] = scoresOf(issued.metric, singleRow(residual));
      tracked.least = Math.min(tracked.least, score);
      tracked.largest = Math.max(tracked.largest, score);
      tracked.radius += tracked.rate * (Number(missed) - alpha);
      tracked.judged++;
      raise(tracked, tracked.least);
    },
    bound(alpha) {
      const { tracked, steps } = state;
      return tracked ? (strayMisses(state) + alpha * (steps - tracked.judged)) / steps : Infinity;
    },
  };
}

/** Keeps the radius at `floor` or above. The bound pays for it. */
export function raise(tracked: Tracked, floor: number): void {
  if (tracked.radius >= floor) return;
  tracked.lifted += floor - tracked.radius;
  tracked.largest = Math.max(tracked.largest, floor);
  tracked.radius = floor;
}

/**
 * How far the misses of the T bounded regions can be from αT. The difference is what the radius has
 * moved by for them, over η, and a radius above every score can rise for `delay` more steps at most.
 */
export function strayMisses({ tracked, delay = 1 }: TrackingState): number {
  if (!tracked) return Infinity;
  const { least, largest, lifted, rate } = tracked;
  return (largest - least + lifted) / rate + delay;
}

function start(scoring: Scoring, state: TrackingState): Tracked {
  const metric = recentMetric(scoring, state);
  const scores = scoresOf(metric, recall(state).residuals);
  const least = scores.reduce((a, b) => Math.min(a, b), 0);
  const largest = scores.reduce((a, b) => Math.max(a, b), 0);
  const rank = conformalRank(scores.length, scoring.settings.alpha);
  const radius = selectKth(scores, Math.min(rank, scores.length));
  // A one-sided radius can be near 0 or below it, so it is measured from the least score.
  const size = radius - least || largest - least || 1;
  // Under a delay, many steps are taken before the first shows its effect. With a full step the
  // radius would swing, which makes regions far wider on average.
  const rate = size / (10 * Math.sqrt(state.delay ?? 1));
  return { metric: widened(metric, state), radius, rate, least, largest, lifted: 0, judged: 0 };
}

/**
 * The errors of overlapping predictions are alike, so the first few dozen hold only a few separate
 * draws, and their spread is often far too small. Like Student's t, this margin fades as they add up.
 */
function widened(metric: Metric, { steps, delay = 1 }: TrackingState): Metric {
  const margin = 1 + (2 * (delay - 1)) / steps;
  return { ...metric, scale: metric.scale.map((spread) => spread * margin) };
}

/**
 * The step η is fixed, so scores must keep their size when the errors change theirs. Even a single
 * response is therefore modulated, and a spread is taken about 0, where it includes a growing bias.
 */
function recentMetric(scoring: Scoring, state: TrackingState): Metric {
  const { alpha, modulation } = scoring.settings;
  const { steps, window } = state;
  // The first errors are often those of a model that is still learning, so they are let go early.
  const first = Math.max(steps - window, Math.floor((steps - warmUpOf(alpha)) / 2));
  const rows = rowRange(first, steps).map((step) => step % window);
  const residuals = pickRows(state.residuals, rows);
  const training = trainingResiduals(residuals, state.outcomes, rows);
  const { count, mean, sd } = training.residual;
  const aboutZero = {
    ...training,
    residual: { count, mean, sd: sd.map((spread, j) => Math.hypot(spread, mean[j])) },
    covariance: () => covarianceOf(residuals, new Float64Array(mean.length)),
  };
  const { shifts } = MODULATIONS[modulation];
  return metricOf(scoring, shifts ? training : aboutZero, conformalRank(count, alpha));
}
