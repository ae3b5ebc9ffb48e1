import type { Context } from "../../fitting/problem.js";
import { boundsFrom, isUnbounded } from "../../regions/bounded.js";
import { Box } from "../../regions/box.js";
import type { Notice } from "../../warning.js";
import type { Estimate } from "./distribution.js";

/** The box that holds each coordinate on its own. It is in the user's units, so it is not mapped back. */
export function pointwiseBox(
  { shape, settings }: Context,
  coordinates: Estimate[],
  alpha: number,
  warnings: Notice[],
): Box {
  const ends = coordinates.map(({ distribution }) => distribution.interval(alpha));
  const prediction = coordinates.map((each) => each.prediction);
  const box = new Box(prediction, boundsFrom(ends), warnings);
  // The ends already have their margin, and must not pass the limits by another.
  if (prediction.every(Number.isFinite)) Object.assign(box, boundsFrom(ends));
  if (settings.limits || settings.transform || settings.side)
    Object.assign(box, { unbounded: isUnbounded(box, shape.sides) });
  return Object.assign(box, shape.limits());
}
