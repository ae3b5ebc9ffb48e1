import * as Plot from "@observablehq/plot";
import { ConformalError } from "conformal-core";
import { finiteRange, loneAxis, type Range } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { colorScale } from "../figure/color-scale.js";
import type { Content } from "../figure/figure.js";
import { cellRange, heatMap, innerBorder } from "../figure/heat-map.js";
import { hoverStrips } from "../figure/hover-strips.js";
import { ink } from "../figure/palette.js";
import type { Frame, Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import {
  areaSample,
  emptySigns,
  keys,
  limitLines,
  lineSample,
  missedSigns,
  observedSigns,
  predictionSigns,
  unboundedSigns,
} from "../figure/signs.js";
import { formatNumber, formatTogether } from "../text/numbers.js";
import { acceptedStretches, type Grid, latticeOf } from "./grid.js";
import type { RegionPlotOptions } from "./options.js";
import type { Pair } from "./pairs.js";
import { observedMark } from "./plane.js";
import type { Region } from "./region.js";
import { describeRegion, type Row } from "./rows.js";
import { openSides } from "./shapes.js";
import { cutOff, extentKeys, statusOf } from "./status.js";

/** A grid region, and the row that it is for. */
interface Subject {
  row: Row;
  region: Region;
  grid: Grid;
}

const border = { stroke: ink, strokeWidth: 1.2 };
const level = { stroke: ink, strokeDasharray: "4 3" };
/** Orange stands out on every colour of the heat map. */
const onHeat = { color: "#e69f00", dash: undefined, symbol: "diamond" } as const;
const pValueColors = () => colorScale(numberAxis([0, 1], "p-value"), "ylgnbu");

function heatMarks(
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

function curveMarks({ row, region, grid }: Subject, responses: readonly string[], frame: Frame) {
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

/** The p-value of every candidate: a heat map per row, method and pair, or a curve for one response. */
export function pValuesView(
  rows: Row[],
  responses: readonly string[],
  pairs: Pair[],
  options: RegionPlotOptions,
  ranges?: Range[],
): Content {
  const subjects = rows.flatMap((row) =>
    row.regions.map((region): Subject => {
      if (region.grid) return { row, region, grid: region.grid };
      throw new ConformalError(
        "invalid-option",
        'The view "p-values" needs grid regions. Call full with a grid, or choose another view.',
      );
    }),
  );
  const axis = (subject: Subject, j: number) => {
    if (ranges) return numberAxis(ranges[j], responses[j]);
    const peers = options.sameScale ? subjects : [subject];
    const cells = peers.flatMap(({ grid }) => cellRange(grid.axes[j]));
    const points = peers.flatMap(({ row, region }) => [
      region.prediction[j],
      row.observed?.[j] ?? NaN,
    ]);
    // A point off the grid widens the panel enough for its sign to fit.
    const [low, high] = finiteRange([...cells, ...points]);
    const room = points.flatMap((point) => [point - (high - low) / 25, point + (high - low) / 25]);
    const scale = numberAxis(finiteRange([...cells, ...room]), responses[j]);
    const [value, ...others] = new Set(peers.flatMap(({ grid }) => grid.axes[j]));
    return others.length > 0 ? scale : loneAxis(scale, { value, label: formatNumber(value) });
  };
  const panels = subjects.flatMap((subject): Panel[] => {
    const { row, region } = subject;
    const headings = (shown: readonly number[]) => {
      const { isCut, status } = cutOff([{ ...row, regions: [region] }], shown, ranges);
      return {
        title: [row.title, region.method],
        status: [...statusOf([region]), ...status],
        isCut,
      };
    };
    if (responses.length === 1) {
      const marks = (frame: Frame) => curveMarks(subject, responses, frame);
      return [
        { ...headings([0]), x: axis(subject, 0), y: numberAxis([0, 1.04], "p-value"), marks },
      ];
    }
    return pairs.map((pair) => ({
      ...headings(pair),
      x: axis(subject, pair[0]),
      y: axis(subject, pair[1]),
      colors: pValueColors(),
      marks: (frame) => heatMarks(subject, responses, pair, frame),
    }));
  });
  const alphas = [...new Set(subjects.map(({ grid }) => formatNumber(grid.alpha)))].join(" or ");
  const { style } = subjects[0].region;
  const observed = subjects.filter(({ row }) => row.observed);
  return {
    description: "P-values of full conformal prediction",
    rows: inRows(panels, 3),
    aspect: responses.length === 1 ? 0.7 : 1,
    width: panels.length === 1 ? 500 : panels.length === 2 ? 720 : 800,
    keys: [
      ...(responses.length === 1
        ? [
            { label: "Region", marks: [areaSample(style.color)] },
            { label: `α = ${alphas}`, marks: [lineSample(level)] },
            keys.prediction(style),
          ]
        : [
            { label: `Region: p-value above ${alphas}`, marks: [lineSample(border)] },
            keys.prediction(onHeat),
          ]),
      ...(observed.some(({ region }) => !region.misses) ? [keys.observed()] : []),
      ...(observed.some(({ region }) => region.misses) ? [keys.missed()] : []),
      ...extentKeys(rows),
    ],
    notes:
      responses.length > 2 ? ["A colour is the highest p-value over the other responses."] : [],
  };
}
