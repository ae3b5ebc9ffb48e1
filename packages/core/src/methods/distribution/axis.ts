import type { Context } from "../../fitting/problem.js";
import { clip } from "../../linear/vectors.js";
import { marginOf } from "../../regions/bounded.js";
import type { Metric } from "../../scores/metric.js";
import type { Direction } from "../../scores/score.js";
import { TRANSFORMS, type TransformRule } from "../../statistics/transforms.js";

/** How the residuals of one number, a coordinate or a derived one, become its values. */
export interface Axis {
  readonly transform: TransformRule;
  /** The limits, in the user's units. */
  readonly least: number;
  readonly most: number;
  /** The metric's fence, in the method's units. An outcome beyond it has a residual of `bar` or more. */
  readonly floor: number;
  readonly ceiling: number;
  readonly bar: number;
  /** 1 leaves the lower end of an interval open, and -1 the upper. */
  readonly side: number;
}

/** Where one row's residuals are measured from, and in what. `size` bounds the terms of a rounded sum. */
export interface Placement {
  readonly center: number;
  readonly unit: number;
  readonly size?: number;
}

export function axesOf({ shape: { support } }: Context, { scale, fence }: Metric): Axis[] {
  return support.transforms.map((transform, j) => ({
    transform,
    least: Math.max(support.limits.lower[j], transform.inverse(-Infinity)),
    most: Math.min(support.limits.upper[j], transform.inverse(Infinity)),
    floor: fence?.lower[j] ?? -Infinity,
    ceiling: fence?.upper[j] ?? Infinity,
    bar: fence ? fence.score * scale[j] : Infinity,
    side: support.sides?.[j] ?? 0,
  }));
}

/** A value of the method's, in the user's units and within the limits. */
export function shown({ transform, least, most }: Axis, value: number): number {
  return clip(transform.inverse(value), least, most);
}

/** The residual of an outcome, which counts as large if that lies beyond the fence. */
export function fenced({ floor, ceiling, bar }: Axis, residual: number, y: number): number {
  return y < floor ? Math.min(residual, -bar) : y > ceiling ? Math.max(residual, bar) : residual;
}

/**
 * The value that an outcome can pass, toward that end, only if its residual passes this one. So it is
 * rounded outward, and stops at the fence unless the residual is that of an outcome beyond it.
 */
export function endAt(axis: Axis, place: Placement, residual: number, direction: Direction) {
  const { center, unit, size = center } = place;
  const exact = center + unit * residual;
  if (Number.isNaN(exact) || !Number.isFinite(center)) return shown(axis, direction * Infinity);
  const isInside = direction * residual < axis.bar;
  const value = clip(
    exact + direction * marginOf(exact, size),
    direction > 0 || isInside ? axis.floor : -Infinity,
    direction < 0 || isInside ? axis.ceiling : Infinity,
  );
  const end = axis.transform.inverse(value);
  const margin = axis.transform === TRANSFORMS.none ? 0 : marginOf(end, end);
  return clip(end + direction * margin, axis.least, axis.most);
}
