import { option, say } from "conformal-core/internal";
import type { Columns } from "../cells/names.js";
import { asValues, type Reader } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { keyNames } from "../frames/keys.js";
import { badData, badUsage } from "../refusal.js";
import { axisOf } from "../times/axis.js";
import { showTime, type TimeKind } from "../times/time-text.js";
import { listed, quote } from "../wording.js";

const hour = 3_600_000;

/** The time of each row of a table. Without `time`, the rows are counted from 1 as they stand. */
export interface Clock {
  name: string;
  kind: TimeKind;
  /** The times of a series' rows, as the library takes them. */
  timesOf(rows: number[]): number[] | Date[];
  /** Sorts rows by time, and refuses a time that comes twice. */
  inOrder(rows: number[], mayLackId: boolean): number[];
  /** The time of a row in brackets, for a message. */
  at(row: number): string;
}

export function readClock(table: Table, given: Columns | undefined): Clock {
  if (given === undefined) {
    const timesOf = (rows: number[]) => rows.map((_, index) => index + 1);
    return { name: "step", kind: "number", timesOf, inOrder: (rows) => rows, at: () => "" };
  }
  const names = keyNames(table, given, "time");
  const name = names.join(",");
  const { kind, read } = readTimes(table, names);
  for (let row = 0; row < table.rowCount; row++) {
    if (Number.isNaN(read(row)))
      throw badData(`${quote(name)} is empty on ${table.place(row)}. Fill it in.`);
  }
  return {
    name,
    kind,
    timesOf: (rows) =>
      kind === "number" ? rows.map(read) : rows.map((row) => new Date(read(row))),
    inOrder(rows, mayLackId) {
      const sorted = [...rows].sort((a, b) => read(a) - read(b));
      const twice = sorted.findIndex((row, at) => at > 0 && read(row) === read(sorted[at - 1]));
      if (twice < 0) return sorted;
      const [first, second] = sorted.slice(twice - 1);
      const isPartOfDay = kind === "date" && sorted.some((row) => read(row) % (24 * hour) !== 0);
      const fixes = [
        "Keep one of them",
        mayLackId && say`name the column that tells the series apart with ${option("id")}`,
        mayLackId &&
          kind === "date" &&
          !isPartOfDay &&
          say`add the time of day, as in ${option("time", ["date", "hour"])}`,
        isPartOfDay && "write the times with their offset from UTC if the clocks went back",
      ];
      throw badData(
        `${quote(name)} is ${showTime(read(first), kind)} twice, on ${table.lineWord} ${table.line(first)} and `,
        say`${table.place(second)}. ${listed(
          fixes.filter((fix) => fix !== false),
          ", or ",
        )}.`,
      );
    },
    at: (row) => ` (${showTime(read(row), kind)})`,
  };
}

/** One column, or a date and a time of day, which is a clock time or a number of hours. */
function readTimes(table: Table, names: string[]): { kind: TimeKind; read: Reader } {
  const [day, time] = names.map((name) => axisOf(table, asValues(table.require(name))));
  if (!time) return day;
  if (names.length > 2 || day.kind !== "date" || time.kind === "date") {
    throw badUsage(
      say`${option("time")} takes one column, or a date and then a clock time or a number of hours.`,
    );
  }
  const unit = time.kind === "number" ? hour : 1;
  return { kind: "date", read: (row) => day.read(row) + Math.round(unit * time.read(row)) };
}
