import type { ElasticNetOptions, PenaltyOptions, PenaltyPath } from "conformal-core";
import { builtInModel, elasticNetKind, readPenalty, vectors } from "conformal-core/internal";
import type { BuiltInModel, LinearFit, NumberRow } from "./model.js";

/** The fit of {@link ridge}, {@link lasso} or {@link elasticNet}. */
export interface ElasticNetFit extends LinearFit {
  /** For each response, the lambda that its coefficients belong to. */
  readonly lambda: number[];
  /** For each response, the fits at every lambda that was tried. A saved file leaves them out. */
  readonly paths: PenaltyPath[];
}

/**
 * Least squares with a penalty on the slopes that blends the lasso's and the ridge's, as glmnet
 * defines it. Each response is fitted on its own, and gets its own lambda.
 *
 * @example
 * const x = Array.from({ length: 40 }, () => [Math.random(), Math.random(), Math.random()]);
 * const y = x.map(([a, b]) => 2 * a + 5 * b + Math.random()); // the third has no effect
 * const { coefficients, lambda } = elasticNet({ mixing: 0.8, rule: "1se" }).fit(x, y);
 */
export function elasticNet(options?: ElasticNetOptions): BuiltInModel<NumberRow, ElasticNetFit> {
  return builtInModel(vectors, elasticNetKind, readPenalty(options, "elasticNet"));
}

/** The {@link elasticNet} with mixing 1. It sets slopes to exactly zero, and so selects covariates. */
export function lasso(options?: PenaltyOptions): BuiltInModel<NumberRow, ElasticNetFit> {
  return builtInModel(vectors, elasticNetKind, readPenalty(options, "lasso", 1));
}

/** The {@link elasticNet} with mixing 0. It shrinks every slope, and keeps them all. */
export function ridge(options?: PenaltyOptions): BuiltInModel<NumberRow, ElasticNetFit> {
  return builtInModel(vectors, elasticNetKind, readPenalty(options, "ridge", 0));
}
