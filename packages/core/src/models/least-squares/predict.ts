import type { Design } from "../../data/design.js";
import { createTable, type Rows, rowRange, type Table } from "../../data/table.js";
import { inRuns } from "./borrow.js";
import type { Solution } from "./solve.js";

export function predictLeastSquares(
  solution: Solution,
  x: Design,
  rows: Rows = rowRange(0, x.rows),
): Table {
  const predictions = createTable(rows.length, solution.level.length);
  const z = new Float64Array(4 * solution.covariates);
  inRuns(x, rows, (places, start) => {
    for (let i = 0; i < places.length; i += 4)
      predictFour(solution, x, places, i, predictions.data, start, z);
  });
  return predictions;
}

/**
 * Four rows at a time share each load of a slope, and their sums do not wait on one another. Past
 * the end, the last row stands in. Each sum runs in the same order whatever its neighbours are.
 */
function predictFour(
  { blocks, covariates: p, origin, center, level, slopes }: Solution,
  { columns, data }: Design,
  places: Rows,
  i0: number,
  out: Float64Array,
  start: number,
  z: Float64Array,
): void {
  const d = level.length;
  const last = places.length - 1;
  const i1 = Math.min(i0 + 1, last);
  const i2 = Math.min(i0 + 2, last);
  const i3 = Math.min(i0 + 3, last);
  const x0 = places[i0] * columns;
  const x1 = places[i1] * columns;
  const x2 = places[i2] * columns;
  const x3 = places[i3] * columns;
  for (let b = 0; b < blocks; b++) {
    for (let a = 0, at = b, k = 0; a < p; a++, at += blocks, k += 4) {
      const first = origin[b * p + a];
      const mean = center[b * p + a];
      z[k] = data[x0 + at] - first - mean;
      z[k + 1] = data[x1 + at] - first - mean;
      z[k + 2] = data[x2 + at] - first - mean;
      z[k + 3] = data[x3 + at] - first - mean;
    }
    for (let j = b; j < d; j += blocks) {
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      for (let k = 0, at = j * p; k < z.length; k += 4) {
        const slope = slopes[at++];
        s0 += z[k] * slope;
        s1 += z[k + 1] * slope;
        s2 += z[k + 2] * slope;
        s3 += z[k + 3] * slope;
      }
      out[(start + i0) * d + j] = level[j] + s0;
      out[(start + i1) * d + j] = level[j] + s1;
      out[(start + i2) * d + j] = level[j] + s2;
      out[(start + i3) * d + j] = level[j] + s3;
    }
  }
}
