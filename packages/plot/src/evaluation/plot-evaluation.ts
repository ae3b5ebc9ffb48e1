import * as Plot from "@observablehq/plot";
import { grouped, percent } from "conformal-core/internal";
import { paddedRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { drawFigure } from "../figure/figure.js";
import { keys } from "../figure/legend.js";
import { ink, methodStyle, type Style } from "../figure/palette.js";
import type { Frame } from "../figure/panel.js";
import * as signs from "../figure/signs.js";
import { checkOptions } from "../input/options.js";
import { formatNumber } from "../text/numbers.js";
import {
  type EvaluationPlotOptions,
  evaluationRules,
  type PlottableEvaluation,
  readEvaluation,
} from "./options.js";
import { sizeAxis } from "./size-axis.js";

const nominalPen = { stroke: ink, strokeDasharray: "5 4" };
const ring = { r: 7, strokeWidth: 1.6 };
const ringKey = { label: "Averaged over groups", marks: [Plot.dot([[0, 0]], { ...ring, r: 5 })] };

function describe(name: string, entry: PlottableEvaluation): string {
  const [low, high] = entry.coverageInterval.map((share) => percent(share, 1));
  return [
    name,
    `coverage: ${percent(entry.coverage, 1)} (${low} to ${high})`,
    ...(entry.groupCoverage === undefined ? [] : [`by group: ${percent(entry.groupCoverage, 1)}`]),
    `mean size: ${formatNumber(entry.meanSize)}`,
    `median size: ${formatNumber(entry.medianSize)}`,
  ].join("\n");
}

/**
 * Draws each method's coverage, with its confidence interval, against the size of its regions, as
 * one SVG element. A dashed line marks the nominal level. With groups, a ring marks the coverage
 * averaged over them.
 *
 * @param evaluation What `evaluate` returned.
 * @throws ConformalError if an option is unknown, or an entry lacks a number.
 * @example
 * ```ts
 * plotEvaluation(await evaluate({ x, y, methods }), { sizeLabel: "area (mm²)" });
 * ```
 */
export function plotEvaluation(
  evaluation: Readonly<Record<string, PlottableEvaluation>>,
  options: EvaluationPlotOptions = {},
): SVGSVGElement {
  checkOptions("plotEvaluation", options, evaluationRules);
  const entries = readEvaluation(evaluation);
  const medianHelps = entries.some(
    ([, each]) => each.meanSize === Infinity && each.medianSize < Infinity,
  );
  const isMedian = options.size ? options.size === "median" : medianHelps;
  const { axis, positions, slotStart } = sizeAxis(
    entries.map(([, entry]) => (isMedian ? entry.medianSize : entry.meanSize)),
    `${isMedian ? "Median" : "Mean"} ${options.sizeLabel ?? "size"}`,
  );
  const methods = entries.map(([name, entry], index) => ({
    label: entry.unbounded ? `${name} (${grouped(entry.unbounded)} unbounded)` : name,
    style: methodStyle(index, options.fill),
    spot: { x: positions[index], y: 100 * entry.coverage, title: describe(name, entry) },
    groupCoverage: entry.groupCoverage,
    ends: entry.coverageInterval.map((share) => 100 * share),
  }));
  const byGroup = methods.flatMap(({ groupCoverage, spot, style: { color } }) =>
    groupCoverage === undefined ? [] : { ...spot, y: 100 * groupCoverage, color },
  );
  const levels = [...new Set(entries.map(([, { alpha }]) => 1 - alpha))];
  const nominal = levels.map((level) => 100 * level);
  const coverage = numberAxis(
    paddedRange([...nominal, ...methods.flatMap(({ ends }) => ends), ...byGroup.map(({ y }) => y)]),
    "Coverage (%)",
  );

  const penOf = ({ color }: Style) => ({ stroke: color, strokeWidth: 1.6 });
  const marks = (frame: Frame) => [
    slotStart === undefined
      ? null
      : Plot.rect([0], { x1: slotStart, x2: frame.x[1], fill: ink, fillOpacity: 0.06 }),
    Plot.ruleY(nominal, nominalPen),
    methods.map(({ spot, style, ends: [y1, y2] }) =>
      Plot.ruleX([spot], { x: "x", y1, y2, title: "title", ...penOf(style) }),
    ),
    methods.map(({ spot: { x }, style, ends }) =>
      Plot.ruleY(ends, { x1: x, x2: x, insetLeft: -4, insetRight: -4, ...penOf(style) }),
    ),
    signs.dots(byGroup, { stroke: "color", ...ring }),
    methods.map(({ spot, style }) => signs.prediction([spot], style, 5)),
  ];
  const coincide = (a: signs.Spot, b: signs.Spot) =>
    Math.abs(a.x - b.x) < (axis.domain[1] - axis.domain[0]) / 150 &&
    Math.abs(a.y - b.y) < (coverage.domain[1] - coverage.domain[0]) / 90;
  const hidden = methods.map(({ spot }, index) => {
    const above = methods.findLastIndex((other) => coincide(spot, other.spot));
    return (
      above > index && `The mark of ${entries[index][0]} lies under that of ${entries[above][0]}.`
    );
  });
  const ticks: typeof coverage.ticks = (length, side) =>
    coverage.ticks(length, side).filter(({ value }) => value >= 0 && value <= 100);
  const content = {
    description: "Coverage against size, by method",
    rows: [[{ x: axis, y: { ...coverage, ticks }, marks }]],
    aspect: 0.6,
    width: 600,
    keys: [
      ...methods.map(({ label, style }) => keys.prediction(style, label, 4.2)),
      byGroup.length > 0 && ringKey,
      keys.line(`Nominal ${levels.map((level) => percent(level, 6)).join(", ")}`, nominalPen),
    ],
    notes: ["Bars are 95% confidence intervals for the coverage.", ...hidden],
  };
  return drawFigure(content, options);
}
