import {
  checkRowCount,
  invalidData,
  isList,
  isUsable,
  readFilledList,
  readList,
  unusable,
} from "../../data/read.js";
import { describe, plural } from "../../data/wording.js";

/** When a subject was seen. Dates count as milliseconds. */
export interface Schedule {
  readonly times: Float64Array;
  readonly isDated: boolean;
}

/** One subject's visits, in the order given. */
export interface Subject extends Schedule {
  /** A list for each response, with NaN where a visit lacks it. */
  readonly values: Float64Array[];
}

/** `isDated` is what the times must be; by default, what the first one is. */
export function readSchedule(value: unknown, name: string, isDated?: boolean): Schedule {
  const list = readFilledList(value, name);
  const dated = isDated ?? list[0] instanceof Date;
  const times = Float64Array.from(list, (time, visit) => {
    const number = dated ? time instanceof Date && time.getTime() : time;
    if (isUsable(number)) return number;
    const wanted = dated ? "a valid Date" : "a finite number";
    throw invalidData(
      `${name}[${visit}]`,
      `is ${describe(time)}. Like the other times, it must be ${wanted}.`,
    );
  });
  return { times, isDated: dated };
}

/** A schedule's times as they were given. */
export function pointsOf({ times, isDated }: Schedule): (number | Date)[] {
  return Array.from(times, (time) => (isDated ? new Date(time) : time));
}

/** `y[response][visit]`, or `y[visit]` for one response. A `null` is a gap. */
export function readValues(value: unknown, name: string, visits: number, responses?: number) {
  const outcome = readFilledList(value, name);
  const isFlat = !isList(outcome[0]);
  const lists = isFlat ? [outcome] : Array.from(outcome);
  if (lists.length !== (responses ?? lists.length)) {
    throw invalidData(
      name,
      `has ${plural(lists.length, "component")}, but must have ${responses}.`,
    );
  }
  return lists.map((given, j) => {
    const place = isFlat ? name : `${name}[${j}]`;
    const list = readList(given, place);
    if (list.length !== visits) {
      throw invalidData(
        place,
        `has ${plural(list.length, "value")} for ${plural(visits, "time")}. Give one for each, with null for a gap.`,
      );
    }
    return Float64Array.from(list, (entry, visit) => {
      if (entry === null || isUsable(entry)) return entry ?? Number.NaN;
      throw unusable(`${place}[${visit}]`, entry);
    });
  });
}

/** Whether a subject has any value after `from`, and no later than `to`. */
export function isSeen({ times, values }: Subject, from = -Infinity, to = Infinity): boolean {
  return values.some((list) =>
    list.some((value, at) => !Number.isNaN(value) && times[at] > from && times[at] <= to),
  );
}

/** The times of a schedule that lie after the cut-off. */
export function laterPart(schedule: Schedule, cutOff: number): Schedule {
  if (cutOff === -Infinity) return schedule;
  return { isDated: schedule.isDated, times: schedule.times.filter((time) => time > cutOff) };
}

export function readSubjects(times: unknown, y: unknown): Subject[] {
  const outcomes = readFilledList(y, "y");
  const schedules = readList(times, "times");
  checkRowCount("times", schedules.length, "y", outcomes.length);
  let first: Subject | undefined;
  return Array.from(outcomes, (outcome, i) => {
    const schedule = readSchedule(schedules[i], `times[${i}]`, first?.isDated);
    const values = readValues(outcome, `y[${i}]`, schedule.times.length, first?.values.length);
    const subject = { ...schedule, values };
    if (!isSeen(subject))
      throw invalidData(`y[${i}]`, "has no value at any visit. Leave that subject out.");
    first ??= subject;
    return subject;
  });
}

/** Each subject's covariates as a list of `count`; by default, as many as the first has. */
export function readSubjectCovariates(x: ArrayLike<unknown>, name: string, count?: number) {
  const rows = Array.from(x, (row) => (isList(row) ? Array.from(row) : [row]));
  const wanted = count ?? rows[0].length;
  const odd = rows.findIndex((row) => row.length !== wanted);
  if (odd < 0) return rows;
  throw invalidData(
    `${name}[${odd}]`,
    `has ${plural(rows[odd].length, "covariate")}, but must have ${wanted}.`,
  );
}

/** A covariate that changes is a list, which must have a value for each of its subject's times. */
export function checkChanging(x: readonly unknown[][], name: string, schedules: Schedule[]): void {
  for (const [i, own] of x.entries()) {
    const { length } = schedules[i].times;
    for (const [a, value] of own.entries()) {
      if (!isList(value) || value.length === length) continue;
      throw invalidData(
        `${name}[${i}][${a}]`,
        `has ${plural(value.length, "value")} for ${plural(length, "time")}. Give one for each, or one number for all.`,
      );
    }
  }
}

const MOST_POINTS = 101;

/** All the times at which anyone was seen or, where those are many, even steps across them. */
export function usualSchedule(subjects: readonly Schedule[]): Schedule {
  const seen = new Set<number>();
  let [first, last] = [Infinity, -Infinity];
  for (const { times } of subjects) {
    for (const time of times) {
      if (seen.size <= MOST_POINTS) seen.add(time);
      [first, last] = [Math.min(first, time), Math.max(last, time)];
    }
  }
  const { isDated } = subjects[0];
  const step = (k: number) =>
    k === MOST_POINTS - 1 ? last : first + ((last - first) * k) / (MOST_POINTS - 1);
  const times =
    seen.size <= MOST_POINTS
      ? Float64Array.from(seen).sort()
      : Float64Array.from({ length: MOST_POINTS }, (_, k) => step(k));
  return { times, isDated };
}
