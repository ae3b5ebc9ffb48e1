import { copyWarnings } from "../fitting/copies.js";
import { holdOut } from "../fitting/ensemble.js";
import { readCalibrationRows } from "../fitting/partition.js";
import { MODEL_OPTIONS, type ModelContext, readProblem } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import { pickInputs } from "../models/covariates.js";
import type { PredictorFacts } from "../results.js";
import type { Twin } from "../twin.js";
import { extended } from "../warning.js";
import type { Errors } from "./distribution/accuracy.js";
import { ANSWER_OPTIONS, answerState, readAnswerOptions } from "./distribution/held-out.js";
import { driftWarnings } from "./drift-warning.js";
import { methodsWithEnoughRows } from "./few-rows.js";
import { type OneFitState, oneFitMethods } from "./one-fit.js";
import { isPartial, partial } from "./partial/partial.js";
import { flatTwin, wholeOrPartial } from "./partial/predictor.js";
import { createPredictor, factsOf, type Method } from "./predictor.js";
import { readSplitTraits, SPLIT_OPTIONS, weighSplit } from "./weighting.js";

export const splitMethod: Method = {
  name: "split",
  options: [...MODEL_OPTIONS, ...SPLIT_OPTIONS, ...ANSWER_OPTIONS, "partial"],
  hasOneFit: true,
  twinOfParts: flatTwin,
  restore: wholeOrPartial(splitPredictor),
};

/** Train on some rows; the radius is the rank(l)-th smallest score of the other l. */
export async function split<R>(twin: Twin<R>, given: unknown) {
  return isPartial(given) ? partial(twin, splitMethod, splitWhole, given) : splitWhole(twin, given);
}

async function splitWhole<R>(twin: Twin<R>, given: unknown) {
  const { options, problem, context } = readProblem(
    twin,
    splitMethod,
    given,
    !twin.optionalCovariates,
  );
  const { random, traits } = readSplitTraits(options, problem.y.rows);
  const held = readCalibrationRows(options, random, problem.y.rows, traits.groups, 0.5);
  const tau = random.tau();
  const asked = readAnswerOptions(options);

  const label = "on the training rows of the split";
  const plan = { held, tau, advises: true, keepErrors: true, label };
  const ensemble = await holdOut(problem, [plan], new Work(context.control, 1));

  const { weighting, guarantee, warnings } = weighSplit(traits, held, tau, context.settings.alpha);
  if (warnings.length > 0)
    warnings[0] = extended(warnings[0], methodsWithEnoughRows(problem, traits, held.length));
  warnings.push(...Object.values(ensemble.notes));
  warnings.push(...copyWarnings(problem.x.model, problem.y, traits.groups));
  warnings.push(...driftWarnings(ensemble.measures[0].scores, weighting));
  const observed = twin.optionalCovariates ? pickInputs(problem.x, held) : undefined;
  const facts = factsOf(splitMethod, context, { guarantee, warnings, seed: random.seed });
  const [measures] = ensemble.measures;
  const errors = { held, ...measures.errors } as Errors;
  const answers = answerState(
    context,
    measures.metric,
    { y: problem.y, given: options.y },
    errors,
    asked,
  );
  // The answers hold all that is needed of them.
  Object.assign(measures, { errors: undefined });
  return splitPredictor(context, facts, { ensemble, weighting, observed, ...answers });
}

export function splitPredictor<R>(
  context: ModelContext<R>,
  facts: PredictorFacts,
  state: OneFitState,
) {
  return createPredictor({ context, facts, state }, oneFitMethods(context, state));
}
