import { instantsAt } from "conformal-core/internal";
import { dayMilliseconds as day, showTime, zonedText } from "../times/time-text.js";
import type { Placed } from "./place.js";

/** The times of one series' steps. */
export interface Timeline {
  /** As results show it, which is as the table writes it. */
  labelAt(step: number): string | number;
  /** For the axis of a picture, on the local clock. */
  pointAt(step: number): Date | number;
}

/** `start` is the position of its first step. */
export function timelineOf(
  { timed, calendar, readings, written }: Placed,
  start: number,
): Timeline {
  const { step, inUtc } = calendar;
  const { source, moments } = timed;
  const { zone } = source.plan;
  const { kind = "number", numbers } = source.clock ?? {};
  // The offset from UTC is that of the latest reading.
  const latest = timed.readings.indexOf(readings[readings.length - 1]);
  const offset = moments.instants && moments.local[latest] - moments.instants[latest];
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
