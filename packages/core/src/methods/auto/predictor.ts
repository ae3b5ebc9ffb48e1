import type { Design } from "../../data/design.js";
import type { Ensemble } from "../../fitting/ensemble.js";
import type { Predictions } from "../../fitting/member.js";
import { withModelErrors } from "../../fitting/model-errors.js";
import type { Context, ModelContext } from "../../fitting/problem.js";
import type { Inputs } from "../../models/covariates.js";
import { type Features, toFeatures } from "../../models/features/features.js";
import { builtInLearner } from "../../models/from-spec.js";
import { readWithGaps } from "../../models/imputed/read.js";
import type { BuiltInSpec, Covariates, Fit, Learner } from "../../models/learner.js";
import type { AutoChoices, PredictorFacts } from "../../results.js";
import type { Metric } from "../../scores/metric.js";
import { oneFitMethods } from "../one-fit.js";
import { createPredictor, type State } from "../predictor.js";
import { type Candidate, covariatesFor, type Rowset } from "./candidates.js";
import { applyRecipe, type Recipe } from "./recipe.js";

/** What was learnt from the training rows. */
export interface Learnt {
  readonly features: Features;
  readonly recipe: Recipe;
}

export interface AutoState extends State, Learnt {
  readonly like: Inputs;
  readonly candidates: { spec: BuiltInSpec; fit: unknown; like: Covariates }[];
  readonly metric: Metric;
  readonly scores: Float64Array;
  readonly choices: AutoChoices;
}

/**
 * How `auto` reads covariates. It has no scale model, and its place in `Inputs` carries the user's
 * rows as they came, if one of the candidates is their own.
 */
export function readersOf({ shape }: Context, learners: readonly Learner[] = []) {
  const model: Learner<Design> = {
    read: (x, name, like) => readWithGaps(shape, x, name, like),
    fit() {
      throw new Error("auto fits its candidates, and this only reads their covariates.");
    },
  };
  const own = learners.find(({ restore }) => !restore);
  return { model, scaleModel: own && { ...model, read: (x: ArrayLike<unknown>) => Array.from(x) } };
}

export function rowsetOf({ model, scale }: Inputs): Rowset {
  return { design: model as Design, own: scale as unknown[] | undefined };
}

export async function predictAuto(
  { shape }: Context,
  { features, recipe }: Learnt,
  candidates: readonly Candidate[],
  x: Rowset,
): Promise<Predictions> {
  const predictions = [];
  for (const { learner, fit, like } of candidates) {
    predictions.push(await fit.predict(covariatesFor(learner, x, features.cleaning, like)));
  }
  return applyRecipe(recipe, toFeatures(x.design, features), predictions, shape.parts);
}

export function autoPredictor<R>(
  base: Context<R>,
  facts: PredictorFacts,
  state: AutoState,
  candidates = state.candidates.map(({ spec, fit, like }): Candidate => {
    const learner = builtInLearner(spec, base.shape);
    return { learner, like, fit: learner.restore?.(fit) as Fit };
  }),
) {
  const { metric, scores, like, choices } = state;
  const learners = candidates.map(({ learner }) => learner);
  const context: ModelContext<R> = { ...base, ...readersOf(base, learners), like };
  const measures = { metric, scores, notes: {} };
  const ensemble: Ensemble = {
    size: 1,
    notes: {},
    measures: [measures],
    async predict(x, work) {
      const predict = () => predictAuto(base, state, candidates, rowsetOf(x));
      const predictions = await work.watch(withModelErrors("while predicting new rows", predict));
      work.step();
      return [{ ...predictions, measures }];
    },
    release() {},
  };
  const { predict, pValue } = oneFitMethods(context, { ...state, ensemble });
  // `save` refuses a context whose models it cannot name, as it must for the user's own.
  const behind = { context: context.scaleModel ? context : base, facts, state };
  return createPredictor(behind, { predict, pValue, choices: structuredClone(choices) });
}
