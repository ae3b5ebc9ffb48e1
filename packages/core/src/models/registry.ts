import type { Options } from "../data/check-options.js";
import { checkRowCount, readFilledList, readList } from "../data/read.js";
import type { Table } from "../data/table.js";
import type { Shape, Twin } from "../twin.js";
import { worded } from "../warning.js";
import { withoutRows } from "./covariates.js";
import { imputing } from "./imputed/learner.js";
import type { Covariates, Fit, Learner, ModelKind, ModelSpec } from "./learner.js";
import { checkModel, userLearner } from "./user-model.js";

/**
 * Kept by identity, not on the model: `{ ...linear(), fit }` must count as the user's own, or the
 * closed forms would quietly bypass their `fit`.
 */
const known = new WeakMap<object, { spec: ModelSpec; kind?: ModelKind<unknown> }>();

/** For each model that `imputed` made, the one within, and whether the user left that to the method. */
const wrapped = new WeakMap<object, { inner: object; isUsual: boolean }>();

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
  const { inner } = wrapped.get(model) ?? {};
  if (inner) return imputing(learnerFor(inner, name, twin, shape), shape);
  const { spec, kind } = known.get(model) ?? {};
  if (spec && "url" in spec) return { ...userLearner(model, name, shape), spec };
  if (kind && spec?.twin === twin.name) return { ...kind.learner(shape, spec.options), spec };
  return userLearner(model, name, shape);
}

/**
 * A built-in model as users hold it: the methods recognise it, and it can be fitted on its own.
 * It takes the settings that the kind's reader gives, with every default filled in, and nothing less.
 */
export function builtInModel<Fitted, Settings = undefined>(
  twin: Twin,
  kind: ModelKind<Settings>,
  ...given: [Settings] extends [undefined] ? [] : [NoInfer<Settings>]
) {
  const options = given[0] as Settings;
  const model = standalone<Fitted>(twin, (shape) => kind.learner(shape, options));
  return registerModel(model, { twin: twin.name, name: kind.name, options }, kind);
}

/** A model that takes gaps in its covariates. Without one of the user's, it wraps `usual`. */
export function imputedModel(twin: Twin, given: unknown, usual: object): object {
  const inner = given === undefined ? usual : checkModel(given, "The argument of imputed");
  if (wrapped.has(inner)) return inner;
  const model: object = standalone(twin, (shape) => learnerFor(model, "model", twin, shape));
  wrapped.set(model, { inner, isUsual: given === undefined });
  return model;
}

/** A built-in model of either twin as one of `twin`, where `usual` is the default. Others stay. */
export function asModelOf(twin: Twin, model: unknown, usual: object): unknown {
  const { inner, isUsual } = wrapped.get(model as object) ?? {};
  if (inner) return imputedModel(twin, isUsual ? undefined : asModelOf(twin, inner, usual), usual);
  const { spec, kind } = known.get(model as object) ?? {};
  return kind ? builtInModel(twin, kind, spec?.options) : model;
}

function standalone<Fitted>(twin: Twin, learnerOf: (shape: Shape) => Learner) {
  const fit = (x: unknown, y: unknown, given: Options = {}) => {
    const responses = readFilledList(y, "y");
    const shape = twin.shapeOf(responses, "y", given);
    const learner = learnerOf(shape);
    const rows = readList(x, "x");
    const covariates = learner.read(rows, "x");
    checkRowCount("x", rows.length, "y", responses.length);
    const show = (fitted: Fit) => showFit(fitted, learner, withoutRows(covariates), shape);
    const fitted = learner.fit(covariates, shape.readRows(responses, "y"));
    return (fitted instanceof Promise ? fitted.then(show) : show(fitted)) as Fitted;
  };
  return { fit };
}

/** A fit as its user sees it: their own object, or a built-in fit with plain arrays on the outside. */
export function showFit(fit: Fit, learner: Learner, like: Covariates | undefined, shape: Shape) {
  if (!fit.summary) return fit.own;
  return {
    ...fit.summary(),
    warnings: worded(Object.values(fit.notes)),
    predict: (x: unknown) =>
      shape.toRows(fit.predict(learner.read(readList(x, "x"), "x", like)) as Table),
  };
}

/** What a built-in model or a module is, whether or not `imputed` is around it. */
export function specOfModel(model: unknown): ModelSpec | undefined {
  return known.get(wrapped.get(model as object)?.inner ?? (model as object))?.spec;
}
