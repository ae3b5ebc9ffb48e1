import { createTable, rowOf, type Table } from "../../data/table.js";
import type { Range } from "../../statistics/depth.js";
import { selectKth } from "../../statistics/select.js";

/** For each covariate or response, its least and its greatest value in each row. */
export interface Extremes {
  readonly least: Table;
  readonly most: Table;
}

/** `lengths` are those of the curves in a row, and 1 for a number. A gap has no extremes: ∞ and -∞. */
export function extremesOf({ rows, columns, data }: Table, lengths: readonly number[]): Extremes {
  const [least, most] = [createTable(lengths.length, rows), createTable(lengths.length, rows)];
  for (let i = 0; i < rows; i++) {
    for (let a = 0, at = i * columns; a < lengths.length; a++) {
      let low = Infinity;
      let high = -Infinity;
      for (const end = at + lengths[a]; at < end; at++) {
        if (data[at] < low) low = data[at];
        if (data[at] > high) high = data[at];
      }
      least.data[a * rows + i] = low;
      most.data[a * rows + i] = high;
    }
  }
  return { least, most };
}

/** The range of each, without the `trimmed` most extreme rows at either end. */
export function rangesOf({ least, most }: Extremes, trimmed = 0): Range[] {
  return Array.from({ length: least.rows }, (_, a) => [
    selectKth(rowOf(least, a).slice(), 1 + trimmed),
    selectKth(rowOf(most, a).slice(), least.columns - trimmed),
  ]);
}

/** How far a row lies outside range `a`, in widths of that range; 0 if it has no width. */
export function excessOf({ least, most }: Extremes, a: number, row: number, range: Range): number {
  const at = a * least.columns + row;
  const width = range[1] - range[0];
  return width > 0 ? Math.max(0, range[0] - least.data[at], most.data[at] - range[1]) / width : 0;
}
