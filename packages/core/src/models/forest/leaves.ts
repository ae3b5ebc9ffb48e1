import { createTable, type Rows, type Table } from "../../data/table.js";
import { addScaled } from "../../linear/vectors.js";

/** The leaves of one tree. */
export interface Leaves {
  /** The leaf of each row, numbered from `first`, until the next tree is grown. */
  readonly leafOf: Int32Array;
  readonly first: number;
  readonly counts: Int32Array;
  /** The rows, leaf after leaf. */
  readonly members: Rows;
  /** The sum of their values, leaf after leaf. */
  readonly sums: Float64Array;
}

/** Sorts `rows` into the `count` leaves that are numbered from `first` in `leafOf`. */
export function gather(
  rows: Rows,
  leafOf: Int32Array,
  first: number,
  count: number,
  { columns, data }: Table,
): Leaves {
  const counts = new Int32Array(count);
  const sums = new Float64Array(count * columns);
  for (let i = 0; i < rows.length; i++) {
    const leaf = leafOf[rows[i]] - first;
    counts[leaf]++;
    addScaled(sums, leaf * columns, 1, data, rows[i] * columns, columns);
  }
  const next = startsOf(counts);
  const members = new Int32Array(rows.length);
  for (let i = 0; i < rows.length; i++) members[next[leafOf[rows[i]] - first]++] = rows[i];
  return { leafOf, first, counts, members, sums };
}

/** The leaves of all trees: as means if they kept their sums, and else as lists of rows. */
export function joinLeaves(trees: readonly Leaves[], values: Table) {
  const counts = joined(trees.map((tree) => tree.counts));
  if (trees[0].sums.length === 0) {
    const members = joined(trees.map((tree) => tree.members));
    return { values, lists: { starts: startsOf(counts), members } };
  }
  const means = createTable(counts.length, values.columns);
  let at = 0;
  for (const { sums } of trees) {
    for (let i = 0; i < sums.length; i++, at++) {
      means.data[at] = sums[i] / counts[Math.floor(at / values.columns)];
    }
  }
  return { values: means };
}

function startsOf(counts: Int32Array): Int32Array {
  const starts = new Int32Array(counts.length + 1);
  for (let leaf = 0; leaf < counts.length; leaf++) starts[leaf + 1] = starts[leaf] + counts[leaf];
  return starts;
}

function joined(lists: Int32Array[]): Int32Array {
  const all = new Int32Array(lists.reduce((sum, list) => sum + list.length, 0));
  let at = 0;
  for (const list of lists) {
    all.set(list, at);
    at += list.length;
  }
  return all;
}
