import { type Column, gap } from "../cells/column.js";
import type { Names } from "../cells/names.js";
import type { Reader } from "../cells/numbers.js";
import { asLabels } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import type { TimeForm } from "../times/time-text.js";
/** Turns a column into numbers: its values, its times, or the codes of its labels. */
export type Interpret = (column: Column) => Reader;

type PointVisitor = (time: number, value: number, row: number) => void;
export type Points = (index: number, visit: PointVisitor) => void;

/** A table seen as cases: its rows for `multi`, its curves for `fd`. */
export interface Frame {
  table: Table;
  count: number;
  /** The names of its variables. In a wide table, one name can stand for a run of columns. */
  names: Names;
  id(index: number): string | number;
  /** The first row of a case. */
  row(index: number): number;
  /** All its rows. */
  rows(index: number): readonly number[];
  /** The one value that a column has in each case. */
  single(column: Column, read: Reader): Reader;
  curves?: Curves;
  /** With `given`, the part of the curves before `curves`, and both together. */
  given?: Curves;
  whole?: Curves;
}

export interface Curves extends TimeForm {
  /** What the times are called. */
  timeName: string;
  /** Visits each point of a variable in a case. Gaps are NaN. By default they are numbers. */
  points(name: string, interpret?: Interpret): Points;
  /** Whether a variable changes along any curve. */
  varies(name: string, interpret: Interpret): boolean;
}

/** Reads a column as indices into the `texts` that it has `asLabels`. */
export const codesOf: Interpret = (written) => {
  const column = asLabels(written);
  const gaps = column.texts.map((text) => column.gaps.has(text));
  return (row) =>
    column.kind(row) === gap || gaps[column.value(row)] ? Number.NaN : column.value(row);
};

/** A case for each row. Without a column of labels, rows are numbered from 1. */
export function rowFrame(table: Table, id: Column | undefined): Frame {
  return {
    table,
    count: table.rowCount,
    names: table.names,
    id: (row) => (id ? id.label(row) : row + 1),
    row: (row) => row,
    rows: (row) => [row],
    single: (_, read) => read,
  };
}

/** Positions of labels in rising order, so that the order of a file's rows changes no result. */
export function orderOf(labels: readonly string[]): number[] {
  const naturalOrder = new Intl.Collator("en", { numeric: true });
  const numbers = labels.map(Number);
  const areNumbers = !numbers.some(Number.isNaN);
  return [...labels.keys()].sort(
    (a, b) =>
      (areNumbers ? numbers[a] - numbers[b] : naturalOrder.compare(labels[a], labels[b])) ||
      (labels[a] < labels[b] ? -1 : 1),
  );
}
