import { invalidData, isAccepted } from "conformal-core/internal";
import type { Lattice } from "../figure/heat-map.js";
import { checkLength, readNumbers } from "../input/lists.js";
import type { PlottableRegion } from "./options.js";

/** The candidates of full conformal. */
export interface Grid {
  axes: number[][];
  pValues: number[];
  alpha: number;
  /** Whether a p-value puts its candidate in the region. */
  accepts(pValue: number): boolean;
  /** Whether the accepted candidates show the whole region: they fill its box, and stop short of the rim. */
  isWhole: boolean;
}

/** The highest p-value at each crossing of the given axes: the region's shadow on them. */
function shadow({ axes, pValues }: Pick<Grid, "axes" | "pValues">, kept: number[]): number[] {
  const strides = kept.map((j) => axes.slice(0, j).reduce((cells, axis) => cells * axis.length, 1));
  const highest = new Array<number>(kept.reduce((cells, j) => cells * axes[j].length, 1)).fill(0);
  for (let cell = 0; cell < pValues.length; cell++) {
    let target = 0;
    for (let k = kept.length - 1; k >= 0; k--) {
      const { length } = axes[kept[k]];
      target = target * length + (Math.floor(cell / strides[k]) % length);
    }
    highest[target] = Math.max(highest[target], pValues[cell]);
  }
  return highest;
}

/** The p-values over two responses, each the highest over the remaining ones. */
export function latticeOf(grid: Grid, [i, j]: readonly [number, number]): Lattice {
  return { xs: grid.axes[i], ys: grid.axes[j], values: shadow(grid, [i, j]) };
}

/** Checks the grid of a region. */
export function readGrid(path: string, source: PlottableRegion): Grid {
  checkLength(`${path}.axes`, source.axes, source.prediction.length, "response");
  const axes = Array.from(source.axes ?? [], (axis, j) =>
    readNumbers(`${path}.axes[${j}]`, axis, axis?.length || 1, "grid point"),
  );
  const cells = axes.reduce((product, axis) => product * axis.length, 1);
  const pValues = readNumbers(`${path}.pValues`, source.pValues, cells, "grid point");
  const { alpha } = source;
  if (typeof alpha !== "number" || !(alpha > 0 && alpha < 1)) {
    throw invalidData(`${path}.alpha must be a number between 0 and 1.`);
  }
  const accepts = (pValue: number) => isAccepted(pValue, alpha);
  const isWhole = axes.every((axis, j) => {
    const accepted = shadow({ axes, pValues }, [j]).map(accepts);
    if (axis.length === 1) return accepted[0];
    const [first, last] = [accepted.indexOf(true), accepted.lastIndexOf(true)];
    if (first < 1 || last === axis.length - 1) return false;
    // The box lies one step outside the accepted candidates, unless the region is known to go on.
    const beyond = (end: number, next: number) => axis[end] + 1.5 * (axis[next] - axis[end]);
    return source.lower[j] >= beyond(first, first - 1) && source.upper[j] <= beyond(last, last + 1);
  });
  return { axes, pValues, alpha, accepts, isWhole };
}

/** For one response, the stretches of accepted candidates, each out to its rejected neighbours. */
export function acceptedStretches({ axes: [axis], pValues, accepts }: Grid): number[][] {
  const stretches: number[][] = [];
  for (const [k, pValue] of pValues.entries()) {
    if (!accepts(pValue)) continue;
    if (!accepts(pValues[k - 1])) stretches.push([axis[k - 1] ?? axis[k], axis[k]]);
    stretches[stretches.length - 1][1] = axis[k + 1] ?? axis[k];
  }
  return stretches;
}
