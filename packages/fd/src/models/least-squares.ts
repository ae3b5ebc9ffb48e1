import {
  builtInModel,
  concurrentKind,
  concurrentRidgeKind,
  meanKind,
  readOptions,
  readRidgePenalty,
} from "conformal-core/internal";
import { curves } from "../twin.js";
import type { BuiltInModel, LinearFit } from "./model.js";

/** Predicts the mean curves, whatever the covariates; the default model without `x`. */
export function mean(): BuiltInModel<unknown>;
export function mean(options?: unknown): BuiltInModel<unknown> {
  readOptions(options, "mean", []);
  return builtInModel<LinearFit<unknown>>(curves, meanKind);
}

/** The options of {@link concurrent}. */
export interface ConcurrentOptions {
  /**
   * Shrinks the slopes: each point minimises its mean squared residual plus this times the sum of
   * its squared slopes. Each covariate is measured in one standard deviation, pooled over all
   * points, so one that hardly varies somewhere gets no wild slope there. `"auto"` takes the penalty
   * with the least leave-one-out error. Default 0.
   */
  penalty?: number | "auto";
}

/**
 * Least squares at each grid point, on the covariates' values at that point; the default model with
 * `x`. A covariate is a number or a curve, and a curve must have as many points as every component.
 * Dependent covariates are dropped where they are so. Jackknife+ and full conformal need no refits,
 * unless there is a `penalty`.
 */
export function concurrent(options?: ConcurrentOptions): BuiltInModel {
  const penalty = readRidgePenalty(readOptions(options, "concurrent", ["penalty"]).penalty);
  if (penalty === 0) return builtInModel<LinearFit>(curves, concurrentKind);
  return builtInModel(curves, concurrentRidgeKind, { penalty });
}
