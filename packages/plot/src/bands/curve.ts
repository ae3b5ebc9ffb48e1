import * as Plot from "@observablehq/plot";
import { clamp, finiteRange, loneAxis, type Range } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { formatTime, timeAxis, wallClock } from "../axes/time.js";
import { cellEdges, cellRange } from "../figure/heat-map.js";
import { hoverStrips } from "../figure/hover-strips.js";
import type { Key } from "../figure/legend.js";
import { ink, muted } from "../figure/palette.js";
import type { Frame, Panel } from "../figure/panel.js";
import {
  areaSample,
  distinctSpots,
  keys,
  lineSample,
  missedSigns,
  unboundedSigns,
} from "../figure/signs.js";
import { formatTogether } from "../text/numbers.js";
import { type Component, describePoint, type Point, pointsWhere } from "./components.js";
import type { BandPlotOptions } from "./options.js";

const observedPen = { stroke: ink, strokeWidth: 1 };
const predictionPen = (color: string) => ({ stroke: color, strokeWidth: 1.7 });
const arrowSpacing = 12;

/**
 * The corners of the shaded area. An unbounded point fills its whole cell up to the frame: a line
 * sloping up to it would read as a tall but finite spike.
 */
function corners(points: Point[], frame: Frame) {
  const edges = cellEdges(points.map((point) => point.at[0])).map((x) => clamp(x, frame.x));
  const isStep = (t: number) =>
    points.length === 1 ||
    (points[t - 1] && points[t] && (points[t - 1].isOpen || points[t].isOpen));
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
  for (const point of points.filter((each) => Math.abs(each[edge]) === Infinity)) {
    const x = clamp(point.at[0], [frame.x[0] + 4 * pixel, frame.x[1] - 4 * pixel]);
    if (x - (spots.at(-1)?.x ?? -Infinity) < arrowSpacing * pixel) continue;
    spots.push({ x, y: frame.y[edge === "lower" ? 0 : 1] });
  }
  return unboundedSigns(spots, edge === "lower" ? "down" : "up", color);
}

function curveMarks(
  { points, color, isEmpty, isObserved }: Component,
  frame: Frame,
  clip: boolean,
) {
  const area = corners(points, frame);
  const ends = (edge: "lower" | "upper") =>
    area.map((corner) =>
      Number.isFinite(corner[edge]) ? corner[edge] : clamp(corner[edge], frame.y),
    );
  const edge = (y: "lower" | "upper") =>
    Plot.line(area, { x: "x", y, stroke: color, strokeWidth: 0.7, strokeOpacity: 0.8, clip });
  const lone = points.length === 1;
  const line = (y: "prediction" | "observed", pen: Plot.LineOptions) =>
    Plot.line(lone ? frame.x.map((x) => ({ ...points[0], at: [x] })) : points, {
      x: (point) => point.at[0],
      y,
      clip,
      ...pen,
    });
  const spots = points.map(({ at, observed }) => ({ x: at[0], y: clamp(observed, frame.y) }));
  const crowded = frame.width / points.length < 4;
  return [
    isEmpty
      ? null
      : [
          Plot.areaY(area, {
            x: "x",
            y1: ends("lower"),
            y2: ends("upper"),
            fill: color,
            fillOpacity: 0.2,
            clip,
          }),
          [edge("lower"), edge("upper")],
          [arrows(points, "lower", frame, color), arrows(points, "upper", frame, color)],
        ],
    line("prediction", predictionPen(color)),
    isObserved ? line("observed", observedPen) : null,
    missedSigns(
      distinctSpots(
        spots.filter((_, t) => points[t].misses),
        frame,
      ),
      crowded ? 3 : 3.8,
    ),
  ];
}

/** The panel of a component that is a curve. */
export function curvePanel(component: Component, range: Range, options: BandPlotOptions): Panel {
  const positions = component.points.map((point) => point.at[0]);
  const isLone = positions.length === 1;
  const domain = isLone ? cellRange(positions) : finiteRange(positions);
  const label = options.xLabel ?? "";
  const time = options.timeAxis ?? (component.isDated ? "date" : undefined);
  const clock = wallClock(options.timeZone);
  const place = (t: number) =>
    time
      ? formatTime(positions[t], time, clock)
      : formatTogether([positions[t], positions[t + 1] ?? positions[t - 1]])[0];
  const x = time
    ? timeAxis(domain, label, time, clock)
    : numberAxis(domain, label, positions.every(Number.isInteger));
  const isCut = ({ lower, upper, prediction, observed }: Point) =>
    [lower, upper, prediction, observed].some((y) => Number.isFinite(y) && y !== clamp(y, range));
  const status = [
    component.isEmpty ? "Empty: the band holds no curve" : "",
    pointsWhere(component, "Unbounded", (point) => point.isOpen),
    pointsWhere(component, "Observed outside", (point) => point.misses),
    pointsWhere(component, "Cut off by the y limits", isCut),
  ];
  return {
    title: component.title,
    status,
    x: isLone ? loneAxis(x, { value: positions[0], label: place(0) }) : x,
    y: numberAxis(range, component.label),
    marks: (frame) => [
      ...curveMarks(component, frame, component.points.some(isCut)),
      hoverStrips(positions, frame, (t) => describePoint(component, component.points[t], place(t))),
    ],
  };
}

/** The legend's entries for curves. */
export function curveKeys(components: readonly Component[]): Key[] {
  if (components.length === 0) return [];
  const [first] = components;
  const color = components.every((each) => each.color === first.color) ? first.color : muted;
  const isOpen = components.some(({ points }) => points.some((point) => point.isOpen));
  return [
    { label: "Band", marks: [areaSample(color)] },
    { label: "Prediction", marks: [lineSample(predictionPen(color))] },
    ...(components.some((each) => each.isObserved)
      ? [{ label: "Observed", marks: [lineSample(observedPen)] }]
      : []),
    ...(isOpen ? [keys.unbounded()] : []),
  ];
}
