import { weekStart } from "./calendar.js";
import { isYearName } from "./date-parts.js";
import { calendarDay, dayMilliseconds } from "./time-text.js";

/** A way in which numbers stand for dates. */
export interface NumberDates {
  /** What the numbers are taken for, where a reader might not expect it. */
  name?: string;
  /** NaN for a number that is no such date. */
  toDate(value: number): number;
  /** Gives a date back as such a number. Where it is absent, dates are shown as dates. */
  toNumber?(time: number): number;
  /** Whether they count from an instant, whatever the time zone. */
  isUtc?: boolean;
}

const isYear = (year: number) => year >= 1600 && year < 2200;
const monthStart = (months: number) => Date.UTC(Math.floor(months / 12), months % 12);

/** A year, and then `places` digits that `within` makes a date of. */
function digits(name: string, places: number, within: (year: string, rest: number) => unknown) {
  const toDate = (value: number) => {
    const [year, rest] = [Math.floor(value / 10 ** places), value % 10 ** places];
    return Number(isYear(year) && Number.isInteger(rest) ? within(`${year}`, rest) : undefined);
  };
  return { name, toDate };
}

const compact: NumberDates[] = [
  digits("dates, as YYYYMMDD", 4, (year, rest) =>
    calendarDay(year, Math.floor(rest / 100), `${rest % 100}`),
  ),
  digits("months, as YYYYMM", 2, (year, month) => calendarDay(year, month, "1")),
  digits("weeks, as YYYYWW", 2, weekStart),
  digits("quarters, as YYYYQ", 1, (year, quarter) => calendarDay(year, 3 * quarter - 2, "1")),
];

/** Units of `length` milliseconds since `origin`, from about 1950 (or 2001) to 2100. */
function counted(name: string, origin: number, length: number, least: number): NumberDates {
  return {
    name,
    toDate(value) {
      const time = Math.round(origin + value * length);
      return value >= least && time < Date.UTC(2100, 0) ? time : Number.NaN;
    },
    toNumber: (time) => (time - origin) / length,
    isUtc: origin === 0,
  };
}

/** R's `time()` writes April 2024 as 2024.25, and often rounds it. */
function years(values: readonly number[]): NumberDates {
  const places = [2, 3, 4, 5, 6].find((n) => values.every((v) => Number(v.toFixed(n)) === v)) ?? 11;
  return {
    toDate(value) {
      const months = Math.round(12 * value);
      return isYear(value) && Math.abs(12 * value - months) < 0.07
        ? monthStart(months)
        : Number.NaN;
    },
    toNumber(time) {
      const date = new Date(time);
      return Number((date.getUTCFullYear() + date.getUTCMonth() / 12).toFixed(places));
    },
  };
}

const dateName = /date|datum|fecha|stamp|epoch|^(?:day|time|ds|ts)$/i;

/** The dates that some distinct numbers stand for, if any. A plain count needs a telling `name`. */
export function numberDatesOf(values: readonly number[], name: string): NumberDates | undefined {
  const fits = ({ toDate }: NumberDates) => values.every((value) => !Number.isNaN(toDate(value)));
  // A count of 201901, 202001, … goes on rightly as it is.
  const isYearly = values.every((value) => (value - values[0]) % 100 === 0 && value < 1e6);
  const isCount = (way: NumberDates) =>
    way !== compact[0] &&
    way !== compact[1] &&
    Math.abs(values[0] - (values.at(-1) ?? 0)) < values.length;
  const ways = [
    ...(isYearly ? [] : compact.filter((way) => !isCount(way))),
    ...(isYearName(name) || !values.every(Number.isInteger) ? [years(values)] : []),
    ...(dateName.test(name)
      ? [
          counted("a spreadsheet's dates", Date.UTC(1899, 11, 30), dayMilliseconds, 20_000),
          counted("seconds since 1970", 0, 1000, 1e9),
          counted("milliseconds since 1970", 0, 1, 1e12),
        ]
      : []),
  ];
  return values.length > 1 ? ways.find(fits) : undefined;
}
