import { builtInModel, concurrentKind, meanKind, readOptions } from "conformal-core/internal";
import { curves } from "../twin.js";
import type { BuiltInModel, LinearFit } from "./model.js";

/** Predicts the mean curves, whatever the covariates; the default model without `x`. */
export function mean(): BuiltInModel<unknown>;
export function mean(options?: unknown): BuiltInModel<unknown> {
  readOptions(options, "mean", []);
  return builtInModel<LinearFit<unknown>>(curves, meanKind);
}

/**
 * Least squares at each grid point, on the covariates' values at that point; the default model with
 * `x`. A covariate is a number or a curve, and a curve must have as many points as every component.
 * Dependent covariates are dropped where they are so. Jackknife+ and full conformal need no refits.
 */
export function concurrent(): BuiltInModel;
export function concurrent(options?: unknown): BuiltInModel {
  readOptions(options, "concurrent", []);
  return builtInModel<LinearFit>(curves, concurrentKind);
}
