import { plural } from "../data/wording.js";

const [HOUR, DAY] = [3_600_000, 86_400_000];
const YEAR = 365.2425;

/** The regular spacing of a series' times: numbers, or milliseconds since 1970 in UTC. */
export interface Step {
  /** Such as "30 minutes" or "1 business day". */
  readonly name: string;
  /** The lengths, in steps, of the day, the week and the year, where they span at least two. */
  readonly cycles: readonly number[];
  /** How many steps a time lies after the first. It is whole only for a time that is on a step. */
  positionOf(time: number): number;
  timeAt(position: number): number;
}

/** The step that most of some rising times keep to. */
export function stepOf(times: readonly number[], areDates: boolean): Step {
  const gap = usualGap(times);
  if (!areDates) return numberStep(times, gap);
  // Midnight in a time zone moves by an hour when the clocks change.
  if (gap < DAY - HOUR || Math.abs(gap - Math.round(gap / DAY) * DAY) > HOUR) {
    const cycles = [1, 7, YEAR].map((days) => (days * DAY) / gap);
    return evenStep(times[0], gap, durationName(gap), cycles);
  }
  const timeOfDay = times[0] - Math.floor(times[0] / DAY) * DAY;
  const dayOf = (time: number) => {
    const day = Math.round((time - timeOfDay) / DAY);
    return Math.abs(time - timeOfDay - day * DAY) <= HOUR ? day : Number.NaN;
  };
  const days = times.map(dayOf).filter((day) => !Number.isNaN(day));
  const step = dayStep(days, Math.round(gap / DAY));
  const last = times[times.length - 1];
  const latest = Number.isNaN(dayOf(last)) ? timeOfDay : last - dayOf(last) * DAY;
  return {
    ...step,
    positionOf: (time) => step.positionOf(dayOf(time)),
    timeAt: (position) => step.timeAt(position) * DAY + latest,
  };
}

/** The lower median, so that a few missing or stray times do not sway it. */
function usualGap(times: readonly number[]): number {
  const gaps = Float64Array.from(times.slice(1), (time, i) => time - times[i]).sort();
  return gaps[(gaps.length - 1) >> 1] ?? 1;
}

/** Times such as 2020.083 are rounded, so the step is measured over their whole span. */
function numberStep(times: readonly number[], usual: number): Step {
  const counts = times.slice(1).map((time, i) => (time - times[i]) / usual);
  const isRegular = counts.every((count) => Math.abs(count - Math.round(count)) < 0.05);
  const steps = counts.reduce((sum, count) => sum + Math.round(count), 0);
  const gap = isRegular && steps > 0 ? (times[times.length - 1] - times[0]) / steps : usual;
  return evenStep(times[0], gap, `${Number(gap.toPrecision(6))}`, []);
}

function evenStep(first: number, gap: number, name: string, cycles: number[]): Step {
  return {
    name,
    cycles: cycles.filter((length) => length >= 2),
    positionOf(time) {
      const position = (time - first) / gap;
      return Math.abs(position - Math.round(position)) < 0.02 ? Math.round(position) : position;
    },
    timeAt: (position) => Number((first + position * gap).toPrecision(15)),
  };
}

function durationName(milliseconds: number): string {
  const units = { hour: HOUR, minute: 60_000, second: 1000, millisecond: 1 };
  const [unit, length] = Object.entries(units).find(([, each]) => milliseconds % each === 0) ?? [];
  return plural(milliseconds / (length ?? 1), unit ?? "millisecond");
}

/** Here a time is a day, counted from 1970. */
function dayStep(days: number[], gap: number): Step {
  const months = Math.round((12 * gap) / YEAR);
  const isWeekly = days.every((day) => (day - days[0]) % 7 === 0);
  if (months > 0 && !isWeekly && Math.abs(gap - (months * YEAR) / 12) < 4) {
    return monthStep(days, months);
  }
  const open = [...new Set(days.map((day) => (day - days[0]) % 7))].sort();
  if (gap < 7 && open.length < 7 && days[days.length - 1] - days[0] >= 14) {
    return businessStep(days[0], open);
  }
  const name = gap % 7 === 0 ? plural(gap / 7, "week") : plural(gap, "day");
  return evenStep(days[0], gap, name, [7 / gap, YEAR / gap]);
}

/** `open` are the days of the week that occur, counted from that of `first`. */
function businessStep(first: number, open: number[]): Step {
  const { length } = open;
  return {
    name: `1 business day, ${length} a week`,
    cycles: [length, (length * YEAR) / 7],
    positionOf: (day) => length * Math.floor((day - first) / 7) + open.indexOf((day - first) % 7),
    timeAt: (position) => first + 7 * Math.floor(position / length) + open[position % length],
  };
}

/** A date stands for its month. New ones keep to the start, or the end, of theirs. */
function monthStep(days: number[], months: number): Step {
  const dateOf = (day: number) => new Date(day * DAY);
  const monthOf = (day: number) => 12 * dateOf(day).getUTCFullYear() + dateOf(day).getUTCMonth();
  const dayAt = (month: number, date: number) => new Date(0).setUTCFullYear(0, month, date) / DAY;
  const dates = days.map((day) => dateOf(day).getUTCDate());
  const areEnds = days.every((day) => dateOf(day + 1).getUTCDate() === 1);
  const isLate = dates[0] > 15;
  const date = areEnds ? 31 : dates.reduce((a, b) => (isLate ? Math.max(a, b) : Math.min(a, b)));
  const first = monthOf(days[0]);
  const [count, unit] =
    months % 12 === 0 ? [months / 12, "year"] : months === 3 ? [1, "quarter"] : [months, "month"];
  return {
    name: plural(count, unit),
    cycles: months <= 6 ? [12 / months] : [],
    positionOf: (day) => (monthOf(day) - first) / months,
    timeAt(position) {
      const month = first + position * months;
      return Math.min(dayAt(month, date), dayAt(month + 1, 0));
    },
  };
}
