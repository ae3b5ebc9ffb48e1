import type { Label } from "conformal-core";
import {
  describe,
  invalidData,
  invalidOption,
  isList,
  isUsable,
  type Options,
  readFilledList,
} from "conformal-core/internal";
import * as tables from "conformal-table/internal";
import type { GridPoint } from "../grid.js";

/** Curves in the form that the methods take. */
export interface CurveSet {
  /** The points of each component, `grid[component][t]`. */
  grid: GridPoint[][];
  /** The curves, `y[i][component][t]`. */
  y: number[][][];
}

/** Curves that were read from a table. */
export interface CurveTable extends CurveSet {
  /** Each observation's label, in order of first appearance. */
  ids: Label[];
  /** `x[i][covariate]`, each a curve or a number; `undefined` if no covariates were named. */
  x: (number[] | number)[][] | undefined;
}

export const NOTATION = ["na", "decimal", "dateOrder"];

/** Records by their columns, which the options must name exactly. */
export function readRecords(data: unknown, options: Options) {
  const list = !isList(data) && Symbol.iterator in Object(data) ? [...(data as [])] : data;
  const rows = Array.from(readFilledList(list, "records"), (record, i) => {
    if (typeof record === "object" && record !== null) return record as Options;
    throw invalidData(`records[${i}] is ${describe(record)}, but must be an object.`);
  });
  const notation = tables.readColumnOptions(options, NOTATION);

  function names(value: unknown, option: string): string[] {
    if (value === undefined) throw invalidOption(`${option} is missing. It must name a column.`);
    return Array.from(isList(value) ? value : [value], (name) => {
      if (typeof name === "string" && rows.some((row) => Object.hasOwn(row, name))) return name;
      const hint = tables.suggestion(`${name}`, Object.keys(rows[0]));
      throw invalidOption(
        `${option} names ${describe(name)}, which is no column of the records.${hint}`,
      );
    });
  }

  /** Each is a table of its own, so that a curve may have more points than a table has columns. */
  function cells(
    name: string,
    values = rows.map((row) => row[name]),
  ): [tables.Table, tables.Column] {
    const list = values.map((cell) => (typeof cell === "boolean" ? Number(cell) : cell));
    const hints = tables.hintsFor("fd", { ...notation, y: [name] });
    const table = tables.tableOf({ [name]: list }, "the records", hints);
    // A table keeps a column as text if its name is one that stands for none, such as "...1".
    return table.columns[0].name === "" ? cells("unnamed", values) : [table, table.columns[0]];
  }

  /** A table would make texts of the labels, so they are taken from the records. */
  function ids(): Label[] {
    if (isList(options.id))
      throw invalidOption("id is a list, but must name one column. Join the labels first.");
    const [name] = names(options.id, "id");
    return rows.map(({ [name]: id }, i) => {
      if (typeof id === "string" || typeof id === "boolean" || isUsable(id)) return id;
      if (typeof id === "bigint") return `${id}`;
      if (id instanceof Date && !Number.isNaN(id.getTime())) return id.toISOString();
      throw invalidData(
        `records[${i}] has ${describe(id)} as its ${describe(name)}. Each needs a label there.`,
      );
    });
  }
  return { rows, names, cells, ids };
}

export function refuseCell(value: number, name: string, id: Label, where = ""): never {
  const fault = value ? `${value}, which is too large` : "missing. Fill it, or drop that curve";
  throw invalidData(`${describe(name)} of curve ${describe(id)}${where} is ${fault}.`);
}
