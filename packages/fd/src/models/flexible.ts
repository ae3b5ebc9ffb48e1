import type { BoostingOptions, ForestOptions, KernelRidgeOptions } from "conformal-core";
import {
  boostingKind,
  builtInModel,
  forestKind,
  kernelRidgeKind,
  readBoostingOptions,
  readForestOptions,
  readKernelRidgeOptions,
} from "conformal-core/internal";
import { curves } from "../twin.js";
import type { BuiltInModel, Covariates, LinearFit } from "./model.js";

/** The fit of {@link forest}, {@link boosting} or {@link kernelRidge}. */
export interface FlexibleFit extends Pick<LinearFit, "warnings" | "predict"> {}

/**
 * Extremely randomised trees, whose leaves predict all responses at once. It finds bends and
 * interactions with nothing to tune, and is the best `scaleModel` to try first.
 * It regresses whole curves on whole curves, which may be on any grid.
 */
export function forest(options?: ForestOptions): BuiltInModel<Covariates, FlexibleFit> {
  return builtInModel(curves, forestKind, readForestOptions(options));
}

/**
 * Gradient boosting of small trees on binned covariates, which stops when rows that it left out no
 * longer gain. Often the most accurate model from a few thousand rows up.
 * It regresses whole curves on whole curves, which may be on any grid.
 */
export function boosting(options?: BoostingOptions): BuiltInModel<Covariates, FlexibleFit> {
  return builtInModel(curves, boostingKind, readBoostingOptions(options));
}

/**
 * Kernel ridge regression with a Matérn 3/2 kernel. It learns its penalty, and a length scale for
 * each covariate. Often the most accurate model for a smooth relation and few rows.
 * It regresses whole curves on whole curves, which may be on any grid.
 */
export function kernelRidge(options?: KernelRidgeOptions): BuiltInModel<Covariates, FlexibleFit> {
  return builtInModel(curves, kernelRidgeKind, readKernelRidgeOptions(options));
}
