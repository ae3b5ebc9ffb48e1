import type { Rows, Table } from "../data/table.js";
import { addTables } from "../linear/vectors.js";
import type { Inputs } from "../models/covariates.js";
import type { Fit } from "../models/learner.js";
import { divideBy, floored } from "../scores/local-scale.js";
import { type Metric, scoresOf } from "../scores/metric.js";
import type { RowScore } from "../scores/score.js";
import type { Notes, Notice } from "../warning.js";
import { withModelErrors } from "./model-errors.js";
import type { ModelContext } from "./problem.js";

export interface Fits {
  readonly fit: Fit;
  readonly scaleFit?: Fit;
  readonly floors?: Float64Array;
}

/** What a fit made of the rows held out from it. Plain data. */
export interface Measures {
  readonly metric: Metric;
  readonly scores: Float64Array;
  readonly sizes?: Table;
  readonly errors?: { readonly residuals: Table; readonly local?: Table };
  readonly notes: Notes;
}

export interface Member extends Fits {
  readonly measures: Measures;
}

export interface Predictions {
  readonly center: Table;
  /** s(x), where there is a scale model. */
  readonly local?: Table;
  /** Where each row has a score of its own, in place of the metric's norm. Each takes a while to make. */
  readonly rowScoreAt?: (row: number) => RowScore;
  /** What is amiss with some of the rows, by their numbers. */
  readonly warnings?: ReadonlyMap<number, Notice[]>;
}

/** The score of each outcome under the metric's norm, at the row of the predictions with its number. */
export function normScores(metric: Metric, { center, local }: Predictions, y: Table): Float64Array {
  return scoresOf(metric, divideBy(addTables(y, center, -1), local));
}

export async function predictWith(fits: Fits, x: Inputs, rows?: Rows): Promise<Predictions> {
  const { fit, scaleFit, floors } = fits;
  const center = await fit.predict(x.model, rows);
  if (!scaleFit || !floors || !x.scale) return { center };
  return { center, local: floored(await scaleFit.predict(x.scale, rows), floors) };
}

/**
 * Predictions come with the measures of the very fit that made them. A worker may have had to refit,
 * and a random model's new fit must not be paired with its old scores.
 */
export interface MemberPredictions extends Predictions {
  readonly measures: Measures;
}

export async function predictNew(member: Member, x: Inputs): Promise<MemberPredictions> {
  const predictions = await withModelErrors("while predicting new rows", () =>
    predictWith(member, x),
  );
  return { ...predictions, measures: member.measures };
}

/** A member as plain data, for a worker's answer or a saved file. A user's own fits are absent. */
export interface PortableMember extends Omit<Member, "fit" | "scaleFit"> {
  readonly fit?: unknown;
  readonly scaleFit?: unknown;
}

export function portableMember({ measures, fit, scaleFit, floors }: Member): PortableMember {
  return { measures, fit: fit.state, scaleFit: scaleFit?.state, floors };
}

/** `own` stands in for the fits of models that cannot restore theirs. */
export function restoreMember(
  { model, scaleModel }: ModelContext,
  member: PortableMember,
  own: Partial<Fits> = {},
): Member {
  return {
    ...member,
    fit: (model.restore?.(member.fit) ?? own.fit) as Fit,
    scaleFit: scaleModel?.restore?.(member.scaleFit) ?? own.scaleFit,
  };
}
