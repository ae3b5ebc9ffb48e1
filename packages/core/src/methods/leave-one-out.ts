import { otherRows, type Rows } from "../data/table.js";
import type { ModelContext, Problem } from "../fitting/problem.js";
import type { Work } from "../fitting/work.js";
import type { LeaveOneOut } from "../models/learner.js";
import { metricNotes, metricOf, scorerOf } from "../scores/metric.js";
import { conformalRank } from "../statistics/rank.js";

/** The scores of the n fits that each leave one row out, from a model that need not make them. */
export interface ClosedForm extends Pick<LeaveOneOut, "at" | "notes" | "refitRows"> {
  /** Here and below, the entries of `refitRows` are 0. */
  readonly scores: Float64Array;
  /** How far row i's score reaches either way under its own fit's metric, response after response. */
  readonly below: Float64Array;
  readonly above: Float64Array;
}

/** Whether the model has closed forms, and no scale model has to be refitted with it anyway. */
export function hasClosedForm({ model, scaleModel }: ModelContext): boolean {
  return Boolean(model.leaveOneOut && !scaleModel);
}

/** Takes one unit of `work` for each row that it serves. With `sizesOnly`, the reach is |residual|. */
export async function scoreInClosedForm(
  { context, x, y }: Problem,
  work: Work,
  sizesOnly = false,
  savedRefitRows?: Rows,
): Promise<ClosedForm | undefined> {
  const fits = hasClosedForm(context) && context.model.leaveOneOut?.(x.model, y);
  if (!fits) return undefined;
  const { rows: n, columns: d } = y;
  const keep = conformalRank(n - 1, context.settings.alpha);
  const refitRows = savedRefitRows ?? fits.refitRows;
  const [scores, below, above] = [n, n * d, n * d].map((length) => new Float64Array(length));
  const notes = { ...fits.notes };
  let isSymmetric = true;
  for (const i of otherRows(refitRows, n)) {
    const { residual, training } = fits.without(i);
    const metric = metricOf(context, training, keep);
    const scorer = scorerOf(metric);
    scores[i] = scorer.score(residual, 0);
    for (let j = 0, score = scores[i], at = i; j < d; j++, at += n) {
      const down = sizesOnly ? Math.abs(residual[j]) : scorer.reach(score, j, -1);
      const up = sizesOnly ? down : scorer.reach(score, j, 1);
      below[at] = down;
      above[at] = up;
      isSymmetric &&= down === up;
    }
    if (metric.shrunk) Object.assign(notes, metricNotes(metric));
    if (work.step()) await work.pause();
  }
  // Every prediction runs through both, so one copy is faster where they are the same.
  return { at: fits.at, notes, refitRows, scores, below, above: isSymmetric ? below : above };
}
