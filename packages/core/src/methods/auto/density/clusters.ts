import type { Steps } from "../../../data/steps.js";
import { rowOf, type Table } from "../../../data/table.js";
import { sum } from "../../../linear/vectors.js";
import type { Twister } from "../../../statistics/random.js";
import { addPoint, conditional, gaussian, surprise } from "./gaussian.js";

const STEPS = 25;
/** A row's share in a cluster is a whole number of these parts. Most are then 0, and cost nothing. */
const WHOLE = 50;
/** More would blur tight clusters, and cover their rows at the cost of the others. */
const RIDGE_ROWS = 0.3;

/** The share of each row in each cluster, row after row. */
export interface Shares {
  readonly count: number;
  readonly shares: Int32Array;
}

/** Fits a mixture of at most `most` Gaussians to points of unit spread, by the EM algorithm. */
export function* cluster(points: Table, most: number, random: Twister): Steps<Shares> {
  const { rows, columns, data } = points;
  const spare = new Float64Array(columns);
  let clusters = seeded(points, most, random);
  for (let step = 0; step < STEPS; step++) {
    const gaussians = sumsOf(points, clusters, columns)
      .filter(([weight]) => weight > 0)
      .map((sums) => {
        const { center, factor } = conditional(sums);
        return gaussian(sums[0], center, factor);
      });
    const count = gaussians.length;
    const shares = new Int32Array(rows * count);
    const values = new Float64Array(count);
    for (let i = 0; i < rows; i++) {
      let [least, total] = [Infinity, 0];
      for (let k = 0; k < count; k++) {
        values[k] = surprise(gaussians[k], data, i * columns, spare);
        least = Math.min(least, values[k]);
      }
      for (let k = 0; k < count; k++) total += values[k] = Math.exp(least - values[k]);
      for (let k = 0; k < count; k++)
        shares[i * count + k] = Math.round((WHOLE * values[k]) / total);
    }
    clusters = { count, shares };
    yield 0;
  }
  return clusters;
}

/**
 * The sums of `addPoint` for each cluster, with `RIDGE_ROWS`' worth of the variance that it would have
 * if the clusters tiled `dimensions` evenly. So none collapses on a few equal rows.
 */
export function sumsOf(points: Table, clusters: Shares, dimensions: number): Float64Array[] {
  const side = points.columns + 1;
  const all = Array.from({ length: clusters.count }, () => new Float64Array(side * side));
  for (let i = 0; i < points.rows; i++) addShares(all, points, clusters, i, 1);
  for (const sums of all) {
    for (let j = 1; j < side; j++)
      sums[j * side + j] += RIDGE_ROWS * clusters.count ** (-2 / dimensions);
  }
  return all;
}

/** Adds a row to the sums of each cluster that has a share in it. */
export function addShares(
  sums: readonly Float64Array[],
  points: Table,
  { count, shares }: Shares,
  row: number,
  weight: number,
): void {
  for (let k = 0; k < count; k++) {
    const share = shares[row * count + k];
    if (share > 0) addPoint(sums[k], points, row, (weight * share) / WHOLE);
  }
}

/** Each row goes to the nearest of some seeds, drawn as by k-means++ (Arthur and Vassilvitskii 2007). */
function seeded(points: Table, most: number, random: Twister): Shares {
  const { rows, columns, data } = points;
  const nearest = new Int32Array(rows);
  const squares = new Float64Array(rows).fill(1);
  let count = 0;
  for (; count < most && squares.some((square) => square > 0); count++) {
    let [drawn, left] = [0, random.uniform() * sum(squares)];
    while (drawn + 1 < rows && left >= squares[drawn]) left -= squares[drawn++];
    const seed = rowOf(points, drawn);
    for (let i = 0; i < rows; i++) {
      let square = 0;
      for (let j = 0; j < columns; j++) square += (data[i * columns + j] - seed[j]) ** 2;
      if (count === 0 || square < squares[i]) [squares[i], nearest[i]] = [square, count];
    }
  }
  const shares = new Int32Array(rows * count);
  for (let i = 0; i < rows; i++) shares[i * count + nearest[i]] = WHOLE;
  return { count, shares };
}
