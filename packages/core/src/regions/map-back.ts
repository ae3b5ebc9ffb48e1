import type { Bounds } from "../statistics/depth.js";
import { TRANSFORMS, type TransformRule } from "../statistics/transforms.js";
import { addWarnings, notice, noticesOf } from "../warning.js";
import { Bounded, boxVolume, isUnbounded, marginOf, nowhere, type Sides } from "./bounded.js";
import { Box } from "./box.js";
import { Grid, positionsOf } from "./grid.js";

/** Where outcomes lie, and how a method sees them. Each list has an entry for each coordinate. */
export interface Support {
  readonly limits: Bounds;
  readonly transforms: readonly TransformRule[];
  readonly sides?: Sides;
}

const OUTSIDE = notice(
  "empty-outside-limits",
  "The region is empty: all of it lies outside the values that the outcome can take.",
);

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

/** The outcomes within the limits whose transform lies in `inner`. It is a region of the same kind. */
export function mapBack<Inner extends Bounded>(inner: Inner, support: Support): Inner {
  const { limits, transforms, sides } = support;
  const clip = (value: number, j: number) =>
    Math.min(limits.upper[j], Math.max(limits.lower[j], value));
  const prediction = inner.prediction.map((value, j) => clip(transforms[j].inverse(value), j));
  const intervals = inner.lower.map((low, j) => intervalOf(support, j, low, inner.upper[j]));
  const bounds = intervals.every((ends) => ends !== undefined)
    ? { lower: intervals.map(([low]) => low), upper: intervals.map(([, high]) => high) }
    : nowhere(prediction.length);
  const isSame =
    transforms.every((rule) => rule === TRANSFORMS.none) &&
    inner.lower.every((low, j) => low === bounds.lower[j] && inner.upper[j] === bounds.upper[j]);

  const region =
    isSame && inner.prediction.every((value, j) => value === prediction[j])
      ? inner
      : rebuild(inner, support, prediction, bounds);
  if (region.isEmpty && !inner.isEmpty) addWarnings(region, OUTSIDE);
  // The ends already have their margin, and must not pass the limits by another.
  return Object.assign(region, bounds, {
    unbounded: isUnbounded(bounds, sides),
  }) as Bounded as Inner;
}

/** An interval of the method's in the user's units; undefined if no outcome lies in it. */
function intervalOf(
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

function rebuild(inner: Bounded, support: Support, prediction: number[], bounds: Bounds): Bounded {
  const ends = { lower: [...bounds.lower], upper: [...bounds.upper] };
  if (inner instanceof Box) {
    const box = new Box(prediction, ends, noticesOf(inner));
    if (inner.pieces) {
      const pieces = inner.pieces.map(([low, high]) => intervalOf(support, 0, low, high));
      box.pieces = pieces.filter((piece) => piece !== undefined);
    }
    return box;
  }
  const holds = (y: Float64Array) => {
    const point = mapForward(support, y);
    return point !== undefined && inner.contains(point);
  };
  const volume = () => volumeOf(inner, support, bounds);
  if (!(inner instanceof Grid)) return new Traced(inner, prediction, ends, holds, volume);

  const axes = inner.axes.map((axis, j) =>
    axis.map((value) => support.transforms[j].inverse(value)),
  );
  const pValues = inner.pValues.map((pValue, cell) => {
    const point = positionsOf(cell, axes).map((at, j) => inner.axes[j][at]);
    return densityAt(support, point) > 0 ? pValue : 0;
  });
  const outline = { ...ends, holds, volume: volume() };
  return new Grid(prediction, { axes, pValues, alpha: inner.alpha }, outline, noticesOf(inner));
}

/** How much of the user's volume a unit of the method's stands for at `point`; 0 outside the limits. */
function densityAt({ limits, transforms }: Support, point: number[]): number {
  return point.reduce((density, value, j) => {
    const y = transforms[j].inverse(value);
    return y < limits.lower[j] || y > limits.upper[j] ? 0 : density * transforms[j].slope(value);
  }, 1);
}

function volumeOf(inner: Bounded, support: Support, bounds: Bounds): number {
  const whole = inner.volume();
  const points =
    whole < Infinity && (bounds.lower.length > 1 || inner instanceof Grid)
      ? inner.evenPoints()
      : [];
  if (points.length === 0) return boxVolume(bounds);
  const sum = points.reduce((total, point) => total + densityAt(support, point), 0);
  return Math.min(boxVolume(bounds), (whole * sum) / points.length);
}

/** A cut or bent region, which no formula describes. It has the `kind` of its source, and no `shape`. */
class Traced extends Bounded {
  readonly kind: unknown;
  readonly #holds: (y: Float64Array) => boolean;
  readonly #volume: () => number;

  constructor(
    source: Bounded,
    prediction: number[],
    bounds: Bounds,
    holds: (y: Float64Array) => boolean,
    volume: () => number,
  ) {
    super(prediction, bounds, noticesOf(source));
    this.kind = Reflect.get(source, "kind");
    this.#holds = holds;
    this.#volume = volume;
  }

  protected holds(point: Float64Array): boolean {
    return this.#holds(point);
  }

  protected finiteVolume(): number {
    return this.#volume();
  }
}
