import { pickNumbers } from "../data/labels.js";
import { pickRows, spansOf, type Table } from "../data/table.js";
import { brief, plural } from "../data/wording.js";
import { option, say } from "../message.js";
import { thinRows } from "../models/features/sample.js";
import { type Metric, scorerOf } from "../scores/metric.js";
import { partRanges } from "../statistics/depth.js";
import { conformalRank } from "../statistics/rank.js";
import { selectKth } from "../statistics/select.js";
import { type Notes, notice } from "../warning.js";
import type { Problem } from "./problem.js";

/** With this many covariates for each row, least squares errs by 1.6 times the noise. */
const CROWDED = 0.6;
const FEWEST_COVARIATES = 5;
/** A region this many times as wide as all the outcomes says less than their range does. */
const VAST = 3;
const MOST_ROWS = 5000;

const WAY_OUT = say`Coverage holds, but ${option("method", "auto")} should give far smaller
  regions.`;

type HeldRows = { readonly scores: Float64Array; readonly local?: Table };

/** Names `auto` where one split's regions are valid but plainly of no use. It only warns. */
export function poorFitNotes(problem: Problem, metric: Metric, held: HeldRows): Notes {
  const { context, x, y } = problem;
  const training = y.rows - held.scores.length;
  const isLeastSquares = context.model.addCandidate !== undefined;
  const covariates =
    isLeastSquares && !Array.isArray(x.model) ? x.model.columns / x.model.blocks : 0;
  if (covariates >= Math.max(FEWEST_COVARIATES, CROWDED * training)) {
    const counts = `${plural(covariates, "covariate")} and only ${plural(training, "training row")}`;
    const text = say`Least squares has ${counts}, so it fits their noise. ${WAY_OUT}`;
    return { poor: notice("many-covariates", text, { covariates, rows: training }) };
  }
  const ratio = widthOverRange(problem, metric, held);
  if (!(ratio > VAST && ratio < Infinity)) return {};
  const which = held.local ? "Some regions are" : "The regions are";
  const text = say`${which} ${brief(ratio, 2)} times as wide as the range of the outcomes. ${WAY_OUT}`;
  return { poor: notice("vast-regions", text, { ratio }) };
}

/** In the response where it is largest, and for the widest twentieth of the calibration rows. */
function widthOverRange({ context, y }: Problem, metric: Metric, { scores, local }: HeldRows) {
  const { parts } = context.shape;
  const some = pickNumbers(scores, thinRows(scores.length, MOST_ROWS));
  const radius = selectKth(some, conformalRank(some.length, context.settings.alpha));
  const scorer = scorerOf(metric);
  const ranges = partRanges(pickRows(y, thinRows(y.rows, MOST_ROWS)), parts);
  const rows = thinRows(local?.rows ?? 1, MOST_ROWS);
  return spansOf(parts).reduce((largest, { start, end, length }, part) => {
    const widths = new Float64Array(rows.length);
    for (let j = start; j < end; j++) {
      const width = (scorer.reach(radius, j, -1) + scorer.reach(radius, j, 1)) / length;
      for (let i = 0; i < rows.length; i++)
        widths[i] += width * (local?.data[rows[i] * y.columns + j] ?? 1);
    }
    const [low, high] = ranges[part];
    const width = selectKth(widths, Math.ceil(0.95 * rows.length));
    return high > low ? Math.max(largest, width / (high - low)) : largest;
  }, 0);
}
