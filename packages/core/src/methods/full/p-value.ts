import { rowOf, rowRange, singleRow, stackTables, type Table, toList } from "../../data/table.js";
import { blaming } from "../../fitting/blame.js";
import type { Problem } from "../../fitting/problem.js";
import { train } from "../../fitting/train.js";
import { type Metric, scoresOf } from "../../scores/metric.js";
import { noiseOf, roundingOf } from "../../scores/spread.js";
import { type Moments, momentsOf } from "../../statistics/moments.js";

/** Scores this close count as tied. Ties count for the candidate, so rounding cannot cost coverage. */
export const TIE = 1e-11;

/**
 * The least score that ties with the candidate's own. `leeway` is what the rounding of the responses
 * can move a score by. It is capped, since a modulation near zero makes it as large as the score.
 */
export function cutOf(own: number, leeway: number): number {
  return own * (1 - TIE) - Math.min(leeway, 1e-6 * own);
}

/**
 * The share of the n + 1 scores that are at least the candidate's, whose residual is the last row.
 * `response` says what is zero up to rounding; `stretch` is the candidate's local scale, if any.
 */
export function rankCandidate(
  metric: Metric,
  residuals: Table,
  response: Moments,
  stretch?: Float64Array,
): number {
  const n = residuals.rows - 1;
  const own = rowOf(residuals, n);
  let leeway = 0;
  for (let j = 0; j < own.length; j++) {
    const unit = stretch ? stretch[j] : 1;
    if (Math.abs(own[j]) * unit <= noiseOf(response, j)) own[j] = 0;
    else leeway += roundingOf(response, j) / (metric.scale[j] * unit);
  }
  const scores = scoresOf(metric, residuals);
  const cut = cutOf(scores[n], leeway);
  return scores.reduce((count, score) => count + (score >= cut ? 1 : 0), 0) / (n + 1);
}

/** By the definition. `problem.x` already ends with the new row. */
export function refitPValue(problem: Problem, candidate: Float64Array): Promise<number> {
  const y = stackTables(problem.y, singleRow(candidate));
  const shown = toList(candidate, 0, Math.min(4, candidate.length)).join(", ");
  return blaming(`with the candidate [${shown}${candidate.length > 4 ? ", …" : ""}]`, async () => {
    const { metric, inSample, local } = await train({ ...problem, y }, rowRange(0, y.rows), y.rows);
    return rankCandidate(metric, await inSample(), momentsOf(y), local && rowOf(local, y.rows - 1));
  });
}
