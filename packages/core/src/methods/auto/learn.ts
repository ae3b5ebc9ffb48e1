import { type Label, numbered, pick } from "../../data/labels.js";
import { otherRows, pickRows, type Rows } from "../../data/table.js";
import { notesOf } from "../../fitting/ensemble.js";
import type { Work } from "../../fitting/work.js";
import { addTables } from "../../linear/vectors.js";
import { featuresOf, toFeatures } from "../../models/features/features.js";
import type { FeatureFit } from "../../models/features/learner.js";
import type { RidgeState } from "../../models/ridge/ridge.js";
import { usefulModels } from "../../models/stack/stack.js";
import { SCORES } from "../../scores/metric.js";
import { scoring } from "../learnt-score.js";
import { learnBeyond } from "./beyond.js";
import { type AutoData, fitCandidates, fitLine } from "./candidates.js";
import { choicesOf } from "./choices.js";
import { learnDensity } from "./density/density.js";
import { densityNotes } from "./density/notes.js";
import { learnRecipe, withOffset } from "./recipe.js";
import { isOwn, pickRowset } from "./rowset.js";
import { predictTrained, type Trained } from "./trained.js";
import { wildValues } from "./wild-rows.js";

interface AutoProblem extends AutoData {
  /** Rows that share a label are left out together. */
  readonly groups?: readonly Label[];
  readonly seed: number;
}

/** The units of progress of the recipe, and of the usual candidates together. */
const RECIPE_UNITS = 2;
const USUAL_UNITS = 4;

/** The units of progress that `learn` takes. */
export function unitsOf({ learners }: AutoProblem): number {
  return (learners?.length ?? USUAL_UNITS) + RECIPE_UNITS;
}

/** Learns a score from the `training` rows. It looks at no other. */
export async function learn(problem: AutoProblem, training: Rows, work: Work) {
  const { context, seed } = problem;
  const { parts } = context.shape;
  const given = { x: pickRowset(problem.x, training), y: pickRows(problem.y, training) };
  const wild = wildValues(given.x.model, given.y, parts);
  const left = Int32Array.from(wild, ({ row }) => row);
  const rows = otherRows(left, training.length).map((i) => training[i]);
  const [x, y] = [pickRowset(problem.x, rows), pickRows(problem.y, rows)];
  const groups = problem.groups && numbered(pick(problem.groups, rows));
  const hints = { groups: groups?.includes(1) ? groups : undefined, seed };

  if (work.step(0)) await work.pause();
  const features = featuresOf(x.model);
  if (work.step(0)) await work.pause();
  const data = { ...problem, x, y, cleaning: features.cleaning, hints };
  const fitted = await fitCandidates(data, work, unitsOf(problem) - RECIPE_UNITS);
  const learners = fitted.map(({ learner }) => learner);
  const allPredictions = fitted.map((each) => each.predictions);
  const kept = usefulModels(allPredictions, y, parts);
  const predictions = kept.map((k) => allPredictions[k]);
  const sample = { ...hints, x: toFeatures(x.model, features), y, parts };
  if (work.step(0)) await work.pause();
  const learnt = await work.run(learnRecipe(context, sample, predictions), RECIPE_UNITS);
  const { recipe, metric } = learnt;

  const line = await fitLine(data, fitted, work);
  // A user's own model gets their rows as they are, and extrapolates in its own way.
  const held = parts.map((_, part) =>
    recipe.stack.weights.reduce(
      (rest, weights, k) => (isOwn(learners[kept[k]]) ? Math.max(0, rest - weights[part]) : rest),
      1,
    ),
  );
  const beyond = learnBeyond(
    { x: x.model, y, parts },
    { state: line.fit.state as FeatureFit<RidgeState>, predictions: line.predictions },
    predictions,
    held,
  );
  if (work.step(RECIPE_UNITS)) await work.pause();

  const candidates = kept
    .map((k) => fitted[k])
    .map(({ learner, fit, like }) => ({ learner, fit, like }));
  const { rows: tried } = learnt.outOfSample;
  const outOfSample = { ...withOffset(recipe, learnt.outOfSample), y: pickRows(y, tried) };
  const { mixture } = SCORES[metric.score];
  let density: Trained["density"];
  if (mixture && !metric.slack) {
    const located = { ...outOfSample, features: pickRows(sample.x, tried) };
    density = await work.run(learnDensity(located, metric.scale, context.settings.alpha, seed), 0);
  }
  const trained: Trained = { features, recipe, metric, beyond, density, candidates };
  return {
    trained,
    choices: choicesOf(recipe, learners, kept, parts),
    outOfSample,
    notes: { ...notesOf(fitted), ...(mixture && densityNotes(y, problem.y.rows, metric)) },
    wild: wild.map(({ row, covariate }) => ({ row: training[row], covariate })),
  };
}

/** The scores and the errors of rows that `trained` has not seen. */
export async function scoreRows(data: AutoData, trained: Trained, rows: Rows, work: Work) {
  const [x, y] = [pickRowset(data.x, rows), pickRows(data.y, rows)];
  const when = "on the calibration rows";
  const predictions = await predictTrained(trained, data.context.shape.parts, x, work, when);
  const { center, local } = predictions;
  return {
    scores: await work.run(scoring(trained.metric, predictions, y), 0),
    errors: { held: rows, residuals: addTables(y, center, -1), center, local },
  };
}
