import { invalidOption } from "../../data/check-options.js";
import { type Label, pick, rowsByLabel } from "../../data/labels.js";
import { type Rows, toList } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { sum } from "../../linear/vectors.js";
import { option, say } from "../../message.js";
import { Twister } from "../../statistics/random.js";
import { predictLeastSquares } from "../least-squares/predict.js";
import type { Solution } from "../least-squares/solve.js";
import { fitPath, type Path } from "./path.js";
import type { Regressions, Sample } from "./regression.js";
import type { CrossValidation } from "./types.js";

/** Shares `rows` among the folds. Labels belong to the whole data, which has `total` rows. */
export function foldsOf(rows: Rows, folds: number | Label[], total: number): Rows[] {
  if (typeof folds !== "number" && folds.length !== total) {
    throw invalidOption(
      say`The model's ${option("folds")} has ${plural(folds.length, "label")}, but y has
        ${plural(total, "row")}. Give a label for each row, or a number of folds.`,
    );
  }
  const labels = typeof folds === "number" ? deal(rows.length, folds) : pick(folds, rows);
  return Array.from(rowsByLabel(labels).values(), (places) => places.map((place) => rows[place]));
}

/** One fixed shuffle. Dealing sorted rows in turn could give a fold one level of a regular design. */
function deal(count: number, folds: number): Label[] {
  return Array.from(new Twister(1).sample(count, count), (place) => place % folds);
}

/**
 * Refits each path without each fold, scaled by the remaining rows alone, and tests it on the fold.
 * A response with nothing to compare has no curve.
 */
export function crossValidate({ sample, without }: Regressions, folds: Rows[], paths: Path[]) {
  const errors = paths.map((): Float64Array[] => []);
  let converged = true;
  for (const held of folds.length > 1 ? folds : []) {
    const others = () => folds.flatMap((fold) => (fold === held ? [] : toList(fold)));
    const regression = without(held, () => Int32Array.from(others()));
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
  const total = sum(sizes);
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
