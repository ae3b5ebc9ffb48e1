import { invalidData, readFilledList, readNumbers, readOptions } from "conformal-core/internal";
import { type BSplineBasis, type FourierBasis, readBasis } from "./bases.js";
import { fromMatrices, type MatrixLike, readMatrices } from "./from-matrices.js";
import type { CurveSet } from "./records.js";

/** Curves given by their coefficients in a basis, as an `fd` object of the R package fda holds them. */
export interface BasisCurves {
  /** The basis, which all components share. Its size is the number of rows of coefficients. */
  basis: BSplineBasis | FourierBasis;
  /** A row for each basis function and a column for each curve, or one such matrix for each component. */
  coefficients: MatrixLike | readonly MatrixLike[];
  /** The points to evaluate the curves at. A band's guarantee is for these points alone. */
  grid: ArrayLike<number>;
}

/**
 * Evaluates B-spline or Fourier curves on a grid.
 *
 * @example
 * const { y, grid } = fromBasis({ basis: { type: "bspline", range: [0, 1] }, coefficients, grid: points });
 */
export function fromBasis(curves: BasisCurves): CurveSet {
  const options = readOptions(curves, "fromBasis", ["basis", "coefficients", "grid"]);
  const grid = Array.from(readNumbers(readFilledList(options.grid, "grid"), "grid"));
  const tables = readMatrices(options.coefficients, "coefficients");
  const [{ rows, columns }] = tables;
  const odd = tables.findIndex((table) => table.rows !== rows || table.columns !== columns);
  if (odd >= 0)
    throw invalidData(`coefficients[${odd}] must be ${rows} × ${columns}, as coefficients[0] is.`);

  const basisValues = grid.map(readBasis(options.basis, rows));
  const values = tables.map(({ data }) =>
    Array.from({ length: columns }, (_, i) =>
      basisValues.map((at) => at.reduce((sum, value, k) => sum + value * data[k * columns + i], 0)),
    ),
  );
  return fromMatrices(values, { grid });
}
