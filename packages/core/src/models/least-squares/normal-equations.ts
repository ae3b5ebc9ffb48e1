import { createTable, rowOf } from "../../data/table.js";
import { Cholesky } from "../../linear/cholesky.js";
import { dot } from "../../linear/vectors.js";
import {
  type Block,
  centerBlock,
  dependenceLimit,
  type Sums,
  scatter,
  sumProducts,
  type Triangle,
} from "./block.js";
import { RUN } from "./borrow.js";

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
  const sums = centeredSums(block);
  if (!sums) return false;

  // Rows are scaled by the covariates' norms, so that the test of accuracy ignores their units.
  const { norms, leftover } = triangle;
  for (let c = 0; c < width; c++) norms[c] = Math.sqrt(scatter(sums, c, c));
  if (norms.subarray(0, covariates).includes(0)) return false;
  const scaled = createTable(width, covariates);
  const correlation = createTable(covariates, covariates);
  for (let c = 0, at = 0; c < width; c++) {
    for (let a = 0; a < covariates; a++, at++) {
      scaled.data[at] = scatter(sums, Math.min(a, c), Math.max(a, c)) / norms[a];
      if (c < covariates) correlation.data[at] = scaled.data[at] / norms[c];
    }
  }
  const factor = new Cholesky(correlation);
  for (let a = 0; a < covariates; a++) {
    if (!(factor.pivot(a) * norms[a] > dependenceLimit(norms[a], origin[a], n))) return false;
  }
  const root = factor.inverseRoot().data;
  const inflation = dot(root, 0, root, 0, root.length);
  if (inflation > LARGEST_INFLATION) return false;

  const top = factor.whiten(scaled);
  triangle.data = top.data;
  triangle.stride = covariates;
  triangle.kept.fill(1);
  for (let c = covariates; c < width; c++) {
    // What a close fit leaves is a small difference of large sums.
    const left = rowOf(top, c).reduce((rest, value) => rest - value * value, norms[c] ** 2);
    leftover[c] =
      left * LARGEST_INFLATION > inflation * norms[c] ** 2 ? Math.sqrt(left) : Number.NaN;
  }
  return true;
}

/**
 * Centres on a sample of the rows, and finds the rest of each mean along the way, from an extra
 * column of ones. Undefined if the sample was so far off that taking that rest out would lose digits.
 */
function centeredSums(block: Block): Sums | undefined {
  const { rows, width, center } = block;
  const n = rows.length;
  const sample = Int32Array.from({ length: RUN }, (_, i) => rows[Math.floor((i * n) / RUN)]);
  centerBlock(block, sample);

  const sums = sumProducts(block, rows);
  for (let a = 0; a < width; a++) {
    center[a] += sums.data[a * sums.width + width] / n;
    if (scatter(sums, a, a) < sums.data[a * sums.width + a] / 10) return undefined;
  }
  return sums;
}
