import * as Plot from "@observablehq/plot";
import { numberAxis } from "../axes/number.js";
import { colorScale } from "../figure/color-scale.js";
import { heatMap, innerBorder } from "../figure/heat-map.js";
import { hoverStrips } from "../figure/hover-strips.js";
import { type Key, keys } from "../figure/legend.js";
import { ink } from "../figure/palette.js";
import type { Frame } from "../figure/panel.js";
import * as signs from "../figure/signs.js";
import { formatAmong, formatNumber, formatTogether } from "../text/numbers.js";
import { acceptedStretches, type Grid, latticeOf } from "./grid.js";
import type { Pair } from "./pairs.js";
import { observedMark } from "./plane.js";
import type { Region } from "./region.js";
import { describeRegion, type Row } from "./rows.js";
import { openSides } from "./shapes.js";

/** A grid region, and its row, which holds no other. */
export interface Subject {
  row: Row;
  region: Region;
  grid: Grid;
}

const border = { stroke: ink, strokeWidth: 1.2 };
const level = { stroke: ink, strokeDasharray: "4 3" };
/** Orange stands out on every colour of the heat map. */
const onHeat = { color: "#e69f00", dash: undefined, symbol: "diamond" } as const;
export const pValueColors = () => colorScale(numberAxis([0, 1], "p-value"), "ylgnbu");

/** The heat map of a pair of responses, with the region's border on it. */
export function heatMarks({ row, region, grid }: Subject, pair: Pair, frame: Frame) {
  const { responses } = row;
  const [i, j] = pair;
  const lattice = latticeOf(grid, pair);
  const [xs, ys] = [formatTogether(lattice.xs), formatTogether(lattice.ys)];
  const describe = (cell: number) =>
    `${responses[i]}: ${xs[cell % xs.length]}\n${responses[j]}: ${ys[Math.floor(cell / xs.length)]}` +
    `\np-value: ${formatNumber(lattice.values[cell])}`;
  const lines = innerBorder(lattice, grid.accepts);
  const title = describeRegion(row, region, pair);
  const center = [{ x: region.prediction[i], y: region.prediction[j], title }];
  return [
    heatMap(lattice, pValueColors(), describe),
    lines.coordinates.length > 0 ? Plot.geo([lines], { ...border, title: () => title }) : null,
    [signs.limits(region.cuts[i], "x"), signs.limits(region.cuts[j], "y")],
    openSides(region, pair, frame, 0.5, onHeat.color),
    region.extent === "empty" ? signs.empty(center, ink) : signs.prediction(center, onHeat, 4.2),
    observedMark(row, pair),
  ];
}

/** The p-values of one response as a curve, shaded where it lies above alpha. */
export function curveMarks({ row, region, grid }: Subject, frame: Frame) {
  const [[axis], { color }] = [grid.axes, region.style];
  const title = describeRegion(row, region, [0]);
  const onLevel = (x: number) => [{ x, y: grid.alpha, title }];
  const [center, observed] = [onLevel(region.prediction[0]), row.observed?.flatMap(onLevel) ?? []];
  const describe = (k: number) =>
    `${row.responses[0]}: ${formatAmong(axis, k)}\np-value: ${formatNumber(grid.pValues[k])}`;
  const middle = (x: number) => [{ x, y: 0.5 }];
  return [
    Plot.rect(acceptedStretches(grid), { x1: "0", x2: "1", fill: color, fillOpacity: 0.18 }),
    Plot.line(axis, { x: axis, y: grid.pValues, curve: "step", stroke: color }),
    Plot.ruleY([grid.alpha], level),
    signs.limits(region.cuts[0], "x"),
    hoverStrips(axis, frame.x, describe),
    region.lower[0] === -Infinity ? signs.unbounded(middle(frame.x[0]), "left", color) : null,
    region.upper[0] === Infinity ? signs.unbounded(middle(frame.x[1]), "right", color) : null,
    region.extent === "empty"
      ? signs.empty(center, color)
      : signs.prediction(center, region.style, 4),
    region.misses ? signs.missed(observed) : signs.observed(observed),
  ];
}

/** The legend's entries for the curves of one response, or else for heat maps. */
export function pValueKeys(subjects: Subject[]): Key[] {
  const alphas = [...new Set(subjects.map(({ grid }) => formatNumber(grid.alpha)))].join(" or ");
  const { style, lower } = subjects[0].region;
  return lower.length === 1
    ? [keys.area("Region", style.color), keys.line(`α = ${alphas}`, level), keys.prediction(style)]
    : [keys.line(`Region: p-value above ${alphas}`, border), keys.prediction(onHeat)];
}
