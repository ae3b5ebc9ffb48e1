import { createTable, pickRows, type Rows, type Table, transpose } from "../../data/table.js";
import { Cholesky } from "../../linear/cholesky.js";
import { gramOf } from "../../linear/cross-products.js";
import { addEquations, equationsOf, solveRidge } from "../../linear/ridge.js";
import { addTables, dot, project } from "../../linear/vectors.js";
import { joinColumns, placeRows } from "../features/columns.js";

export interface Smoothed {
  /** One row for each response. */
  readonly coefficients: Table;
  /** Of each row, by the fit without it, or without its fold if there are folds. */
  readonly residuals: Table;
}

/** The fit for a penalty, which is added to the diagonal of the normal equations. */
export type Smoother = (penalty: number) => Smoothed;

/** A constant feature this large is all but free of the penalty, so it serves as the intercept. */
export const CONSTANT = 100;

export function withConstant(x: Table, value = CONSTANT): Table {
  const constant = createTable(x.rows, 1);
  constant.data.fill(value);
  return joinColumns(x.rows, [x, constant]);
}

/** Ridge regression on the columns of x, by the smaller of its two systems of equations. */
export function linearSmoother(x: Table, y: Table, folds?: Rows[]): Smoother {
  if (x.columns > x.rows) {
    const [gram, columns] = [gramOf(x), transpose(x)];
    return (penalty) => {
      const { coefficients, residuals } = kernelSmooth(gram, y, penalty, folds);
      return { coefficients: project(coefficients, columns), residuals };
    };
  }
  const all = equationsOf(x, y);
  const without = folds?.map((rows) => {
    const own = { x: pickRows(x, rows), y: pickRows(y, rows) };
    return { ...own, rows, rest: addEquations(all, equationsOf(own.x, own.y), -1) };
  });
  return (penalty) => {
    const factor = new Cholesky(all.gram, penalty);
    const coefficients = factor.solve(copyOf(all.products));
    const residuals = addTables(y, project(x, coefficients), -1);
    if (!without) divideByLeverage(residuals, factor.whiten(copyOf(x)));
    for (const fold of without ?? []) {
      const slopes = solveRidge(fold.rest, penalty);
      placeRows(residuals, fold.rows, addTables(fold.y, project(fold.x, slopes), -1));
    }
    return { coefficients, residuals };
  };
}

/** e / (1 - h), where h is the squared length of a whitened row. */
function divideByLeverage(residuals: Table, { rows, columns, data }: Table): void {
  for (let i = 0; i < rows; i++) {
    const rest = Math.max(1e-12, 1 - dot(data, i * columns, data, i * columns, columns));
    for (let j = 0; j < residuals.columns; j++) residuals.data[i * residuals.columns + j] /= rest;
  }
}

/**
 * The coefficients are a = Ay, with A = (K + penalty × I)⁻¹. Leaving out the rows g gives them the
 * residuals (A[g, g])⁻¹ a[g].
 */
export function kernelSmooth(kernel: Table, y: Table, penalty: number, folds?: Rows[]): Smoothed {
  const factor = new Cholesky(kernel, penalty);
  const coefficients = factor.solve(transpose(y));
  const root = factor.inverseRoot();
  const residuals = transpose(coefficients);
  const { rows, columns, data } = residuals;
  for (const held of folds ?? []) {
    const block = new Cholesky(gramOf(pickRows(root, held)), 0);
    placeRows(residuals, held, transpose(block.solve(transpose(pickRows(residuals, held)))));
  }
  for (let i = 0; !folds && i < rows; i++) {
    const diagonal = dot(root.data, i * rows + i, root.data, i * rows + i, rows - i);
    for (let j = 0; j < columns; j++) data[i * columns + j] /= diagonal;
  }
  return { coefficients, residuals };
}

function copyOf(table: Table): Table {
  return { ...table, data: table.data.slice() };
}
