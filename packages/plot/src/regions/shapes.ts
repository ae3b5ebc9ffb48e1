import * as Plot from "@observablehq/plot";
import { clamp, type Range } from "../axes/axis.js";
import { outline } from "../figure/heat-map.js";
import type { Frame } from "../figure/panel.js";
import * as signs from "../figure/signs.js";
import { latticeOf } from "./grid.js";
import type { Pair } from "./pairs.js";
import type { Geometry, Region } from "./region.js";
import { trace } from "./trace.js";

const ellipseSteps = 120;

/**
 * The shadow of an ellipsoid on two axes is the ellipse of that 2 x 2 block of its matrix. With
 * LLᵀ the block, the outline is prediction + L (cos t, sin t); a singular block gives a segment.
 */
function ellipse({ prediction }: Region, shape: number[][], [i, j]: Pair): number[][] {
  const a = Math.sqrt(shape[i][i]);
  const b = a > 0 ? shape[i][j] / a : 0;
  const c = Math.sqrt(Math.max(0, shape[j][j] - b * b));
  return Array.from({ length: ellipseSteps + 1 }, (_, step) => {
    const t = (2 * Math.PI * step) / ellipseSteps;
    return [prediction[i] + a * Math.cos(t), prediction[j] + b * Math.cos(t) + c * Math.sin(t)];
  });
}

/** Arrowheads on each side of the frame through which a region runs, `share` of the way along. */
export function openSides(
  region: Region,
  [i, j]: Pair,
  frame: Frame,
  share = 0.5,
  color = region.style.color,
): Plot.Markish {
  if (region.extent !== "unbounded") return null;
  const along = (k: number, range: Range) =>
    clamp(region.lower[k], range) * (1 - share) + clamp(region.upper[k], range) * share;
  const [x, y] = [along(i, frame.x), along(j, frame.y)];
  return [
    region.lower[i] === -Infinity ? signs.unbounded([{ x: frame.x[0], y }], "left", color) : null,
    region.upper[i] === Infinity ? signs.unbounded([{ x: frame.x[1], y }], "right", color) : null,
    region.lower[j] === -Infinity ? signs.unbounded([{ x, y: frame.y[0] }], "down", color) : null,
    region.upper[j] === Infinity ? signs.unbounded([{ x, y: frame.y[1] }], "up", color) : null,
  ];
}

const outlined = (polygons: number[][][][]) => ({ polygons, lines: polygons.flat() });

/** The box around a region, cut off at the frame. Only real sides get a line. */
function box({ lower, upper }: Region, [i, j]: Pair, frame: Frame) {
  const [x1, x2] = [lower[i], upper[i]].map((x) => clamp(x, frame.x));
  const [y1, y2] = [lower[j], upper[j]].map((y) => clamp(y, frame.y));
  const ring = [
    [x1, y1],
    [x2, y1],
    [x2, y2],
    [x1, y2],
    [x1, y1],
  ];
  const sides = [lower[j], upper[i], upper[j], lower[i]].flatMap((end, side) =>
    end === [y1, x2, y2, x1][side] ? [ring.slice(side, side + 2)] : [],
  );
  return { polygons: [[ring]], lines: sides };
}

/** With more than two responses a test gives only a section, which would understate the shadow. */
function traced(region: Region, contains: (y: number[]) => boolean, pair: Pair, frame: Frame) {
  const { prediction, lower, upper } = region;
  const center = prediction.map((value, j) => clamp(value, [lower[j], upper[j]]));
  const polygons = trace(
    ([x, y]) => contains(center.with(pair[0], x).with(pair[1], y)),
    pair.map((j) => [lower[j], upper[j]]),
  );
  if (center.length === 2 && polygons.length > 0) return outlined(polygons);
  const around = box(region, pair, frame);
  return { polygons: around.polygons, lines: [...around.lines, ...polygons.flat()] };
}

/** The test of one part's shadow. Where that is not known, the box around the part stands in. */
function shadowOf({ prediction, lower, upper, shape, contains }: Geometry, [i, j]: Pair) {
  return ([x, y]: number[]) => {
    if (x < lower[i] || x > upper[i] || y < lower[j] || y > upper[j]) return false;
    if (!shape) return lower.length > 2 || !contains || contains(i < j ? [x, y] : [y, x]);
    const [u, v] = [x - prediction[i], y - prediction[j]];
    const [a, b, c] = [shape[i][i], shape[i][j], shape[j][j]];
    return c * u * u - 2 * b * u * v + a * v * v <= a * c - b * b;
  };
}

/** Parts overlap, so their union is traced as one set, with one outline and one shade. */
function union(region: Region, parts: Geometry[], pair: Pair, frame: Frame) {
  const tests = parts.map((part) => shadowOf(part, pair));
  const around = pair.map((j): Range => [region.lower[j], region.upper[j]]);
  const polygons = trace((point) => tests.some((test) => test(point)), around, 256);
  return polygons.length > 0 ? outlined(polygons) : box(region, pair, frame);
}

function geometryOf(region: Region, pair: Pair, frame: Frame) {
  const { shape, grid, extent, contains, lower, upper } = region;
  if (region.parts) return union(region, region.parts, pair, frame);
  if (contains) return traced(region, contains, pair, frame);
  if (shape) return outlined([[ellipse(region, shape, pair)]]);
  // The accepted cells would understate a region that its grid does not hold, so its box stands in.
  if (!grid?.isWhole || extent !== "bounded") return box(region, pair, frame);
  // An axis of one point has no cell width to draw with.
  if (pair.some((j) => grid.axes[j].length === 1)) return box(region, pair, frame);
  // A cell can reach past a limit that cuts the region.
  const within = (point: number[]) => pair.map((j, k) => clamp(point[k], [lower[j], upper[j]]));
  const { coordinates } = outline(latticeOf(grid, pair), grid.accepts);
  return outlined(coordinates.map((rings) => rings.map((ring) => ring.map(within))));
}

/** A region on two responses: its shading, and its outline. An empty region has neither. */
export function regionShape(
  region: Region,
  pair: Pair,
  frame: Frame,
  opacity: number,
  title: string,
) {
  if (region.extent === "empty") return { area: null, edge: null };
  const { polygons, lines } = geometryOf(region, pair, frame);
  const { color, dash } = region.style;
  const area = { type: "MultiPolygon", coordinates: polygons };
  const edge = { type: "MultiLineString", coordinates: lines };
  const strokeWidth = region.level ? 0.9 : 1.5;
  const pen = { stroke: color, strokeWidth, strokeDasharray: dash, strokeLinecap: "butt" };
  return {
    area: Plot.geo([area], { fill: color, fillOpacity: opacity, title: () => title }),
    edge: lines.length > 0 ? Plot.geo([edge], { ...pen, title: () => title }) : null,
  };
}
