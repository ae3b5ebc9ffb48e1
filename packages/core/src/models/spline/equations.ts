import { createTable, type Rows, rowOf, type Table } from "../../data/table.js";
import { Cholesky } from "../elastic-net/solver/cholesky.js";
import { addScaled, dot } from "../least-squares/vectors.js";
import type { Terms } from "./basis.js";

/** Weighted normal equations: the lower triangle of XᵀWX, and XᵀWy. */
export interface Equations {
  readonly gram: Table;
  readonly products: Float64Array;
}

/** What a fit pays for roughness, and for the size of the covariates' coefficients. */
export interface Penalty {
  readonly roughness: number;
  readonly size: number;
}

/** Keeps the equations solvable where no visit lies under a B-spline. */
const RIDGE = 1e-8;

export function equationsOf(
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
  return { gram, products };
}

export function joinEquations([first, ...others]: Equations[]): Equations {
  const [data, products] = [first.gram.data.slice(), first.products.slice()];
  for (const other of others) {
    addScaled(data, 0, 1, other.gram.data, 0, data.length);
    addScaled(products, 0, 1, other.products, 0, products.length);
  }
  return { gram: { ...first.gram, data }, products };
}

/** The penalised coefficients. */
export function solve({ gram, products }: Equations, roughness: Table, penalty: Penalty) {
  const factor = new Cholesky();
  const splines = roughness.rows;
  for (let i = 0; i < gram.rows; i++) {
    const row = rowOf(gram, i).slice(0, i + 1);
    const k = i % splines;
    addScaled(row, i - k, penalty.roughness, roughness.data, k * splines, k + 1);
    row[i] += RIDGE + (i < splines ? 0 : penalty.size);
    factor.append(row, RIDGE);
  }
  const coefficients = products.slice();
  factor.solve(coefficients);
  return coefficients;
}

/** βᵀXᵀWXβ - 2βᵀXᵀWy: the weighted sum of squared residuals, less a constant. */
export function lossOf({ gram, products }: Equations, beta: Float64Array): number {
  let loss = -2 * dot(beta, 0, products, 0, beta.length);
  for (let i = 0; i < beta.length; i++) {
    const start = i * beta.length;
    loss += beta[i] * (2 * dot(gram.data, start, beta, 0, i) + gram.data[start + i] * beta[i]);
  }
  return loss;
}
