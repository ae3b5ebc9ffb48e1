import type { Rows } from "../../data/table.js";
import { predictLeastSquares } from "../least-squares/predict.js";
import type { Solution } from "../least-squares/solve.js";
import { fitPath, type Path } from "./path.js";
import type { Regressions } from "./regression.js";
import type { Sample } from "./scaling.js";
import type { CrossValidation } from "./types.js";

export interface Validation {
  /** For each response, unless there was nothing to compare. */
  readonly curves: (CrossValidation | undefined)[];
  readonly converged: boolean;
}

/** Refits each path without each fold, scaled by the remaining rows alone, and tests it on the fold. */
export function crossValidate(
  sample: Sample,
  regressions: Regressions,
  folds: Rows[],
  paths: Path[],
): Validation {
  const errors = paths.map((): Float64Array[] => []);
  let converged = true;
  for (const held of folds.length > 1 ? folds : []) {
    const regression = regressions.without(held, rowsOutside(folds, held));
    for (const [j, { lambdas }] of paths.entries()) {
      if (lambdas.length === 1) continue;
      const path = fitPath(regression, j, sample.settings.mixing, lambdas);
      converged &&= path.converged;
      errors[j].push(meanSquaredErrors(sample, j, path.solution, held));
    }
  }
  const sizes = folds.map((fold) => fold.length);
  const curves = paths.map(({ lambdas }, j) =>
    errors[j].length > 0 ? curveOf(lambdas, errors[j], sizes) : undefined,
  );
  return { curves, converged };
}

function rowsOutside(folds: Rows[], held: Rows): Rows {
  const others = folds.filter((fold) => fold !== held);
  const rows = new Int32Array(others.reduce((count, fold) => count + fold.length, 0));
  let at = 0;
  for (const fold of others) {
    rows.set(fold, at);
    at += fold.length;
  }
  return rows;
}

function meanSquaredErrors({ x, y }: Sample, response: number, fits: Solution, held: Rows) {
  const { columns, data } = predictLeastSquares(fits, { ...x, blocks: 1 }, held);
  const sums = new Float64Array(columns);
  for (let i = 0; i < held.length; i++) {
    const outcome = y.data[held[i] * y.columns + response];
    for (let k = 0; k < columns; k++) sums[k] += (outcome - data[i * columns + k]) ** 2;
  }
  return sums.map((sum) => sum / held.length);
}

/** Folds count by their size. Of lambdas that tie, the largest wins. */
function curveOf(lambdas: number[], byFold: Float64Array[], sizes: number[]): CrossValidation {
  const total = sizes.reduce((sum, size) => sum + size);
  const average = (value: (fold: Float64Array) => number) =>
    byFold.reduce((sum, fold, f) => sum + sizes[f] * value(fold), 0) / total;
  const errors = lambdas.map((_, k) => average((fold) => fold[k]));
  // Relative to the error, since the fourth power of a large response would overflow.
  const standardErrors = errors.map((error, k) =>
    error === 0
      ? 0
      : error * Math.sqrt(average((fold) => (fold[k] / error - 1) ** 2) / (sizes.length - 1)),
  );
  const best = errors.reduce((least, error, k) => (error < errors[least] ? k : least), 0);
  const simplest = errors.findIndex(
    (error, k) => k === best || error <= errors[best] + standardErrors[best],
  );
  return { errors, standardErrors, lambdaMin: lambdas[best], lambda1se: lambdas[simplest] };
}
