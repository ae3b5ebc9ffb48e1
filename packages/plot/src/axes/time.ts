import { instantsAt, invalidData, type WallClock, wallClock } from "conformal-core/internal";
import { scaleUtc } from "d3-scale";
import { formatNumber } from "../text/numbers.js";
import { type Axis, type Range, roomyTicks } from "./axis.js";
import { numberAxis } from "./number.js";

type TimeStyle = "date" | "clock";

const day = 86_400_000;
const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** The time of day, as precise as the finest of `among` needs. */
function timeOfDay(time: number, among: readonly number[]): string {
  const length = among.some((t) => t % 1000) ? 12 : among.some((t) => t % 60_000) ? 8 : 5;
  return new Date(time).toISOString().split("T")[1].slice(0, length);
}

/** Labels in two lines: what changes at each tick, and under it the larger unit when it changes. */
function dateLabels(times: readonly number[]): string[] {
  const dates = times.map((time) => new Date(time));
  const lines = dates.map((date) => {
    const [year, month] = [String(date.getUTCFullYear()), months[date.getUTCMonth()]];
    const monthDay = `${date.getUTCDate()} ${month}`;
    if (times.some((time) => time % day)) return [timeOfDay(+date, times), monthDay];
    if (dates.some((other) => other.getUTCDate() !== 1)) return [monthDay, year];
    return dates.some((other) => other.getUTCMonth() !== 0) ? [month, year] : [year];
  });
  return lines.map((line, i) => (line[1] === lines[i - 1]?.[1] ? line[0] : line.join("\n")));
}

/** An axis of instants in milliseconds, labelled with dates or with the time of day alone. */
function timeAxis(domain: Range, label: string, style: TimeStyle, clock: WallClock): Axis {
  if (domain.some((instant) => Number.isNaN(+new Date(instant)))) {
    throw invalidData("The times lie beyond the range of a Date. Give them in milliseconds.");
  }
  const scale = scaleUtc().domain(domain.map(clock));
  // A reading that the clock skips in spring gets no tick.
  const propose = (count: number) =>
    scale.ticks(count).flatMap((time) => instantsAt(clock, Number(time)).slice(0, 1));
  const labels = (instants: number[]) => {
    const times = instants.map(clock);
    return style === "date" ? dateLabels(times) : times.map((time) => timeOfDay(time, times));
  };
  return { domain, label, ticks: roomyTicks(domain, propose, labels) };
}

/** One instant in full, as it is shown on hover. */
export function formatTime(instant: number, style: TimeStyle, clock: WallClock): string {
  const time = clock(instant);
  if (style === "clock") return timeOfDay(time, [time]);
  const [date] = new Date(time).toISOString().split("T");
  return time % day ? `${date} ${timeOfDay(time, [time])}` : date;
}

/** The x axis for some positions, and the name of a place on it. With `timeAxis`, numbers are instants too. */
export function positionAxis(
  positions: readonly (number | Date)[],
  domain: Range,
  options: { xLabel?: string; timeZone?: string; timeAxis?: TimeStyle },
) {
  const { xLabel = "", timeZone } = options;
  const style = options.timeAxis ?? (positions[0] instanceof Date && "date");
  const clock = wallClock(timeZone);
  if (!style) {
    const isWhole = positions.every(Number.isInteger);
    return { x: numberAxis(domain, xLabel, isWhole), nameOf: formatNumber };
  }
  const nameOf = (place: number) => formatTime(place, style, clock);
  return { x: timeAxis(domain, xLabel, style, clock), nameOf };
}
