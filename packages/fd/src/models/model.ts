import type { GridPoint } from "../grid.js";
import type { Curves } from "../read-curves.js";

/** One observation's covariates for a built-in model: each a curve or a number. */
export type Covariates = ArrayLike<ArrayLike<number> | number> | number;

/** The curves of many observations, `y[i][component][t]` or `y[i][t]`, or a `Matrix` with a curve in each row. */
export type CurveRows = ArrayLike<Curves> | { to2DArray(): number[][] };

/** A trained model. */
export interface Fit<X = Covariates> {
  /** Predicted curves for each entry of `x`. */
  predict(x: X[]): CurveRows | Promise<CurveRows>;
}

/** Anything that can be trained. Jackknife+ and CV+ also assume that the fit ignores the order of the rows. */
export interface Model<X = Covariates, F = Fit<X>> {
  /**
   * Trains on the user's own `x`, untouched (empty lists if there is none), and on `y`, which always
   * comes as `y[i][component][t]`.
   */
  fit(x: X[], y: number[][][], context: { grid: GridPoint[][] }): F | Promise<F>;
}

/** The fit of a built-in model. */
export interface LinearFit<X = Covariates> {
  /** The intercept curves and then each covariate's slope curves, `[term][component][t]`. */
  readonly coefficients: number[][][];
  /** What the fit had to work around, such as dependent covariates. */
  readonly warnings: string[];
  /** Predicted curves, `[i][component][t]`. */
  predict(x: ArrayLike<X>): number[][][];
}

/** A built-in model. Pass it as `model`, or call `fit` to see its coefficients. */
export interface BuiltInModel<X = Covariates, F = LinearFit<X>> {
  /** Fits all the curves. */
  fit(x: ArrayLike<X>, y: CurveRows): F;
}
