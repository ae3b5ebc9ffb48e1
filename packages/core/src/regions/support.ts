import type { Bounds } from "../statistics/depth.js";
import type { TransformRule } from "../statistics/transforms.js";

/** For each coordinate, 1 where a region has only an upper end, -1 only a lower one, and 0 both. */
export type Sides = Int32Array;

/** Where outcomes lie, and how a method sees them. Each list has an entry for each coordinate. */
export interface Support {
  readonly limits: Bounds;
  readonly transforms: readonly TransformRule[];
  readonly sides?: Sides;
}

/** The same with limits that are no wider than these. */
export function cutTo(support: Support, cut: Bounds): Support {
  const lower = support.limits.lower.map((end, j) => Math.max(end, cut.lower[j]));
  const upper = support.limits.upper.map((end, j) => Math.min(end, cut.upper[j]));
  return { ...support, limits: { lower, upper } };
}

/** The point as the method sees it; undefined if it lies outside the limits or the domain. */
export function mapForward(
  { limits, transforms }: Support,
  y: Float64Array,
): Float64Array | undefined {
  const point = y.map((value, j) =>
    value < limits.lower[j] || value > limits.upper[j] ? Number.NaN : transforms[j].forward(value),
  );
  return point.every(Number.isFinite) ? point : undefined;
}

/** How much of the user's volume a unit of the method's stands for at `point`; 0 outside the limits. */
export function densityAt({ limits, transforms }: Support, point: number[]): number {
  return point.reduce((density, value, j) => {
    const y = transforms[j].inverse(value);
    return y < limits.lower[j] || y > limits.upper[j] ? 0 : density * transforms[j].slope(value);
  }, 1);
}
