import type { Label } from "../../data/labels.js";
import { pick } from "../../data/labels.js";
import { otherRows, pickRows, type Rows, type Table } from "../../data/table.js";
import { notesOf } from "../../fitting/ensemble.js";
import type { Context } from "../../fitting/problem.js";
import type { Work } from "../../fitting/work.js";
import { featuresOf, toFeatures } from "../../models/features/features.js";
import type { FeatureFit } from "../../models/features/learner.js";
import { numbered } from "../../models/features/sample.js";
import type { Learner } from "../../models/learner.js";
import type { RidgeState } from "../../models/ridge/ridge.js";
import { learnBeyond } from "./beyond.js";
import { fitCandidates, fitLine, usualModels } from "./candidates.js";
import { choicesOf } from "./choices.js";
import { learnRecipe } from "./recipe.js";
import { isOwn, pickRowset, type Rowset } from "./rowset.js";
import type { Trained } from "./trained.js";
import { wildValues } from "./wild-rows.js";

/** All the rows of one call, and what it says of the models. */
export interface AutoProblem {
  readonly context: Context;
  readonly x: Rowset;
  readonly y: Table;
  /** Rows that share a label are left out together. */
  readonly groups?: readonly Label[];
  /** The user's `models`. */
  readonly learners?: Learner[];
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
  const wild = wildValues(
    pickRowset(problem.x, training).model,
    pickRows(problem.y, training),
    parts,
  );
  const left = Int32Array.from(wild, ({ row }) => row);
  const rows = otherRows(left, training.length).map((i) => training[i]);
  const [x, y] = [pickRowset(problem.x, rows), pickRows(problem.y, rows)];
  const groups = problem.groups && numbered(pick(problem.groups, rows));
  const hints = { groups: groups?.includes(1) ? groups : undefined, seed };

  const features = featuresOf(x.model);
  const data = { x, y, cleaning: features.cleaning, hints };
  const learners = problem.learners ?? usualModels(context, x.model);
  const fitted = await fitCandidates(
    context,
    learners,
    data,
    work,
    unitsOf(problem) - RECIPE_UNITS,
  );
  const predictions = fitted.map((candidate) => candidate.predictions);
  const sample = { ...hints, x: toFeatures(x.model, features), y, parts };
  const steps = learnRecipe(context, sample, predictions);
  const { recipe, metric } = await work.run(steps, RECIPE_UNITS);

  const line = await fitLine(context, fitted, data, work);
  // A user's own model gets their rows as they are, and extrapolates in its own way.
  const held = parts.map((_, part) =>
    recipe.stack.weights.reduce(
      (rest, weights, k) => (isOwn(learners[k]) ? Math.max(0, rest - weights[part]) : rest),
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

  const candidates = fitted.map(({ learner, fit, like }) => ({ learner, fit, like }));
  const trained: Trained = { features, recipe, metric, beyond, candidates };
  return {
    trained,
    choices: choicesOf(recipe, learners, parts),
    notes: notesOf(fitted),
    wild: wild.map(({ row, covariate }) => ({ row: training[row], covariate })),
  };
}
