import { inOneRow, relocating } from "../data/places.js";
import { invalidData, readNumbers } from "../data/read.js";
import type { Bounds } from "../statistics/depth.js";
import { cubePoints } from "../statistics/even-points.js";
import { type Notice, worded } from "../warning.js";
import type { RegionBase } from "./types.js";

/**
 * Ends move outward by this share of their size. With tied scores (counts, ratings) many outcomes
 * lie exactly on the boundary, and an end rounded inward by one bit would lose them all.
 */
const OUTWARD = 16 * Number.EPSILON;

const OVERFLOW =
  "A prediction overflowed: the new row lies too far from the training rows. Rescale the columns.";

export function everywhere(size: number): Bounds {
  return {
    lower: new Array<number>(size).fill(-Infinity),
    upper: new Array<number>(size).fill(Infinity),
  };
}

export function nowhere(size: number): Bounds {
  const { lower, upper } = everywhere(size);
  return { lower: upper, upper: lower };
}

/** For each coordinate, 1 where a region has only an upper end, -1 only a lower one, and 0 both. */
export type Sides = Int32Array;

/** Whether an end is infinite that `sides` does not leave open. */
export function isUnbounded({ lower, upper }: Bounds, sides?: Sides): boolean {
  if (!sides) return lower.includes(-Infinity) || upper.includes(Infinity);
  return sides.some(
    (side, j) => (side < 1 && lower[j] === -Infinity) || (side > -1 && upper[j] === Infinity),
  );
}

/** The margin that covers the rounding of an interval. `center` stands in for an open end. */
export function marginOf(lower: number, upper: number, center = 0): number {
  const sizeOf = (end: number) => Math.abs(Number.isFinite(end) ? end : center);
  return OUTWARD * Math.max(sizeOf(lower), sizeOf(upper));
}

export function boxVolume({ lower, upper }: Bounds): number {
  return lower.reduce((volume, low, j) => volume * (upper[j] - low), 1);
}

/** The part that all kinds of region share: a box around them. It takes over the arrays given. */
export abstract class Bounded implements RegionBase {
  readonly prediction: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly isEmpty: boolean = false;
  readonly warnings: string[];
  declare readonly unbounded?: boolean;
  declare readonly limits?: RegionBase["limits"];

  constructor(prediction: number[], { lower, upper }: Bounds, warnings: Notice[]) {
    for (let j = 0; j < lower.length; j++) {
      const margin = marginOf(lower[j], upper[j], prediction[j]);
      lower[j] -= margin;
      upper[j] += margin;
      if (lower[j] > upper[j]) this.isEmpty = true;
      else if (!(lower[j] <= upper[j] && Number.isFinite(prediction[j])))
        throw invalidData(OVERFLOW);
    }
    this.prediction = prediction;
    this.lower = this.isEmpty ? lower.fill(Infinity) : lower;
    this.upper = this.isEmpty ? upper.fill(-Infinity) : upper;
    this.warnings = worded(warnings);
  }

  contains(y: ArrayLike<number> | number): boolean {
    const point = relocating(inOneRow, () => readNumbers(y, "y", this.lower.length));
    const inBox = point.every((value, j) => value >= this.lower[j] && value <= this.upper[j]);
    return inBox && this.holds(point);
  }

  volume(): number {
    if (this.isEmpty) return 0;
    // A product that has overflowed before it meets a side of length 0 is NaN.
    return isUnbounded(this) ? Infinity : this.finiteVolume() || 0;
  }

  /** Points spread evenly over a bounded region, for integrals that have no closed form. */
  evenPoints(): number[][] {
    const { lower, upper } = this;
    return cubePoints(lower.length)
      .map((shares) => shares.map((share, j) => lower[j] + share * (upper[j] - lower[j])))
      .filter((point) => this.holds(Float64Array.from(point)));
  }

  /** Whether a point of the box lies in the region. */
  protected abstract holds(point: Float64Array): boolean;

  protected abstract finiteVolume(): number;
}
