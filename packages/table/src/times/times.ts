import { option, say } from "conformal-core/internal";
import { type Column, gap, word } from "../cells/column.js";
import { numbersOf, type Reader } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { badData } from "../refusal.js";
import { type DateOrder, readTime, type TimeForm, type WrittenTime } from "./time-text.js";

export interface Times extends TimeForm {
  /** A number as written, or milliseconds. */
  read: Reader;
  /** Where the times state their offset from UTC: that of a row, in milliseconds. */
  offsetOf?: Reader;
}

type Read = (WrittenTime | undefined)[];

const orders: DateOrder[] = ["day-first", "month-first"];
const eitherOrder = say`${option("dateOrder", "day-first")} or ${option("dateOrder", "month-first")}`;

export function isTime(text: string): boolean {
  return orders.some((order) => readTime(text, order) !== undefined);
}

/** Whether most of a column's texts are dates or clock times. */
export function holdsTimes(column: Column): boolean {
  const sample = column.texts.slice(0, 100);
  return (
    column.counts[word] > column.filled / 2 && sample.filter(isTime).length > sample.length / 2
  );
}

/** Reads a column of times. `precedent` settles dates that fit either order of day and month. */
export function timesOf(table: Table, column: Column, precedent?: DateOrder): Times {
  if (!holdsTimes(column)) return { kind: "number", read: numbersOf(table, column) };
  const { texts } = column;
  const subject = table.about(column.name);
  const show = (index: number) => table.show(column.exampleOf(texts[index]));
  const number = column.examples.find((example, kind) => example && kind < gap);
  const dayFirst = texts.map((text) => readTime(text, "day-first"));
  const monthFirst = texts.map((text, index) =>
    /^\d\d?[-/.]\d/.test(text) ? readTime(text, "month-first") : dayFirst[index],
  );
  const stray = texts.findIndex((_, index) => !dayFirst[index] && !monthFirst[index]);
  if (number || stray >= 0) {
    throw badData(
      `${subject} holds times, but ${number ? table.show(number) : show(stray)} is not one. Correct that cell.`,
    );
  }

  const given = table.options.dateOrder;
  // No country writes the month first with points, so only the user can say that a file does.
  const isDotted = texts.every((text) => /^\d\d?\.\d\d?\./.test(text));
  const readings = (given ? [given] : isDotted ? orders.slice(0, 1) : orders).map((order) => ({
    order,
    times: order === "day-first" ? dayFirst : monthFirst,
  }));
  const fitting = readings.filter(({ times }) => !times.includes(undefined));
  if (fitting.length === 0) {
    const misfits = readings.map(
      ({ order, times }) => `${show(times.indexOf(undefined))} is not ${order}`,
    );
    throw badData(`${subject}: ${misfits.join(", and ")}. Write the dates as YYYY-MM-DD.`);
  }
  const [first, second = first] = fitting;
  if (isDotted && !given && precedent === "month-first") {
    throw badData(
      say`${subject} has ${show(0)}, but the fitted dates had the month first. Add ${eitherOrder}.`,
    );
  }
  if (!given && !precedent && mayStartWithYear(texts, fitting)) {
    throw badData(
      `${subject}: ${show(0)} could have the year first. Write the years with four digits, `,
      say`or add ${eitherOrder}.`,
    );
  }
  const differing = first.times.findIndex(
    (time, index) => time?.milliseconds !== second.times[index]?.milliseconds,
  );
  if (differing >= 0 && !precedent) {
    throw badData(
      `${subject}: ${show(differing)} could have the day or the month first. `,
      say`Add ${eitherOrder}.`,
    );
  }
  const { order, times } = differing >= 0 && second.order === precedent ? second : first;
  const other = times.findIndex((time) => time?.kind !== times[0]?.kind);
  // Midnight in UTC is often written as the date alone.
  const mixed = times.findIndex(
    (time, index) => texts[index].includes(":") && time?.kind === "date",
  );
  if (other >= 0 && (mixed >= 0 || times.some((time) => time?.kind === "clock"))) {
    throw badData(
      `${subject} mixes ${show(0)} with ${show(other)}. Give every time a date and a time zone, or none.`,
    );
  }
  const milliseconds = times.map((time) => time?.milliseconds ?? Number.NaN);
  const offsets =
    times.some((time) => time?.kind === "zoned") && times.map((time) => time?.offset ?? 0);
  return {
    offsetOf: offsets ? (row) => offsets[column.value(row)] : undefined,
    kind: times[0]?.kind === "clock" ? "clock" : "date",
    read: (row) => (column.kind(row) === gap ? Number.NaN : milliseconds[column.value(row)]),
    dateOrder: fitting.length === 1 || differing >= 0 ? order : undefined,
  };
}

/** 24-03-10 and 24-03-11 are more likely two days in a row than the same day of two years. */
function mayStartWithYear(texts: string[], readings: { times: Read }[]): boolean {
  if (!texts.every((text) => /^\d\d([-/.])\d\d\1\d\d(?!\d)/.test(text))) return false;
  const yearFirst = texts.map((text) => readTime(`20${text}`, "day-first"));
  return (
    !yearFirst.includes(undefined) &&
    readings.every(({ times }) => spanOf(yearFirst) < spanOf(times))
  );
}

function spanOf(times: Read): number {
  const sorted = Float64Array.from(times, (time) => time?.milliseconds ?? 0).sort();
  return sorted[sorted.length - 1] - sorted[0];
}
