import { inOneRow, relocating } from "../data/places.js";
import { readNumbers } from "../data/read.js";
import type { Bounds } from "../statistics/depth.js";
import { type Notice, notice, worded } from "../warning.js";
import type { Sides, Support } from "./support.js";
import type { RegionBase } from "./types.js";

/**
 * Ends move outward by this share of their size. With tied scores (counts, ratings) many outcomes
 * lie exactly on the boundary, and an end rounded inward by one bit would lose them all.
 */
const OUTWARD = 16 * Number.EPSILON;

export const OVERFLOW = notice(
  "overflow",
  "The region is unbounded: its prediction or an end is past the range of numbers. " +
    "Check whether the new row lies far from the training rows.",
);

function uniformBounds(size: number, upper: number): Bounds {
  return { lower: new Array(size).fill(-upper), upper: new Array(size).fill(upper) };
}

export const everywhere = (size: number) => uniformBounds(size, Infinity);
export const nowhere = (size: number) => uniformBounds(size, -Infinity);

export function copyBounds({ lower, upper }: Bounds): Bounds {
  return { lower: [...lower], upper: [...upper] };
}

/** The box with these intervals as its sides. */
export function boundsFrom(intervals: [number, number][]): Bounds {
  return { lower: intervals.map(([low]) => low), upper: intervals.map(([, high]) => high) };
}

/** The least box that holds them all. */
export function hullOf(boxes: readonly Bounds[], size: number): Bounds {
  const { lower, upper } = nowhere(size);
  return {
    lower: lower.map((_, j) => Math.min(...boxes.map((box) => box.lower[j]))),
    upper: upper.map((_, j) => Math.max(...boxes.map((box) => box.upper[j]))),
  };
}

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
  abstract readonly kind: unknown;
  readonly prediction: number[];
  readonly lower: number[];
  readonly upper: number[];
  readonly isEmpty: boolean = false;
  readonly warnings: string[];
  declare readonly unbounded?: boolean;
  declare readonly limits?: RegionBase["limits"];

  /** Whether its place is lost to overflow. It then holds every outcome, which cannot cost coverage. */
  #isLost: boolean;

  constructor(prediction: number[], { lower, upper }: Bounds, warnings: Notice[]) {
    const isKnownLost = warnings.some(({ code }) => code === OVERFLOW.code);
    this.#isLost = isKnownLost;
    for (let j = 0; j < lower.length; j++) {
      const margin = marginOf(lower[j], upper[j], prediction[j]);
      lower[j] -= margin;
      upper[j] += margin;
      if (lower[j] > upper[j]) this.isEmpty = true;
      else if (!(lower[j] <= upper[j] && Number.isFinite(prediction[j]))) this.#isLost = true;
    }
    if (this.#isLost || this.isEmpty) {
      this.isEmpty = !this.#isLost;
      const end = this.isEmpty ? Infinity : -Infinity;
      lower.fill(end);
      upper.fill(-end);
    }
    this.prediction = prediction;
    this.lower = lower;
    this.upper = upper;
    this.warnings = worded(this.#isLost && !isKnownLost ? [...warnings, OVERFLOW] : warnings);
  }

  contains(y: ArrayLike<number> | number): boolean {
    const point = relocating(inOneRow, () => readNumbers(y, "y", this.lower.length));
    const inBox = point.every((value, j) => value >= this.lower[j] && value <= this.upper[j]);
    return inBox && (this.#isLost || this.holds(point));
  }

  volume(): number {
    if (this.isEmpty) return 0;
    if (isUnbounded(this)) return Infinity;
    // A product that has overflowed before it meets a side of length 0 is NaN.
    return this.#isLost ? boxVolume(this) : this.finiteVolume() || 0;
  }

  /** The volume in the user's units of the part within the limits; infinite if its box there will do. */
  volumeUnder?(support: Support): number;

  /** Where it has parts or pieces: what is left of them in the user's units, and perhaps their `hull`. */
  partsUnder?(support: Support, isLost: boolean): object & { hull?: Bounds };

  /** Whether a point of the box lies in the region. */
  protected abstract holds(point: Float64Array): boolean;

  protected abstract finiteVolume(): number;
}
