import { rowOf, singleRow, type Table } from "../../data/table.js";
import { option, say } from "../../message.js";
import { fixedMetric, isEstimated, metricOf, type Scoring, scoresOf } from "../../scores/metric.js";
import { trainingResiduals } from "../../scores/residuals.js";
import { conformalRank, tooFewRows, UNBOUNDED } from "../../statistics/rank.js";
import { selectKth } from "../../statistics/select.js";
import { notice } from "../../warning.js";
import { recall, withRow } from "./memory.js";
import type { Rule, StreamState, Threshold } from "./stream.js";

/** A spread from fewer residuals than this can be a hundred times too small. */
const FEWEST_FOR_SPREAD = 5;

const HIGH = notice(
  "empty-working-level",
  "The region is empty: a long run without a miss has raised the working level to 1.",
);
const LOW = notice(
  "low-working-level",
  say`${UNBOUNDED} recent misses have lowered the working level too far for the window. With
    ${option("rule", "tracking")} it stays bounded.`,
);

export interface LevelState extends StreamState {
  readonly gamma: number;
  /** The working level α_t. */
  level: number;
  /** Each under the metric of its own time: scores from the rows that set a metric would be too small. */
  scores: Table;
  /**
   * The first so many steps met a metric that had no spread to go by, and their scores are in raw
   * units or worse. They are scored again under each later metric.
   */
  provisional?: number;
}

/** Adaptive conformal inference: after each outcome, α_t ← α_t + γ(α - missed). */
export function levelRule(state: LevelState): Rule {
  const { gamma, window, delay = 1 } = state;
  return {
    threshold: (scoring) => threshold(scoring, state),
    learn({ settings: { alpha } }, { residual, missed, current: { metric } }) {
      const score = scoresOf(metric, singleRow(residual));
      if (metric.penalty === 0 && state.steps > FEWEST_FOR_SPREAD) state.provisional = state.steps;
      state.scores = withRow(state.scores, (state.steps - 1) % window, score, window);
      state.level += gamma * (alpha - Number(missed));
    },
    // Below 0 nothing is missed and above 1 everything, so α_t strays from there by `delay` steps at most.
    bound: (alpha) => (Math.max(alpha, 1 - alpha) + delay * gamma) / (gamma * state.steps),
  };
}

/** The bound on the miss rate holds for any threshold, so the window may set the metric too. */
function threshold(scoring: Scoring, state: LevelState): Threshold {
  const { level } = state;
  const { alpha } = scoring.settings;
  const { residuals, outcomes } = recall(state);
  const { rows } = residuals;
  const rank = level <= 0 ? rows + 1 : level >= 1 ? 0 : conformalRank(rows, level);
  const metric =
    rows === 0 || !isEstimated(scoring)
      ? fixedMetric(scoring)
      : metricOf(scoring, trainingResiduals(residuals, outcomes), rank);
  const scores = state.scores.data.slice(0, rows);
  const provisional = Math.min(state.steps, state.provisional ?? FEWEST_FOR_SPREAD);
  for (let step = state.steps - rows; step < provisional; step++) {
    const at = step % state.window;
    [scores[at]] = scoresOf(metric, singleRow(rowOf(residuals, at)));
  }
  const radius = selectKth(scores, rank);

  if (radius !== Infinity) return { metric, radius, warnings: radius === -Infinity ? [HIGH] : [] };
  const tooFew = tooFewRows(rows, alpha, "recent outcome");
  return { metric, radius, warnings: tooFew.length > 0 ? tooFew : [LOW] };
}
