import { dayMilliseconds, monthOf, weekdayOf } from "conformal-table/internal";

/** In milliseconds. The capitals after "D" are the names that pandas had before 2.2. */
const lengths = new Map([
  ...Object.entries({ D: dayMilliseconds, h: 3.6e6, min: 6e4, s: 1e3, ms: 1, us: 1e-3, ns: 1e-6 }),
  ...Object.entries({ H: 3.6e6, T: 6e4, S: 1e3, L: 1, U: 1e-3, N: 1e-6 }),
]);

/**
 * When a period of pandas starts, in milliseconds, from its count since 1970. A year, a quarter or a
 * week is named for its end, as in "Q-MAR". A multiple such as "2M" is still counted in months.
 */
export function periodStart(frequency: string): (count: number) => number {
  const [unit, end = ""] = frequency.replace(/^\d+/, "").split("-");
  const length = lengths.get(unit);
  if (length) return (count) => Math.floor(count * length + 1e-3);
  const monthCount = { Y: 12, A: 12, Q: 3, M: 1 }[unit];
  if (monthCount) {
    const shift = (monthOf(end) ?? 12) - 12;
    return (count) => Date.UTC(1970, monthCount * count + shift);
  }
  // 1970 began on a Thursday.
  const lastDay = (weekdayOf(end) ?? 7) % 7;
  if (unit === "W") return (count) => (7 * count + lastDay - 10) * dayMilliseconds;
  if (unit === "B") return (count) => (count + 2 * Math.floor((count + 3) / 5)) * dayMilliseconds;
  throw new Error(`its periods have the unknown frequency ${frequency}`);
}
