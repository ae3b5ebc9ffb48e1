import { isUnbounded } from "../regions/bounded.js";
import { Box } from "../regions/box.js";
import type { Support } from "../regions/support.js";
import type { BoxRegion, EllipsoidRegion } from "../regions/types.js";
import { ballIntegral, meanExponential } from "../statistics/ball-integral.js";
import type { Notice } from "../warning.js";
import { type Ball, BallRegion, boundsOfBall, reachOfBall } from "./ball.js";
import { choleskyOf, correlationAt } from "./correlation.js";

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

export class Ellipsoid extends BallRegion implements EllipsoidRegion {
  readonly kind = "ellipsoid";

  get shape(): number[][] | undefined {
    if (this.isEmpty || isUnbounded(this) || isCylinder(this.ball)) return undefined;
    const { factor } = this.ball.scorer;
    const reach = this.lower.map((_, j) => reachOfBall(this.ball, j, 1));
    if (reach.some((up, j) => up !== reachOfBall(this.ball, j, -1))) return undefined;
    const correlation = (j: number, k: number) => correlationAt(reach.length, j, k, factor);
    return reach.map((across, j) => reach.map((down, k) => across * down * correlation(j, k)));
  }

  override volumeUnder({ limits, transforms }: Support): number {
    const { scorer } = this.ball;
    const size = this.lower.length;
    if (size === 1 || this.volume() === Infinity) return Infinity;
    const isWhole = this.lower.every(
      (least, j) =>
        limits.lower[j] <= transforms[j].inverse(least) &&
        transforms[j].inverse(this.upper[j]) <= limits.upper[j],
    );
    const rates = transforms.map(({ rate }) => rate ?? Number.NaN);
    // With no cut, and only logarithms, the density is exp(rates · z).
    const { shape, prediction } = this;
    const square = shape
      ?.flat()
      .reduce((sum, entry, at) => sum + entry * rates[at % size] * rates[Math.floor(at / size)], 0);
    if (isWhole && square !== undefined && square >= 0) {
      const atCenter = prediction.reduce((sum, value, j) => sum + rates[j] * value, 0);
      return this.volume() * Math.exp(atCenter) * meanExponential(size, square);
    }

    let pinnedWidths = 1;
    const free = this.lower.flatMap((least, j) => {
      const { forward, inverse, slope } = transforms[j];
      const from = Math.max(limits.lower[j], inverse(least));
      const to = Math.min(limits.upper[j], inverse(this.upper[j]));
      if (scorer.isPinned(j)) {
        pinnedWidths *= to - from;
        return [];
      }
      const half = (this.upper[j] - least) / 2;
      const [low, high] = [from, to].map((end) => (forward(end) - least) / half - 1);
      return { j, low, high, density: (value: number) => half * slope(least + (1 + value) * half) };
    });
    // The deepest cuts go first, while there is still room to reach them.
    free.sort((a, b) => Math.min(2, a.high - a.low) - Math.min(2, b.high - b.low));
    const factor = choleskyOf(free.length, (a, b) =>
      correlationAt(size, free[a].j, free[b].j, scorer.factor),
    );
    const axes =
      factor && free.map((axis, at) => ({ ...axis, row: factor.subarray(at * free.length) }));
    return axes ? pinnedWidths * ballIntegral(axes) : Infinity;
  }

  /** For round balls, V(k) / V(k - 2) = 2π / k. */
  protected volumeRatio(k: number, previous: number): number {
    return (2 * Math.PI) / k / previous;
  }
}
