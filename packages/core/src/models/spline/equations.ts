import { createTable, type Rows, rowOf, type Table } from "../../data/table.js";
import { Cholesky } from "../elastic-net/solver/cholesky.js";
import { dot } from "../least-squares/vectors.js";
import type { Terms } from "./basis.js";

/** The normal equations of some rows: XᵀX, and Xᵀy in a row for each response. */
export interface Equations {
  readonly gram: Table;
  readonly products: Table;
}

/** What a fit pays for roughness, and for the size of the covariates' coefficients. */
export interface Penalty {
  readonly roughness: number;
  readonly size: number;
}

/** Keeps the equations solvable where no visit lies under a B-spline. */
const RIDGE = 1e-8;

/** `level` is taken from each response first. */
export function equationsOf(terms: Terms, x: Table, y: Table, level: Float64Array, rows: Rows) {
  const { count, indices, values } = terms;
  const [gram, products] = [createTable(count, count), createTable(y.columns, count)];
  for (const row of rows) {
    terms.moveTo(x, row);
    for (let r = 0; r < indices.length; r++) {
      const start = indices[r] * count;
      for (let s = 0; s <= r; s++) gram.data[start + indices[s]] += values[r] * values[s];
      for (let j = 0; j < y.columns; j++) {
        const centred = y.data[row * y.columns + j] - level[j];
        products.data[j * count + indices[r]] += values[r] * centred;
      }
    }
  }
  return { gram, products };
}

export function joinEquations([first, ...others]: Equations[]): Equations {
  const sum = (part: keyof Equations) => ({
    ...first[part],
    data: first[part].data.map((value, at) =>
      others.reduce((total, other) => total + other[part].data[at], value),
    ),
  });
  return { gram: sum("gram"), products: sum("products") };
}

/** The penalised coefficients, in a row for each response. */
export function solve({ gram, products }: Equations, roughness: Table, penalty: Penalty): Table {
  const factor = new Cholesky();
  const splines = roughness.rows;
  for (let i = 0; i < gram.rows; i++) {
    const row = rowOf(gram, i).slice(0, i + 1);
    const k = i % splines;
    for (let other = 0; other <= k; other++) {
      row[i - k + other] += penalty.roughness * roughness.data[k * splines + other];
    }
    row[i] += RIDGE + (i < splines ? 0 : penalty.size);
    factor.append(row, RIDGE);
  }
  const coefficients = { ...products, data: products.data.slice() };
  for (let j = 0; j < products.rows; j++) factor.solve(rowOf(coefficients, j));
  return coefficients;
}

/** βᵀXᵀXβ - 2βᵀXᵀy: the sum of squared residuals of response j, less a constant. */
export function lossOf({ gram, products }: Equations, coefficients: Table, j: number): number {
  const beta = rowOf(coefficients, j);
  let loss = -2 * dot(beta, 0, products.data, j * beta.length, beta.length);
  for (let i = 0; i < beta.length; i++) {
    const start = i * beta.length;
    loss += beta[i] * (2 * dot(gram.data, start, beta, 0, i) + gram.data[start + i] * beta[i]);
  }
  return loss;
}
