import { checkRowCount, readRows } from "../data/read.js";
import { toLists } from "../data/table.js";
import { predictLeastSquares } from "../models/least-squares/predict.js";
import { coefficientsOf, solveLeastSquares } from "../models/least-squares/solve.js";
import { type NumberRows, readFilledRows } from "./rows.js";

/** A least-squares fit with an intercept. */
export interface LeastSquaresFit {
  /** For each response, its intercept and then a slope for each covariate. */
  readonly coefficients: number[][];
  /** The covariates that were constant or depended on earlier ones. Their slopes are 0. */
  readonly dropped: number[];
  /** A row of predictions for each row of `x`. */
  predict(x: NumberRows): number[][];
}

/**
 * Regresses each column of `y` on `x` and an intercept. It stays accurate for covariates such as
 * Unix times, and drops dependent ones as R's `lm` does.
 *
 * @example
 * leastSquares([0, 1, 2], [1, 3, 5]).coefficients; // [[1, 2]]
 */
export function leastSquares(x: NumberRows, y: NumberRows): LeastSquaresFit {
  const responses = readFilledRows(y, "y");
  const design = { ...readRows(x, "x"), blocks: 1 };
  checkRowCount("x", design.rows, "y", responses.rows);
  const solution = solveLeastSquares(design, responses);
  return {
    coefficients: Array.from(solution.level, (_, j) => coefficientsOf(solution, j)),
    dropped: solution.dropped,
    predict: (xNew) =>
      toLists(
        predictLeastSquares(solution, { ...readRows(xNew, "x", solution.covariates), blocks: 1 }),
      ),
  };
}
