import {
  describe,
  invalidData,
  invalidOption,
  isList,
  isUsable,
  readOptions,
} from "conformal-core/internal";
import type { ColumnRoles } from "conformal-table";
import { firstRepeat, numbersOf } from "conformal-table/internal";
import type { Grid } from "../grid.js";
import { fromMatrices } from "./from-matrices.js";
import { type CurveTable, readRecords, refuseCell } from "./records.js";

/** Which columns of a wide table hold what. */
export interface WideColumns extends Pick<ColumnRoles, "na" | "decimal"> {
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
export function fromWide(
  records: ArrayLike<object> | Iterable<object>,
  columns?: WideColumns,
): CurveTable {
  const options = readOptions(columns, "fromWide", ["id", "columns", "x", "grid", "na", "decimal"]);
  const table = readRecords(records, options);
  const covariates = options.x === undefined ? [] : table.names(options.x, "x");
  const { columns: lists = otherColumns(table.rows, [options.id, ...covariates]) } = options;
  const components = Array.from(isList(lists) && isList(lists[0]) ? lists : [lists], (list) =>
    table.names(list, "columns"),
  );
  if (components.some((names) => names.length === 0))
    throw invalidOption("A curve needs at least one column.");

  const ids = options.id === undefined ? [...table.rows.keys()] : table.ids();
  const repeat = firstRepeat(ids);
  if (repeat)
    throw invalidData(
      `Curve ${describe(ids[repeat[0]])} is in records ${repeat.join(" and ")}. Keep one.`,
    );
  const valuesOf = (names: string[]) => {
    const values = ids.map((): number[] => []);
    for (const name of names) {
      const read = numbersOf(...table.cells(name));
      for (const [i, own] of values.entries())
        own.push(isUsable(read(i)) ? read(i) : refuseCell(read(i), name, ids[i]));
    }
    return values;
  };
  const y = components.map(valuesOf);
  const named = components.every((names) => names.every(isNumeral));
  const grid = options.grid ?? (named ? components.map((names) => names.map(Number)) : undefined);
  return {
    ids,
    ...fromMatrices(y, { grid: grid as Grid }),
    x: covariates.length > 0 ? valuesOf(covariates) : undefined,
  };
}

function isNumeral(name: string): boolean {
  return name.trim() !== "" && Number.isFinite(Number(name));
}

/** Sorted, because an object lists its whole-number keys first, whatever order they came in. */
function otherColumns(rows: object[], taken: unknown[]): string[] {
  const names = [...new Set(rows.flatMap(Object.keys))].filter((name) => !taken.includes(name));
  const stray = names.find((name) => !isNumeral(name));
  if (stray === undefined) return names.sort((a, b) => Number(a) - Number(b));
  throw invalidOption(
    `The column ${describe(stray)} is not named by a number. Name it as id or x, or list the curve's columns.`,
  );
}
