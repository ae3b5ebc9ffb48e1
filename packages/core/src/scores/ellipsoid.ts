import { isUnbounded } from "../regions/bounded.js";
import { Box } from "../regions/box.js";
import type { BoxRegion, EllipsoidRegion } from "../regions/types.js";
import { ballPoints, cubePoints } from "../statistics/even-points.js";
import type { Notice } from "../warning.js";
import { type Ball, BallRegion, boundsOfBall, reachOfBall } from "./ball.js";
import { correlationAt } from "./correlation.js";

/** A pinned coordinate with any width makes a cylinder of the ellipsoid, and a box of an interval. */
export function ellipsoidRegion(ball: Ball, warnings: Notice[]): EllipsoidRegion | BoxRegion {
  const isBox =
    isCylinder(ball) && ball.center.filter((_, j) => !ball.scorer.isPinned(j)).length < 2;
  return isBox ? new Box(ball.center, boundsOfBall(ball), warnings) : new Ellipsoid(ball, warnings);
}

function isCylinder(ball: Ball): boolean {
  const { scorer, center, radius } = ball;
  const hasWidth = (value: number, j: number) =>
    scorer.isPinned(j) && reachOfBall(ball, j, 1) > 1e-9 * Math.abs(value) + 1e-140;
  return center.length > 1 && Number.isFinite(radius) && center.some(hasWidth);
}

class Ellipsoid extends BallRegion implements EllipsoidRegion {
  readonly kind = "ellipsoid";

  get shape(): number[][] | undefined {
    if (this.isEmpty || isUnbounded(this) || isCylinder(this.ball)) return undefined;
    const { factor } = this.ball.scorer;
    const reach = this.lower.map((_, j) => reachOfBall(this.ball, j, 1));
    if (reach.some((up, j) => up !== reachOfBall(this.ball, j, -1))) return undefined;
    const correlation = (j: number, k: number) =>
      factor ? correlationAt(factor, reach.length, j, k) : Number(j === k);
    return reach.map((across, j) => reach.map((down, k) => across * down * correlation(j, k)));
  }

  override evenPoints(): number[][] {
    const { scorer } = this.ball;
    const { lower, upper } = this;
    const size = lower.length;
    const free = [...lower.keys()].filter((j) => !scorer.isPinned(j));
    const along = free.length < size ? cubePoints(2 * size + 2) : [];
    return ballPoints(free.length).map((round, i) =>
      lower.map((low, j) => {
        const entry = (k: number) => scorer.factor?.[j * size + k] ?? Number(j === k);
        const offset = scorer.isPinned(j)
          ? 2 * along[i][size + 2 + j] - 1
          : free.reduce((sum, k, at) => sum + entry(k) * round[at], 0);
        return low + ((1 + offset) * (upper[j] - low)) / 2;
      }),
    );
  }

  /** For round balls, V(k) / V(k - 2) = 2π / k. */
  protected volumeRatio(k: number, previous: number): number {
    return (2 * Math.PI) / k / previous;
  }
}
