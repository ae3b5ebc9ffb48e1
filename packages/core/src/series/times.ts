import { checkRowCount, invalidData, isUsable, readList } from "../data/read.js";
import { describe, plural } from "../data/wording.js";
import { option, say } from "../message.js";
import { type Step, stepOf } from "./steps.js";

/** When the values of a series were observed, and when those to come will be. */
export interface Timeline {
  /** Absent where no times were given. */
  readonly step?: Step;
  /** The time of `series[t]`, for any t from 0 on. */
  at(t: number): number | Date;
}

/** Checks that `times` has each step once. It may run on for `ahead` steps past the series. */
export function readTimes(value: unknown, length: number, ahead: number): Timeline {
  if (value === undefined) return { at: (t) => t };
  const list = readList(value, "times");
  if (list.length < length || list.length > length + ahead) {
    checkRowCount("times", list.length, "series", length);
  }
  const areDates = list[0] instanceof Date;
  const times = Array.from(list, (entry, t) => {
    const time = areDates && entry instanceof Date ? entry.getTime() : entry;
    if (isUsable(time) && entry instanceof Date === areDates) return time;
    const reason = `is ${describe(entry)}. Times must be all valid Dates, or all numbers.`;
    throw invalidData(`times[${t}]`, reason);
  });
  // Midnight is shown as the date alone.
  const show = (time: number) =>
    areDates ? new Date(time).toISOString().replace(/T00:00:00\.000Z$|\.000(?=Z$)/, "") : `${time}`;

  for (let t = 1; t < times.length; t++) {
    if (times[t] > times[t - 1]) continue;
    const reason =
      times[t] === times[t - 1]
        ? `repeats ${show(times[t])}. Keep one value for each time, or forecast each series on its own.`
        : `is ${show(times[t])}, which is before ${show(times[t - 1])}. Sort the series by time.`;
    throw invalidData(`times[${t}]`, reason);
  }

  const step = stepOf(times, areDates);
  const positions = times.map(step.positionOf);
  const odd = positions.findIndex((position, t) => position !== t);
  if (odd < 0) {
    const timeAt = (t: number) => times[t] ?? step.timeAt(t);
    return { step, at: (t) => (areDates ? new Date(timeAt(t)) : timeAt(t)) };
  }
  const start = `is ${show(times[odd])}, but the step is ${step.name}`;
  const instead = say`or leave out ${option("times")} to take the rows as consecutive steps.`;
  if (!Number.isInteger(positions[odd]) || positions[odd] < odd) {
    const reason = say`${start}, so ${show(step.timeAt(odd))} is due. Correct it, ${instead}`;
    throw invalidData(`times[${odd}]`, reason);
  }
  const others = Math.round(positions[times.length - 1]) - times.length;
  throw invalidData(
    `times[${odd}]`,
    say`${start}, so ${show(step.timeAt(odd))} is
      missing${others > 0 ? `, and ${plural(others, "later step")} too` : ""}. Add a row with a
      value for each (0 if there was nothing to count), ${instead}`,
  );
}
