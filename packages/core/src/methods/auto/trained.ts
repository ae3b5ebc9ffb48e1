import { batchesOf, createTable } from "../../data/table.js";
import type { Predictions } from "../../fitting/member.js";
import { withModelErrors } from "../../fitting/model-errors.js";
import type { Work } from "../../fitting/work.js";
import { addTables } from "../../linear/vectors.js";
import { placeRows } from "../../models/features/columns.js";
import { type Features, toFeatures } from "../../models/features/features.js";
import { builtInLearner } from "../../models/from-spec.js";
import type { BuiltInSpec, Covariates, Fit } from "../../models/learner.js";
import type { Metric } from "../../scores/metric.js";
import type { Shape } from "../../twin.js";
import { type Beyond, extrapolate, heldIn } from "./beyond.js";
import { type Candidate, covariatesFor } from "./candidates.js";
import { type Density, rowScoreAt } from "./density/row-score.js";
import { withinEnds } from "./ends.js";
import { applyRecipe, type Recipe } from "./recipe.js";
import { pickRowset, type Rowset } from "./rowset.js";

/** A score, with all that was learnt for it from some training rows. */
export interface Trained {
  readonly features: Features;
  readonly candidates: readonly Candidate[];
  readonly recipe: Recipe;
  readonly metric: Metric;
  /** Files of version 2 lack it. */
  readonly beyond?: Beyond;
  /** For a score that has a `mixture`. */
  readonly density?: Density;
}

/** The same as plain data. */
export interface SavedTrained extends Omit<Trained, "candidates"> {
  readonly candidates: readonly { spec: BuiltInSpec; fit: unknown; like: Covariates }[];
}

export function savedTrained(trained: Trained): SavedTrained {
  const candidates = trained.candidates.map(({ learner, fit, like }) => ({
    spec: learner.spec as BuiltInSpec,
    fit: fit.state,
    like,
  }));
  return { ...trained, candidates };
}

export function restoreTrained(saved: SavedTrained, shape: Shape): Trained {
  const candidates = saved.candidates.map(({ spec, fit, like }): Candidate => {
    const learner = builtInLearner(spec, shape);
    return { learner, like, fit: learner.restore?.(fit) as Fit };
  });
  return { ...saved, candidates };
}

/** Rows are predicted in batches of about this many, between which other tasks can run. */
const BATCH = 128;
/** With more batches than this, the trees of a large fit would be fetched from memory too often. */
const MOST_BATCHES = 64;

/** `when` completes "The model failed …". */
export async function predictTrained(
  trained: Trained,
  parts: readonly number[],
  x: Rowset,
  work: Work,
  when = "while predicting new rows",
): Promise<Predictions> {
  const { features, candidates, recipe, metric, beyond, density } = trained;
  const predictWithin = async (some: Rowset) => {
    const predictions = [];
    for (const { learner, fit, like } of candidates) {
      predictions.push(await fit.predict(covariatesFor(learner, some, features.cleaning, like)));
      if (work.step(0)) await work.pause();
    }
    return applyRecipe(recipe, toFeatures(some.model, features), predictions, parts);
  };
  const center = createTable(x.rows, metric.scale.length);
  const local = createTable(x.rows, center.columns);
  local.data.fill(1);
  const near = beyond ? { ...x, model: heldIn(beyond, x.model) } : x;
  const batch = x.own ? x.rows : Math.max(BATCH, Math.ceil(x.rows / MOST_BATCHES));
  for (const rows of batchesOf(x.rows, batch)) {
    const some = pickRowset(near, rows);
    const own = await work.watch(withModelErrors(when, () => predictWithin(some)));
    placeRows(center, rows, own.center);
    if (own.local) placeRows(local, rows, own.local);
  }
  if (!beyond) return { center, local: recipe.scale && local };
  const { shift, widening, warnings } = extrapolate(beyond, x.model, metric);
  const predictions = {
    center: withinEnds(addTables(center, shift), recipe.ends),
    local: addTables(local, widening),
    warnings,
  };
  if (!density) return predictions;
  const rows = { ...predictions, features: toFeatures(near.model, features) };
  return { ...predictions, rowScoreAt: (row) => rowScoreAt(density, rows, row) };
}
