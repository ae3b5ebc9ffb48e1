import { clip } from "../linear/vectors.js";
import type { Bounds } from "../statistics/depth.js";
import { TRANSFORMS } from "../statistics/transforms.js";
import { addWarnings, distinct, notice, noticesOf } from "../warning.js";
import {
  type Bounded,
  boundsFrom,
  boxVolume,
  copyBounds,
  everywhere,
  isUnbounded,
  marginOf,
  nowhere,
  OVERFLOW,
} from "./bounded.js";
import { Box } from "./box.js";
import type { Grid } from "./grid.js";
import { mapForward, type Support } from "./support.js";
import { Traced } from "./traced.js";

const OUTSIDE = notice(
  "empty-outside-limits",
  "The region is empty: all of it lies outside the values that the outcome can take.",
);

/** The outcomes within the limits whose transform lies in `inner`. It is a region of the same kind. */
export function mapBack<Inner extends Bounded>(inner: Inner, support: Support): Inner {
  const { limits, transforms, sides } = support;
  const prediction = inner.prediction.map((value, j) =>
    clip(transforms[j].inverse(value), limits.lower[j], limits.upper[j]),
  );
  // Far enough out, the prediction is infinite, or rounds to an end that no outcome takes, such as e⁻⁸⁰⁰.
  const isLost = prediction.some(
    (value, j) =>
      !Number.isFinite(value) ||
      (transforms[j].slope(inner.prediction[j]) === 0 &&
        !Number.isFinite(transforms[j].forward(value))),
  );
  const { lower, upper } = isLost ? everywhere(prediction.length) : inner;
  const intervals = lower.map((low, j) => intervalOf(support, j, low, upper[j]));
  const box = intervals.every((ends) => ends !== undefined)
    ? boundsFrom(intervals)
    : nowhere(prediction.length);
  const { hull = box, ...parts } = inner.partsUnder?.(support, isLost) ?? {};
  const bounds = isLost ? box : hull;
  const isSame = transforms.every(
    (rule, j) =>
      rule === TRANSFORMS.none &&
      inner.prediction[j] === prediction[j] &&
      inner.lower[j] === bounds.lower[j] &&
      inner.upper[j] === bounds.upper[j],
  );

  const region = isSame ? inner : rebuild(inner, support, prediction, bounds, isLost);
  if (region.isEmpty && !inner.isEmpty) addWarnings(region, OUTSIDE);
  if (bounds.upper.some((end, j) => end === Infinity && upper[j] < end))
    addWarnings(region, OVERFLOW);
  // The ends already have their margin, and must not pass the limits by another.
  const unbounded = isUnbounded(bounds, sides);
  return Object.assign(region, bounds, parts, { unbounded }) as Bounded as Inner;
}

/** An interval of the method's in the user's units; undefined if no outcome lies in it. */
export function intervalOf(
  { limits, transforms }: Support,
  j: number,
  low: number,
  high: number,
): [number, number] | undefined {
  const { forward, inverse } = transforms[j];
  const outward = (end: number, sign: number) => {
    const value = inverse(end);
    const isExact =
      transforms[j] === TRANSFORMS.none || !Number.isFinite(end) || !Number.isFinite(value);
    return isExact ? value : value + sign * marginOf(value, value);
  };
  const from = Math.max(limits.lower[j], inverse(-Infinity), outward(low, -1));
  const to = Math.min(limits.upper[j], inverse(Infinity), outward(high, 1));
  const isBelowDomain = high < forward(inverse(-Infinity));
  return low <= high && from <= to && !isBelowDomain ? [from, to] : undefined;
}

function rebuild(
  inner: Bounded | Grid,
  support: Support,
  prediction: number[],
  bounds: Bounds,
  isLost: boolean,
): Bounded {
  const ends = copyBounds(bounds);
  const warnings = distinct([...noticesOf(inner), ...(isLost ? [OVERFLOW] : [])]);
  if (inner instanceof Box) return new Box(prediction, ends, warnings);
  const holds = (y: Float64Array) => {
    const point = mapForward(support, y);
    return point !== undefined && inner.contains(point);
  };
  const volume = () => {
    const own = inner.volumeUnder?.(support) ?? Infinity;
    return Math.min(Number.isNaN(own) ? Infinity : own, boxVolume(bounds));
  };
  const outline = { ...ends, holds, volume };
  return "mappedBack" in inner
    ? inner.mappedBack(support, prediction, outline, warnings)
    : new Traced(inner.kind, prediction, outline, warnings);
}
