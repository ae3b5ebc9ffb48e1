export type DateOrder = "day-first" | "month-first";

export interface WrittenTime {
  /** Since 1970 in UTC, or since midnight for a clock time. */
  milliseconds: number;
  /** A `zoned` time states its offset from UTC. A `date` does not, and is taken as UTC. */
  kind: "clock" | "date" | "zoned";
  /** That offset in milliseconds, unless it is none. */
  offset?: number;
}

export const hourMilliseconds = 3_600_000;
export const dayMilliseconds = 86_400_000;

const months =
  "january february march april may june july august september october november december".split(
    " ",
  );
const clockPattern =
  /(?:^|T|(?<=[a-z]{3}\d{2,4}):|,?\s+)(\d{1,4}):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?m\.?)?\s*(Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/i;
const isoPattern = /^\d{4}-\d\d-\d\d[T ](?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z?$/;

/** Reads a date, a clock time or both, without regard to the machine's time zone or locale. */
export function readTime(text: string, order: DateOrder): WrittenTime | undefined {
  if (text.length > 60) return undefined;
  if (isoPattern.test(text)) return readIsoTime(text);
  const clock = clockPattern.exec(text);
  const dateText = clock ? text.slice(0, clock.index) : text;
  const day = clock && dateText === "" ? 0 : readDate(dateText, order);
  if (day === undefined) return undefined;
  if (!clock) return { milliseconds: day, kind: "date" };

  const [, hourText, minute, secondText = "0", half, zone] = clock;
  const second = Number(secondText.replace(",", "."));
  let hour = Number(hourText);
  // Timetables run past 24:00 to keep the small hours with the day before.
  const lastHour = half ? 12 : dateText === "" ? 9999 : 24;
  if (hour > lastHour || Number(minute) > 59 || second >= 61) return undefined;
  if (half) hour = (hour % 12) + (half.toLowerCase() === "p" ? 12 : 0);
  const offset = offsetMinutes(zone ?? "");
  const minutes = 60 * hour + Number(minute) - offset;
  return {
    milliseconds: day + 60_000 * minutes + Math.round(1e6 * second) / 1000,
    kind: dateText === "" ? "clock" : zone ? "zoned" : "date",
    offset: 60_000 * offset || undefined,
  };
}

/** Timestamps come by the million, and most have the day of the one before. */
let lastRead: { text: string; day?: number } = { text: "1970-01-01", day: 0 };
let lastShown = { day: 0, text: "1970-01-01" };

function readIsoTime(text: string): WrittenTime | undefined {
  if (!text.startsWith(lastRead.text)) {
    lastRead = { text: text.slice(0, 10), day: readDate(text.slice(0, 10), "day-first") };
  }
  if (lastRead.day === undefined) return undefined;
  const digit = (at: number) => text.charCodeAt(at) - 48;
  const pair = (at: number) => 10 * digit(at) + digit(at + 1);
  const seconds = 3600 * pair(11) + 60 * pair(14) + pair(17);
  const fraction = text.length > 20 ? 10 * pair(20) + digit(22) : 0;
  const kind = text.endsWith("Z") ? "zoned" : "date";
  return { milliseconds: lastRead.day + 1000 * seconds + fraction, kind };
}

function offsetMinutes(zone: string): number {
  const [, sign, hours = 0, minutes = 0] = /^([-+])(\d\d):?(\d\d)?$/.exec(zone) ?? [];
  return (sign === "-" ? -1 : 1) * (60 * Number(hours) + Number(minutes));
}

function readDate(text: string, order: DateOrder): number | undefined {
  const yearFirst = /^(\d{4})([-/.])(\d\d?)(?:\2(\d\d?))?$/.exec(text);
  if (yearFirst) return calendarDay(yearFirst[1], Number(yearFirst[3]), yearFirst[4] ?? "1");

  const yearLast = /^(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)$/.exec(text);
  if (yearLast) {
    const [, first, , second, year] = yearLast;
    return order === "day-first"
      ? calendarDay(year, Number(second), first)
      : calendarDay(year, Number(first), second);
  }
  const named = (
    /^(?<day>\d\d?)\.?[- ](?<month>[a-z]{3,})\.?,?[- ](?<year>\d{4}|\d\d)$/i.exec(text) ??
    /^(?<day>\d\d?)(?<slash>\/?)(?<month>[a-z]{3})\k<slash>(?<year>\d{4}|\d\d)$/i.exec(text) ??
    /^(?<year>\d{4})[-/ ](?<month>[a-z]{3,})[-/ ](?<day>\d\d?)$/i.exec(text) ??
    /^(?<month>[a-z]{3,})\.?[- ](?:(?<day>\d\d?),? )?(?<year>\d{4})$/i.exec(text)
  )?.groups;
  if (!named) return undefined;
  const month = months.findIndex((name) => name.startsWith(named.month.toLowerCase())) + 1;
  return calendarDay(named.year, month, named.day ?? "1");
}

export function calendarDay(yearText: string, month: number, day: string): number | undefined {
  let year = Number(yearText);
  // As in POSIX: 69 is 1969, and 68 is 2068.
  if (yearText.length === 2) year += year < 69 ? 2000 : 1900;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, Number(day));
  return date.getUTCMonth() === month - 1 ? date.getTime() : undefined;
}

/** Milliseconds since midnight, or a duration, as `readTime` takes them. */
export function clockText(milliseconds: number): string {
  return `${milliseconds < 0 ? "-" : ""}${showTime(Math.abs(milliseconds), "clock")}`;
}

const pairs = Array.from({ length: 60 }, (_, number) => `${number}`.padStart(2, "0"));

/** Milliseconds since 1970 as `readTime` takes them, with no time zone. */
export function dateText(milliseconds: number): string {
  const day = Math.floor(milliseconds / dayMilliseconds) * dayMilliseconds;
  if (day !== lastShown.day) lastShown = { day, text: String(showTime(day, "date")) };
  const time = Math.floor(milliseconds - day);
  if (time === 0) return lastShown.text;
  const pair = (unit: number) => pairs[Math.floor(time / unit) % 60];
  const fraction = time % 1000 === 0 ? "" : `.${`${time % 1000}`.padStart(3, "0")}`;
  // A template would leave a chain of pieces behind each text, for the collector to trace.
  return [lastShown.text, "T", pair(3_600_000), ":", pair(60_000), ":", pair(1000), fraction].join(
    "",
  );
}

/** An instant as a clock shows it that is `offset` ahead of UTC: 2024-05-11T09:00:00+02:00. */
export function zonedText(instant: number, offset: number): string {
  if (offset === 0) return `${showTime(instant, "date")}`;
  const local = new Date(instant + offset).toISOString().replace(/(?:\.000)?Z$/, "");
  return `${local}${offset < 0 ? "" : "+"}${clockText(offset).slice(0, -3)}`;
}

export type TimeKind = "number" | "clock" | "date";

/** How some times are written. */
export interface TimeForm {
  kind: TimeKind;
  /** The order of day and month, where they depend on one. */
  dateOrder?: DateOrder;
}

/** A time as the output shows it: a number, a clock time or an ISO date. */
export function showTime(time: number, kind: TimeKind): string | number {
  if (kind === "number") return time;
  const iso = new Date(time).toISOString().replace(".000Z", "Z");
  if (kind === "date") return iso.replace("T00:00:00Z", "");
  if (time < 0) return iso.slice(11, -1);
  return `${Math.floor(time / 3_600_000)}`.padStart(2, "0") + iso.slice(13, -1);
}
