import * as Plot from "@observablehq/plot";
import { invalidData, percent, plural } from "conformal-core/internal";
import { type Axis, finiteRange, tickFont } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { drawFigure } from "../figure/figure.js";
import { faint, ink, methodStyle, muted } from "../figure/palette.js";
import type { Panel } from "../figure/panel.js";
import { checkOptions, type FigureOptions, figureRules, is } from "../input/options.js";
import { typeset } from "../text/numbers.js";
import { shorten } from "../text/wrap.js";

/** How much a prediction leans on one column. `importance()` of a predictor gives a list of these. */
export interface PlottableImportance {
  /** The column's name. */
  readonly column: string | number;
  /** The rise in mean absolute error when it is shuffled, as a share of the baseline's error. */
  readonly importance: number;
}

/** The options of {@link plotImportance}. */
export interface ImportancePlotOptions extends FigureOptions {
  /** How many columns to draw, up to 200. The default is 15. */
  most?: number;
}

const barStep = 22;

/**
 * Draws a bar for each column, the most important one first.
 *
 * @throws ConformalError if an option is unknown, or the list is empty or malformed.
 * @example
 * ```ts
 * plotImportance(await predictor.importance());
 * ```
 */
export function plotImportance(
  list: readonly PlottableImportance[],
  options: ImportancePlotOptions = {},
): SVGSVGElement {
  checkOptions("plotImportance", options, { most: is.between(1, 200), ...figureRules });
  const isEntry = (each: PlottableImportance) =>
    each?.column !== undefined && Number.isFinite(each.importance);
  if (!Array.isArray(list) || list.length === 0 || !list.every(isEntry)) {
    throw invalidData(
      'plotImportance takes the list that "await predictor.importance()" gives, with at least one column.',
    );
  }
  const bars = list
    .toSorted((a, b) => b.importance - a.importance)
    .slice(0, options.most ?? 15)
    .map(({ column, importance }, rank) => ({
      ...{ name: String(column), x: 100 * importance, y: -rank },
      label: typeset(percent(importance, 1)),
    }));
  const [low, high] = finiteRange([0, 1, ...bars.map(({ x }) => x)]);
  const names: Axis = {
    domain: [0.4 - bars.length, 0.6],
    label: "",
    ticks: () => bars.map(({ name, y }) => ({ value: y, label: shorten(name, 150, tickFont) })),
  };
  const panel: Panel = {
    // The longest bar leaves room for its label, even on a phone.
    x: numberAxis([low * 1.2, high + 0.4 * (high - low)], "Rise in error when shuffled (%)"),
    y: names,
    marks: () => [
      Plot.rect(bars, {
        ...{ x1: 0, x2: "x", y1: ({ y }) => y - 0.35, y2: ({ y }) => y + 0.35 },
        fill: ({ x }) => (x > 0 ? methodStyle(0).color : faint),
        title: ({ name, label }) => `${name}: ${label}`,
      }),
      Plot.ruleX([0], { stroke: muted }),
      Plot.text(bars, {
        ...{ x: ({ x }) => Math.max(0, x), y: "y", text: "label", dx: 4, textAnchor: "start" },
        ...{ fontSize: tickFont.size, fill: ink, stroke: "#ffffff", strokeWidth: 2 },
      }),
    ],
  };
  const rest = list.length - bars.length;
  const content = {
    description: "The importance of each column",
    ...{ rows: [[panel]], aspect: 1, height: barStep * (bars.length + 0.2), width: 600, keys: [] },
    notes: [
      "Each bar is a share of the error of always predicting the mean.",
      "It shows what the model leans on, and no cause: columns that move together can hide one another.",
      low < 0 && "A bar below zero is chance.",
      rest > 0 && `Not shown: ${plural(rest, "less important column")}.`,
    ],
  };
  return drawFigure(content, options);
}
