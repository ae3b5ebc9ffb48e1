import type { Context } from "../../fitting/problem.js";
import { sum } from "../../linear/vectors.js";
import { boundsFrom } from "../../regions/bounded.js";
import type { Derivation } from "../../statistics/derivations.js";
import { TRANSFORMS } from "../../statistics/transforms.js";
import { type Axis, type Placement, shown } from "./axis.js";
import type { Estimate } from "./distribution.js";

/** Cuts a flat outcome into what a derivation sums up: the whole of a vector, or each curve. */
export function subjectsOf<T>({ twin, shape }: Context, flat: T[]): T[][] {
  if (!twin.sharesUnits) return [flat];
  const rest = [...flat];
  return shape.parts.map((length) => rest.splice(0, length));
}

/** A derived number is one more response, in the user's units. Only a rising one inherits ends. */
export function derivedAxis({ of, isRising }: Derivation, axes: Axis[], bar = Infinity): Axis {
  const at = (end: (axis: Axis) => number, none: number) => (isRising ? of(axes.map(end)) : none);
  const [{ side }] = axes;
  return {
    transform: TRANSFORMS.none,
    least: at(({ least }) => least, -Infinity),
    most: at(({ most }) => most, Infinity),
    floor: at((axis) => shown(axis, axis.floor), -Infinity),
    ceiling: at((axis) => shown(axis, axis.ceiling), Infinity),
    bar,
    side: isRising && axes.every((axis) => axis.side === side) ? side : 0,
  };
}

/** Its centre is the function of the prediction, and its unit the mean of its values' usual errors. */
export function derivedPlacement({ of }: Derivation, axes: Axis[], places: Placement[]): Placement {
  const values = places.map(({ center }, j) => shown(axes[j], center));
  const errors = places.map(({ center, unit }, j) => {
    const { transform } = axes[j];
    if (transform === TRANSFORMS.none) return unit;
    return (transform.inverse(center + unit) - transform.inverse(center - unit)) / 2;
  });
  const unit = sum(errors) / errors.length;
  const size = sum(values.map(Math.abs)) + sum(errors);
  return {
    center: Number.isFinite(size) ? of(values) : Number.NaN,
    unit: unit > 0 ? unit : 1,
    size,
  };
}

/** What a region shows of one derivation. `usual` is the predictor's own level, which settles the prediction. */
export function derivedInterval(estimates: Estimate[], alpha: number, usual: number) {
  // The peak of a prediction can lie below nearly every real peak, and the median then serves.
  const prediction = estimates.map(({ prediction, distribution }) => {
    const [low, high] = distribution.interval(usual);
    return prediction < low || prediction > high ? distribution.quantile(0.5) : prediction;
  });
  const ends = estimates.map(({ distribution }) => distribution.interval(alpha));
  return { prediction, ...boundsFrom(ends) };
}
