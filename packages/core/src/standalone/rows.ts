import { invalidData, readFilledList, readRows } from "../data/read.js";
import type { Table } from "../data/table.js";

/** Rows of numbers, a plain list (one column), or a `Matrix` of ml-matrix. */
export type NumberRows =
  ArrayLike<ArrayLike<number>> | ArrayLike<number> | { to2DArray(): number[][] };

/** At least one row, of at least one number. */
export function readFilledRows(value: NumberRows, name: string): Table {
  const table = readRows(readFilledList(value, name), name);
  if (table.columns > 0) return table;
  throw invalidData(`${name}[0]`, "is empty. It needs at least one number.");
}
