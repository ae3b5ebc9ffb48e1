import { option, say } from "conformal-core/internal";
import type { Column } from "../cells/column.js";
import { asValues, numbersOf, type Reader } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { badUsage } from "../refusal.js";
import { quote } from "../wording.js";
import { monthOf, weekStart } from "./calendar.js";
import { calendarDay } from "./time-text.js";

const partNames = {
  year: /year|^y(?:r|y|yyy)?$|jahr|ann[ée]e|a[nñ]n?o$/i,
  quarter: /quart|^q(?:tr)?$|trimest/i,
  month: /month|^(?:m|mm|mo|mon|mnth)$|monat|mois|^mes/i,
  week: /week(?!.?day)|^(?:w|wk|kw)$|woche|sema[in]/i,
  day: /^(?:d|dd|day|tag|jour|d[ií]a)(?![a-z])/i,
  hour: /hour|^(?:h|hh|hr)$|stunde|heure|hora/i,
  minute: /^min/i,
};
type Part = keyof typeof partNames;

/** The parts that each may follow. */
const follows: Record<Part, (Part | undefined)[]> = {
  year: [undefined],
  quarter: ["year"],
  month: ["year"],
  week: ["year"],
  day: ["month"],
  hour: ["day"],
  minute: ["hour"],
};

/** "March", "Q1" and "W07" are numbers too. */
function partReader(table: Table, written: Column): Reader {
  const column = asValues(written);
  if (column.texts.length === 0) return numbersOf(table, column);
  const numberIn = (text: string) => monthOf(text) ?? Number(/^\D*(\d+)$/.exec(text)?.[1]);
  return (row) => numberIn(column.label(row));
}

/** The date that some columns hold in parts, which their names tell apart. It is NaN where there is no such date. */
export function readDateParts(table: Table, columns: readonly Column[]): Reader {
  const order = Object.keys(partNames) as Part[];
  const named = columns.map(({ name }) => order.find((part) => partNames[part].test(name)));
  const present = order.filter((part) => named.includes(part));
  if (
    present.length < columns.length ||
    !present.every((part, at) => follows[part].includes(present[at - 1]))
  ) {
    throw badUsage(
      say`${option("time")} names ${columns.map(({ name }) => quote(name)).join(", ")}, which make no date. `,
      "Give one column; a date and a time of day; or columns named year and then quarter, week, or month, day, hour and minute.",
    );
  }
  const [year, quarter, month, week, day, hour, minute] = order.map(
    (part) => named.includes(part) && partReader(table, columns[named.indexOf(part)]),
  );
  return (row) => {
    const at = (read: Reader | false, usual: number) => (read ? read(row) : usual);
    const years = `${at(year, 0)}`;
    const start = week
      ? weekStart(years, week(row))
      : calendarDay(years, at(month, 3 * at(quarter, 1) - 2), `${at(day, 1)}`);
    return (start ?? Number.NaN) + 60_000 * (60 * at(hour, 0) + at(minute, 0));
  };
}

export const isYearName = (name: string) => partNames.year.test(name);
