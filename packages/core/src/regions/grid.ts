import { kroneckerSteps } from "../statistics/even-points.js";
import { isAccepted } from "../statistics/rank.js";
import type { Notice } from "../warning.js";
import { densityAt, type Support } from "./support.js";
import { type Outline, Traced } from "./traced.js";
import type { GridPoint, GridRegion } from "./types.js";

/** The p-values of the points of a grid, with the first axis running fastest. */
export interface GridPValues {
  readonly axes: number[][];
  readonly pValues: number[];
  readonly alpha: number;
}

/** The position of a grid point along each axis. */
export function positionsOf(cell: number, axes: number[][]): number[] {
  let rest = cell;
  return axes.map(({ length }) => {
    const position = rest % length;
    rest = (rest - position) / length;
    return position;
  });
}

export class Grid extends Traced<"grid"> implements GridRegion {
  readonly axes: number[][];
  readonly pValues: number[];
  readonly alpha: number;

  constructor(prediction: number[], tested: GridPValues, outline: Outline, warnings: Notice[]) {
    super("grid", prediction, outline, warnings);
    this.axes = tested.axes;
    this.pValues = tested.pValues;
    this.alpha = tested.alpha;
  }

  points(): GridPoint[] {
    const points: GridPoint[] = [];
    this.pValues.forEach((pValue, cell) => {
      if (!isAccepted(pValue, this.alpha)) return;
      points.push({ y: positionsOf(cell, this.axes).map((at, j) => this.axes[j][at]), pValue });
    });
    return points;
  }

  /** The same grid in the user's units, with the outline that it has there. */
  mappedBack(support: Support, prediction: number[], outline: Outline, warnings: Notice[]): Grid {
    const axes = this.axes.map((axis, j) =>
      axis.map((value) => support.transforms[j].inverse(value)),
    );
    const pValues = this.pValues.map((pValue, cell) => {
      const point = positionsOf(cell, axes).map((at, j) => this.axes[j][at]);
      return densityAt(support, point) > 0 ? pValue : 0;
    });
    return new Grid(prediction, { axes, pValues, alpha: this.alpha }, outline, warnings);
  }

  override volumeUnder(support: Support): number {
    const accepted = this.points().map(({ y }) => y);
    const points = accepted.length > 0 ? accepted : this.#evenPoints();
    const sum = points.reduce((total, point) => total + densityAt(support, point), 0);
    return (this.volume() * sum) / points.length;
  }

  #evenPoints(): number[][] {
    const { lower, upper } = this;
    const steps = kroneckerSteps(lower.length);
    return Array.from({ length: 2048 }, (_, i) =>
      lower.map((low, j) => low + (((i + 0.5) * steps[j]) % 1) * (upper[j] - low)),
    ).filter((point) => this.holds(Float64Array.from(point)));
  }
}
