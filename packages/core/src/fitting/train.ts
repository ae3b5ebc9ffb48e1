import { createTable, otherRows, type Rows, type Table, toResiduals } from "../data/table.js";
import { refusal } from "../error.js";
import { option, say } from "../message.js";
import { placeRows } from "../models/features/columns.js";
import type { Covariates, Fit, Learner } from "../models/learner.js";
import { biasNotes } from "../scores/bias.js";
import { absolute, divideBy, floored, floorsOf, localMetric } from "../scores/local-scale.js";
import {
  type Metric,
  metricFromMoments,
  metricNotes,
  metricOf,
  scoresOf,
} from "../scores/metric.js";
import { constantResponseNotes } from "../scores/pinning.js";
import { trainingResiduals } from "../scores/residuals.js";
import { conformalRank } from "../statistics/rank.js";
import { type Fits, type Member, predictWith } from "./member.js";
import { withModelErrors } from "./model-errors.js";
import type { Plan } from "./plan.js";
import { poorFitNotes } from "./poor-fit.js";
import type { Problem } from "./problem.js";
import type { Work } from "./work.js";

function fitLearner(learner: Learner, x: Covariates, y: Table, rows: Rows, work?: Work) {
  return work && learner.fitInSteps
    ? work.run(learner.fitInSteps(x, y, rows))
    : learner.fit(x, y, rows);
}

/**
 * Fits the model to `rows`, and works out from them how to measure residuals. It also gives their
 * `local` scale, and their `residuals` divided by it.
 */
export async function train(problem: Problem, rows: Rows, keep: number, work?: Work) {
  const { context, x, y } = problem;
  const fit = await fitLearner(context.model, x.model, y, rows, work);
  let known: Table | undefined;
  const ownResiduals = async () => {
    known ??= toResiduals(await fittedValues(fit, x.model, rows), y, rows);
    return known;
  };
  if (!context.scaleModel || !x.scale) {
    const metric =
      metricFromMoments(context, fit.moments) ??
      metricOf(context, trainingResiduals(await ownResiduals(), y, rows), keep);
    return { fits: { fit }, metric, residuals: ownResiduals };
  }

  const residuals = await ownResiduals();
  const training = trainingResiduals(residuals, y, rows);
  const floors = floorsOf(context, training);
  const sizes = createTable(y.rows, y.columns);
  placeRows(sizes, rows, absolute(residuals));
  const scaleFit = await fitLearner(context.scaleModel, x.scale, sizes, rows, work);
  if (fit.own && fit.own === scaleFit.own) {
    throw refusal(
      "invalid-model",
      say`${option("model")} and ${option("scaleModel")} gave the same fit. Each call of fit must
        return a new object.`,
    );
  }
  const local = floored(await fittedValues(scaleFit, x.scale, rows), floors);
  return {
    fits: { fit, scaleFit, floors },
    metric: localMetric(context, training, local),
    local,
    residuals: async () => divideBy(residuals, local),
  };
}

/** The predictions of a fit's own `rows`: out of sample, where it can give those. */
export async function fittedValues(fit: Fit, x: Covariates, rows: Rows): Promise<Table> {
  return fit.outOfSample?.() ?? fit.predict(x, rows);
}

export async function scoreRows({ x, y }: Problem, fits: Fits, metric: Metric, rows: Rows) {
  const { center, local } = await predictWith(fits, x, rows);
  const residuals = toResiduals(center, y, rows);
  return { residuals, local, scores: scoresOf(metric, divideBy(residuals, local)) };
}

export function fitMember(problem: Problem, plan: Plan, work?: Work): Promise<Member> {
  const { context, y } = problem;
  const { held, alpha = context.settings.alpha, tau } = plan;
  return withModelErrors(plan.label, async () => {
    const rows = otherRows(held, y.rows);
    const keep = conformalRank(rows.length, alpha, tau);
    const { fits, metric }: { fits: Fits; metric: Metric } = await train(problem, rows, keep, work);
    const notes = { ...fits.scaleFit?.notes, ...fits.fit.notes, ...metricNotes(metric) };
    if (held.length === 0)
      return { ...fits, measures: { metric, notes, scores: new Float64Array() } };
    const { residuals, local, scores } = await scoreRows(problem, fits, metric, held);
    Object.assign(notes, constantResponseNotes(metric, scores, alpha, context.twin.sharesUnits));
    if (fits.fit.own && !fits.scaleFit) Object.assign(notes, biasNotes(context, residuals));
    if (plan.isSplit) Object.assign(notes, poorFitNotes(problem, metric, { scores, local }));
    const sizes = plan.keepSizes ? absolute(residuals) : undefined;
    const errors = plan.isSplit ? { residuals, local } : undefined;
    return { ...fits, measures: { metric, notes, scores, sizes, errors } };
  });
}
