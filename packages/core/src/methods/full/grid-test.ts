import { createTable, toList } from "../../data/table.js";
import type { GridPValues } from "../../regions/grid.js";
import { isAccepted } from "../../statistics/rank.js";
import type { LevelProbe } from "./probe.js";

export interface GridTest extends GridPValues {
  readonly accepted: number;
  /** The first and last position of an accepted point along each axis. */
  readonly first: number[];
  readonly last: number[];
  /** Whether an accepted point lies on the edge, so that the region may go on beyond it. */
  readonly isCut: boolean;
}

/** Tests every point of a grid. It takes `units` of `work` for each. */
export async function testGrid(probe: LevelProbe, axes: number[][], units = 0): Promise<GridTest> {
  const { alpha } = probe;
  const size = axes.length;
  const cells = axes.reduce((product, axis) => product * axis.length, 1);
  const candidates = createTable(cells, size);
  for (let j = 0, stride = 1; j < size; stride *= axes[j++].length) {
    const axis = axes[j];
    for (let cell = 0; cell < cells; ) {
      for (let at = 0; at < axis.length; at++) {
        for (let k = 0; k < stride; k++) candidates.data[cell++ * size + j] = axis[at];
      }
    }
  }
  const pValues = toList(await probe.pValues(candidates, units));

  const first = axes.map((axis) => axis.length);
  const last = axes.map(() => -1);
  let accepted = 0;
  for (let cell = 0; cell < cells; cell++) {
    if (!isAccepted(pValues[cell], alpha)) continue;
    accepted++;
    for (let j = 0, rest = cell; j < size; j++) {
      const at = rest % axes[j].length;
      rest = (rest - at) / axes[j].length;
      if (at < first[j]) first[j] = at;
      if (at > last[j]) last[j] = at;
    }
  }
  const isCut = axes.some(
    ({ length }, j) => length > 1 && (first[j] === 0 || last[j] === length - 1),
  );
  return { axes, pValues, alpha, accepted, first, last, isCut };
}

export function stepOf(axis: number[]): number {
  return axis.length > 1 ? (axis[axis.length - 1] - axis[0]) / (axis.length - 1) : 0;
}

/** Whether any corner of the grid cell around `point` is accepted. */
export function nearAccepted(
  { axes, pValues, alpha }: GridPValues,
  point: ArrayLike<number>,
): boolean {
  let cells = [0];
  let stride = 1;
  axes.forEach((axis, j) => {
    const position = axis.length > 1 ? (point[j] - axis[0]) / stepOf(axis) : 0;
    const onGrid = Math.abs(position - Math.round(position)) < 1e-6;
    const sides = onGrid ? [Math.round(position)] : [Math.floor(position), Math.ceil(position)];
    const valid = sides.filter((at) => at >= 0 && at < axis.length);
    cells = cells.flatMap((cell) => valid.map((at) => cell + at * stride));
    stride *= axis.length;
  });
  return cells.some((cell) => isAccepted(pValues[cell], alpha));
}
