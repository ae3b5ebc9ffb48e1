import { invalidOption } from "../../data/check-options.js";
import type { Design } from "../../data/design.js";
import { isList } from "../../data/read.js";
import type { Table } from "../../data/table.js";
import { describe } from "../../data/wording.js";
import { withModelErrors } from "../../fitting/model-errors.js";
import { fitOutOfSample } from "../../fitting/out-of-sample.js";
import type { Context } from "../../fitting/problem.js";
import { openSession, runOnce } from "../../fitting/session.js";
import type { Work } from "../../fitting/work.js";
import { option, say } from "../../message.js";
import { racedBoostingKind, readBoostingOptions } from "../../models/boosting/learner.js";
import { withoutRows } from "../../models/covariates.js";
import { type Cleaning, clean } from "../../models/features/features.js";
import { TRIAL_ROWS } from "../../models/features/rival.js";
import { forestSettings } from "../../models/forest/forest.js";
import { codedForestKind } from "../../models/forest/learner.js";
import { filledRows } from "../../models/imputed/fill.js";
import { readKernelRidgeOptions, responseKernelsKind } from "../../models/kernel-ridge/learner.js";
import type { Covariates, Fit, FitHints, Learner } from "../../models/learner.js";
import { builtInModel, learnerFor } from "../../models/registry.js";
import { concurrentRidgeKind, featureRidgeKind } from "../../models/ridge/learner.js";
import { fitStack, predictStack } from "../../models/stack/stack.js";
import { isOwn, type Rowset } from "./rowset.js";

/** Boosting gains nothing on fewer training rows. */
const BOOSTING_ROWS = 200;

/** Of the usual models, those that can tell early that they add nothing to the others. */
const CHALLENGERS = [codedForestKind.name, responseKernelsKind.name];

/** All the rows of one call, and the user's `models`. */
export interface AutoData {
  readonly context: Context;
  readonly x: Rowset;
  readonly y: Table;
  readonly learners?: Learner[];
}

/** The same for the training rows. */
interface Data extends AutoData {
  readonly cleaning: Cleaning;
  readonly hints: FitHints;
}

export interface Candidate {
  readonly learner: Learner;
  readonly fit: Fit;
  /** No rows, in the layout of the covariates that it was fitted to. */
  readonly like: Covariates;
}

export function readModels(value: unknown, { twin, shape }: Context): Learner[] {
  if (!isList(value) || value.length === 0) {
    throw invalidOption(
      "models",
      `is ${isList(value) ? "empty" : describe(value)}. It must list at least one model, as in [forest()].`,
    );
  }
  return Array.from(value, (model, k) => learnerFor(model, `models[${k}]`, twin, shape));
}

function usualModels(context: Context, x: Design): Learner[] {
  const { twin, shape } = context;
  const { rows, columns, lengths = [] } = x;
  const ridge = builtInModel(twin, featureRidgeKind);
  if (columns === 0) return readModels([ridge], context);
  const curves = lengths.filter((length) => length > 1);
  const isOnOneGrid = curves.length > 0 && new Set([...curves, ...shape.parts]).size === 1;
  const { trees, folds, leafSize } = forestSettings(x, 2, 1);
  const { transform = ["none"] } = context.settings;
  const mayRoot = shape.parts.map((_, part) => transform[part % transform.length] === "none");
  const boosting = readBoostingOptions({
    // A small table gains most from fits that each see more of its rows, and can afford it.
    ...(rows < 2500 && rows * columns <= 12_000 && { folds: rows <= 1000 ? 5 : 4 }),
    ...(rows < 2500 && { learningRate: 0.17 }),
    ...(rows >= 10_000 && { leaves: 31, rounds: 300 }),
  });
  return readModels(
    [
      ridge,
      ...(isOnOneGrid ? [builtInModel(twin, concurrentRidgeKind, { penalty: "auto" })] : []),
      builtInModel(twin, codedForestKind, { trees, folds, leafSize }),
      builtInModel(twin, responseKernelsKind, { ...readKernelRidgeOptions({}), mayRoot }),
      ...(rows >= BOOSTING_ROWS
        ? [builtInModel(twin, racedBoostingKind, { ...boosting, mayRoot })]
        : []),
    ],
    context,
  );
}

/** A built-in model that takes no gaps gets them filled, and new values held near the old ones. */
export function covariatesFor(learner: Learner, x: Rowset, cleaning: Cleaning, like?: Covariates) {
  if (learner.fillsGaps) return x.model;
  if (isOwn(learner) && x.own) return learner.read(x.own, "x", like);
  const cleaned = { ...x.model, ...clean(x.model, cleaning) };
  return learner.read(filledRows({ medians: cleaning.median, indicators: [] }, cleaned), "x", like);
}

export const nameOf = ({ spec }: Learner) => (spec && "name" in spec ? spec.name : "own");

/**
 * Fits the user's `models`, or else the usual ones, in `units` of `work`. On an executor the built-in
 * models are fitted side by side. A user's own stays in this thread, where its fit is needed.
 */
export async function fitCandidates(data: Data, work: Work, units: number) {
  const { context, y, learners: given } = data;
  const learners = given ?? usualModels(context, data.x.model);
  const { executor, signal } = context.control;
  let finished = 0;
  const step = () => {
    const before = Math.floor((units * finished++) / learners.length);
    return work.step(Math.floor((units * finished) / learners.length) - before);
  };
  const fitOne = async (k: number, hints: FitHints) => {
    const learner = learners[k];
    const x = covariatesFor(learner, data.x, data.cleaning);
    const like = withoutRows(x);
    if (!executor || !learner.restore) {
      const label = say`as ${option("models")}[${k}], on the training rows`;
      const made = withModelErrors(label, () => fitOutOfSample(learner, x, y, hints, work));
      const { fit, predictions } = await work.watch(made);
      if (step()) await work.pause();
      return { learner, like, fit, predictions, notes: fit.notes };
    }
    const own = { ...context, model: learner, like: { rows: 0, model: like } };
    const session = openSession(executor, { context: own, x: { rows: y.rows, model: x }, y });
    type Answer = Pick<Fit, "state" | "notes"> & { predictions: Table };
    const task = { kind: "out-of-sample", hints } as const;
    const [{ state, ...answer }] = await runOnce<Answer>(session, [task], {
      signal,
      onResult: step,
    });
    return { learner, like, fit: learner.restore(state), ...answer };
  };
  const fitted: Awaited<ReturnType<typeof fitOne>>[] = [];
  const fitSome = async (numbers: number[], hints: FitHints) => {
    const fit = async (k: number) => {
      fitted[k] = await fitOne(k, hints);
    };
    if (executor) await Promise.all(numbers.map(fit));
    else for (const k of numbers) await fit(k);
  };
  const waits = (k: number) =>
    !given && y.rows >= TRIAL_ROWS && CHALLENGERS.includes(nameOf(learners[k]));
  const all = [...learners.keys()];
  const first = all.filter((k) => !waits(k));
  await fitSome(first, data.hints);
  if (first.length === all.length) return fitted;
  const predictions = first.map((k) => fitted[k].predictions);
  const { parts } = context.shape;
  const rival = predictStack(fitStack(predictions, y, parts), predictions, parts);
  await fitSome(all.filter(waits), { ...data.hints, rival });
  return fitted;
}

/** Ridge regression, for `Beyond`: the candidate, or one more fit if the user's `models` replaced it. */
export async function fitLine(
  { context, x, y, hints }: Data,
  fitted: readonly (Candidate & { predictions: Table })[],
  work: Work,
) {
  return (
    fitted.find(({ learner }) => nameOf(learner) === featureRidgeKind.name) ??
    fitOutOfSample(featureRidgeKind.learner(context.shape, undefined), x.model, y, hints, work)
  );
}
