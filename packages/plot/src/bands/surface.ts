import * as Plot from "@observablehq/plot";
import { isBeyond } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { colorScale } from "../figure/color-scale.js";
import { cellColor, cellRange, heatMap, unboundedColor } from "../figure/heat-map.js";
import type { Key } from "../figure/legend.js";
import { muted } from "../figure/palette.js";
import type { Frame, Panel } from "../figure/panel.js";
import * as signs from "../figure/signs.js";
import { formatNumber } from "../text/numbers.js";
import type { Component, Point } from "./components.js";
import type { BandPlotOptions } from "./options.js";
import type { Scale } from "./ranges.js";
import { describePoint, pointsWhere } from "./words.js";

const headings = { lower: "Lower", prediction: "Prediction", upper: "Upper", observed: "Observed" };
type Layer = keyof typeof headings;

/** Points that fill less than this share of the lattice through them count as scattered. */
const leastFilled = 0.25;

function statusOf(component: Component, layer: Layer, { range, isApart }: Scale): string[] {
  if (component.extent === "empty" && (layer === "lower" || layer === "upper"))
    return ["Empty band"];
  const open = component.extent === "one-sided" ? "Open" : "Unbounded";

  return [
    isApart && layer === "prediction" ? "On a colour scale of its own" : "",
    pointsWhere(component, open, (point) => Math.abs(point[layer]) === Infinity),
    layer === "observed" ? pointsWhere(component, "Outside", (point) => point.misses) : "",
    pointsWhere(component, "Past the colour limits", (point) => isBeyond(point[layer], range)),
  ];
}

/** A surface's lower edge, prediction, upper edge and observation, as heat maps on one scale. */
export function surfacePanels(
  component: Component,
  scale: Scale,
  options: BandPlotOptions,
): Panel[] {
  const { points } = component;
  const [xs, ys] = [0, 1].map((k) =>
    [...new Set(points.map(({ at }) => at[k]))].sort((a, b) => a - b),
  );
  const [x, y] = [xs, ys].map((axis, k) =>
    numberAxis(cellRange(axis), options.surfaceLabels?.[k] ?? "", axis.every(Number.isInteger)),
  );
  const colors = colorScale(numberAxis(scale.range, component.label), "viridis");
  const describe = (t: number) =>
    describePoint(component, t, `(${points[t].at.map(formatNumber).join(", ")})`);

  const paint = (layer: Layer): Plot.Markish => {
    if (points.every((point) => Number.isNaN(point[layer]))) return null;
    if (points.length < leastFilled * xs.length * ys.length) {
      const fill = (point: Point) =>
        Number.isNaN(point[layer]) ? "none" : cellColor(point[layer], colors);
      const at = { x: (point: Point) => point.at[0], y: (point: Point) => point.at[1] };
      const title = (_: Point, t: number) => describe(t);
      return Plot.voronoi(points, { ...at, fill, stroke: fill, strokeWidth: 0.4, title });
    }
    const [column, line] = [xs, ys].map((axis) => new Map(axis.map((value, k) => [value, k])));
    const cells = new Array<number>(xs.length * ys.length);
    for (const [t, { at }] of points.entries()) {
      cells[Number(line.get(at[1])) * xs.length + Number(column.get(at[0]))] = t;
    }
    const values = Array.from(cells, (t) => points[t]?.[layer] ?? NaN);
    return heatMap({ xs, ys, values }, colors, (cell) => describe(cells[cell]));
  };
  const misses = points.flatMap(({ misses, at: [x, y] }, t) => (misses ? { x, y, t } : []));
  const crosses = (frame: Frame) => {
    const spots = signs
      .distinct(misses, frame)
      .map((spot) => ({ ...spot, title: describe(spot.t) }));
    return signs.missed(spots, 3);
  };
  const layers: Layer[] = ["lower", "prediction", "upper"];
  if (component.isObserved) layers.push("observed");
  return layers.map((layer) => ({
    title: [...component.title, component.level, headings[layer]],
    status: statusOf(component, layer, scale),
    x,
    y,
    colors,
    marks: (frame) => [paint(layer), layer === "observed" ? crosses(frame) : null],
  }));
}

/** The legend's entries for surfaces. */
export function surfaceKeys(components: readonly Component[]): Key[] {
  if (!components.some(({ points }) => points.some((point) => point.isUnbounded))) return [];
  const sample = Plot.frame({ fill: unboundedColor, stroke: muted, strokeWidth: 0.5, inset: 1 });
  return [{ label: "Unbounded", marks: [sample] }];
}
