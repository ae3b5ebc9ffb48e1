import { option, say } from "conformal-core/internal";
import { numbersOf } from "../cells/numbers.js";
import { badData } from "../refusal.js";
import { showTime } from "../times/time-text.js";
import { quote } from "../wording.js";
import type { Curves, Frame, Interpret, PointVisitor } from "./frame.js";
import { stepsAdvice } from "./steps.js";
export type Points = (index: number, visit: PointVisitor) => void;

export const pointName = ({ timeName, kind }: Curves, time: number) =>
  `${timeName} ${showTime(time, kind)}`;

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
  const { table } = frame;
  const points = curves.points(name, (column) => numbersOf(table, column));
  const holders = [...holdersOf(frame, points)];
  const most = holders.reduce((largest, [, holding]) => Math.max(largest, holding), 0);
  if (most === 0)
    throw badData(say`${quote(name)} has no value in ${table.name}. Check ${option("y")}.`);
  // Where few curves have a point, they are the odd ones, not the many that lack it.
  return holders
    .flatMap(([time, holding]) => (holding >= most / 2 ? time : []))
    .sort((a, b) => a - b);
}

/**
 * Reads a variable along `grid`: a whole curve, or undefined where it has no value at all. With
 * `allowsGaps`, a point that is missing is NaN.
 */
export function curveReader(
  frame: Frame,
  name: string,
  grid: readonly number[],
  interpret: Interpret,
  allowsGaps: boolean,
): (index: number) => number[] | undefined {
  const { table, curves } = frame;
  if (!curves) {
    throw badData(`${quote(name)} changes along a curve, so ${table.name} needs its times too.`);
  }
  const points = curves.points(name, interpret);
  const positions = new Map(grid.map((time, position) => [time, position]));
  return (index) => {
    const subject = `Curve ${quote(`${frame.id(index)}`)}`;
    const values: number[] = new Array(grid.length).fill(Number.NaN);
    const gapRows = new Map<number, number>();
    let filled = 0;
    points(index, (time, value, row) => {
      const position = positions.get(time);
      if (Number.isNaN(value)) gapRows.set(time, row);
      else if (position === undefined) {
        throw badData(
          `${subject} has ${quote(name)} at ${pointName(curves, time)} (${table.place(row)}), ` +
            "which is not a point of the fitted curves. Use their grid.",
        );
      } else {
        values[position] = value;
        filled++;
      }
    });
    if (filled === 0) return undefined;
    if (filled === grid.length || allowsGaps) return values;
    const time = grid[values.findIndex(Number.isNaN)];
    const row = gapRows.get(time);
    throw badData(
      `${subject} has no ${quote(name)} at ${pointName(curves, time)} ` +
        `(${row === undefined ? `no row of ${table.name} has it` : table.place(row)}). `,
      "Fill in that point, or remove the curve.",
      stepsAdvice(frame, curves, name),
    );
  };
}
