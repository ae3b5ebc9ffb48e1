import { option, say } from "conformal-core/internal";
import type { Column } from "../cells/column.js";
import { commonest, isMonotone, stepsOf } from "../cells/sequence.js";
import type { Table } from "../cells/table.js";
import { badData } from "../refusal.js";
import { quote } from "../wording.js";
import { shortDate } from "./calendar.js";
import type { Axis } from "./spelling.js";
import { calendarDay, type DateOrder, dayMilliseconds } from "./time-text.js";

/** The share of steps between sorted values that are of the most common size. */
function regularity(values: number[]): number {
  const steps = stepsOf(values.toSorted((a, b) => a - b));
  const usual = commonest(steps);
  return steps.filter((step) => step === usual).length / steps.length;
}

/** Positions in a cycle of this length, counted on past its end if they run through it once. */
export function unwrapped(positions: number[], length: number): number[] {
  const counted = positions.map((position) => position + (position < positions[0] ? length : 0));
  const steps = stepsOf(counted);
  return steps.length > 1 && steps.every((step) => step > 0 && step <= length / 4)
    ? counted
    : positions;
}

/**
 * Reads "Jan-23" and its like as months of some years, or else as days of the year, from 1. The
 * reading in which they stand in order wins, and then the one with the more even steps.
 */
export function readShortDates({ name, texts }: Column, table: Table, order?: DateOrder): Axis {
  const parts = texts.flatMap((text) => shortDate(text) ?? []);
  const isLeap = parts.some(({ month, digits }) => month === 2 && digits === "29");
  const [year, length] = isLeap ? [2000, 366] : [2001, 365];
  const dayOfYear = ({ month, digits }: (typeof parts)[number]) =>
    ((calendarDay(`${year}`, month, digits) ?? Number.NaN) - Date.UTC(year, 0, 0)) /
    dayMilliseconds;
  const days = unwrapped(parts.map(dayOfYear), length);
  const starts = parts.map(
    ({ month, digits }) => (digits.length === 2 && calendarDay(digits, month, "1")) || 0,
  );
  const months = starts.map((start) => Math.round(start / dayMilliseconds / 30.436875));

  const [dayOrder, yearOrder]: DateOrder[] = parts[0].isMonthFirst
    ? ["month-first", "day-first"]
    : ["day-first", "month-first"];
  const evidence = [
    Number(!days.some(Number.isNaN)) - Number(parts.every(({ digits }) => digits.length === 2)),
    order === undefined ? 0 : order === dayOrder ? 1 : -1,
    Number(isMonotone(days)) - Number(isMonotone(months)),
    regularity(days) - regularity(months),
    Number(isMonotone(days)),
  ].find((lead) => lead > 0 || lead < 0);
  const flags = say`${option("dateOrder", dayOrder)} reads it as a day, and ${option("dateOrder", yearOrder)} as a year.`;
  if (evidence === undefined || (evidence > 0 && days.some(Number.isNaN))) {
    throw badData(
      say`${table.about(name)}: the number in ${quote(texts[0])} is ambiguous. ${flags}`,
    );
  }
  const areDays = evidence > 0;
  const reading = areDays
    ? `day ${days[0]} of the year`
    : `a month of ${new Date(starts[0]).getUTCFullYear()}`;
  if (!order) {
    table.note(
      say`Read ${quote(texts[0])} as ${reading}. ${option("dateOrder", areDays ? yearOrder : dayOrder)} takes the other reading.`,
    );
  }
  return areDays
    ? { kind: "number", times: days, dateOrder: dayOrder }
    : { kind: "date", times: starts, dateOrder: yearOrder };
}
