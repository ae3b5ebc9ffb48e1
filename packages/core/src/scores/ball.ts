import { Bounded } from "../regions/bounded.js";
import type { Support } from "../regions/support.js";
import type { Bounds } from "../statistics/depth.js";
import { TOLERANCE } from "../statistics/rank.js";
import type { Notice } from "../warning.js";

/** A score with all that it learnt, ready to measure residuals. */
export interface Scorer {
  readonly factor?: Float64Array;
  /** The score of the residual that starts at `data[at]`. */
  score(data: Float64Array, at: number): number;
  /** How far {score ≤ radius} extends along axis j, down (-1) or up (1). Negative if it is empty. */
  reach(radius: number, j: number, direction: -1 | 1): number;
  /** Whether coordinate j stands outside the norm, so that the region is an interval along it. */
  isPinned(j: number): boolean;
}

/** The set {y : score((y - center) / local) ≤ radius}. */
export interface Ball {
  readonly scorer: Scorer;
  readonly radius: number;
  readonly center: number[];
  readonly local?: Float64Array;
}

export function reachOfBall({ scorer, radius, local }: Ball, j: number, direction: -1 | 1): number {
  return scorer.reach(radius, j, direction) * (local ? local[j] : 1);
}

export function boundsOfBall(ball: Ball): Bounds {
  const lower = ball.center.slice();
  const upper = ball.center.slice();
  for (let j = 0; j < lower.length; j++) {
    lower[j] -= reachOfBall(ball, j, -1);
    upper[j] += reachOfBall(ball, j, 1);
  }
  return { lower, upper };
}

/** The region of a score that does not give a box. */
export abstract class BallRegion extends Bounded {
  readonly #ball: Ball;

  constructor(ball: Ball, warnings: Notice[]) {
    super(ball.center.slice(), boundsOfBall(ball), warnings);
    this.#ball = ball;
  }

  protected get ball(): Ball {
    return this.#ball;
  }

  abstract override volumeUnder(support: Support): number;

  /** V(k) / V(k - 1) for the volumes V of the unit ball, given the same ratio one dimension down. */
  protected abstract volumeRatio(k: number, previous: number): number;

  protected holds(point: Float64Array): boolean {
    const { scorer, radius, center, local } = this.#ball;
    const residual = point.map((value, j) => (value - center[j]) / (local ? local[j] : 1));
    return scorer.score(residual, 0) <= radius * (1 + TOLERANCE);
  }

  /** The unit ball's volume, stretched along each free axis, times the widths of the pinned ones. */
  protected finiteVolume(): number {
    const { scorer, center } = this.#ball;
    let volume = 1;
    for (let j = 0, k = 0, ratio = 2; j < center.length; j++) {
      const half = (reachOfBall(this.#ball, j, -1) + reachOfBall(this.#ball, j, 1)) / 2;
      if (scorer.isPinned(j)) {
        volume *= 2 * half;
      } else {
        if (++k > 1) ratio = this.volumeRatio(k, ratio);
        volume *= ratio * half * (scorer.factor?.[j * center.length + j] ?? 1);
      }
    }
    return volume;
  }
}
