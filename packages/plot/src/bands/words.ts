import { grouped, plural } from "conformal-core/internal";
import { intervalInWords } from "../input/extent.js";
import { levelsOf } from "../input/methods.js";
import { formatTogether } from "../text/numbers.js";
import type { Component, Point } from "./components.js";

/** Says at how many points of a component something holds; nothing if at none. */
export function pointsWhere(
  { points }: Component,
  words: string,
  test: (point: Point) => boolean,
): string {
  const amount = points.filter(test).length;
  if (amount === 0) return "";
  if (amount === points.length) return `${words} everywhere`;
  return `${words} at ${grouped(amount)} of ${plural(points.length, "point")}`;
}

/** The hover text of a component's point `t`, with a line for each level. */
export function describePoint(component: Component, t: number, place: string): string {
  const point = component.points[t];
  const levels = levelsOf(component);
  const [prediction, observed, ...ends] = formatTogether([
    point.prediction,
    point.observed,
    ...levels.flatMap(({ points }) => [points[t].lower, points[t].upper]),
  ]);
  const outside = point.misses ? " (outside)" : "";
  return [
    `${component.label} at ${place}`,
    ...levels.map(
      ({ level, extent }, k) =>
        `${level || "band"}: ${intervalInWords(extent, ends[2 * k], ends[2 * k + 1])}`,
    ),
    ...component.fan.map(({ label, isLine, points }) => {
      const both = formatTogether([points[t].lower, points[t].upper]);
      return `${label.toLowerCase()}: ${isLine ? both[0] : both.join(" to ")}`;
    }),
    `prediction: ${prediction}`,
    ...(Number.isNaN(point.observed) ? [] : [`observed: ${observed}${outside}`]),
  ].join("\n");
}
