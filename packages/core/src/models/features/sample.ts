import { type Rows, rowRange, type Table } from "../../data/table.js";
import type { Twister } from "../../statistics/random.js";

/** Training rows as the flexible models take them. */
export interface Sample {
  /** Features, with no gaps. */
  readonly x: Table;
  readonly y: Table;
  /** The lengths of the responses or components that make up a row of y. */
  readonly parts: readonly number[];
  /** A number for each row, counted from 0. Rows that share one are left out together. */
  readonly groups?: Int32Array;
  readonly seed: number;
  /** As in `FitHints`. */
  readonly rival?: Table;
}

export interface Regression<State> {
  /** Plain data, from which the model predicts. */
  readonly state: State;
  /** For each training row, a prediction made without it and its group. */
  readonly outOfSample: Table;
}

/** The same from any model. One that left no row out has no `outOfSample`. */
export type ModelFit<State> = Pick<Regression<State>, "state"> & Partial<Regression<State>>;

export function countGroups(rows: number, groups: Int32Array | undefined): number {
  return groups ? groups.reduce((last, group) => Math.max(last, group), 0) + 1 : rows;
}

/** Deals the rows into `count` folds, or fewer if groups are few. A group stays whole. */
export function dealFolds(
  rows: number,
  groups: Int32Array | undefined,
  count: number,
  random: Twister,
): Rows[] {
  const units = countGroups(rows, groups);
  const turn = random.sample(units, units);
  const folds = Array.from({ length: Math.min(count, units) }, (): number[] => []);
  for (let row = 0; row < rows; row++) folds[turn[groups ? groups[row] : row] % count].push(row);
  return folds.map((fold) => new Int32Array(fold));
}

/** All the rows, or `limit` of them at even steps. */
export function thinRows(rows: number, limit: number): Rows {
  const count = Math.min(rows, limit);
  return rowRange(0, count).map((i) => Math.floor((i * rows) / count));
}

/** By the first column in which they differ. A gap comes last. */
export function compareRows({ columns, data }: Table, i: number, k: number): number {
  for (let j = 0; j < columns; j++) {
    const a = data[i * columns + j];
    const b = data[k * columns + j];
    const sign = a - b || Number(Number.isNaN(a)) - Number(Number.isNaN(b));
    if (sign !== 0) return sign;
  }
  return 0;
}

/**
 * The rows sorted by their covariates, then their responses. Rows that tie are equal, so all that
 * is computed in this order is the same, bit for bit, however the rows arrived.
 */
export function inContentOrder(x: Table, y: Table, rows: Rows): Rows {
  return rows.toSorted((i, k) => compareRows(x, i, k) || compareRows(y, i, k));
}
