import type { ConformalError } from "conformal-core";
import { type Notice, option, say } from "conformal-core/internal";
import { Cases } from "../cases/cases.js";
import { findVariables } from "../cases/variables.js";
import { lookalikeWarnings } from "../cells/lookalikes.js";
import type { Reader } from "../cells/numbers.js";
import { doubtsAbout } from "../cells/sentinels.js";
import type { Table } from "../cells/table.js";
import { checkDesignSize, designOf, unseenFinder, withLevels } from "../design/design.js";
import { levelWarnings } from "../design/read-data.js";
import { assignRoles } from "../design/roles.js";
import { orderOf, rowFrame } from "../frames/frame.js";
import { keyColumn, keyNames } from "../frames/keys.js";
import { chooseRuns } from "../frames/wide/runs.js";
import { badData, badUsage } from "../refusal.js";
import type { ColumnOptions, Schema } from "../schema.js";
import { count, list, quote } from "../wording.js";
import {
  asDates,
  type Clock,
  numberDateWarnings,
  readClock,
  unnamedTimeWarnings,
} from "./clock.js";
import type { SeriesPlan } from "./options.js";
import { type Faults, readNumbers, withoutWords } from "./strays.js";

/** A table as readings, each of one series at one time. In a wide table, a row has many. */
export interface Readings {
  table: Table;
  plan: SeriesPlan;
  schema: Schema;
  /** Absent where the rows are the steps. */
  clock?: Clock;
  y: Reader[];
  /** The covariates as the model sees them. */
  x: Reader[];
  /** The readings of each series, in the order of the ids. The one series of a table without `id` has "". */
  series: Map<string, number[]>;
  rowOf(reading: number): number;
  /** What makes a reading unfit for use. */
  faultAt(reading: number): ConformalError | undefined;
  /** The fault of a step to come whose category the past never had. */
  unseenAt?(reading: number): ConformalError | undefined;
  warnings: Notice[];
}

const upTo = (length: number) => Array.from({ length }, (_, at) => at);

/** A table with a row for each series and time. */
export function longReadings(table: Table, plan: SeriesPlan): Readings {
  const { columns } = plan;
  if (columns.y === undefined) {
    throw badUsage(
      say`${option("y")} is missing. Name the columns to forecast, of ${list(table.names.all.map(quote), 8)}. `,
      say`If each row is a series, add ${option("wide", true)}.`,
    );
  }
  const responses = table.names.requireList(columns.y, "y");
  const options = { ...columns, plain: true };
  const schema = assignRoles("fd", rowFrame(table, undefined), responses, options);
  const faults: Faults = new Map();
  const clock = columns.time === undefined ? undefined : readClock(table, columns.time, faults);
  const y = responses.map((name) => readNumbers(table, table.require(name), faults));
  const cases = casesOf(table, schema, faults);
  const isSeen = (row: number) => y.some((read) => !Number.isNaN(read(row)));
  schema.covariates = withLevels(schema.covariates, cases.select(cases.positions.filter(isSeen)));
  checkDesignSize(schema, cases);
  const series = rowsById(table, columns);
  const [rows] = series.values();
  const used = [...responses, ...(schema.keys?.id ?? [schema.id ?? ""])];
  const warnings = [
    ...doubtsAbout(table),
    ...levelWarnings(schema),
    ...(clock
      ? numberDateWarnings(clock, clock.read(table.rowCount - 1))
      : unnamedTimeWarnings(table, used, rows)),
  ];
  const covariates = covariatesOf(table, schema, cases, faults);
  return { table, plan, schema, clock, y, series, warnings, ...covariates };
}

/** The covariates of the steps to come. Without the columns of `id`, they are for every series. */
export function futureReadings(table: Table, past: Readings): Readings {
  const { plan, schema } = past;
  const faults: Faults = new Map();
  const clock = past.clock && readClock(table, plan.columns.time ?? [], faults, past.clock);
  const hasId = schema.id && (schema.keys?.id ?? [schema.id]).some((id) => table.names.find(id));
  const series = rowsById(table, hasId ? plan.columns : {});
  const covariates = covariatesOf(table, schema, casesOf(table, schema, faults), faults);
  return { table, plan, schema, clock, y: [], series, warnings: doubtsAbout(table), ...covariates };
}

/** Every row as a case with its covariates. A word among numbers is a fault of its row. */
function casesOf(written: Table, schema: Schema, faults: Faults): Cases {
  const strays = schema.covariates.flatMap(({ name, kind }) => {
    const column = written.require(name, option("x"));
    const isMended = kind === "number" && withoutWords(written, column, faults) !== column;
    return isMended ? [[column, column.texts] as const] : [];
  });
  const table = strays.length > 0 ? written.view(written.options, new Map(strays)) : written;
  const frame = rowFrame(table, undefined);
  const variables = findVariables({ frame, schema: { ...schema, responses: [] }, areNew: true });
  const isObserved = new Uint8Array(frame.count);
  return new Cases(
    { frame, noun: "row", variables, isObserved },
    Int32Array.from(isObserved.keys()),
  );
}

function covariatesOf(table: Table, { covariates }: Schema, cases: Cases, faults: Faults) {
  const unseenAt = unseenFinder(covariates, cases);
  return {
    x: designOf(covariates, cases).map(({ read }) => read as Reader),
    rowOf: (row: number) => row,
    faultAt: (row: number) => faults.get(row)?.(),
    unseenAt(row: number) {
      const { covariate, text = "" } = unseenAt(row)[0] ?? {};
      if (!covariate) return undefined;
      return badData(
        `${quote(covariate.name)} is ${quote(text)} on ${table.place(row)}, which it never was in the past. Use a category that has occurred.`,
      );
    },
  };
}

/** A table with a row for each series, and a column for each time. */
export function wideReadings(table: Table, plan: SeriesPlan): Readings {
  const { columns } = plan;
  const { runs, responses } = chooseRuns(table, columns);
  const schema = assignRoles("fd", rowFrame(table, undefined), responses, columns);
  const own = responses.flatMap((name) => runs.get(name) ?? []);
  const times = [...new Set(own.flatMap((run) => run.times))];
  const { length } = times;
  const rowOf = (reading: number) => Math.floor(reading / length);
  const faults: Faults = new Map();
  const y = own.map((run): Reader => {
    const readers = times.map((time) => {
      const column = run.columns[run.times.indexOf(time)];
      return column && readNumbers(table, column, faults);
    });
    return (reading) => readers[reading % length]?.(rowOf(reading)) ?? Number.NaN;
  });
  const read: Reader = (reading) => times[reading % length];
  const clock = asDates({ name: "time", kind: own[0].kind, read }, length);
  const rows =
    columns.id === undefined
      ? upTo(table.rowCount).map((row) => [`${row + 1}`, [row]] as const)
      : [...rowsById(table, columns)];
  const series = new Map(
    rows.map(([id, some]) => [id, some.flatMap((row) => times.map((_, at) => row * length + at))]),
  );
  const warnings = [...doubtsAbout(table), ...numberDateWarnings(clock, clock.read(0))];
  const faultAt = (reading: number) => faults.get(rowOf(reading))?.();
  return { table, plan, schema, clock, y, x: [], series, rowOf, faultAt, warnings };
}

function rowsById(table: Table, { id }: ColumnOptions): Map<string, number[]> {
  if (id === undefined) return new Map([["", upTo(table.rowCount)]]);
  const key = keyColumn(table, keyNames(table, id, "id"), "id");
  const rowsByCode: number[][] = key.texts.map(() => []);
  const nameless: number[] = [];
  for (let row = 0; row < table.rowCount; row++) {
    (key.label(row) === "" ? nameless : rowsByCode[key.value(row)]).push(row);
  }
  if (nameless.length > 0) {
    const finding = `Column ${quote(key.name)} is empty on ${table.place(nameless[0])}`;
    // Many such rows are more likely merged cells than slips.
    if (nameless.length > table.rowCount / 20) throw badData(`${finding}. Name its series.`);
    const text = `${finding}. Left out ${count(nameless.length, "row")} of no series.`;
    table.warn("dropped-rows", text, { count: nameless.length });
  }
  table.warnings.push(...lookalikeWarnings(key.name, key.texts, "series"));
  return new Map(orderOf(key.texts).map((code) => [key.texts[code], rowsByCode[code]]));
}
