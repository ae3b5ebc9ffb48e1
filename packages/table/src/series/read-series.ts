import { type Notice, option, say, type Text } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { readCases } from "../cases/read-cases.js";
import type { Variable } from "../cases/variable.js";
import { findVariables } from "../cases/variables.js";
import { lookalikeWarnings } from "../cells/lookalikes.js";
import type { Columns } from "../cells/names.js";
import { sentinelWarnings } from "../cells/sentinels.js";
import type { Table } from "../cells/table.js";
import { checkDesignSize, designOf, unseenFinder, withLevels } from "../design/design.js";
import { levelWarnings } from "../design/read-data.js";
import { assignRoles } from "../design/roles.js";
import { orderOf, rowFrame } from "../frames/frame.js";
import { keyColumn, keyNames } from "../frames/keys.js";
import { badData } from "../refusal.js";
import type { ColumnOptions, Schema } from "../schema.js";
import { count, quote } from "../wording.js";
import { type Clock, readClock } from "./clock.js";
/** One series, in the order of time. */
export interface Series {
  /** Undefined without `id`. */
  id: string | undefined;
  /** How a message names it. */
  subject: string;
  /** The rows of its values, and then those of the steps to come, if the table has any. */
  rows: number[];
  values: number[][];
  x?: unknown[];
}

export interface SeriesTable {
  table: Table;
  schema: Schema;
  clock: Clock;
  series: Series[];
  warnings: Notice[];
  /** The rows whose values are known. */
  known: Cases;
}

export function readSeries(
  table: Table,
  options: ColumnOptions & { horizon: number },
): SeriesTable {
  const frame = rowFrame(table, undefined);
  const schema = assignRoles("fd", frame, table.names.requireList(options.y ?? [], "y"), {
    ...options,
    plain: true,
  });
  const clock = readClock(table, options.time);
  const variables = findVariables(frame, schema, false);
  const requireFilled = (rows: number[], some: Variable[], advice: Text) => {
    for (const row of rows) {
      const gap = some.find(({ read }) => Number.isNaN(read(row)));
      if (!gap) continue;
      throw badData(
        say`${quote(gap.name)} is empty on ${table.place(row)}${clock.at(row)}. ${advice}`,
      );
    }
  };

  const isObserved = (row: number) => variables.y.some(({ read }) => !Number.isNaN(read(row)));
  const stretches = rowsById(table, options.id).map(({ id, rows: unsorted }) => {
    const subject = id === undefined ? table.name : `Series ${quote(id)} of ${table.name}`;
    const all = clock.inOrder(unsorted, options.id === undefined);
    const observed = all.map(isObserved);
    const [start, end] = [observed.indexOf(true), observed.lastIndexOf(true) + 1];
    if (start < 0)
      throw badData(say`${subject} has no value to forecast from. Check ${option("y")}.`);
    const [past, rows] = [all.slice(start, end), all.slice(start, end + options.horizon)];
    requireFilled(past, variables.y, "A series can have no gap before its end: fill it in.");
    requireFilled(rows, variables.x, say`Fill it in, or leave that column out of ${option("x")}.`);
    const ahead = rows.length - past.length;
    if (variables.x.length > 0 && ahead < options.horizon) {
      throw badData(
        say`${subject} has covariates for ${count(ahead, "step")} to come, and ${option("horizon")} is ${options.horizon}. `,
        say`Add rows at its end, with ${option("x")} filled in and the responses empty.`,
      );
    }
    const values = past.map((row) => variables.y.map(({ read }) => Number(read(row))));
    return { id, subject, rows, values };
  });

  const warnings = [...table.warnings, ...sentinelWarnings(table)];
  const { cases } = readCases(frame, schema, { areNew: false });
  const known = cases.observed();
  schema.covariates = withLevels(schema.covariates, known);
  checkDesignSize(schema, cases);
  const [x, unseenAt] = [
    designOf(schema.covariates, cases),
    unseenFinder(schema.covariates, cases),
  ];
  const { positions } = cases;
  const indexOf = new Int32Array(table.rowCount);
  for (const [index, row] of positions.entries()) indexOf[row] = index;
  for (const row of stretches.flatMap(({ rows, values }) => rows.slice(values.length))) {
    const { covariate, text = "" } = unseenAt(indexOf[row]) ?? {};
    if (!covariate) continue;
    throw badData(
      `${quote(covariate.name)} is ${quote(text)} on ${table.place(row)}, which it never was in the past. Use a category that has occurred.`,
    );
  }
  const series = stretches.map((one) => ({
    ...one,
    x: x.length > 0 ? one.rows.map((row) => cases.values(x, indexOf[row])) : undefined,
  }));
  warnings.push(...levelWarnings(schema));
  return { table, schema, clock, series, warnings, known };
}

function rowsById(table: Table, id: Columns | undefined): { id?: string; rows: number[] }[] {
  const all = Array.from({ length: table.rowCount }, (_, row) => row);
  if (id === undefined) return [{ rows: all }];
  const key = keyColumn(table, keyNames(table, id, "id"), "id");
  const rowsByCode: number[][] = key.texts.map(() => []);
  for (const row of all) {
    if (key.label(row) === "") {
      throw badData(`Column ${quote(key.name)} is empty on ${table.place(row)}. Name its series.`);
    }
    rowsByCode[key.value(row)].push(row);
  }
  table.warnings.push(...lookalikeWarnings(key.name, key.texts, "series"));
  return orderOf(key.texts).map((code) => ({ id: key.texts[code], rows: rowsByCode[code] }));
}
