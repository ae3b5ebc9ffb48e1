import { createTable, otherRows, type Table } from "../data/table.js";
import { placeRows } from "../models/features/columns.js";
import { dealFolds } from "../models/features/sample.js";
import type { Covariates, FitHints, Learner } from "../models/learner.js";
import { Twister } from "../statistics/random.js";
import type { Work } from "./work.js";

const FOLDS = 5;

/**
 * The fit to all rows, and for each row a prediction made without it and its group. A model that
 * cannot give those itself is cross-validated. It counts for a unit of `work`, but takes no step.
 */
export async function fitOutOfSample(
  learner: Learner,
  x: Covariates,
  y: Table,
  hints: FitHints,
  work: Work,
) {
  const stepped =
    learner.fitInSteps && (await work.run(learner.fitInSteps(x, y, undefined, hints)));
  if (stepped?.outOfSample) return { fit: stepped, predictions: stepped.outOfSample() };

  const predictions = createTable(y.rows, y.columns);
  for (const held of dealFolds(y.rows, hints.groups, FOLDS, new Twister(hints.seed ?? 1))) {
    const fit = await learner.fit(x, y, otherRows(held, y.rows));
    placeRows(predictions, held, await fit.predict(x, held));
    if (work.step(0)) await work.pause();
  }
  // Last, so that a model whose every fit overwrites the one before is left with this one.
  return { fit: stepped ?? (await learner.fit(x, y)), predictions };
}
