import { createTable, type Rows, singleRow, type Table } from "../../data/table.js";
import { type Equations, solveRidge } from "../../linear/ridge.js";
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
export function solve({ gram, products }: Equations, roughness: Table, penalty: Penalty) {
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
