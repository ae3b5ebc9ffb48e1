import { createTable, type Rows, rowOf, type Table } from "../../data/table.js";
import { type Equations, joinEquations, lossOf, type Penalty, solve } from "./equations.js";

export const FOLDS = 5;

/** The penalties that are tried, as powers of ten times the number of visits to a B-spline. */
const POWERS = [3, 2, 1, 0.5, 0, -0.5, -1, -1.5, -2, -3, -4, -6];
const START = { roughness: -1, size: -2 };

/**
 * Runs of rows that end where the time stops rising. The visits of a subject are alike, so a fold
 * that held some of them back would favour a curve that follows the others' noise.
 */
export function foldsOf({ data, columns }: Table, rows: Rows): Rows[] {
  const time = (i: number) => data[rows[i] * columns];
  const folds: Rows[] = [];
  for (let start = 0, end = 1; start < rows.length; end++) {
    const isDue = end * FOLDS >= (folds.length + 1) * rows.length;
    if (end < rows.length && !(isDue && time(end) <= time(end - 1))) continue;
    folds.push(rows.subarray(start, end));
    start = end;
  }
  return folds;
}

/** The coefficients of each response, under the penalty that predicts held-out folds best. */
export function tunedCoefficients(folds: Equations[], roughness: Table, visits: number): Table {
  const all = joinEquations(folds);
  const rests = folds.length > 1 ? folds.map((_, k) => joinEquations(folds.toSpliced(k, 1))) : [];
  const unit = visits / roughness.rows;
  const penaltyOf = (powers: Penalty) => ({
    roughness: unit * 10 ** powers.roughness,
    size: unit * 10 ** powers.size,
  });
  const tried = new Map<string, Table[]>();
  const loss = (powers: Penalty, j: number) => {
    const key = `${powers.roughness} ${powers.size}`;
    const fits = tried.get(key) ?? rests.map((rest) => solve(rest, roughness, penaltyOf(powers)));
    tried.set(key, fits);
    return fits.reduce((sum, fit, k) => sum + lossOf(folds[k], fit, j), 0);
  };

  const hasCovariates = all.gram.rows > roughness.rows;
  const axes: (keyof Penalty)[] = hasCovariates ? ["size", "roughness", "size"] : ["roughness"];
  const coefficients = createTable(all.products.rows, all.products.columns);
  for (let j = 0; j < coefficients.rows; j++) {
    let [best, least] = [START, loss(START, j)];
    for (const axis of axes) {
      for (const powers of POWERS.map((power) => ({ ...best, [axis]: power }))) {
        // A gain within rounding would make the choice depend on the units.
        const found = loss(powers, j);
        if (found < least - 1e-9 * Math.abs(least)) [best, least] = [powers, found];
      }
    }
    rowOf(coefficients, j).set(rowOf(solve(all, roughness, penaltyOf(best)), j));
  }
  return coefficients;
}
