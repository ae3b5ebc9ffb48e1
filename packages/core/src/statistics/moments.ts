import type { Rows, Table } from "../data/table.js";
import { meanOf } from "../linear/vectors.js";

/** The mean and sample standard deviation of each column. One row has deviation 0. */
export interface Moments {
  readonly count: number;
  readonly mean: Float64Array;
  readonly sd: Float64Array;
}

/** Sums are taken about the first row, so a constant column has exactly its value as its mean. */
export function momentsOf(table: Table, rows?: Rows): Moments {
  const { columns, data } = table;
  const count = rows ? rows.length : table.rows;
  const first = rows ? rows[0] * columns : 0;
  const origin = data.slice(first, first + columns);
  const mean = sumsAbout(origin, false, data, count, rows).map((sum, j) => origin[j] + sum / count);
  const squares = sumsAbout(mean, true, data, count, rows);
  return { count, mean, sd: squares.map((sum) => Math.sqrt(sum / Math.max(1, count - 1))) };
}

/** For each column, the sum of its deviations from `center`, or of their squares. */
function sumsAbout(
  center: Float64Array,
  isSquared: boolean,
  data: Float64Array,
  count: number,
  rows?: Rows,
) {
  const columns = center.length;
  const sums = new Float64Array(columns);
  const startOf = (i: number) => (rows ? rows[i] : i) * columns;
  let i = 0;
  // Four rows at a time, added in their order, so that a sum is fetched and stored less often.
  for (; i + 4 <= count; i += 4) {
    const first = startOf(i);
    const second = startOf(i + 1);
    const third = startOf(i + 2);
    const fourth = startOf(i + 3);
    for (let j = 0; j < columns; j++) {
      const middle = center[j];
      const a = data[first + j] - middle;
      const b = data[second + j] - middle;
      const c = data[third + j] - middle;
      const d = data[fourth + j] - middle;
      sums[j] = isSquared ? sums[j] + a * a + b * b + c * c + d * d : sums[j] + a + b + c + d;
    }
  }
  for (; i < count; i++) {
    const start = startOf(i);
    for (let j = 0; j < columns; j++) {
      const deviation = data[start + j] - center[j];
      sums[j] += isSquared ? deviation * deviation : deviation;
    }
  }
  return sums;
}

/** The sample covariance of the columns about `mean`, as a full symmetric matrix. */
export function covarianceOf({ rows, columns, data }: Table, mean: Float64Array): Float64Array {
  const covariance = new Float64Array(columns * columns);
  const deviation = new Float64Array(columns);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) {
      deviation[j] = data[i * columns + j] - mean[j];
      for (let k = 0; k <= j; k++) covariance[j * columns + k] += deviation[j] * deviation[k];
    }
  }
  for (let j = 0; j < columns; j++) {
    for (let k = 0; k <= j; k++) {
      covariance[j * columns + k] /= Math.max(1, rows - 1);
      covariance[k * columns + j] = covariance[j * columns + k];
    }
  }
  return covariance;
}

/** The deviations are divided by the largest value first, so no cube overflows. */
export function skewnessOf(values: Float64Array): number {
  const mean = meanOf(values);
  const unit = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  let squares = 0;
  let cubes = 0;
  for (let i = 0; i < values.length; i++) {
    const deviation = (values[i] - mean) / unit;
    squares += deviation * deviation;
    cubes += deviation * deviation * deviation;
  }
  return (Math.sqrt(values.length) * cubes) / squares ** 1.5;
}
