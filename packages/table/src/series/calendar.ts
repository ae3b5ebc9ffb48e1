import { instantsAt, option, type Step, say, stepOf } from "conformal-core/internal";
import { badUsage } from "../refusal.js";
import { dayMilliseconds as day, showTime, zonedText } from "../times/time-text.js";
import { quote } from "../wording.js";
import type { Clock } from "./clock.js";
import type { SeriesPlan } from "./options.js";

/** How far from a step, in steps, a time may lie and still count as that step. */
export const LEEWAY = 0.25;

/** The times of some readings as a local clock showed them and, where that is known, in UTC. */
export interface Moments {
  local: number[];
  instants?: number[];
}

/** The steps that one or more series keep to. */
export interface Calendar {
  step: Step;
  /** Whether they are even in UTC, as hours are. Days and opening hours follow the local clock. */
  inUtc: boolean;
}

export function checkClock(clock: Clock | undefined, { bins, zone }: SeriesPlan): void {
  if (!clock || clock.kind === "date" || (!bins && !zone) || (clock.kind === "clock" && !zone))
    return;
  throw badUsage(
    say`${option(zone ? "timeZone" : "every")} needs dates, and ${quote(clock.name)} holds none. Leave it out.`,
  );
}

/** Without a clock, the readings are counted from `first`. */
export function momentsOf(
  clock: Clock | undefined,
  readings: readonly number[],
  { zone }: SeriesPlan,
  first = 1,
): Moments {
  if (!clock) return { local: readings.map((_, at) => first + at) };
  const { read, offsetOf, numbers } = clock;
  const times = readings.map((reading) => read(reading));
  if (offsetOf || numbers?.isUtc) {
    const local = times.map((time, at) => zone?.(time) ?? time + (offsetOf?.(readings[at]) ?? 0));
    return { local, instants: times };
  }
  if (!zone) return { local: times };
  // In the hour that comes twice, the order of the rows tells which is which.
  const isBackward = times[0] > times[times.length - 1];
  const met = new Set<number>();
  const instants = times.map((time) => {
    const [early = time - (zone(time - day) - (time - day)), late] = instantsAt(zone, time);
    if (late === undefined) return early;
    const isAgain = met.has(time);
    met.add(time);
    return isAgain === isBackward ? early : late;
  });
  return { local: times, instants };
}

/** The same moments at the starts of their bins. */
export function binned(moments: Moments, { bins }: SeriesPlan): Moments {
  if (!bins) return moments;
  const local = moments.local.map((time) => bins.startOf(time));
  const instants = moments.instants?.map((time, at) => time + local[at] - moments.local[at]);
  return { local, instants };
}

export function rising(times: Iterable<number>): number[] {
  return Array.from(Float64Array.from(new Set(times)).sort());
}

export const timesOn = ({ inUtc }: Calendar, { local, instants }: Moments) =>
  (inUtc && instants) || local;

/** How many of some moments are on no step. */
export function strayCount(calendar: Calendar, moments: Moments): number {
  let strays = 0;
  for (const time of timesOn(calendar, moments)) {
    const position = calendar.step.positionOf(time);
    if (!(Math.abs(position - Math.round(position)) <= LEEWAY)) strays++;
  }
  return strays;
}

export function calendarOf(moments: Moments, clock: Clock | undefined, plan: SeriesPlan): Calendar {
  const areDates = clock !== undefined && clock.kind !== "number";
  const known = { gap: plan.bins?.gap, isAlwaysOpen: plan.fillsZeros };
  const local = { step: stepOf(rising(moments.local), areDates, known), inUtc: false };
  if (!moments.instants || local.step.gap >= day || local.step.hasBreaks) return local;
  const utc = { step: stepOf(rising(moments.instants), areDates, known), inUtc: true };
  // Every six hours by the local clock is uneven in UTC, and the other way round.
  const misfit = (calendar: Calendar) =>
    timesOn(calendar, moments).filter((time) => !Number.isInteger(calendar.step.positionOf(time)));
  return misfit(utc).length <= misfit(local).length ? utc : local;
}

/** The times of one series' steps. */
export interface Timeline {
  /** As results show it, which is as the table writes it. */
  labelAt(step: number): string | number;
  /** For the axis of a picture, on the local clock. */
  pointAt(step: number): Date | number;
}

/** `start` is the position of its first step, and `offset` that from UTC of its latest reading. */
export function timelineOf(
  { step, inUtc }: Calendar,
  written: ReadonlyMap<number, number>,
  start: number,
  offset: number | undefined,
  clock: Clock | undefined,
  { zone }: SeriesPlan,
): Timeline {
  const { kind = "number", numbers } = clock ?? {};
  const timeAt = (at: number) => written.get(start + at) ?? step.timeAt(start + at);
  const instantOf = (time: number) =>
    inUtc ? time : ((zone && instantsAt(zone, time)[0]) ?? time - (offset ?? 0));
  return {
    labelAt(at) {
      const time = timeAt(at);
      if (numbers?.toNumber) return numbers.toNumber(numbers.isUtc ? instantOf(time) : time);
      if (offset === undefined || (step.gap >= day && time % day === 0))
        return showTime(time, kind);
      const instant = instantOf(time);
      return zonedText(instant, zone ? zone(instant) - instant : offset);
    },
    pointAt(at) {
      const time = timeAt(at);
      return kind === "number" ? time : new Date(time + (inUtc ? (offset ?? 0) : 0));
    },
  };
}
