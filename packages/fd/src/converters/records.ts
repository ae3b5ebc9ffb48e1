import type { Label } from "conformal-core";
import {
  describe,
  invalidData,
  invalidOption,
  isList,
  isUsable,
  nearest,
  readFilledList,
} from "conformal-core/internal";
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

export type Row = Record<string, unknown>;

export function readRecords(value: unknown): Row[] {
  return Array.from(readFilledList(value, "records"), (record, i) => {
    if (typeof record === "object" && record !== null) return record as Row;
    throw invalidData(`records[${i}] is ${describe(record)}, but must be an object.`);
  });
}

/** One column name or several, each of which some record has. */
export function readColumns(value: unknown, option: string, records: Row[]): string[] {
  if (value === undefined) throw invalidOption(`${option} is missing. It must name a column.`);
  return Array.from(isList(value) ? value : [value], (name) => {
    if (typeof name === "string" && records.some((record) => Object.hasOwn(record, name)))
      return name;
    const meant = typeof name === "string" && nearest(name, Object.keys(records[0]));
    const hint = meant ? ` Did you mean ${describe(meant)}?` : "";
    throw invalidOption(
      `${option} names ${describe(name)}, which is no column of the records.${hint}`,
    );
  });
}

export function readIdColumn(value: unknown, records: Row[]): string {
  if (isList(value))
    throw invalidOption("id is a list, but must name one column. Join the labels first.");
  return readColumns(value, "id", records)[0];
}

export function isGap(value: unknown): boolean {
  return value === undefined || value === null || Number.isNaN(value);
}

/** A number; true and false count as 1 and 0. `place` is only worked out for the error. */
export function readCell(value: unknown, place: () => string): number {
  if (isUsable(value) || typeof value === "boolean") return Number(value);
  throw invalidData(
    isGap(value)
      ? `${place()} is missing. Fill it, or drop that curve.`
      : `${place()} is ${describe(value)}. It must be a finite number.`,
  );
}

export function readId(record: Row, column: string, row: number): Label {
  const id = record[column];
  if (typeof id === "string" || typeof id === "boolean" || isUsable(id)) return id;
  if (id instanceof Date && !Number.isNaN(id.getTime())) return id.toISOString();
  throw invalidData(
    `records[${row}] has ${describe(id)} as its ${describe(column)}. Each needs a label there.`,
  );
}
