import { CholeskyDecomposition, inverse, Matrix } from "ml-matrix";
import { type Block, dependenceLimit, gatherBlock, type Triangle } from "./block.js";
import { addCrossProducts, paddedWidth } from "./cross-products.js";
import { RUN } from "./design.js";

/** The error of normal equations is about ε times the sum of the variance inflation factors. */
const LARGEST_INFLATION = 1e5;

/**
 * Triangularises a tall block from its cross-products, in one pass and with no copy of the data.
 * Gives false, for Householder to take over, where that would cost accuracy.
 */
export function normalEquations(block: Block, triangle: Triangle): boolean {
  const { covariates, width, origin } = block;
  const n = block.rows.length;
  if (covariates === 0 || n < 2000 || n < 20 * width) return false;

  const padded = paddedWidth(width);
  const chunk = new Float64Array(padded * RUN);
  const sums = new Float64Array(padded * padded);
  for (let start = 0; start < n; start += RUN) {
    const count = Math.min(RUN, n - start);
    gatherBlock(block, block.rows.subarray(start, start + count), chunk, RUN);
    addCrossProducts(chunk, count, RUN, padded, sums);
  }

  // Rows are scaled by the covariates' norms, so that the test of accuracy ignores their units.
  const norms = triangle.norms;
  for (let a = 0; a < covariates; a++) norms[a] = Math.sqrt(sums[a * padded + a]);
  if (norms.includes(0)) return false;
  const products = new Matrix(covariates, width);
  const correlation = new Matrix(covariates, covariates);
  for (let a = 0; a < covariates; a++) {
    for (let c = 0; c < width; c++) {
      const sum = sums[Math.min(a, c) * padded + Math.max(a, c)];
      products.set(a, c, sum / norms[a]);
      if (c < covariates) correlation.set(a, c, sum / (norms[a] * norms[c]));
    }
  }
  const factor = new CholeskyDecomposition(correlation).lowerTriangularMatrix;
  const isClear = (pivot: number, a: number) =>
    pivot * norms[a] > dependenceLimit(norms[a], origin[a], n);
  if (!factor.diag().every(isClear)) return false;
  const inverseFactor = inverse(factor);
  if (inverseFactor.norm() ** 2 > LARGEST_INFLATION) return false;

  triangle.data = Float64Array.from(inverseFactor.mmul(products).transpose().to1DArray());
  triangle.stride = covariates;
  triangle.kept.fill(1);
  return true;
}
