import type { NumberRows } from "conformal-core";

/** A row of numbers, or one number where there is one column. */
export type NumberRow = ArrayLike<number> | number;

/** A list of rows of any kind, or a `Matrix` of ml-matrix. */
export type Rows<X> = ArrayLike<X> | { to2DArray(): X[] };

/** A trained model. */
export interface Fit<X = number[]> {
  /** One prediction for each row of `x`: rows of numbers, or a plain list for one response. */
  predict(x: X[]): NumberRows | Promise<NumberRows>;
}

/**
 * Anything that can be trained. Jackknife+, CV+ and full conformal also assume that the fit does
 * not depend on the order of the rows.
 */
export interface Model<X = number[], F = Fit<X>> {
  /** Trains on the user's own rows `x`, untouched, and on `y`, which always comes as rows. */
  fit(x: X[], y: number[][]): F | Promise<F>;
}

/** The fit of a built-in model. */
export interface LinearFit<X = NumberRow> {
  /** For each response, its intercept and then a slope for each covariate. */
  readonly coefficients: number[][];
  /** For each response, the covariates that the fit uses, counted from 0. */
  readonly active: number[][];
  /** What the fit had to work around, such as dependent covariates. */
  readonly warnings: string[];
  /** A row of predictions for each row of `x`. */
  predict(x: Rows<X>): number[][];
}

/** A built-in model. Pass it as `model`, or call `fit` to see its coefficients. */
export interface BuiltInModel<X = NumberRow, F = LinearFit<X>> {
  /** Fits all the rows. */
  fit(x: Rows<X>, y: NumberRows): F;
}
