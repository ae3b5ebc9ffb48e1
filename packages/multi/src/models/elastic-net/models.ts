import { builtInModel, readOptions } from "conformal-core/internal";
import { vectors } from "../../twin.js";
import type { BuiltInModel, NumberRow } from "../model.js";
import { PENALTY_OPTIONS, readSettings } from "./settings.js";
import type { ElasticNetFit, ElasticNetOptions, PenaltyOptions } from "./types.js";

/**
 * Least squares with a penalty on the slopes that blends the lasso's and the ridge's, as glmnet
 * defines it. Each response is fitted on its own, and gets its own lambda.
 *
 * @example
 * const x = Array.from({ length: 40 }, (_, i) => [i, Math.sin(i), Math.cos(i)]);
 * const y = x.map(([a, b], i) => a + 5 * b + Math.sin(7 * i));
 * const { coefficients, lambda } = elasticNet({ mixing: 0.8, rule: "1se" }).fit(x, y);
 */
export function elasticNet(options?: ElasticNetOptions): BuiltInModel<NumberRow, ElasticNetFit> {
  return modelOf(readOptions(options, "elasticNet", ["mixing", ...PENALTY_OPTIONS]));
}

/** The {@link elasticNet} with mixing 1. It sets slopes to exactly zero, and so selects covariates. */
export function lasso(options?: PenaltyOptions): BuiltInModel<NumberRow, ElasticNetFit> {
  return modelOf({ ...readOptions(options, "lasso", PENALTY_OPTIONS), mixing: 1 });
}

/** The {@link elasticNet} with mixing 0. It shrinks every slope, and keeps them all. */
export function ridge(options?: PenaltyOptions): BuiltInModel<NumberRow, ElasticNetFit> {
  return modelOf({ ...readOptions(options, "ridge", PENALTY_OPTIONS), mixing: 0 });
}

function modelOf(options: Record<string, unknown>) {
  return builtInModel<ElasticNetFit>(vectors, "elasticNet", readSettings(options));
}
