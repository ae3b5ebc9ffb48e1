import { pick } from "../../data/labels.js";
import { invalidData } from "../../data/read.js";
import { otherRows, pickRows, rowOf, type Table, toResiduals } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { notesOf } from "../../fitting/ensemble.js";
import { withModelErrors } from "../../fitting/model-errors.js";
import {
  type Context,
  DATA_OPTIONS,
  readContext,
  readCovariateRows,
  readInputs,
} from "../../fitting/problem.js";
import { Work } from "../../fitting/work.js";
import { call, say } from "../../message.js";
import { pickInputs } from "../../models/covariates.js";
import { featuresOf, toFeatures } from "../../models/features/features.js";
import { numbered } from "../../models/features/sample.js";
import type { BuiltInSpec, FitHints, Learner } from "../../models/learner.js";
import { fencedScore } from "../../scores/fence.js";
import { divideBy } from "../../scores/local-scale.js";
import { scoresOf } from "../../scores/metric.js";
import { pinchNotes } from "../../scores/pinning.js";
import type { Twin } from "../../twin.js";
import { driftWarnings } from "../drift-warning.js";
import { factsOf, type Method } from "../predictor.js";
import { readSplitTraits, SPLIT_OPTIONS, splitGuarantee, weightingOf } from "../weighting.js";
import { FEWEST_TRAINING, readAutoSplit } from "./calibration-rows.js";
import { fitCandidates, type Rowset, readModels, usualModels } from "./candidates.js";
import { choicesOf } from "./choices.js";
import { type AutoState, autoPredictor, predictAuto, readersOf, rowsetOf } from "./predictor.js";
import { learnRecipe } from "./recipe.js";

export const autoMethod: Method = {
  name: "auto",
  options: ["x", "models", ...DATA_OPTIONS, ...SPLIT_OPTIONS],
  without: ["modulation"],
  seedsModels: true,
  fits: () => 2000,
  restore: autoPredictor,
};

/** The units of progress that the recipe takes, beside one for each candidate. */
const RECIPE_UNITS = 2;

/**
 * Split conformal, with a score that is learnt from the training rows. `learn` never sees a
 * calibration row, so however much it tunes, the guarantee is that of `split`.
 */
export async function auto<R>(twin: Twin<R>, given: unknown) {
  const { options, context, y } = readContext(twin, autoMethod, given);
  const { alpha } = context.settings;
  const own = options.models === undefined ? undefined : readModels(options.models, context);
  const rows = readCovariateRows(twin, options.x, y.rows);
  const x = readInputs({ ...context, ...readersOf(context, own) }, rows, "x");
  const { random, traits } = readSplitTraits(options, y.rows);
  const { held, tau } = readAutoSplit(options, random, y.rows, traits, alpha);
  const training = otherRows(held, y.rows);
  if (training.length < FEWEST_TRAINING) {
    throw invalidData(
      "y",
      say`has ${plural(y.rows, "row")}, which leaves ${call("auto")} ${training.length} to train on.
        It needs ${FEWEST_TRAINING}.`,
    );
  }

  const trainingX = rowsetOf(pickInputs(x, training));
  const learners = own ?? readModels(usualModels(context, trainingX.design), context);
  const groups = traits.groups && numbered(pick(traits.groups, training));
  const hints = { groups: groups?.includes(1) ? groups : undefined, seed: random.seed ?? 1 };
  const work = new Work(context.control, learners.length + RECIPE_UNITS);
  const { candidates, notes, ...learnt } = await learn(
    context,
    learners,
    trainingX,
    pickRows(y, training),
    hints,
    work,
  );

  const { metric, recipe } = learnt;
  const observed = pickInputs(x, held);
  const { center, local } = await work.watch(
    withModelErrors("on the calibration rows", () =>
      predictAuto(context, learnt, candidates, rowsetOf(observed)),
    ),
  );
  const scores = scoresOf(metric, divideBy(toResiduals(center, y, held), local)).map((score, i) =>
    fencedScore(score, rowOf(y, held[i]), metric.fence),
  );
  work.step(RECIPE_UNITS);

  const weighting = weightingOf(traits, held, tau);
  const { guarantee, warnings } = splitGuarantee(traits, weighting, held.length, alpha);
  warnings.push(
    ...Object.values({ ...notes, ...pinchNotes(metric, scores, alpha, twin.sharesUnits) }),
  );
  warnings.push(...driftWarnings(scores, weighting));
  const counts = { trainingRows: training.length, calibrationRows: held.length };
  const state: AutoState = {
    ...learnt,
    scores,
    weighting,
    observed: twin.optionalCovariates ? observed : undefined,
    like: pickInputs(x, new Int32Array()),
    candidates: candidates.map(({ learner, fit, like }) => ({
      spec: learner.spec as BuiltInSpec,
      fit: fit.state,
      like,
    })),
    choices: choicesOf(recipe, learners, context.shape.parts, counts),
  };
  const facts = factsOf(autoMethod, context, { guarantee, warnings, seed: random.seed });
  return autoPredictor(context, facts, state, candidates);
}

async function learn(
  context: Context,
  learners: Learner[],
  x: Rowset,
  y: Table,
  hints: FitHints & { seed: number },
  work: Work,
) {
  const features = featuresOf(x.design);
  const fitted = await fitCandidates(
    context,
    learners,
    { x, y, cleaning: features.cleaning, hints },
    work,
  );
  const sample = { ...hints, x: toFeatures(x.design, features), y, parts: context.shape.parts };
  const steps = learnRecipe(
    context,
    sample,
    fitted.map(({ predictions }) => predictions),
  );
  return {
    features,
    ...(await work.run(steps, RECIPE_UNITS)),
    candidates: fitted.map(({ learner, fit, like }) => ({ learner, fit, like })),
    notes: notesOf(fitted),
  };
}
