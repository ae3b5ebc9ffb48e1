import { calendarDay, dayMilliseconds } from "./time-text.js";

/** In English, German, French and Spanish, without accents. */
const monthNames = [
  "january januar janvier enero",
  "february februar fevrier febrero",
  "march marz mrz mars marzo",
  "april avril abril",
  "may mai mayo",
  "june juni juin junio",
  "july juli juillet julio",
  "august aout agosto",
  "september septembre septiembre",
  "october oktober octobre octubre",
  "november novembre noviembre",
  "december dezember decembre diciembre",
];
const weekdayNames = "monday tuesday wednesday thursday friday saturday sunday".split(" ");

/** Looks up the position, from 1, of a name or of its first three or four letters. */
function positionsOf(names: string[]): (text: string) => number | undefined {
  const positions = new Map(
    names.flatMap((spellings, index) =>
      spellings
        .split(" ")
        .flatMap((name) => [name, name.slice(0, 3), name.slice(0, 4), name.slice(0, 5)])
        .map((name) => [name, index + 1] as const),
    ),
  );
  // It starts both June and July in French.
  positions.delete("jui");
  return (text) =>
    positions.get(
      text
        .toLowerCase()
        .normalize("NFD")
        .replace(/\p{M}|\.$/gu, ""),
    );
}

export const monthOf = positionsOf(monthNames);
export const weekdayOf = positionsOf(weekdayNames);

const year = String.raw`(?<year>(?:1[6-9]|2[01])\d\d)`;
const shortYear = String.raw`(?<year>\d\d)`;
const month = String.raw`(?<name>\p{L}{3,10})`;
const quarter = "(?:q|qtr|quarter)[ .]?(?<quarter>[1-4])";
const between = "[-_/.,' ]";

const periodPatterns = [
  `${year}${between}*(?:m(?<month>\\d\\d?)|${month}\\.?|${quarter}|[kt](?<third>[1-4]))`,
  `${year}${between}*(?:[hs](?<half>[12])|w(?:eek|k)? ?(?<week>\\d\\d?))`,
  `${year}[-_/ 年](?<month>\\d\\d?)月?(?:[-_ ](?<day>\\d\\d?))?`,
  `${year}m(?<month>\\d\\d)d(?<day>\\d\\d)`,
  `(?:${month}|${quarter}|(?<third>[1-4])q|h(?<half>[12]))${between}*(?:fy)?${year}`,
  `(?:(?<month>\\d\\d?)[-/_]|w(?:eek|k)? ?(?<week>\\d\\d)[-/, ]+)${year}`,
  `(?:${quarter}(?:[-/' ]+|${between}*fy)|(?<third>[1-4])q[-' ]?)${shortYear}`,
  `(?:fy)?${shortYear}[-' ]?${quarter}`,
].map((pattern) => new RegExp(`^(?:fy ?)?${pattern}$`, "iu"));

/** The first day of a week, month, quarter or half of a year, such as 2022M11 or Q3 2022. */
export function periodStart(text: string): number | undefined {
  const found = periodPatterns.find((pattern) => pattern.test(text))?.exec(text)?.groups;
  if (!found) return undefined;
  if (found.week) return weekStart(found.year, Number(found.week));
  const months = found.half ? 6 : 3;
  const part = found.half ?? found.quarter ?? found.third;
  const first = part ? months * (Number(part) - 1) + 1 : Number(found.month ?? monthOf(found.name));
  return calendarDay(found.year, first, found.day ?? "1");
}

/** As in ISO 8601, week 1 starts on the Monday on or before 4 January. */
export function weekStart(year: string, week: number): number | undefined {
  const fourth = Date.UTC(Number(year), 0, 4);
  const weekday = (new Date(fourth).getUTCDay() + 6) % 7;
  return week < 1 || week > 53 ? undefined : fourth + (7 * (week - 1) - weekday) * dayMilliseconds;
}

/** The parts of "Jan-23" or "23 Jan", whose number could be a day or a year. */
export function shortDate(text: string) {
  const [, before, name = "", after] =
    /^(?:(\d\d?)[-_/. ]*)?(\p{L}{3,10})(?:[-_/.' ]*(\d\d?))?$/u.exec(text) ?? [];
  const month = monthOf(name);
  if (month === undefined || (before === undefined) === (after === undefined)) return undefined;
  return { month, digits: before ?? after, isMonthFirst: before === undefined };
}
