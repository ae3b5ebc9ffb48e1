import { createTable, type Table } from "../data/table.js";

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

export const meanOf = (values: ArrayLike<number>) => sum(values) / values.length;

export const clip = (value: number, least: number, most: number) =>
  Math.min(most, Math.max(least, value));

/** Σ u[i + k] v[j + k] over `length` terms. Four sums keep the additions from waiting on each other. */
export function dot(
  u: Float64Array,
  i: number,
  v: Float64Array,
  j: number,
  length: number,
): number {
  let s0 = 0;
  let s1 = 0;
  let s2 = 0;
  let s3 = 0;
  let k = 0;
  for (; k + 3 < length; k += 4) {
    s0 += u[i + k] * v[j + k];
    s1 += u[i + k + 1] * v[j + k + 1];
    s2 += u[i + k + 2] * v[j + k + 2];
    s3 += u[i + k + 3] * v[j + k + 3];
  }
  for (; k < length; k++) s0 += u[i + k] * v[j + k];
  return s0 + s1 + s2 + s3;
}

/** target[at + k] += factor × source[from + k], for `length` values of k. */
export function addScaled(
  target: Float64Array,
  at: number,
  factor: number,
  source: Float64Array,
  from: number,
  length: number,
): void {
  for (let k = 0; k < length; k++) target[at + k] += factor * source[from + k];
}

/** a + factor × b, written `into` a new table unless one is given. */
export function addTables(a: Table, b: Table, factor = 1, into = createTable(a.rows, a.columns)) {
  for (let at = 0; at < into.data.length; at++) into.data[at] = a.data[at] + factor * b.data[at];
  return into;
}

/** Each row's coordinate along each axis. */
export function project({ rows, columns, data }: Table, axes: Table): Table {
  const scores = createTable(rows, axes.rows);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let k = 0; k < axes.rows; k++) {
      scores.data[at++] = dot(data, i * columns, axes.data, k * columns, columns);
    }
  }
  return scores;
}
