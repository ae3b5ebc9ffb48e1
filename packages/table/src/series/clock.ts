import { attempt, type Notice, notice, option, say } from "conformal-core/internal";
import { type Column, gap, word } from "../cells/column.js";
import { asValues, type Reader } from "../cells/numbers.js";
import { rising } from "../cells/sequence.js";
import type { Table } from "../cells/table.js";
import { keyNames } from "../frames/keys.js";
import type { ColumnNames } from "../records/types.js";
import { badData } from "../refusal.js";
import { axisOf } from "../times/axis.js";
import { isYearName, readDateParts } from "../times/date-parts.js";
import { type NumberDates, numberDatesOf } from "../times/number-dates.js";
import { isPeriod } from "../times/periods.js";
import { hourMilliseconds, showTime } from "../times/time-text.js";
import { isTime, type Times } from "../times/times.js";
import { quote } from "../wording.js";
import { type Faults, withoutNonTimes } from "./strays.js";

/** The time of each row of a table. */
export interface Clock extends Times {
  name: string;
  /** Where the table writes its dates as numbers. */
  numbers?: NumberDates;
}

/** `like` is the clock of the past, where this table holds the steps to come. */
export function readClock(table: Table, given: ColumnNames, faults: Faults, like?: Clock): Clock {
  const columns = keyNames(table, given, "time").map((name) => table.require(name));
  const name = columns.map((column) => column.name).join(",");
  const timesIn = (column: Column) => {
    const whole = attempt(() => axisOf(table, asValues(column), like?.dateOrder));
    return whole instanceof Error
      ? axisOf(table, withoutNonTimes(table, column, faults), like?.dateOrder)
      : whole;
  };
  const [first, second] = columns;
  const day = () => asDates({ ...timesIn(first), name: first.name }, table.rowCount, like);
  let clock = second ? undefined : day();
  if (columns.length === 2 && !columns.some((column) => isYearName(column.name))) {
    const [date, time] = [day(), timesIn(second)];
    const unit = time.kind === "number" ? hourMilliseconds : 1;
    const read: Reader = (row) => date.read(row) + Math.round(unit * time.read(row));
    const numbers = date.numbers && { toDate: date.numbers.toDate };
    if (date.kind === "date" && time.kind !== "date") clock = { ...date, name, read, numbers };
  }
  clock ??= { name, kind: "date", read: readDateParts(table, columns) };

  for (let row = 0; row < table.rowCount; row++) {
    if (!Number.isNaN(clock.read(row)) || faults.has(row)) continue;
    const cells = columns.map((column) => column.label(row));
    faults.set(row, () =>
      cells.includes("")
        ? badData(`${quote(name)} is empty on ${table.place(row)}. Fill it in.`)
        : badData(
            `${quote(name)} is ${quote(cells.join())} on ${table.place(row)}, which is no date. Correct it.`,
          ),
    );
  }
  return clock;
}

/** The same clock in dates, where its numbers stand for some. */
export function asDates(clock: Clock, rows: number, like?: Clock): Clock {
  if (clock.kind !== "number") return clock;
  const values = new Set<number>();
  for (let row = 0; row < rows; row++) values.add(clock.read(row));
  values.delete(Number.NaN);
  const sorted = rising(values);
  const numbers = like ? like.numbers : numberDatesOf(sorted, clock.name);
  if (!numbers) return clock;
  const dates = new Map(sorted.map((value) => [value, numbers.toDate(value)]));
  const read: Reader = (row) => dates.get(clock.read(row)) ?? Number.NaN;
  return { ...clock, kind: "date", numbers, read };
}

/** Says how numbers were taken for dates, with `time` as an example. */
export function numberDateWarnings({ name, numbers }: Clock, time: number): Notice[] {
  if (!numbers?.name || Number.isNaN(time)) return [];
  const example = numbers.toNumber
    ? `: ${numbers.toNumber(time)} is ${showTime(time, "date")}`
    : "";
  const text = `The numbers of ${quote(name)} are read as ${numbers.name}${example}.`;
  return [notice("numbers-as-dates", text, { column: name })];
}

/** Where rows are taken in their order: names a column, outside those `used`, that seems to hold their times. */
export function unnamedTimeWarnings(table: Table, used: string[], rows: number[]): Notice[] {
  for (const column of table.columns) {
    const { name, texts } = column;
    if (name === "" || used.includes(name) || column.counts[gap] > column.length / 2) continue;
    const isWords = column.counts[word] > 0;
    if (isWords && !texts.slice(0, 20).every((text) => isTime(text) || isPeriod(text))) continue;
    const scratch = table.view({ ...table.options, notes: [] });
    const clock = attempt(() => readClock(scratch, [name], new Map()));
    if (clock instanceof Error ? !isWords : clock.kind === "number") continue;
    const runsBackward =
      !(clock instanceof Error) && clock.read(rows[0]) > clock.read(rows[rows.length - 1]);
    const text = runsBackward
      ? say`Column ${quote(name)} runs backward, so this forecast goes on from the oldest row. Add ${option("time", name)}.`
      : say`Column ${quote(name)} seems to hold times, but the rows are taken as even steps, in their order. Add ${option("time", name)}.`;
    return [notice(runsBackward ? "backward-rows" : "unnamed-time", text, { column: name })];
  }
  return [];
}
