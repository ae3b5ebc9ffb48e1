import { finish } from "../../data/steps.js";
import { createTable, type Rows, rowRange, singleRow, type Table } from "../../data/table.js";
import { addEquations, descend, type Equations, lossOf, solveRidge } from "../../linear/ridge.js";
import { addScaled } from "../../linear/vectors.js";
import type { Terms } from "./basis.js";

/** What a fit pays for roughness, and for the size of the covariates' coefficients. */
export interface Penalty {
  readonly roughness: number;
  readonly size: number;
}

/** Keeps the equations solvable where no visit lies under a B-spline. */
const RIDGE = 1e-8;

/** The normal equations of some rows, under weights. */
export function weightedEquations(
  terms: Terms,
  x: Table,
  y: Float64Array,
  weights: Float64Array,
  rows: Rows,
): Equations {
  const { count, indices, values } = terms;
  const [gram, products] = [createTable(count, count), new Float64Array(count)];
  for (const row of rows) {
    terms.moveTo(x, row);
    for (let r = 0; r < indices.length; r++) {
      const [start, weighted] = [indices[r] * count, weights[row] * values[r]];
      for (let s = 0; s <= r; s++) gram.data[start + indices[s]] += weighted * values[s];
      products[indices[r]] += weighted * y[row];
    }
  }
  return { gram, products: singleRow(products) };
}

/** The penalised coefficients. */
function solve({ gram, products }: Equations, roughness: Table, penalty: Penalty) {
  const { rows: size } = gram;
  const data = gram.data.slice();
  const splines = roughness.rows;
  for (let i = 0; i < size; i++) {
    const k = i % splines;
    addScaled(data, i * size + i - k, penalty.roughness, roughness.data, k * splines, k + 1);
    if (i >= splines) data[i * size + i] += penalty.size;
  }
  return solveRidge({ gram: { ...gram, data }, products }, RIDGE);
}

export const FOLDS = 5;

/** Penalties are searched as powers of ten, times the number of visits to a B-spline. */
const START: Penalty = { roughness: -1, size: -2 };
const [LEAST_POWER, MOST_POWER] = [-6, 3];

/**
 * Runs of rows that end where the time stops rising. The visits of a subject are alike, so a fold
 * that held some of them back would favour a curve that follows the others' noise.
 */
export function foldsOf({ rows, columns, data }: Table): Rows[] {
  const time = (row: number) => data[row * columns];
  const folds: Rows[] = [];
  for (let start = 0, end = 1; start < rows; end++) {
    const isDue = end * FOLDS >= (folds.length + 1) * rows;
    if (end < rows && !(isDue && time(end) <= time(end - 1))) continue;
    folds.push(rowRange(start, end));
    start = end;
  }
  return folds;
}

/**
 * The coefficients, and those without each fold. Each of the penalties on `axes` in turn is moved
 * for as long as that predicts the held-out folds better.
 */
export function tune(
  folds: Equations[],
  roughness: Table,
  visits: number,
  axes: (keyof Penalty)[],
  start = START,
) {
  const join = (some: Equations[]) => some.reduce((sum, next) => addEquations(sum, next));
  const rests = folds.length > 1 ? folds.map((_, k) => join(folds.toSpliced(k, 1))) : [];
  const unit = visits / roughness.rows;
  const fit = (equations: Equations, powers: Penalty) =>
    solve(equations, roughness, {
      roughness: unit * 10 ** powers.roughness,
      size: unit * 10 ** powers.size,
    });
  const trial = (powers: Penalty) => {
    const without = rests.map((rest) => fit(rest, powers));
    const loss = without.reduce((sum, beta, k) => sum + lossOf(folds[k], beta), 0);
    return { powers, without, losses: [loss] };
  };

  let best = trial(start);
  for (const axis of axes) {
    const { powers } = best;
    const along = (steps: number) => {
      const power = powers[axis] + steps;
      return power < LEAST_POWER || power > MOST_POWER
        ? undefined
        : trial({ ...powers, [axis]: power });
    };
    // A gain within rounding would make the choice depend on the units.
    [best] = finish(descend(best, along, { tolerance: 1e-9 }));
  }
  return {
    coefficients: fit(join(folds), best.powers).data,
    without: best.without.map(({ data }) => data),
  };
}
