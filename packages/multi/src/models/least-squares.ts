import { builtInModel, linearKind, meanKind, readOptions, vectors } from "conformal-core/internal";
import type { BuiltInModel, LinearFit } from "./model.js";

/** Predicts the mean of each response, whatever the covariates. It has the closed forms of {@link linear}. */
export function mean(): BuiltInModel<unknown>;
export function mean(options?: unknown): BuiltInModel<unknown> {
  readOptions(options, "mean", []);
  return builtInModel<LinearFit<unknown>>(vectors, meanKind);
}

/**
 * Least squares with an intercept; the default model. Dependent covariates are dropped with a
 * warning. With it, the jackknife methods and full conformal use closed forms in place of refits.
 *
 * @example
 * linear().fit([0, 1, 2], [1, 3, 5]).coefficients; // [[1, 2]]
 */
export function linear(): BuiltInModel;
export function linear(options?: unknown): BuiltInModel {
  readOptions(options, "linear", []);
  return builtInModel<LinearFit>(vectors, linearKind);
}
