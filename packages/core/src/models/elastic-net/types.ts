import type { Label } from "../../data/labels.js";

/** The options of `ridge` and `lasso`. */
export interface PenaltyOptions {
  /**
   * The strength of the penalty, 0 or more, on glmnet's scale. One number is used as it is; from a
   * list, cross-validation chooses. By default it chooses among 50 values, log-spaced from the
   * smallest that zeroes every slope down to 1e-4 of that.
   */
  lambda?: number | ArrayLike<number>;
  /**
   * `"min"` (the default) takes the lambda with the least cross-validation error, and `"1se"` the
   * largest whose error is within one standard error of that.
   */
  rule?: "min" | "1se";
  /**
   * The number of cross-validation folds (default 10), or a label for each row of the whole data.
   * With a number, the fit does not depend on the order of the rows. With labels it does, so
   * `jackknifePlus` reports no guarantee and `full` refuses the model.
   */
  folds?: number | ArrayLike<Label>;
  /** Whether the penalty ignores the units of the covariates. Default `true`. */
  standardize?: boolean;
  /** Whether to fit an intercept, which is never penalised. Default `true`. */
  intercept?: boolean;
}

/** The options of `elasticNet`. */
export interface ElasticNetOptions extends PenaltyOptions {
  /** The lasso's share of the penalty, from 0 (ridge) to 1 (lasso): glmnet's `alpha`. Default 0.5. */
  mixing?: number;
}

/** The fits of one response, from the strongest penalty to the weakest. */
export interface PenaltyPath {
  /** The lambdas, in falling order. */
  readonly lambdas: number[];
  /** For each lambda, the intercept and then a slope for each covariate. */
  readonly coefficients: number[][];
  /** How the lambdas compare. It is `undefined` where there was one lambda, or one fold. */
  readonly crossValidation: CrossValidation | undefined;
}

/** The cross-validation of one response. */
export interface CrossValidation {
  /** For each lambda, the mean squared error on held-out rows. */
  readonly errors: number[];
  /** The standard error of each, from its spread among the folds. */
  readonly standardErrors: number[];
  /** The lambda that the rule `"min"` chooses. */
  readonly lambdaMin: number;
  /** The lambda that the rule `"1se"` chooses. */
  readonly lambda1se: number;
}
