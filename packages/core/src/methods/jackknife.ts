import { readOptions } from "../data/check-options.js";
import { rowRange } from "../data/table.js";
import { fitWarnings, holdOut, measure } from "../fitting/ensemble.js";
import { ALL_ROWS, leaveOneOutPlans } from "../fitting/plan.js";
import { MODEL_OPTIONS, type ModelContext, readProblem } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import { tooFewRows } from "../statistics/rank.js";
import type { Twin } from "../twin.js";
import { scoreInClosedForm } from "./leave-one-out.js";
import { type OneFitState, oneFitMethods } from "./one-fit.js";
import { type Behind, createPredictor, factsOf, type Method, observedRows } from "./predictor.js";

export const jackknifeMethod: Method = {
  name: "jackknife",
  options: MODEL_OPTIONS,
  hasOneFit: true,
  fits: ({ refits }) => refits || 2,
  restore: jackknifePredictor,
};

/** The rank(n)-th smallest leave-one-out score, centred on the fit to all rows. No guarantee. */
export async function jackknife<R>(twin: Twin<R>, given: unknown) {
  const { problem, context } = readProblem(twin, jackknifeMethod, given);
  const n = problem.y.rows;
  const work = new Work(context.control, n + 1);

  const closed = await scoreInClosedForm(problem, work);
  const refitRows = closed?.refitRows ?? rowRange(0, n);
  const refits = await measure(problem, leaveOneOutPlans(refitRows), work);
  const scores = closed?.scores ?? new Float64Array(n);
  for (const [i, { measures }] of refits.entries()) [scores[refitRows[i]]] = measures.scores;
  // One fit to all rows is no refit, so a model with closed forms makes it here.
  const here = closed ? { ...problem, context: { ...context, control: {} } } : problem;
  const ensemble = await holdOut(here, [ALL_ROWS], work);

  const fits = [...ensemble.measures, closed ?? [], refits.map(({ measures }) => measures)].flat();
  const warnings = tooFewRows(n, context.settings.alpha, "calibration row");
  warnings.push(...fitWarnings(problem, fits));
  const facts = factsOf(jackknifeMethod, context, { guarantee: null, warnings });
  const observed = observedRows(context, problem.x);
  return jackknifePredictor({ context, facts, state: { ensemble, scores, observed } });
}

function jackknifePredictor<R>(behind: Behind<ModelContext<R>, OneFitState>) {
  const { fit, scaleFit, predict: ofSplit } = oneFitMethods(behind);
  const predict = async (xNew?: unknown, options?: unknown) =>
    ofSplit(xNew, readOptions(options, "predict", ["alpha"]));
  return createPredictor(behind, { fit, scaleFit, predict });
}
