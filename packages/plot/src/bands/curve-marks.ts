import * as Plot from "@observablehq/plot";
import { clamp, type Range } from "../axes/axis.js";
import { cellEdges } from "../figure/heat-map.js";
import { ink } from "../figure/palette.js";
import type { Frame } from "../figure/panel.js";
import * as signs from "../figure/signs.js";
import { levelsOf } from "../input/methods.js";
import type { Component, Point } from "./components.js";
import { fanMarks } from "./fan.js";

export const bandOpacity = 0.2;
export const observedPen = { stroke: ink, strokeWidth: 1 };
export const predictionPen = (color: string) => ({ stroke: color, strokeWidth: 1.7 });
export const givenSigns = (points: number[][]) => [
  Plot.line(points, { stroke: ink, strokeWidth: 1.4 }),
  points.length <= 40 ? Plot.dot(points, { fill: ink, r: 2.6 }) : null,
];
const arrowSpacing = 12;

/**
 * The corners of the shaded area. An unbounded point fills its whole cell up to the frame: a line
 * sloping up to it would read as a tall but finite spike.
 */
function corners(points: Point[], span: Range) {
  const positions = points.map((point) => point.at[0]);
  const edges = points.length === 1 ? span : cellEdges(positions).map((x) => clamp(x, span));
  const isStep = (t: number) =>
    points.length === 1 ||
    (points[t - 1] && points[t] && (points[t - 1].isUnbounded || points[t].isUnbounded));
  return points.flatMap(({ at, lower, upper }, t) =>
    [...(isStep(t) ? [edges[t]] : []), at[0], ...(isStep(t + 1) ? [edges[t + 1]] : [])].map(
      (x) => ({ x, lower, upper }),
    ),
  );
}

/** Arrowheads along the stretches where an edge is infinite, spaced so that they stay apart. */
function arrows(points: Point[], edge: "lower" | "upper", frame: Frame, color: string) {
  const pixel = (frame.x[1] - frame.x[0]) / frame.width;
  const spots: { x: number; y: number }[] = [];
  for (const point of points) {
    if (!point.isUnbounded || Math.abs(point[edge]) !== Infinity) continue;
    const x = clamp(point.at[0], [frame.x[0] + 4 * pixel, frame.x[1] - 4 * pixel]);
    if (x - (spots.at(-1)?.x ?? -Infinity) < arrowSpacing * pixel) continue;
    spots.push({ x, y: frame.y[edge === "lower" ? 0 : 1] });
  }
  return signs.unbounded(spots, edge === "lower" ? "down" : "up", color);
}

/** One level's shading and edges. A one-sided band has a bolder edge, since it has only one. */
function bandMarks({ points, color, extent }: Component, span: Range, frame: Frame): Plot.Markish {
  if (extent === "empty") return null;
  const area = corners(points, span);
  const ends = (edge: "lower" | "upper") =>
    area.map((corner) =>
      Number.isFinite(corner[edge]) ? corner[edge] : clamp(corner[edge], frame.y),
    );
  const pen = {
    stroke: color,
    strokeWidth: extent === "one-sided" ? 1.1 : 0.7,
    strokeOpacity: 0.8,
  };
  const shading = { fill: color, fillOpacity: bandOpacity };
  return [
    Plot.areaY(area, { x: "x", y1: ends("lower"), y2: ends("upper"), ...shading }),
    (["lower", "upper"] as const).map((y) => [
      Plot.line(area, { x: "x", y, ...pen }),
      arrows(points, y, frame, color),
    ]),
  ];
}

/** The band at each level, the prediction and the observation, which run over `span` of the x axis. */
export function curveMarks(component: Component, span: Range, frame: Frame): Plot.Markish[] {
  const { points, color, isObserved, cuts } = component;
  const line = (drawn: Point[], y: "prediction" | "observed", pen: Plot.LineOptions) =>
    Plot.line(points.length === 1 ? span.map((x) => ({ ...points[0], at: [x] })) : drawn, {
      x: (point) => point.at[0],
      y,
      ...pen,
    });
  const seen = points.filter((point) => !Number.isNaN(point.observed));
  // Where a subject lacks some points, its line alone would not show which were measured.
  const visits = (isObserved && seen.length < points.length ? seen : [])
    .filter((point) => !point.misses)
    .map(({ at, observed }) => ({ x: at[0], y: observed }));
  const misses = points
    .filter((point) => point.misses)
    .map(({ at, observed }) => ({ x: at[0], y: clamp(observed, frame.y) }));
  return [
    levelsOf(component).map((level) => bandMarks(level, span, frame)),
    fanMarks(component.fan, span, frame),
    signs.limits(cuts, "y"),
    component.given.length > 0 ? givenSigns(component.given) : null,
    line(points, "prediction", predictionPen(color)),
    isObserved ? line(seen, "observed", observedPen) : null,
    signs.observed(signs.distinct(visits, frame), 2.4),
    signs.missed(signs.distinct(misses, frame), frame.width / points.length < 4 ? 3 : 3.8),
  ];
}
