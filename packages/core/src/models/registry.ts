import type { Options } from "../data/check-options.js";
import { checkRowCount, readFilledList, readList } from "../data/read.js";
import type { Table } from "../data/table.js";
import type { Shape, Twin } from "../twin.js";
import type { Covariates, Fit, Learner, ModelKind, ModelSpec } from "./learner.js";
import { checkModel, userLearner } from "./user-model.js";

/**
 * Kept by identity, not on the model: `{ ...linear(), fit }` must count as the user's own, or the
 * closed forms would quietly bypass their `fit`.
 */
const known = new WeakMap<object, { spec: ModelSpec; kind?: ModelKind<unknown> }>();

export function registerModel<M extends object>(
  model: M,
  spec: ModelSpec,
  kind?: ModelKind<unknown>,
): M {
  known.set(model, { spec, kind });
  return model;
}

export function learnerFor(value: unknown, name: string, twin: Twin, shape: Shape): Learner {
  const model = checkModel(value, name);
  const { spec, kind } = known.get(model) ?? {};
  if (spec && "url" in spec) return { ...userLearner(model, name, shape), spec };
  if (kind && spec?.twin === twin.name) return { ...kind.learner(shape, spec.options), spec };
  return userLearner(model, name, shape);
}

/** A built-in model as users hold it: the methods recognise it, and it can be fitted on its own. */
export function builtInModel<Fitted>(twin: Twin, kind: ModelKind<unknown>, options?: unknown) {
  const fit = (x: unknown, y: unknown, given: Options = {}) => {
    const responses = readFilledList(y, "y");
    const shape = twin.shapeOf(responses, "y", given);
    const learner = kind.learner(shape, options);
    const design = learner.read(readList(x, "x"), "x");
    checkRowCount("x", design.rows, "y", responses.length);
    const fitted = learner.fit(design, shape.readRows(responses, "y"));
    const like = { ...design, rows: 0, data: new Float64Array(0) };
    return showFit(fitted, learner, like, shape) as Fitted;
  };
  return registerModel({ fit }, { twin: twin.name, name: kind.name, options }, kind);
}

/** A fit as its user sees it: their own object, or a built-in fit with plain arrays on the outside. */
export function showFit(fit: Fit, learner: Learner, like: Covariates | undefined, shape: Shape) {
  if (!fit.summary) return fit.own;
  return {
    ...fit.summary(),
    warnings: Object.values(fit.notes),
    predict: (x: unknown) =>
      shape.toRows(fit.predict(learner.read(readList(x, "x"), "x", like)) as Table),
  };
}
