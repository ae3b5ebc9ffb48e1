import { invalidData, readList } from "../data/read.js";
import { fitWarnings, holdOut } from "../fitting/ensemble.js";
import { readCalibrationRows } from "../fitting/partition.js";
import { type Context, MODEL_OPTIONS, type ModelContext, readProblem } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import { option, say } from "../message.js";
import { pickInputs } from "../models/covariates.js";
import type { Shape, Twin } from "../twin.js";
import { extended, noticesOf, worded } from "../warning.js";
import type { Errors } from "./distribution/accuracy.js";
import { ANSWER_OPTIONS, answerState, readAnswerOptions } from "./distribution/held-out.js";
import { driftWarnings } from "./drift-warning.js";
import { methodsWithEnoughRows } from "./few-rows.js";
import { type OneFitState, oneFitMethods } from "./one-fit.js";
import { wholeOrPartial } from "./partial/partial.js";
import { flatTwin, type PartialState, partialPredictor } from "./partial/predictor.js";
import { fitsOf } from "./parts.js";
import { type Behind, createPredictor, factsOf, type Method } from "./predictor.js";
import { readSplitTraits, SPLIT_OPTIONS, weighSplit } from "./weighting.js";

export const splitMethod: Method = {
  name: "split",
  options: [...MODEL_OPTIONS, ...SPLIT_OPTIONS, ...ANSWER_OPTIONS, "partial"],
  hasOneFit: true,
  restore: splitPredictor,
  parts: { twin: flatTwin, restore: joinParts },
};

/** Train on some rows; the radius is the rank(l)-th smallest score of the other l. */
export async function split<R>(twin: Twin<R>, given: unknown) {
  const cut = ({ parts }: Shape, x: unknown, name: string) =>
    new Array(parts.length).fill(readList(x, name));
  return wholeOrPartial(twin, splitMethod, given, splitWhole, cut, joinParts);
}

async function splitWhole<R>(twin: Twin<R>, given: unknown) {
  const mayBorrow = !twin.optionalCovariates;
  const { options, problem, context } = readProblem(twin, splitMethod, given, mayBorrow);
  const { x, y } = problem;
  const { random, traits } = readSplitTraits(options, y.rows);
  const held = readCalibrationRows(options, random, y.rows, traits.groups, 0.5);
  const tau = random.tau();
  const asked = readAnswerOptions(options);

  const label = "on the training rows of the split";
  const plan = { held, tau, isSplit: true, label };
  const ensemble = await holdOut(problem, [plan], new Work(context.control, 1));

  const { weighting, guarantee, warnings } = weighSplit(traits, held, tau, context.settings.alpha);
  if (warnings.length > 0)
    warnings[0] = extended(warnings[0], methodsWithEnoughRows(problem, traits, held.length));
  warnings.push(...fitWarnings(problem, ensemble.measures, traits.groups));
  warnings.push(...driftWarnings(ensemble.measures[0].scores, weighting));
  const observed = twin.optionalCovariates ? pickInputs(x, held) : undefined;
  const facts = factsOf(splitMethod, context, { guarantee, warnings, seed: random.seed });
  const [measures] = ensemble.measures;
  const errors = { held, ...measures.errors } as Errors;
  const answers = answerState(context, measures.metric, { y, given: options.y }, errors, asked);
  // The answers hold all that is needed of them.
  Object.assign(measures, { errors: undefined });
  return splitPredictor({ context, facts, state: { ensemble, weighting, observed, ...answers } });
}

export function splitPredictor<R>(behind: Behind<ModelContext<R>, OneFitState>) {
  return createPredictor(behind, oneFitMethods(behind));
}

function joinParts<R>({ context, facts, state }: Behind<Context<R>, PartialState>) {
  const cut = (xNew: unknown) => {
    if (xNew !== undefined || !context.twin.optionalCovariates) return state.parts.map(() => xNew);
    const advice = say`With ${option("partial")}, give the new rows, or [[]] if there are no covariates.`;
    throw invalidData("xNew", "is missing.", advice);
  };
  // Each part counts the copies among its own rows, and one count will do.
  const all = noticesOf(facts);
  const [, ...recounts] = all.filter(({ code }) => code === "copied-rows");
  const own = { ...facts, warnings: worded(all.filter((each) => !recounts.includes(each))) };
  return Object.assign(partialPredictor({ context, facts: own, state }, cut), fitsOf(state.parts));
}
