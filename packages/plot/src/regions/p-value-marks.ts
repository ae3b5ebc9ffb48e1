import * as Plot from "@observablehq/plot";
import { numberAxis } from "../axes/number.js";
import { colorScale } from "../figure/color-scale.js";
import { heatMap, innerBorder } from "../figure/heat-map.js";
import { hoverStrips } from "../figure/hover-strips.js";
import { ink } from "../figure/palette.js";
import type { Frame } from "../figure/panel.js";
import {
  emptySigns,
  limitLines,
  missedSigns,
  observedSigns,
  predictionSigns,
  unboundedSigns,
} from "../figure/signs.js";
import { formatNumber, formatTogether } from "../text/numbers.js";
import { acceptedStretches, type Grid, latticeOf } from "./grid.js";
import type { Pair } from "./pairs.js";
import { observedMark } from "./plane.js";
import type { Region } from "./region.js";
import { describeRegion, type Row } from "./rows.js";
import { openSides } from "./shapes.js";

/** A grid region, and the row that it is for. */
export interface Subject {
  row: Row;
  region: Region;
  grid: Grid;
}

export const border = { stroke: ink, strokeWidth: 1.2 };
export const level = { stroke: ink, strokeDasharray: "4 3" };
/** Orange stands out on every colour of the heat map. */
export const onHeat = { color: "#e69f00", dash: undefined, symbol: "diamond" } as const;
export const pValueColors = () => colorScale(numberAxis([0, 1], "p-value"), "ylgnbu");

/** The heat map of a pair of responses, with the region's border on it. */
export function heatMarks(
  { row, region, grid }: Subject,
  responses: readonly string[],
  pair: Pair,
  frame: Frame,
) {
  const [i, j] = pair;
  const lattice = latticeOf(grid, pair);
  const [xs, ys] = [formatTogether(lattice.xs), formatTogether(lattice.ys)];
  const describe = (cell: number) =>
    `${responses[i]}: ${xs[cell % xs.length]}\n${responses[j]}: ${ys[Math.floor(cell / xs.length)]}` +
    `\np-value: ${formatNumber(lattice.values[cell])}`;
  const lines = innerBorder(lattice, grid.accepts);
  const title = describeRegion(row, region, responses, pair);
  const center = [{ x: region.prediction[i], y: region.prediction[j], title }];
  return [
    heatMap(lattice, pValueColors(), describe),
    lines.coordinates.length > 0 ? Plot.geo([lines], { ...border, title: () => title }) : null,
    [limitLines(region.cuts[i], "x"), limitLines(region.cuts[j], "y")],
    openSides(region, pair, frame, 0.5, onHeat.color),
    region.extent === "empty" ? emptySigns(center, ink) : predictionSigns(center, onHeat, 4.2),
    observedMark(row, [region], responses, pair),
  ];
}

/** The p-values of one response as a curve, shaded where it lies above alpha. */
export function curveMarks(
  { row, region, grid }: Subject,
  responses: readonly string[],
  frame: Frame,
) {
  const [[axis], { color }] = [grid.axes, region.style];
  const title = describeRegion(row, region, responses, [0]);
  const onLevel = (x: number) => [{ x, y: grid.alpha, title }];
  const [center, observed] = [onLevel(region.prediction[0]), row.observed?.flatMap(onLevel) ?? []];
  const stretches = acceptedStretches(grid);
  const middle = (x: number) => [{ x, y: 0.5 }];
  return [
    Plot.rect(stretches, {
      x1: "0",
      x2: "1",
      y1: frame.y[0],
      y2: frame.y[1],
      fill: color,
      fillOpacity: 0.18,
    }),
    Plot.line(axis, { x: axis, y: grid.pValues, curve: "step", stroke: color }),
    Plot.ruleY([grid.alpha], level),
    limitLines(region.cuts[0], "x"),
    hoverStrips(
      axis,
      frame,
      (k) =>
        `${responses[0]}: ${formatTogether([axis[k], axis[k + 1] ?? axis[k - 1]])[0]}\np-value: ${formatNumber(grid.pValues[k])}`,
    ),
    region.lower[0] === -Infinity ? unboundedSigns(middle(frame.x[0]), "left", color) : null,
    region.upper[0] === Infinity ? unboundedSigns(middle(frame.x[1]), "right", color) : null,
    region.extent === "empty"
      ? emptySigns(center, color)
      : predictionSigns(center, region.style, 4),
    region.misses ? missedSigns(observed) : observedSigns(observed),
  ];
}
