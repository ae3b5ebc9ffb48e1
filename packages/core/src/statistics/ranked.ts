import { pickNumbers } from "../data/labels.js";
import { rowRange } from "../data/table.js";
import { toleranceRank } from "./binomial.js";
import { bisect } from "./bisect.js";
import { weightToReach } from "./rank.js";

/** The scores, or the signed residuals of one number, of one stratum in rising order. */
export class Ranked {
  readonly #values: Float64Array;
  /** The weight up to and with each value. Without it each weighs 1. */
  readonly #cumulative?: Float64Array;

  /** Without `weights`, it takes over `values`. */
  constructor(values: Float64Array, weights?: Float64Array) {
    const order = weights && rowRange(0, values.length).sort((a, b) => values[a] - values[b]);
    this.#cumulative = weights && order && runningSum(pickNumbers(weights, order));
    this.#values = order ? pickNumbers(values, order) : values.sort();
  }

  #weightOfFirst(count: number): number {
    return this.#cumulative && count > 0 ? this.#cumulative[count - 1] : count;
  }

  /** The value that a new row of weight `own` passes, toward that end, with probability alpha at most. */
  bound(direction: -1 | 1, alpha: number, own: number, tau = 1, delta = 0): number {
    const { length } = this.#values;
    const total = this.#weightOfFirst(length);
    const goal = delta
      ? toleranceRank(length, alpha, delta)
      : weightToReach(total, own, alpha, tau);
    if (goal > total || total + own === 0) return direction * Infinity;
    if (goal <= 0) return -direction * Infinity;
    const at =
      direction > 0
        ? bisect(0, length, (i) => this.#weightOfFirst(i + 1) >= goal)
        : bisect(0, length - 1, (i) => total - this.#weightOfFirst(i + 1) < goal);
    return this.#values[at];
  }

  /** The share of the weight before the first value that `isPast`. It is NaN if there is none. */
  shareBefore(isPast: (value: number) => boolean): number {
    const { length } = this.#values;
    const count = bisect(0, length, (i) => isPast(this.#values[i]));
    return this.#weightOfFirst(count) / this.#weightOfFirst(length);
  }
}

/** Kahan's summation, in place: a million thirds must still add up within the rank's tolerance. */
function runningSum(values: Float64Array): Float64Array {
  let sum = 0;
  let lost = 0;
  for (let i = 0; i < values.length; i++) {
    const term = values[i] - lost;
    values[i] = sum + term;
    lost = values[i] - sum - term;
    sum = values[i];
  }
  return values;
}
