import { otherRows, pickRows, type Rows, type Table } from "../data/table.js";
import { ConformalError } from "../error.js";
import type { Inputs } from "../models/covariates.js";
import type { Fit, Notes } from "../models/learner.js";
import { absolute, divideBy, floored, floorsOf, localMetric } from "../scores/local-scale.js";
import { cheapMetric, type Metric, metricOf, scoresOf } from "../scores/metric.js";
import { metricNotes, pinchNotes } from "../scores/notes.js";
import { leftoversOf } from "../scores/spread.js";
import { conformalRank } from "../statistics/rank.js";
import { blaming } from "./blame.js";
import type { Problem } from "./problem.js";

/** One fit to make: train on all rows but `held`, then score those. Plain data. */
export interface Plan {
  readonly held: Rows;
  /** Completes "The model failed …", as in "in fold 3". */
  readonly label: string;
  /** The level and the τ of the rank that `alpha-max` cuts at. */
  readonly alpha: number;
  readonly tau: number;
  /** Whether to keep the held rows' absolute residuals. */
  readonly keepSizes?: boolean;
}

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
  readonly notes: Notes;
}

export interface Member extends Fits {
  readonly measures: Measures;
}

export interface Forecast {
  readonly center: Table;
  /** s(x), where there is a scale model. */
  readonly local?: Table;
}

export async function forecastWith(fits: Fits, x: Inputs, rows?: Rows): Promise<Forecast> {
  const { fit, scaleFit, floors } = fits;
  const center = await fit.predict(x.model, rows);
  if (!scaleFit || !floors || !x.scale) return { center };
  return { center, local: floored(await scaleFit.predict(x.scale, rows), floors) };
}

/** Overwrites the predictions of the given rows with their residuals. */
export function toResiduals(predictions: Table, y: Table, rows: Rows): Table {
  const { columns, data } = predictions;
  for (let i = 0, at = 0; i < rows.length; i++) {
    const start = rows[i] * columns;
    for (let j = 0; j < columns; j++, at++) data[at] = y.data[start + j] - data[at];
  }
  return predictions;
}

export interface Trained {
  readonly fits: Fits;
  readonly metric: Metric;
  /** The local scale of the training rows. */
  readonly local?: Table;
  /** Their residuals, divided by it. */
  inSample(): Promise<Table>;
}

/** Fits the model to `rows`, and works out from them how to measure residuals. */
export async function train(
  { setting, x, y }: Problem,
  rows: Rows,
  keep: number,
): Promise<Trained> {
  const fit = await setting.model.fit(x.model, y, rows);
  let known: Table | undefined;
  const inSample = async () => {
    known ??= toResiduals(await fit.predict(x.model, rows), y, rows);
    return known;
  };
  if (!setting.scaleModel || !x.scale) {
    const metric =
      cheapMetric(setting, y.columns, fit.moments) ??
      metricOf(setting, leftoversOf(await inSample(), y, rows), keep);
    return { fits: { fit }, metric, inSample };
  }

  const residuals = await inSample();
  const leftovers = leftoversOf(residuals, y, rows);
  const floors = floorsOf(leftovers);
  const scaleFit = await setting.scaleModel.fit(
    x.scale,
    spreadOver(absolute(residuals), rows, y),
    rows,
  );
  if (fit.own && fit.own === scaleFit.own) {
    throw new ConformalError(
      "invalid-model",
      "model and scaleModel gave the same fit. Each call of fit must return a new object.",
    );
  }
  const local = floored(await scaleFit.predict(x.scale, rows), floors);
  return {
    fits: { fit, scaleFit, floors },
    metric: localMetric(setting, leftovers, local),
    local,
    inSample: async () => divideBy(residuals, local),
  };
}

/** Puts `values` back at their own `rows` in a table like `y`, as learners expect. */
function spreadOver(values: Table, rows: Rows, y: Table): Table {
  const places = new Int32Array(y.rows);
  rows.forEach((row, i) => {
    places[row] = i;
  });
  return pickRows(values, places);
}

export async function scoreRows({ x, y }: Problem, fits: Fits, metric: Metric, rows: Rows) {
  const { center, local } = await forecastWith(fits, x, rows);
  const residuals = toResiduals(center, y, rows);
  return { residuals, scores: scoresOf(metric, divideBy(residuals, local)) };
}

export function fitMember(problem: Problem, plan: Plan): Promise<Member> {
  const { y } = problem;
  const { held } = plan;
  return blaming(plan.label, async () => {
    const rows = otherRows(held, y.rows);
    const keep = conformalRank(rows.length, plan.alpha, plan.tau);
    const { fits, metric } = await train(problem, rows, keep);
    const notes = { ...fits.scaleFit?.notes, ...fits.fit.notes, ...metricNotes(metric) };
    if (held.length === 0)
      return { ...fits, measures: { metric, notes, scores: new Float64Array() } };
    const { residuals, scores } = await scoreRows(problem, fits, metric, held);
    Object.assign(notes, pinchNotes(problem.setting, metric, scores, plan.alpha));
    const sizes = plan.keepSizes ? absolute(residuals) : undefined;
    return { ...fits, measures: { metric, notes, scores, sizes } };
  });
}
