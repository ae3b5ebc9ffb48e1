import { marginOf } from "../regions/bounded.js";
import type { Sides } from "../regions/support.js";
import type { Scorer } from "./ball.js";

/** Measures residuals from `shift` and not from 0, which removes a bias and follows a skew. */
export function shifted(inner: Scorer, shift: Float64Array | undefined): Scorer {
  if (!shift) return inner;
  const moved = new Float64Array(shift.length);
  return {
    ...inner,
    score(data, at) {
      for (let j = 0; j < shift.length; j++) moved[j] = data[at + j] - shift[j];
      return inner.score(moved, 0);
    },
    // A shift can cancel most of the prediction, whose rounding the region's own margin would miss.
    reach: (radius, j, direction) =>
      inner.reach(radius, j, direction) + direction * shift[j] + marginOf(shift[j], 0),
  };
}

/**
 * For a box: a coordinate with only an upper end scores r / s with its sign, and one with only a
 * lower end -r / s. The score, and so the radius, may then be negative.
 */
export function oneSided(inner: Scorer, scale: Float64Array, sides: Sides | undefined): Scorer {
  if (!sides) return inner;
  const closed = new Float64Array(sides.length);
  return {
    ...inner,
    score(data, at) {
      let nearest = -Infinity;
      for (let j = 0; j < sides.length; j++) {
        const toward = (sides[j] * data[at + j]) / scale[j];
        closed[j] = toward < 0 ? 0 : data[at + j];
        nearest = Math.max(nearest, toward);
      }
      return nearest < 0 ? nearest : inner.score(closed, 0);
    },
    reach: (radius, j, direction) =>
      sides[j] === -direction && radius > -Infinity ? Infinity : inner.reach(radius, j, direction),
  };
}
