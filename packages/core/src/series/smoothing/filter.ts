/** How fast a smoother follows its errors. */
export interface Gains {
  readonly level: number;
  readonly trend: number;
  readonly season: number;
  /** φ, the share of the trend that is left after a step. */
  readonly damping: number;
}

/** Where a smoother starts. Step t has the seasonal index `season[t % season.length]`. */
export interface Start {
  readonly isMultiplicative: boolean;
  readonly level: number;
  readonly trend: number;
  readonly season: readonly number[];
  /** The usual size of an error. If it is 0, as where most values tie, no error is capped. */
  readonly usualError: number;
}

/** An error counts for so many usual ones at most, which is about four standard deviations. */
const CAP = 5;
/** So many capped errors in a row on one side are no slip: the level has moved, and jumps. */
const SHIFT = 3;
/** The weight of the newest error in the running size that sets the cap, and in the running square. */
export const NEWEST = { size: 0.1, square: 0.05 };

/**
 * Exponential smoothing with a level l, a trend b and a season s. Each step sets b ← φb, l ← l + b.
 * Then, with e = y - l - s: l += ae, b += βe, s += γe. Or, with e = y / (ls) - 1: l += ale,
 * b += βle, s += γse. At a gap e = 0.
 */
export class Filter {
  readonly isMultiplicative: boolean;
  /** Σe², in which an error grows only linearly past the cap, as in Huber's loss. */
  squares = 0;
  /** The same as a running mean. */
  recentSquare = 0;
  /** Σ log(ls / y), which makes the likelihoods of multiplicative fits comparable. */
  logRatios = 0;
  #level = 0;
  #trend = 0;
  #recentError = 0;
  #run = 0;
  /** A plain array, which is copied many times faster than a typed one. A fit makes some eighty. */
  readonly #season: number[];
  readonly #usualError: number;

  constructor(
    readonly gains: Gains,
    start: Start,
    /** The next step to take in. */
    public step: number,
  ) {
    this.isMultiplicative = start.isMultiplicative;
    this.#level = start.level;
    this.#trend = start.trend;
    this.#season = start.season.slice();
    this.#usualError = start.usualError || Infinity;
    this.#recentError = start.usualError;
  }

  /** Takes in the steps before `end`. Gives false if a multiplicative fit has ceased to be positive. */
  advance(y: Float64Array, end: number): boolean {
    const { isMultiplicative, gains } = this;
    const { level: a, trend: beta, season: gamma, damping } = gains;
    const season = this.#season;
    const usual = this.#usualError;
    let level = this.#level;
    let trend = this.#trend;
    let recentError = this.#recentError;
    let run = this.#run;
    let { squares, recentSquare } = this;
    let ratios = 1;
    let phase = this.step % season.length;
    for (let t = this.step; t < end; t++, phase = phase + 1 === season.length ? 0 : phase + 1) {
      trend *= damping;
      level += trend;
      const value = y[t];
      if (Number.isNaN(value)) continue;
      const index = season[phase];
      let error = value - level - index;
      if (isMultiplicative) {
        if (!(level > 0 && value > 0)) return false;
        const ratio = value / (level * index);
        error = ratio - 1;
        ratios *= ratio;
        if (ratios > 1e50 || ratios < 1e-50) {
          this.logRatios -= Math.log(ratios);
          ratios = 1;
        }
      }
      const unit = isMultiplicative ? level : 1;
      const cap = CAP * Math.max(recentError, usual);
      let square = error * error;
      if (Math.abs(error) > cap) {
        const side = Math.sign(error);
        square = cap * (2 * Math.abs(error) - cap);
        run = run * side > 0 ? run + side : side;
        if (run * side >= SHIFT) level += unit * (error - a * side * cap);
        error = side * cap;
      } else run = 0;
      squares += square;
      recentSquare += NEWEST.square * (square - recentSquare);
      recentError += NEWEST.size * (Math.abs(error) - recentError);
      level += a * unit * error;
      trend += beta * unit * error;
      season[phase] += gamma * error * (isMultiplicative ? index : 1);
    }
    this.logRatios -= Math.log(ratios);
    this.squares = squares;
    this.recentSquare = recentSquare;
    this.step = end;
    this.#level = level;
    this.#trend = trend;
    this.#recentError = recentError;
    this.#run = run;
    return true;
  }

  /** Adds `weight` times the next `horizon` predictions to `target`, from `at` on. */
  addPath(target: Float64Array, at: number, horizon: number, weight: number): void {
    const season = this.#season;
    let level = this.#level;
    let trend = this.#trend;
    for (let h = 0, phase = this.step % season.length; h < horizon; h++) {
      trend *= this.gains.damping;
      level += trend;
      const index = season[phase];
      phase = phase + 1 === season.length ? 0 : phase + 1;
      target[at + h] += weight * (this.isMultiplicative ? level * index : level + index);
    }
  }
}
