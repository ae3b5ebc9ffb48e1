import type { Cell } from "conformal-table/internal";
import { clockText, dateText, dayMilliseconds } from "conformal-table/internal";
import type { Member } from "../bytes/archive.js";
import { elementsOf } from "./xml.js";

/** What a cell's number format makes of its number. */
export type Shown = "number" | "date" | "clock" | "duration";

/** The formats that ECMA-376 numbers and does not spell out. Those from 27 on depend on the language. */
function builtIn(id: number): Shown {
  const isAmong = (first: number, last: number) => id >= first && id <= last;
  if (id === 46) return "duration";
  if (isAmong(18, 21) || isAmong(45, 47)) return "clock";
  return isAmong(14, 22) || isAmong(27, 36) || isAmong(50, 58) || isAmong(71, 81)
    ? "date"
    : "number";
}

function shownBy(code: string): Shown {
  const [section] = code
    .replace(/"[^"]*"|[\\_*].|general|standard|am\/pm|a\/p|(?<=s\]?)[.,]0+/gi, "")
    .replace(/\[(?![hms]+\])[^\]]*\]/gi, "")
    .split(";");
  if (/[0#?]/.test(section)) return "number";
  if (section.includes("[")) return "duration";
  // Beside hours or seconds, "m" is minutes.
  if (/[hs]/i.test(section)) return /[yd]/i.test(section) ? "date" : "clock";
  return /[ymd]/i.test(section) ? "date" : "number";
}

/** What each style of a workbook shows, by its position. */
export async function readFormats(styles: Member | undefined): Promise<Shown[]> {
  const elements = await elementsOf(styles);
  const codes = new Map(
    elements("numFmts/numFmt").map((format) => [format.numFmtId, format.formatCode]),
  );
  return elements("cellXfs/xf").map(({ numFmtId }) => {
    const code = codes.get(numFmtId);
    return code === undefined ? builtIn(Number(numFmtId)) : shownBy(code);
  });
}

const [start1900, start1904] = [Date.UTC(1899, 11, 30), Date.UTC(1904, 0, 1)];

/** Takes a number of days to whole milliseconds. */
export type Rounding = (days: number) => number;

/**
 * Rounds the times of one column. A fraction of a day that was cut short, or summed down many rows,
 * is a millisecond or so off. So they go to hundredths of a second, until a step shows finer ones.
 */
export function timeRounding(): Rounding {
  let [last, unit] = [0, 10];
  const distance = (time: number, grid: number) => Math.abs(time - grid * Math.round(time / grid));
  return (days) => {
    const time = days * dayMilliseconds;
    const areWhole = distance(time, 1) < 0.02 && distance(last, 1) < 0.02;
    if (distance(time - last, 10) > 0.9 && (areWhole || Math.abs(time - last) < 50)) unit = 1;
    last = time;
    return unit * Math.round(time / unit);
  };
}

/** A number of days as the text of a date or a clock time, where its format shows one. */
export function serialCell(
  days: number,
  shown: Shown,
  startsIn1904: boolean,
  round: Rounding,
): Cell {
  if (shown === "number" || Math.abs(days) > 3e6) return days;
  const milliseconds = round(days);
  // A format that shows only the clock may hide a date, and one that shows a date may have none.
  const longestClock = { duration: Infinity, clock: 366, date: startsIn1904 ? 0 : 2 }[shown];
  if (days < longestClock && (days >= 0 || shown !== "date")) return clockText(milliseconds);
  return dateText(milliseconds + (startsIn1904 ? start1904 : start1900));
}

/** A cell that is stored in ISO 8601. Like any other, it is in no time zone unless it states one. */
export function isoCell(text: string, round: Rounding): Cell {
  const time = /^\d{4}-\d\d-\d\dT[\d:.]+Z?$/.test(text)
    ? Date.parse(text.replace(/Z?$/, "Z"))
    : Number.NaN;
  return Number.isNaN(time)
    ? text
    : serialCell((time - start1900) / dayMilliseconds, "date", false, round);
}
