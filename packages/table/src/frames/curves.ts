import { option, say, type Text } from "conformal-core/internal";
import { rising } from "../cells/sequence.js";
import { badData } from "../refusal.js";
import { showTime } from "../times/time-text.js";
import { quote } from "../wording.js";
import type { Curves, Frame, Points } from "./frame.js";

export const pointName = ({ timeName, kind }: Curves, time: number) =>
  `${timeName} ${showTime(time, kind)}`;

/** The values that a case has, by their times. */
export function valuesOf(points: Points, index: number): Map<number, number> {
  const values = new Map<number, number>();
  points(index, (time, value) => Number.isNaN(value) || values.set(time, value));
  return values;
}

/** How many curves have a value of a variable at each time. */
export function holdersOf(frame: Frame, points: Points): Map<number, number> {
  const holders = new Map<number, number>();
  for (let index = 0; index < frame.count; index++) {
    points(index, (time, value) => {
      if (!Number.isNaN(value)) holders.set(time, (holders.get(time) ?? 0) + 1);
    });
  }
  return holders;
}

/** The times at which a response is usually measured, in rising order. */
export function gridOf(frame: Frame, curves: Curves, name: string): number[] {
  const holders = [...holdersOf(frame, curves.points(name))];
  const most = holders.reduce((largest, [, holding]) => Math.max(largest, holding), 0);
  if (most === 0)
    throw badData(say`${quote(name)} has no value in ${frame.table.name}. Check ${option("y")}.`);
  // Where few curves have a point, they are the odd ones, not the many that lack it.
  return rising(holders.flatMap(([time, holding]) => (holding >= most / 2 ? time : [])));
}

/** Reads a variable along `grid`, with NaN for a point that is missing, or in place of a curve that has none. */
export function curveReader(points: Points, grid: readonly number[]) {
  const positions = new Map(grid.map((time, position) => [time, position]));
  return (index: number): number | number[] => {
    const values: number[] = new Array(grid.length).fill(Number.NaN);
    points(index, (time, value) => {
      const position = positions.get(time);
      if (position !== undefined) values[position] = value;
    });
    return values.every(Number.isNaN) ? Number.NaN : values;
  };
}

/** Names `steps` where the curves have equally many points but start apart, as a backtest's do. */
export function stepsAdvice(frame: Frame, curves: Curves, name: string): Text {
  const points = curves.points(name, () => () => 0);
  const [lengths, starts] = [new Set<number>(), new Set<number>()];
  for (let index = 0; index < frame.count; index++) {
    let [length, start] = [0, Infinity];
    points(index, (time) => {
      length++;
      start = Math.min(start, time);
    });
    lengths.add(length);
    starts.add(start);
  }
  if (lengths.size > 1 || starts.size <= frame.count / 10 || starts.size < 3) return "";
  return say` If these are forecasts from different origins, ${option("steps")} lines them up by horizon.`;
}
