import { pickRows, rowRange, singleRow, type Table, transpose } from "../../data/table.js";
import { Cholesky } from "../../linear/cholesky.js";
import { dot } from "../../linear/vectors.js";

/**
 * The w ≥ 0 that minimises wᵀGw - 2bᵀw + penalty × |w - prior|², by the active-set method of Lawson
 * and Hanson. Coordinate descent would crawl, since good models' predictions are nearly collinear.
 */
export function nonnegative(
  gram: Table,
  products: Float64Array,
  prior: Float64Array,
  penalty: number,
): Float64Array {
  const size = prior.length;
  const target = products.map((value, k) => value + penalty * prior[k]);
  const solveOn = (active: Int32Array) => {
    const block = pickRows(transpose(pickRows(gram, active)), active);
    const right = singleRow(Float64Array.from(active, (k) => target[k]));
    return new Cholesky(block, penalty).solve(right).data;
  };
  const weights = new Float64Array(size);
  for (let round = 0; round < 3 * size; round++) {
    const slopes = target.map((value, k) =>
      weights[k] > 0 ? 0 : value - dot(gram.data, k * size, weights, 0, size),
    );
    const steepest = slopes.indexOf(Math.max(...slopes));
    if (!(slopes[steepest] > 0)) break;
    let active = rowRange(0, size).filter((k) => weights[k] > 0 || k === steepest);
    // Move toward the free solution, and drop each weight that reaches 0 on the way.
    for (let share = 0; share < 1 && active.length > 0; ) {
      const free = solveOn(active);
      const limits = free.map((to, at) =>
        to < 0 ? weights[active[at]] / (weights[active[at]] - to) : 1,
      );
      share = Math.min(...limits);
      active.forEach((k, at) => {
        const isBlocked = share < 1 && limits[at] === share;
        weights[k] = isBlocked ? 0 : weights[k] + share * (free[at] - weights[k]);
      });
      active = active.filter((k) => weights[k] > 0);
    }
  }
  return weights;
}
