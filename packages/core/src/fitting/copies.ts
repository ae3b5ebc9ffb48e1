import { cached } from "../data/cached.js";
import type { Label } from "../data/labels.js";
import { isList } from "../data/read.js";
import { addHashes, cellHash, HashIndex, rowHashes } from "../data/row-hash.js";
import { createTable, pickRows, type Rows, rowRange, type Table } from "../data/table.js";
import { grouped } from "../data/wording.js";
import type { Text } from "../message.js";
import { say } from "../message.js";
import type { Covariates } from "../models/learner.js";
import { Twister } from "../statistics/random.js";
import { type Notice, notice } from "../warning.js";

// Equal rows arise by chance where values are coarse, and are then exchangeable. But chance that makes
// two rows equal also makes rows that are one step apart in one column, about twice as often. A join
// makes only equal ones. So equal rows count as copies where they far outnumber such neighbours.

/** Fewer repeated rows, or a smaller share of copies, show too little and cost next to no coverage. */
const FEWEST_REPEATED = 8;
const LEAST_SHARE = 0.02;
/** How many times as common as neighbours the repeated rows must be. */
const EXCESS = 2;
/** So few distinct rows are all the values that the table can take, as are 50 seen 5 times each. */
const isFew = (distinct: number, rows: number) =>
  distinct < 15 || distinct <= Math.min(50, rows / 5);
/** A sample of 32√n rows holds 20 pairs of copies, on average, at the least share. */
const SAMPLE_FACTOR = 32;
/** A larger one would slow a split of coarse values. At a million rows, this holds 20 pairs at 5%. */
const LARGEST_SAMPLE = 20_000;

export interface Copies {
  /** For each row, a number that it shares with its copies alone, counted from 0. */
  readonly groups: Int32Array;
  /** How many rows are copies: all of them, less the distinct ones. */
  readonly count: number;
}

/**
 * The rows that repeat others in both x and y, if they are far more common than chance would make
 * them. Their order plays no part, except that a large table is first screened by a random sample.
 */
export function copiesOf(x: Covariates, y: Table): Copies | undefined {
  const n = y.rows;
  const size = Math.min(SAMPLE_FACTOR * Math.sqrt(n), LARGEST_SAMPLE);
  if (size < n && !copiesAmong(x, y, sampleOf(n, size / n), EXCESS / 2)) return undefined;
  const copies = copiesAmong(x, y, rowRange(0, n), EXCESS);
  return copies && copies.count >= LEAST_SHARE * n ? copies : undefined;
}

/** The warning of a method that takes copies for separate rows. Those within a group do no harm. */
export function copyWarnings(x: Covariates, y: Table, groups?: Label[], noun = "row"): Notice[] {
  const copies = copiesOf(x, y);
  if (!copies) return [];
  const { count } = copies;
  const apart = groups && new Set(groups.map((label, i) => `${copies.groups[i]} ${label}`)).size;
  if (apart && apart - (y.rows - count) < LEAST_SHARE * y.rows) return [];
  const consequence = say`A model that is tested on copies of what it was trained on looks better than
    it is, so coverage may be far lower than stated. Remove the copies.`;
  return [copiedRows(count, y.rows, noun, consequence)];
}

export function copiedRows(count: number, rows: number, noun: string, consequence: Text): Notice {
  const text = say`${grouped(count)} of the ${grouped(rows)} ${noun}s are copies of others, far more
    than chance would give. ${consequence}`;
  return notice("copied-rows", text, { count, rows });
}

/** Each row with probability `rate`, by geometric skips. */
function sampleOf(n: number, rate: number): Rows {
  const random = new Twister(1);
  const skip = () => Math.floor(Math.log(random.uniform()) / Math.log1p(-rate));
  const rows: number[] = [];
  for (let row = skip(); row < n; row += 1 + skip()) rows.push(row);
  return Int32Array.from(rows);
}

function copiesAmong(x: Covariates, y: Table, rows: Rows, excess: number): Copies | undefined {
  if (!hasTies(y, rows)) return undefined;
  const sides = [covariatesAt(x, rows), pickRows(y, rows)];
  const [ofX, ofY] = [rowHashes(sides[0]), rowHashes(sides[1], sides[0].columns)];
  const index = new HashIndex(rows.length);
  const groups = new Int32Array(rows.length);
  const examples = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    groups[i] = index.add(addHashes(ofX[i], ofY[i]));
    examples[groups[i]] = i;
  }
  const count = rows.length - index.size;
  if (count < FEWEST_REPEATED || isFew(index.size, rows.length)) return undefined;

  // A row whose x and whose y both recur in other rows, as a common zero does, may well be chance.
  const distinct = examples.subarray(0, index.size);
  const [xRecurs, yRecurs] = [recurring(ofX, distinct), recurring(ofY, distinct)];
  let repeated = 0;
  for (let at = 0; at < index.size; at++) {
    if (index.counts[at] > 1 && !(xRecurs(at) && yRecurs(at))) repeated++;
  }
  const limit = (repeated - FEWEST_REPEATED) / excess;
  return countNeighbours(sides, distinct, index, limit) <= limit ? { groups, count } : undefined;
}

/** How many of the `distinct` rows are one step from another. It stops once that passes `limit`. */
function countNeighbours([x, y]: Table[], distinct: Rows, index: HashIndex, limit: number): number {
  // The next level of a category moves its indicator, so two rows agree once each has lost its own.
  const withoutIndicator = new Set<number>();
  const values = new Float64Array(distinct.length);
  let count = 0;
  // From the responses back, since chance shows there soonest.
  for (let j = x.columns + y.columns - 1; j >= 0 && count <= limit; j--) {
    const [{ data, columns }, at] = j < x.columns ? [x, j] : [y, j - x.columns];
    for (let i = 0; i < values.length; i++) values[i] = data[distinct[i] * columns + at];
    const steps = stepsOf(values);
    for (let i = 0; i < values.length && count <= limit; i++) {
      const below = steps.get(values[i]);
      if (below === undefined) continue;
      const rest = addHashes(index.hashes[i], -cellHash(values[i], j));
      const neighbour = addHashes(rest, cellHash(below, j));
      if (index.has(neighbour) || withoutIndicator.has(neighbour)) count++;
      else if (steps.size === 1) withoutIndicator.add(neighbour);
    }
  }
  return count;
}

/** The quick way out for most tables: too few rows agree in three of their responses. */
function hasTies({ columns, data }: Table, rows: Rows): boolean {
  const keys = new Float64Array(rows.length);
  for (let i = 0; i < rows.length; i++) {
    const at = rows[i] * columns;
    keys[i] = data[at] + Math.E * data[at + (columns >> 1)] + Math.PI * data[at + columns - 1];
  }
  keys.sort();
  let ties = 0;
  for (let i = 1; i < keys.length; i++) ties += Number(keys[i] === keys[i - 1]);
  return ties >= FEWEST_REPEATED;
}

/** Tells whether another of `rows` has the same hash as the one at a position. */
function recurring(hashes: Float64Array, rows: Rows): (at: number) => boolean {
  const index = new HashIndex(rows.length);
  const numbers = rows.map((row) => index.add(hashes[row]));
  return (at) => index.counts[numbers[at]] > 1;
}

/**
 * For each value of a column, the next one down if that is one step away: the gap is the column's
 * least, or is about as wide as the gap before it, as among the logarithms of counts.
 */
function stepsOf(values: Float64Array): Map<number, number> {
  const levels = values
    .toSorted()
    .filter((value, at, all) => value !== all[at - 1] && !Number.isNaN(value));
  const gaps = levels.subarray(1).map((value, at) => value - levels[at]);
  const least = gaps.reduce((a, b) => Math.min(a, b), Infinity);
  const steps = new Map<number, number>();
  gaps.forEach((gap, at) => {
    const isStep = gap < 1.5 * least || Math.abs(gap - gaps[at - 1]) < 0.05 * gap;
    if (isStep) steps.set(levels[at + 1], levels[at]);
  });
  return steps;
}

function covariatesAt(x: Covariates, rows: Rows): Table {
  if (Array.isArray(x)) return asNumbers(Array.from(rows, (row) => x[row]));
  if (!x.borrowed) return pickRows(x, rows);
  const table = createTable(rows.length, x.columns);
  x.borrowed.copy(rows, table.data);
  return table;
}

/** The rows of a user's own model can be anything. What is no number, list or record is numbered. */
function asNumbers(rows: unknown[]): Table {
  const codes = new Map<unknown, number>();
  const cellsOf = (value: unknown, depth: number): number[] => {
    if (typeof value === "number" || value instanceof Date) return [Number(value)];
    const isRecord = Object.getPrototypeOf(value ?? 0) === Object.prototype;
    if (depth > 0 && (isRecord || isList(value))) {
      return Object.values(value as object).flatMap((entry) => cellsOf(entry, depth - 1));
    }
    return [cached(codes, value, () => codes.size)];
  };
  const cells = rows.map((row) => cellsOf(row, 3));
  const width = cells.reduce((most, { length }) => Math.max(most, length), 0);
  const table = createTable(rows.length, width);
  for (const [i, row] of cells.entries()) table.data.set(row, i * width);
  return table;
}
