import { mustBe } from "conformal-core/internal";
import { dayMilliseconds as day } from "../times/time-text.js";

/** Stretches of the calendar, each of which is one step. */
export interface Bins {
  /** Their length; that of a month is a twelfth of a year's. */
  gap: number;
  /** The start of the bin that holds a time, or of one so many bins `later`. */
  startOf(time: number, later?: number): number;
}

const lengths = { second: 1000, minute: 60_000, hour: 3_600_000, day, week: 7 * day };
const months = { month: 1, quarter: 3, year: 12 };
const firstMonday = 4 * day;

/** Reads "week" or "15 minutes". */
export function readBins(every: unknown): Bins {
  const units = Object.keys({ ...lengths, ...months });
  const [, digits = "1", unit = ""] = /^(?:([1-9]\d{0,3}) ?)?([a-z]+?)s?$/.exec(`${every}`) ?? [];
  if (!units.includes(unit)) {
    throw mustBe(`${units.join(", ")}, or several, as in "15 minutes"`, "every", every);
  }
  if (unit in lengths) {
    const gap = Number(digits) * lengths[unit as keyof typeof lengths];
    const startOf = (time: number, later = 0) =>
      firstMonday + (Math.floor((time - firstMonday) / gap) + later) * gap;
    return { gap, startOf };
  }
  const size = Number(digits) * months[unit as keyof typeof months];
  return {
    gap: (size * 365.2425 * day) / 12,
    startOf(time, later = 0) {
      const date = new Date(time);
      const bin = Math.floor((12 * date.getUTCFullYear() + date.getUTCMonth()) / size) + later;
      return new Date(0).setUTCFullYear(0, bin * size);
    },
  };
}

/**
 * The starts of the first and the last bin, where the data cover less of them than of nine bins in
 * ten. Their sums would look like a slump. `times` are distinct, and rise.
 */
export function partialBins({ startOf }: Bins, times: ArrayLike<number>): number[] {
  const starts: number[] = [];
  const [heads, tails]: number[][] = [[], []];
  for (let at = 0; at < times.length; at++) {
    const start = startOf(times[at]);
    if (start !== starts.at(-1)) heads[starts.push(start) - 1] = times[at] - start;
    tails[starts.length - 1] = startOf(start, 1) - times[at];
  }
  const isShort = (margin: number, others: number[]) =>
    margin > Float64Array.from(others).sort()[Math.floor(0.9 * others.length)];
  return [
    ...(isShort(heads[0], heads.slice(1)) ? starts.slice(0, 1) : []),
    ...(isShort(tails[tails.length - 1], tails.slice(0, -1)) ? starts.slice(-1) : []),
  ];
}
