import type { Options } from "../data/check-options.js";
import { checkRowCount, readFilledList, readList } from "../data/read.js";
import { describe } from "../data/wording.js";
import { ConformalError } from "../error.js";
import type { Design } from "../least-squares/design.js";
import type { Shape, Twin } from "../twin.js";
import { withoutRows } from "./covariates.js";
import type { BuiltInFit, BuiltInLearner, BuiltInSpec, Learner, ModelSpec } from "./learner.js";
import { checkModel, userLearner } from "./user-model.js";

/**
 * Kept by identity, not on the model: `{ ...linear(), fit }` must count as the user's own, or the
 * closed forms would quietly bypass their `fit`.
 */
const specs = new WeakMap<object, ModelSpec>();

export function registerModel<M extends object>(model: M, spec: ModelSpec): M {
  specs.set(model, spec);
  return model;
}

export function learnerFor(value: unknown, name: string, twin: Twin, shape: Shape): Learner {
  const model = checkModel(value, name);
  const spec = specs.get(model);
  if (spec && "url" in spec) return { ...userLearner(model, name, shape), spec };
  if (spec?.twin === twin.name) return builtInLearner(spec, twin, shape);
  return userLearner(model, name, shape);
}

export function builtInLearner(spec: BuiltInSpec, twin: Twin, shape: Shape): Learner {
  return { ...twin.learner(spec, shape), spec };
}

/** A built-in model as users hold it: the methods recognise it, and it can be fitted on its own. */
export function builtInModel<Fitted>(twin: Twin, name: string, options?: unknown) {
  const spec: BuiltInSpec = { twin: twin.name, name, options };
  const fit = (x: unknown, y: unknown, context: Options = {}) => {
    const responses = readFilledList(y, "y");
    const shape = twin.shapeOf(responses, "y", context);
    const learner = twin.learner(spec, shape);
    const design = learner.read(readList(x, "x"), "x");
    checkRowCount("x", design.rows, "y", responses.length);
    const fitted = learner.fit(design, shape.readRows(responses, "y"));
    return showFit(fitted, learner, withoutRows(design), shape) as Fitted;
  };
  return registerModel({ fit }, spec);
}

/** A built-in fit with plain arrays on the outside. */
export function showFit(
  fit: BuiltInFit,
  learner: BuiltInLearner,
  like: Design,
  shape: Shape,
): object {
  return {
    ...fit.summary(),
    warnings: Object.values(fit.notes),
    predict: (x: unknown) => shape.toRows(fit.predict(learner.read(readList(x, "x"), "x", like))),
  };
}

/** The error for a built-in model that a saved file or a job names and this release lacks. */
export function unknownModel({ name }: BuiltInSpec): ConformalError {
  return new ConformalError(
    "unsupported",
    `The model ${describe(name)} is from a newer release. Upgrade to use it.`,
  );
}
