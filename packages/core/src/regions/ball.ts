import { singleRow } from "../data/table.js";
import { correlationAt } from "../scores/correlation.js";
import { type Metric, reachOf, scoresOf } from "../scores/metric.js";
import type { Bounds } from "../statistics/depth.js";
import { Bounded, isUnbounded } from "./bounded.js";
import { Box } from "./box.js";
import type { BoxRegion, EllipsoidRegion } from "./types.js";

/** The set {y : score((y - center) / local) ≤ radius}. */
export interface Ball {
  readonly metric: Metric;
  readonly radius: number;
  readonly center: number[];
  readonly local?: Float64Array;
}

export function ballRegion(ball: Ball, warnings: string[]): BoxRegion | EllipsoidRegion {
  const free = ball.metric.slack?.filter((slack) => slack < 0).length ?? Infinity;
  if (ball.metric.score === "max" || (free < 2 && isCylinder(ball)))
    return new Box(ball.center, boundsOfBall(ball), warnings);
  return new Ellipsoid(ball, warnings);
}

/** Whether a pinned coordinate has width, so that the set is an ellipsoid times an interval. */
function isCylinder(ball: Ball): boolean {
  const { metric, center, radius } = ball;
  if (!metric.slack || center.length === 1 || !Number.isFinite(radius)) return false;
  return metric.slack.some(
    (slack, j) => slack >= 0 && reachOfBall(ball, j) > 1e-9 * Math.abs(center[j]) + 1e-140,
  );
}

function reachOfBall({ metric, radius, local }: Ball, j: number): number {
  return reachOf(metric, radius, j) * (local ? local[j] : 1);
}

function boundsOfBall(ball: Ball): Bounds {
  const lower = ball.center.slice();
  const upper = ball.center.slice();
  for (let j = 0; j < lower.length; j++) {
    const reach = reachOfBall(ball, j);
    lower[j] -= reach;
    upper[j] += reach;
  }
  return { lower, upper };
}

class Ellipsoid extends Bounded implements EllipsoidRegion {
  readonly kind = "ellipsoid";
  readonly #ball: Ball;

  constructor(ball: Ball, warnings: string[]) {
    super(ball.center.slice(), boundsOfBall(ball), warnings);
    this.#ball = ball;
  }

  get shape(): number[][] | undefined {
    if (this.isEmpty || isUnbounded(this) || isCylinder(this.#ball)) return undefined;
    const { factor } = this.#ball.metric;
    const reach = this.lower.map((_, j) => reachOfBall(this.#ball, j));
    const correlation = (j: number, k: number) =>
      factor ? correlationAt(factor, reach.length, j, k) : Number(j === k);
    return reach.map((across, j) => reach.map((down, k) => across * down * correlation(j, k)));
  }

  protected holds(point: Float64Array): boolean {
    const { metric, radius, center, local } = this.#ball;
    const residual = point.map((value, j) => (value - center[j]) / (local ? local[j] : 1));
    return scoresOf(metric, singleRow(residual))[0] <= radius * (1 + 1e-12);
  }

  /** The unit ball's volume, stretched along each free axis, times the widths of the pinned ones. */
  protected finiteVolume(): number {
    const { factor, slack } = this.#ball.metric;
    const size = this.lower.length;
    let volume = 1;
    // ratio is V(k) / V(k - 1) for unit balls, and V(k) / V(k - 2) = 2π / k.
    for (let j = 0, k = 0, ratio = 2; j < size; j++) {
      const reach = reachOfBall(this.#ball, j);
      if (slack && slack[j] >= 0) {
        volume *= 2 * reach;
      } else {
        if (++k > 1) ratio = (2 * Math.PI) / k / ratio;
        volume *= ratio * reach * (factor ? factor[j * size + j] : 1);
      }
    }
    return volume;
  }
}
