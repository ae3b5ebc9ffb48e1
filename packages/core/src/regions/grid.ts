import type { Bounds } from "../statistics/depth.js";
import { Bounded } from "./bounded.js";
import type { GridPoint, GridRegion } from "./types.js";

/** The p-values of the points of a grid, with the first axis running fastest. */
export interface Survey {
  readonly axes: number[][];
  readonly pValues: number[];
  readonly alpha: number;
}

/** What is known of the region that a grid samples. */
export interface Outline extends Bounds {
  readonly volume: number;
  /** Whether a point of the box lies in the region. */
  readonly holds: (point: Float64Array) => boolean;
}

/** A p-value is a ratio of whole numbers; this keeps 3/30 from passing for more than 1 - 0.9. */
export function isAccepted(pValue: number, alpha: number): boolean {
  return pValue > alpha * (1 + 1e-12);
}

/** The position of a grid point along each axis. */
function positionsOf(cell: number, axes: number[][]): number[] {
  let rest = cell;
  return axes.map(({ length }) => {
    const position = rest % length;
    rest = (rest - position) / length;
    return position;
  });
}

export class Grid extends Bounded implements GridRegion {
  readonly kind = "grid";
  readonly axes: number[][];
  readonly pValues: number[];
  readonly alpha: number;
  readonly #outline: Outline;

  constructor(prediction: number[], survey: Survey, outline: Outline, warnings: string[]) {
    super(prediction, outline, warnings);
    this.axes = survey.axes;
    this.pValues = survey.pValues;
    this.alpha = survey.alpha;
    this.#outline = outline;
  }

  points(): GridPoint[] {
    const points: GridPoint[] = [];
    this.pValues.forEach((pValue, cell) => {
      if (!isAccepted(pValue, this.alpha)) return;
      points.push({ y: positionsOf(cell, this.axes).map((at, j) => this.axes[j][at]), pValue });
    });
    return points;
  }

  protected holds(point: Float64Array): boolean {
    return this.#outline.holds(point);
  }

  protected finiteVolume(): number {
    return this.#outline.volume;
  }
}
