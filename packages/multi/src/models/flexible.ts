import type { BoostingOptions, ForestOptions, KernelRidgeOptions } from "conformal-core";
import {
  boostingKind,
  builtInModel,
  forestKind,
  kernelRidgeKind,
  readBoostingOptions,
  readForestOptions,
  readKernelRidgeOptions,
  vectors,
} from "conformal-core/internal";
import type { BuiltInModel, LinearFit, NumberRow } from "./model.js";

/** The fit of {@link forest}, {@link boosting} or {@link kernelRidge}. */
export interface FlexibleFit extends Pick<LinearFit, "warnings" | "predict"> {}

/**
 * Extremely randomised trees, whose leaves predict all responses at once. It finds bends and
 * interactions with nothing to tune, and is the best `scaleModel` to try first.
 */
export function forest(options?: ForestOptions): BuiltInModel<NumberRow, FlexibleFit> {
  return builtInModel(vectors, forestKind, readForestOptions(options));
}

/**
 * Gradient boosting of small trees on binned covariates, which stops when rows that it left out no
 * longer gain. Often the most accurate model from a few thousand rows up.
 */
export function boosting(options?: BoostingOptions): BuiltInModel<NumberRow, FlexibleFit> {
  return builtInModel(vectors, boostingKind, readBoostingOptions(options));
}

/**
 * Kernel ridge regression with a Matérn 3/2 kernel. It learns its penalty, and a length scale for
 * each covariate. Often the most accurate model for a smooth relation and few rows.
 */
export function kernelRidge(options?: KernelRidgeOptions): BuiltInModel<NumberRow, FlexibleFit> {
  return builtInModel(vectors, kernelRidgeKind, readKernelRidgeOptions(options));
}
