import { invalidOption } from "../data/check-options.js";
import { finish, type Steps } from "../data/steps.js";
import { rowOf, type Table, toList } from "../data/table.js";
import { normScores, type Predictions } from "../fitting/member.js";
import type { Context } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import { option, say } from "../message.js";
import { cutTo } from "../regions/support.js";
import { fencedScore } from "../scores/fence.js";
import { type Metric, regionMaker, SCORES } from "../scores/metric.js";
import type { Calibrated } from "./calibration.js";

// What `auto` adds to a metric's norm: a fence, a score for each row, and warnings about some rows.

/** The score of each outcome, at the row of the predictions with its number. */
export function* scoring(metric: Metric, predictions: Predictions, y: Table): Steps<Float64Array> {
  const { rowScoreAt } = predictions;
  const scores = normScores(metric, predictions, y);
  for (let i = 0; rowScoreAt && i < y.rows; i++) {
    scores[i] = rowScoreAt(i).score(rowOf(y, i));
    yield 0;
  }
  return scores.map((score, i) => fencedScore(score, rowOf(y, i), metric.fence));
}

/** The same with no pause. */
export function scoresAt(metric: Metric, predictions: Predictions, y: Table): Float64Array {
  return finish(scoring(metric, predictions, y));
}

/** The region {score ≤ radius} of each new row. */
export async function learntRegions<R>({ shape, control }: Context<R>, rows: Calibrated) {
  const { metric, rowScoreAt } = rows;
  const { fence } = metric;
  const fenced = fence && cutTo(shape.support, fence);
  const regionAt = regionMaker(metric, rows);
  const work = rowScoreAt && new Work(control, rows.center.rows, "always");
  const results: R[] = [];
  for (let i = 0; i < rows.center.rows; i++) {
    const { radius, warnings } = rows.thresholdAt(i);
    const notices = [...warnings, ...(rows.warnings?.get(i) ?? [])];
    const region =
      rowScoreAt?.(i).region(toList(rowOf(rows.center, i)), radius, notices) ??
      regionAt(i, radius, notices);
    results.push(shape.wrap(region, fence && radius < fence.score ? fenced : undefined));
    if (work?.step(0)) await work.pause();
  }
  return results;
}

/** Refuses more responses than a score's mixtures can be learnt for. */
export function checkMixtureSize({ settings: { score }, shape: { size } }: Context): void {
  const most = SCORES[score].mixture?.mostResponses ?? Infinity;
  if (size <= most) return;
  throw invalidOption(
    say`${option("score", score)} takes up to ${most} responses, and there are ${size}. Use
      ${option("score", "mahalanobis")}, or fewer responses.`,
  );
}
