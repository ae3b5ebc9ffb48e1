import type { Rows, Table } from "../data/table.js";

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
  const mean = new Float64Array(columns);
  const sd = new Float64Array(columns);
  for (let i = 0; i < count; i++) {
    const start = (rows ? rows[i] : i) * columns;
    for (let j = 0; j < columns; j++) mean[j] += data[start + j] - data[first + j];
  }
  for (let j = 0; j < columns; j++) mean[j] = data[first + j] + mean[j] / count;
  for (let i = 0; i < count; i++) {
    const start = (rows ? rows[i] : i) * columns;
    for (let j = 0; j < columns; j++) {
      const deviation = data[start + j] - mean[j];
      sd[j] += deviation * deviation;
    }
  }
  for (let j = 0; j < columns; j++) sd[j] = Math.sqrt(sd[j] / Math.max(1, count - 1));
  return { count, mean, sd };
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
