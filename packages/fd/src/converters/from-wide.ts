import {
  describe,
  invalidData,
  invalidOption,
  isList,
  readOptions,
  rowsByLabel,
} from "conformal-core/internal";
import { type Grid, readGrid } from "../grid.js";
import {
  type CurveTable,
  type Row,
  readCell,
  readColumns,
  readId,
  readIdColumn,
  readRecords,
} from "./records.js";

/** Which columns of a wide table hold what. */
export interface WideColumns {
  /** The column of labels. Without one, observations are numbered from 0. */
  id?: string;
  /**
   * The curve's columns in order, or such a list for each component. The default is every column
   * but `id` and `x`, whose names must then be numbers; they are sorted.
   */
  columns?: readonly string[] | readonly (readonly string[])[];
  /** The columns of covariates, which are numbers. */
  x?: string | readonly string[];
  /** The points of those columns. The default is their names if those are numbers, else 0, 1, 2, … */
  grid?: Grid;
}

/**
 * Curves from a table with a record for each observation and a column for each grid point.
 *
 * @example
 * const { y, grid } = fromWide([{ child: "a", 1: 76, 1.5: 83, 2: 88 }], { id: "child" });
 */
export function fromWide(records: ArrayLike<object>, columns?: WideColumns): CurveTable {
  const options = readOptions(columns, "fromWide", ["id", "columns", "x", "grid"]);
  const rows = readRecords(records);
  const id = options.id === undefined ? [] : [readIdColumn(options.id, rows)];
  const covariates = options.x === undefined ? [] : readColumns(options.x, "x", rows);
  const components = readComponents(options.columns, rows, [...id, ...covariates]);

  const ids = rows.map((row, i) => (id.length > 0 ? readId(row, id[0], i) : i));
  for (const [label, own] of rowsByLabel(ids)) {
    if (own.length > 1)
      throw invalidData(
        `Curve ${describe(label)} is in records ${own[0]} and ${own[1]}. Keep one.`,
      );
  }
  const cells = (i: number, names: string[]) =>
    names.map((name) =>
      readCell(rows[i][name], () => `${describe(name)} of curve ${describe(ids[i])}`),
    );
  const named = components.every((names) => names.every(isNumeral));
  const grid = options.grid ?? (named ? components.map((names) => names.map(Number)) : undefined);
  return {
    ids,
    grid: readGrid(
      grid,
      components.map((names) => names.length),
    ),
    y: rows.map((_, i) => components.map((names) => cells(i, names))),
    x: covariates.length > 0 ? rows.map((_, i) => cells(i, covariates)) : undefined,
  };
}

function isNumeral(name: string): boolean {
  return name.trim() !== "" && Number.isFinite(Number(name));
}

function readComponents(value: unknown, rows: Row[], taken: string[]): string[][] {
  const lists =
    value === undefined
      ? [otherColumns(rows, taken)]
      : isList(value) && isList(value[0])
        ? value
        : [value];
  return Array.from(lists, (list) => {
    const names = readColumns(list, "columns", rows);
    if (names.length === 0) throw invalidOption("A curve needs at least one column.");
    return names;
  });
}

/** Sorted, because an object lists its whole-number keys first, whatever order they came in. */
function otherColumns(rows: Row[], taken: string[]): string[] {
  const names = [...new Set(rows.flatMap(Object.keys))].filter((name) => !taken.includes(name));
  const stray = names.find((name) => !isNumeral(name));
  if (stray === undefined) return names.sort((a, b) => Number(a) - Number(b));
  throw invalidOption(
    `The column ${describe(stray)} is not named by a number. Name it as id or x, or list the curve's columns.`,
  );
}
