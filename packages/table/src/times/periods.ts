import type { Column } from "../cells/column.js";
import { isNumeric } from "../cells/number-text.js";
import { numbersOf } from "../cells/numbers.js";
import { Table } from "../cells/table.js";
import { monthOf, periodStart, shortDate, weekdayOf } from "./calendar.js";
import { readShortDates, unwrapped } from "./short-dates.js";
import type { Axis, Spelling } from "./spelling.js";
import { readTime, type TimeKind } from "./time-text.js";

const day = 86_400;

/** The units of time, in seconds. */
const durations: [RegExp, number][] = [
  [/^(?:ms|msecs?)$/, 0.001],
  [/^(?:s|secs?|seconds?)$/, 1],
  [/^(?:m|mins?|minutes?)$/, 60],
  [/^(?:h|hrs?|hours?)$/, 3600],
  [/^(?:d|days?)$/, day],
  [/^(?:w|wks?|weeks?)$/, 7 * day],
  [/^(?:mos?|mths?|months?)$/, 30.4375 * day],
  [/^(?:y|yrs?|years?)$/, 365.25 * day],
];

const secondsIn = (unit: string) =>
  durations.find(([pattern]) => pattern.test(unit.toLowerCase()))?.[1];

const quantityPattern =
  /^([-+−]?[\d.,]*\d)[ _]*[([]?((?:1\/)?[\p{L}°][\p{L}°/ ]*(?:\^?-1|⁻¹)?)[)\].]?$/u;

function partsOf(text: string): { amount: string; unit: string } | undefined {
  const [, amount, unit] = quantityPattern.exec(text) ?? [];
  return amount && isNumeric(amount) && monthOf(unit) === undefined ? { amount, unit } : undefined;
}

/** The unit of "400 nm". It is "" for "5 min" and "2 h", which convert, and for "1st" and "2nd". */
export function unitOf(text: string): string | undefined {
  const unit = partsOf(text)?.unit;
  return unit && (secondsIn(unit) || /^(?:st|nd|rd|th)$/.test(unit)) ? "" : unit;
}

/** Reads numbers with a unit. Different units of time are counted in the smallest of them. */
function readQuantities({ name, texts }: Column, table: Table): Axis {
  const parts = texts.flatMap((text) => partsOf(text) ?? []);
  // The amounts are read by the rules of the file.
  const scratch = new Table(table.name, { ...table.options, na: [] }, "record");
  const amounts = scratch.addColumn(name);
  for (const [at, { amount }] of parts.entries()) scratch.addRow([amount], at + 1);
  const read = numbersOf(scratch, amounts);
  // Beside years, as on a yield curve, "3M" is months. Beside hours it is minutes.
  const isLong = parts.some(({ unit }) => (secondsIn(unit) ?? 0) > day);
  const sizes = parts.map(({ unit }) => secondsIn(isLong && /^m$/i.test(unit) ? "mo" : unit) ?? 1);
  const smallest = sizes.reduce((least, size) => Math.min(least, size));
  return { kind: "number", times: sizes.map((size, at) => read(at) * (size / smallest)) };
}

/** A spelling in which each text has a time of its own. `cycle` is the length of a year or a week. */
function oneByOne(kind: TimeKind, timeOf: (text: string) => number | undefined, cycle?: number) {
  // The World Bank repeats each period as a code: "2018 [YR2018]", which R makes "2018..YR2018.".
  const read = (text: string) => timeOf(text.replace(/ \[\w+\]$|\.\.\w+\.$/, ""));
  return {
    group: (text) => (read(text) === undefined ? undefined : ""),
    read({ texts }) {
      const times = texts.map((text) => read(text) ?? Number.NaN);
      return { kind, times: cycle ? unwrapped(times, cycle) : times };
    },
  } satisfies Spelling;
}

function captured(pattern: RegExp) {
  return (text: string) => {
    const digits = pattern.exec(text)?.[1];
    return digits === undefined ? undefined : Number(digits);
  };
}

/** The start of "0-4", "85+" or "2018/19". */
function rangeStart(text: string): number | undefined {
  const [, start, end] = /^(\d+)(?: ?(?:[-–/]|to) ?(\d+)|\+)$/.exec(text) ?? [];
  if (start === undefined) return undefined;
  const isSeason = start.length === 4 && (Number(start) + 1) % 100 === Number(end);
  return isSeason || end === undefined || Number(end) > Number(start) ? Number(start) : undefined;
}

/** "7 am", "7h30", pandas' "2 days 07:00:00", or the start of "07:00-07:30". */
function clockStart(text: string): number | undefined {
  const clock = text
    .replace(/^(\d\d?:\d\d) ?(?:[-–]|to) ?\d\d?:\d\d$/, "$1")
    .replace(/^(\d\d?) ?([ap]\.?m\.?)$/i, "$1:00 $2")
    .replace(/^(\d\d?)h(\d\d)$/, "$1:$2")
    .replace(/^(\d+) days?,? (\d\d?)(?=:)/, (_, days, hours) => `${24 * days + Number(hours)}`);
  const time = clock === text ? undefined : readTime(clock, "day-first");
  return time?.milliseconds;
}

/** Where two fit as many texts, the earlier wins. */
export const spellings: Spelling[] = [
  oneByOne("date", periodStart),
  oneByOne("number", captured(/^(\d{4})$/)),
  oneByOne("number", rangeStart),
  oneByOne("clock", clockStart),
  oneByOne("number", monthOf, 12),
  oneByOne("number", weekdayOf, 7),
  oneByOne("number", captured(/^(?:q|qtr|quarter) ?([1-4])$/i), 4),
  { group: (text) => shortDate(text) && `${shortDate(text)?.isMonthFirst}`, read: readShortDates },
  { group: unitOf, read: readQuantities },
];

/** Whether a text names a period of the calendar or the clock. */
export function isPeriod(text: string): boolean {
  return spellings.slice(0, -1).some(({ group }) => group(text) !== undefined);
}
