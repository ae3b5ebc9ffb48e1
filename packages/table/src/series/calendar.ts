import { instantsAt, option, type Step, say, stepOf } from "conformal-core/internal";
import { rising } from "../cells/sequence.js";
import { badUsage } from "../refusal.js";
import { dayMilliseconds as day } from "../times/time-text.js";
import { quote } from "../wording.js";
import type { SeriesPlan } from "./options.js";
import type { Readings } from "./readings.js";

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

export function checkClock({ clock, plan: { bins, zone } }: Readings): void {
  if (!clock || clock.kind === "date" || (!bins && !zone) || (clock.kind === "clock" && !zone))
    return;
  throw badUsage(
    say`${option(zone ? "timeZone" : "every")} needs dates, and ${quote(clock.name)} holds none. Leave it out.`,
  );
}

/** Without a clock, the readings are counted from `first`. */
export function momentsOf({ clock, plan }: Readings, readings: number[], first = 1): Moments {
  const { zone } = plan;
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

export const timesOn = ({ inUtc }: Calendar, { local, instants }: Moments) =>
  (inUtc && instants) || local;

/** How far a position is from the nearest step. It is NaN at a time when the series is closed. */
export const offStep = (position: number) => Math.abs(position - Math.round(position));

export function calendarOf(moments: Moments, { clock, plan }: Readings): Calendar {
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
