import { say } from "../message.js";
import { invalidOption } from "./check-options.js";

const DAY = 86_400_000;

/** Turns an instant into the UTC instant at which a clock shows the same as one in a time zone. */
export type WallClock = (instant: number) => number;

/** The clock of an IANA time zone. The machine's own zone is never consulted. */
export function wallClock(timeZone = "UTC"): WallClock {
  if (timeZone === "UTC") return (instant) => instant;
  let format: Intl.DateTimeFormat;
  try {
    format = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });
  } catch {
    throw invalidOption(
      "timeZone",
      say`"${timeZone}" is unknown. Use a name such as "Europe/Rome".`,
    );
  }
  const offsetAt = (instant: number) => {
    const [, sign, hours = 0, minutes = 0, seconds = 0] =
      /GMT([+−-])(\d+):(\d+)(?::(\d+))?/.exec(format.format(instant)) ?? [];
    const offset = (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)) * 1000;
    return sign === "+" ? offset : -offset;
  };
  // Intl is slow, and nearly every day ends with the offset that it began with.
  const steady = new Map<number, number | undefined>();
  return (instant) => {
    const day = Math.floor(instant / DAY) * DAY;
    if (!steady.has(day)) {
      const offset = offsetAt(day);
      steady.set(day, offset === offsetAt(day + DAY) ? offset : undefined);
    }
    return instant + (steady.get(day) ?? offsetAt(instant));
  };
}

/** The instants at which a clock shows `time`: none if it skips it in spring, and two in autumn. */
export function instantsAt(clock: WallClock, time: number): number[] {
  const [early, late] = [time - DAY, time + DAY].map((near) => time - (clock(near) - near));
  return (early === late ? [early] : [early, late]).filter((instant) => clock(instant) === time);
}
