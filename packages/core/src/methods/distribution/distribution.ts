import { readFraction, readNumber } from "../../data/check-options.js";
import type { Distribution } from "../../results.js";
import type { Direction } from "../../scores/score.js";
import { type Axis, endAt, type Placement } from "./axis.js";
import type { Reference } from "./reference.js";

const readThreshold = (t: unknown) =>
  t === Infinity || t === -Infinity ? t : readNumber(t, "the threshold", "a number", () => true);

/** The conformal predictive distribution of one number: its centre, plus each calibration residual. */
export class Predictive implements Distribution {
  readonly #axis: Axis;
  readonly #place: Placement;
  readonly #reference: Reference;

  constructor(axis: Axis, place: Placement, reference: Reference) {
    this.#axis = axis;
    this.#place = place;
    this.#reference = reference;
  }

  cdf(t: number): number {
    const threshold = readThreshold(t);
    return this.#shareBefore(-1, (value) => value > threshold);
  }

  above(t: number): number {
    // Subtraction would leave such digits as those of 1 - 0.9.
    return Number((1 - this.cdf(t)).toFixed(15));
  }

  below(t: number): number {
    const threshold = readThreshold(t);
    return this.#shareBefore(1, (value) => value >= threshold);
  }

  quantile(p: number): number {
    const level = readFraction(p, "p");
    const { ranked, own } = this.#reference;
    const direction = level < 0.5 ? -1 : 1;
    return this.#end(ranked().bound(direction, Math.min(level, 1 - level), own), direction);
  }

  interval(alpha: number): [number, number] {
    const [low, high] = this.#residualsAt(readFraction(alpha, "alpha"));
    return [this.#end(low, -1), this.#end(high, 1)];
  }

  /** Whether there are too few calibration rows for a finite `interval`. */
  isShort(alpha: number): boolean {
    return !this.#residualsAt(alpha).some(Number.isFinite);
  }

  #residualsAt(alpha: number): [number, number] {
    const { ranked, sizes, own, delta = 0 } = this.#reference;
    const { side } = this.#axis;
    const ends = side ? 1 : 2;
    const [low, high] = ([-1, 1] as const).map((direction) =>
      side === -direction
        ? direction * Infinity
        : ranked().bound(direction, alpha / ends, own, 1, delta / ends),
    );
    if (side || high < Infinity || !sizes) return [low, high];
    // Rows that are too few to miss one in each tail may be enough to miss the farthest.
    const radius = sizes().bound(1, alpha, own, 1, delta);
    return [-radius, radius];
  }

  #end(residual: number, direction: Direction): number {
    return endAt(this.#axis, this.#place, residual, direction);
  }

  /** Values are rounded toward `direction`, which settles on which side of a threshold its ties fall. */
  #shareBefore(direction: Direction, isPast: (value: number) => boolean): number {
    return this.#reference
      .ranked()
      .shareBefore((residual) => isPast(this.#end(residual, direction)));
  }
}

/** One number of a new row. `prediction` is in the user's units. */
export interface Estimate {
  readonly prediction: number;
  readonly distribution: Predictive;
}
