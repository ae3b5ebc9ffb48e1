import type { ElasticNetOptions, PenaltyOptions, PenaltyPath } from "conformal-core";
import { builtInModel, elasticNetKind, readPenalty } from "conformal-core/internal";
import { curves } from "../twin.js";
import type { BuiltInModel, Covariates, LinearFit } from "./model.js";

/** The fit of {@link ridge}, {@link lasso} or {@link elasticNet}. */
export interface ElasticNetFit extends LinearFit {
  /** For each point of the components, laid end to end, the lambda that its coefficients belong to. */
  readonly lambda: number[];
  /** For each of those points, the fits at every lambda that was tried. A saved file leaves them out. */
  readonly paths: PenaltyPath[];
}

/**
 * Least squares with a penalty on the slopes that blends the lasso's and the ridge's, as glmnet
 * defines it. Each point of the response is fitted on its own, on every point of every covariate,
 * so covariate curves may be on any grid. The terms of `coefficients` are the intercept and then
 * those points, one covariate after another.
 */
export function elasticNet(options?: ElasticNetOptions): BuiltInModel<Covariates, ElasticNetFit> {
  return builtInModel(curves, elasticNetKind, readPenalty(options, "elasticNet"));
}

/** The {@link elasticNet} with mixing 1. It sets slopes to exactly zero, and so selects covariates. */
export function lasso(options?: PenaltyOptions): BuiltInModel<Covariates, ElasticNetFit> {
  return builtInModel(curves, elasticNetKind, readPenalty(options, "lasso", 1));
}

/** The {@link elasticNet} with mixing 0. It shrinks every slope, and keeps them all. */
export function ridge(options?: PenaltyOptions): BuiltInModel<Covariates, ElasticNetFit> {
  return builtInModel(curves, elasticNetKind, readPenalty(options, "ridge", 0));
}
