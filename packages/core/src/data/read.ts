import { type ConformalError, errorAt, type Fault } from "../error.js";
import { call, called, say } from "../message.js";
import { createTable, type Rows, type Table } from "./table.js";
import { describe, plural } from "./wording.js";

/** Sums of squares of numbers up to this size stay finite, however many there are. */
const LARGEST = 1e100;

export function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

export function isUsable(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= LARGEST;
}

export function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (...values: unknown[]) => unknown> {
  return Object(value) === value && typeof Reflect.get(value as object, name) === "function";
}

export function invalidData(...fault: Fault): ConformalError {
  return errorAt("invalid-data", fault);
}

/** The error for a value that `isUsable` turned down. */
export function unusable(place: string, value: unknown): ConformalError {
  const fix =
    typeof value === "number" && Number.isFinite(value)
      ? `Numbers may be as large as ${LARGEST}; rescale the column.`
      : typeof value === "number" || value === null || value === undefined
        ? "Drop that row or fill the value."
        : "It must be a number.";
  const wrap =
    value === null && /^x(New)?\[/.test(place)
      ? say` A model in ${called("imputed")} fills it.`
      : "";
  return invalidData(place, `is ${describe(value)}.`, say`${fix}${wrap}`);
}

/** A list, or the rows of a Matrix. A Matrix is known by its method, so any copy of ml-matrix works. */
export function readList(value: unknown, name: string): ArrayLike<unknown> {
  if (isList(value)) return value;
  if (hasMethod(value, "to2DArray")) return readList(value.to2DArray(), name);
  const found = value === undefined ? "missing" : describe(value);
  throw invalidData(name, `is ${found}.`, "It must be a list.");
}

/** A list that must not be empty. */
export function readFilledList(value: unknown, name: string): ArrayLike<unknown> {
  const list = readList(value, name);
  if (list.length === 0) throw invalidData(name, `is empty. It needs at least one entry.`);
  return list;
}

export function checkRowCount(name: string, found: number, otherName: string, rows: number): void {
  if (found === rows) return;
  throw invalidData(
    name,
    `has ${plural(found, "row")} but ${otherName} has ${rows}. They must match row for row.`,
  );
}

/** Copies `list` to `target` from `at`, and gives the position of its first unusable entry, or -1. */
export function copyNumbers(list: ArrayLike<unknown>, target: Float64Array, at: number): number {
  for (let j = 0; j < list.length; j++) {
    const value = list[j];
    if (!isUsable(value)) return j;
    target[at + j] = value;
  }
  return -1;
}

/** One list of numbers. A lone number stands for a list of one. */
export function readNumbers(value: unknown, name: string, length?: number): Float64Array {
  const list = typeof value === "number" ? [value] : readList(value, name);
  if (length !== undefined && list.length !== length) {
    throw invalidData(name, `has ${plural(list.length, "value")}, but must have ${length}.`);
  }
  const numbers = new Float64Array(list.length);
  const bad = copyNumbers(list, numbers, 0);
  if (bad >= 0) throw unusable(`${name}[${bad}]`, list[bad]);
  return numbers;
}

/** Rows of numbers that lie in the columns of a table, with NaN for a gap. */
export interface RowSource {
  readonly length: number;
  readonly columns: number;
  /** Whether all its values are. If not, `readRows` needs the rows themselves to say which is not. */
  isUsable(allowsGaps?: boolean): boolean;
  /** Copies some rows to the start of `target`, end to end. */
  copy(rows: Rows, target: Float64Array): void;
  /** All the rows, if the columns are as many as wanted and need no message. */
  toTable(columns?: number, allowsGaps?: boolean): Table | undefined;
  /** An array for each row, with null for a gap. */
  to2DArray(): unknown[];
}

export type RowList = ArrayLike<unknown> | RowSource;

export const isRowSource = (value: unknown): value is RowSource => hasMethod(value, "isUsable");

/** As `readList`, but columns stay as they are. */
export function readRowList(value: unknown, name: string): RowList {
  return isRowSource(value) ? value : readList(value, name);
}

/** The width of the first row; a number is a row of one. */
export function widthOf(rows: RowList): number {
  if (isRowSource(rows)) return rows.columns;
  return isList(rows[0]) ? rows[0].length : 1;
}

/** Rows of numbers, a plain list (one column) or a Matrix, checked and flattened. */
export function readRows(value: unknown, name: string, columns?: number): Table {
  const copy = isRowSource(value) && value.toTable(columns);
  if (copy) return copy;
  const rows = readList(value, name);
  const table = createTable(rows.length, columns ?? widthOf(rows));
  const { columns: width, data } = table;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (isList(row) && row.length === width) {
      const bad = copyNumbers(row, data, i * width);
      if (bad >= 0) throw unusable(`${name}[${i}][${bad}]`, row[bad]);
    } else if (width === 1 && isUsable(row)) {
      data[i] = row;
    } else {
      throw misshapenRow(`${name}[${i}]`, row, width);
    }
  }
  return table;
}

/** Whether every row is a list of `width` usable numbers. `readRows` says what is wrong if not. */
export function checkRows(
  rows: ArrayLike<unknown>,
  width: number,
): rows is ArrayLike<ArrayLike<number>> {
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i];
    if (!isList(row) || row.length !== width) return false;
    for (let j = 0; j < width; j++) if (!isUsable(row[j])) return false;
  }
  return true;
}

function misshapenRow(place: string, row: unknown, width: number): ConformalError {
  if (isList(row)) {
    return invalidData(
      place,
      `has ${plural(row.length, "value")}, but every row must have ${width}.`,
    );
  }
  if (typeof row === "object" && row !== null) {
    return invalidData(
      place,
      `is ${describe(row)}, but must be a row of numbers.`,
      say`${call("fit")} takes records.`,
    );
  }
  if (width === 1) return unusable(place, row);
  return invalidData(
    place,
    `is ${describe(row)}, but must be a row of ${plural(width, "number")}.`,
    "Write even a single row inside a list: [[…]].",
  );
}
