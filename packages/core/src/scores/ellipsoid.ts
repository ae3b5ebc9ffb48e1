import { isUnbounded } from "../regions/bounded.js";
import { Box } from "../regions/box.js";
import type { BoxRegion, EllipsoidRegion } from "../regions/types.js";
import { type Ball, BallRegion, boundsOfBall, reachOfBall } from "./ball.js";
import { correlationAt } from "./correlation.js";

/** A pinned coordinate with any width makes a cylinder of the ellipsoid, and a box of an interval. */
export function ellipsoidRegion(ball: Ball, warnings: string[]): EllipsoidRegion | BoxRegion {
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
    const correlation = (j: number, k: number) =>
      factor ? correlationAt(factor, reach.length, j, k) : Number(j === k);
    return reach.map((across, j) => reach.map((down, k) => across * down * correlation(j, k)));
  }

  /** For round balls, V(k) / V(k - 2) = 2π / k. */
  protected volumeRatio(k: number, previous: number): number {
    return (2 * Math.PI) / k / previous;
  }
}
