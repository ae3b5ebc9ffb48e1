import type { Design } from "../../data/design.js";
import { numbered } from "../../data/labels.js";
import { finish, type Steps } from "../../data/steps.js";
import { createTable, pickRows, type Rows, rowOf, rowRange, type Table } from "../../data/table.js";
import { addScaled } from "../../linear/vectors.js";
import type { Shape } from "../../twin.js";
import { formOf } from "../../vectors.js";
import type { BuiltInFit, BuiltInLearner, FitHints } from "../learner.js";
import { type Features, featuresOf, toFeatures } from "./features.js";
import { compareRows, type ModelFit, type Sample } from "./sample.js";

/** A model of a whole response on a row of features. */
export interface Regressor<State> {
  readonly seed?: number;
  fit(sample: Sample): Steps<ModelFit<State>>;
  predict(state: State, x: Table): Table;
}

export interface FeatureFit<State> {
  readonly features: Features;
  readonly model: State;
}

/**
 * The rows are sorted before the model sees them. So its random draws fall on the same rows however
 * they were ordered, which jackknife+ and full conformal need.
 */
export function featureLearner<State>(
  shape: Shape,
  regressor: Regressor<State>,
): BuiltInLearner<FeatureFit<State>> {
  const restore = (state: FeatureFit<State>): BuiltInFit<FeatureFit<State>> => ({
    state,
    notes: {},
    summary: () => ({}),
    predict: (x, rows) =>
      regressor.predict(state.model, toFeatures(rows ? pickRows(x, rows) : x, state.features)),
  });

  function* fitInSteps(x: Design, y: Table, rows = rowRange(0, y.rows), hints: FitHints = {}) {
    const compare = (i: number, k: number) =>
      compareRows(x, rows[i], rows[k]) || compareRows(y, rows[i], rows[k]);
    const order = rowRange(0, rows.length).sort(compare);
    const sorted = order.map((i) => rows[i]);
    const covariates = { ...x, ...pickRows(x, sorted) };
    const features = featuresOf(covariates);
    yield 0;
    const { groups, seed = 1, rival } = hints;
    const { state, outOfSample } = yield* regressor.fit({
      x: toFeatures(covariates, features),
      y: pickRows(y, sorted),
      parts: shape.parts,
      groups: groups && numbered(order.map((i) => groups[i])),
      seed: regressor.seed ?? seed,
      rival: rival && pickRows(rival, order),
    });
    return {
      ...restore({ features, model: state }),
      outOfSample: outOfSample && (() => unsorted(outOfSample, order, compare)),
    };
  }

  return {
    read: formOf(shape).readCovariates,
    fillsGaps: true,
    restore,
    fitInSteps,
    fit: (x, y, rows) => finish(fitInSteps(x, y, rows)),
  };
}

/** Identical rows share the mean of their predictions, since sorting cannot tell them apart. */
function unsorted(sorted: Table, order: Rows, compare: (i: number, k: number) => number): Table {
  const { rows, columns, data } = sorted;
  const table = createTable(rows, columns);
  for (let start = 0, end = 1; start < rows; start = end++) {
    while (end < rows && compare(order[start], order[end]) === 0) end++;
    const mean = rowOf(table, order[start]);
    for (let i = start; i < end; i++)
      addScaled(mean, 0, 1 / (end - start), data, i * columns, columns);
    for (let i = start + 1; i < end; i++) table.data.set(mean, order[i] * columns);
  }
  return table;
}
