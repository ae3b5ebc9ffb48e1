import type { Table } from "conformal-table/internal";
import { badData, count, possibleNames, quote } from "conformal-table/internal";
import type { CovariateRow } from "../cases/cases.js";
import { doubtsOf, fileOptions, readFile } from "../cases/file-flags.js";
import { orderOf, rowFrame } from "../cases/frame.js";
import { lookalikeWarnings, withIndicators, withLevels } from "../cases/indicators.js";
import { keyColumn, keyNames } from "../cases/keys.js";
import type { Layout } from "../cases/layout.js";
import { readCases } from "../cases/read-cases.js";
import { assignRoles } from "../cases/roles.js";
import { findVariables, type Variable } from "../cases/variables.js";
import { type Clock, readClock } from "./clock.js";
import type { ForecastFlags } from "./flags.js";

/** One series, in the order of time. */
export interface Series {
  /** Undefined without --id. */
  id: string | undefined;
  /** How a message names it. */
  subject: string;
  /** The rows of its values, and then those of the steps to come, if the table has any. */
  rows: number[];
  values: number[][];
  x?: CovariateRow[];
}

export interface SeriesTable {
  table: Table;
  layout: Layout;
  clock: Clock;
  series: Series[];
  warnings: string[];
}

export async function readSeries(path: string, flags: ForecastFlags): Promise<SeriesTable> {
  const table = await readFile(path, {
    ...fileOptions(flags, flags.time),
    sheet: flags.sheet,
    expected: possibleNames([flags.y, flags.x, flags.id, flags.time]),
    skipsOthers: true,
    labels: possibleNames([flags.id, flags.categorical]),
  });
  const frame = rowFrame(table, undefined);
  const layout = assignRoles("fd", frame, table.names.requireList(flags.y, "--y"), flags);
  const clock = readClock(table, flags.time);
  const variables = findVariables(frame, layout, false);
  const requireFilled = (rows: number[], some: Variable[], advice: string) => {
    for (const row of rows) {
      const gap = some.find(({ read }) => Number.isNaN(read(row)));
      if (!gap) continue;
      throw badData(
        `${quote(gap.name)} is empty on ${table.place(row)}${clock.at(row)}. ${advice}`,
      );
    }
  };

  const isObserved = (row: number) => variables.y.some(({ read }) => !Number.isNaN(read(row)));
  const stretches = rowsById(table, flags.id).map(({ id, rows: unsorted }) => {
    const subject = id === undefined ? table.name : `Series ${quote(id)} of ${table.name}`;
    const all = clock.inOrder(unsorted, flags.id === undefined);
    const observed = all.map(isObserved);
    const [start, end] = [observed.indexOf(true), observed.lastIndexOf(true) + 1];
    if (start < 0) throw badData(`${subject} has no value to forecast from. Check --y.`);
    const [past, rows] = [all.slice(start, end), all.slice(start, end + flags.horizon)];
    requireFilled(past, variables.y, "A series can have no gap before its end: fill it in.");
    requireFilled(rows, variables.x, "Fill it in, or leave that column out of --x.");
    const ahead = rows.length - past.length;
    if (variables.x.length > 0 && ahead < flags.horizon) {
      throw badData(
        `${subject} has covariates for ${count(ahead, "step")} to come, and --horizon is ${flags.horizon}. ` +
          "Add rows at its end, with --x filled in and the responses empty.",
      );
    }
    const values = past.map((row) => variables.y.map(({ read }) => Number(read(row))));
    return { id, subject, rows, values };
  });

  const warnings = doubtsOf(table);
  if (variables.x.length === 0) return { table, layout, clock, series: stretches, warnings };
  const reading = readCases(frame, layout, false);
  layout.covariates = withLevels(layout.covariates, reading);
  const { x, positions, unseen } = withIndicators(layout.covariates, reading);
  const indexOf = new Int32Array(table.rowCount);
  for (const [index, row] of positions.entries()) indexOf[row] = index;
  for (const row of stretches.flatMap(({ rows, values }) => rows.slice(values.length))) {
    for (const [name, text] of unseen?.[indexOf[row]] ?? []) {
      throw badData(
        `${quote(name)} is ${quote(text)} on ${table.place(row)}, which it never was in the past. Use a category that has occurred.`,
      );
    }
  }
  const series = stretches.map((one) => ({ ...one, x: one.rows.map((row) => x[indexOf[row]]) }));
  warnings.push(...lookalikeWarnings(layout.covariates));
  return { table, layout, clock, series, warnings };
}

function rowsById(table: Table, flag: string | undefined): { id?: string; rows: number[] }[] {
  const all = Array.from({ length: table.rowCount }, (_, row) => row);
  if (flag === undefined) return [{ rows: all }];
  const key = keyColumn(table, keyNames(table, flag, "--id"), "--id");
  const rowsByCode: number[][] = key.texts.map(() => []);
  for (const row of all) {
    if (key.label(row) === "") {
      throw badData(`Column ${quote(key.name)} is empty on ${table.place(row)}. Name its series.`);
    }
    rowsByCode[key.value(row)].push(row);
  }
  return orderOf(key.texts).map((code) => ({ id: key.texts[code], rows: rowsByCode[code] }));
}
