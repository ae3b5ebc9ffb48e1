import * as Plot from "@observablehq/plot";
import {
  hasMethod,
  invalidData,
  invalidOption,
  percent,
  plural,
  showChance,
} from "conformal-core/internal";
import { clamp, finiteRange, paddedRange } from "../axes/axis.js";
import { numberAxis } from "../axes/number.js";
import { drawFigure } from "../figure/figure.js";
import { keys } from "../figure/legend.js";
import { ink, methodStyle } from "../figure/palette.js";
import type { Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import * as signs from "../figure/signs.js";
import { checkLength } from "../input/lists.js";
import {
  checkOptions,
  type FigureOptions,
  figureRules,
  is,
  isRecord,
  type Rule,
  type Rules,
} from "../input/options.js";
import { usualPanels } from "../input/rows.js";
import { formatNumber, formatTogether } from "../text/numbers.js";
import { chanceBelow, histogram, type PlottableDistribution } from "./histogram.js";

/** The distribution of one number, or one for each response by its name. Other fields are passed over. */
export type Distributions = PlottableDistribution | Readonly<Record<string, unknown>>;

/** The options of {@link plotDistribution}. */
export interface DistributionPlotOptions extends FigureOptions {
  /** Shades the tail above this threshold, and gives its chance. Thresholds may go by response. */
  above?: number | Readonly<Record<string, number>>;
  /** The same for the tail below. */
  below?: number | Readonly<Record<string, number>>;
  /** The label of the x axis. The default is the response's name. */
  label?: string;
  /** The true value, or a record that holds it. For a list of distributions, a list of such, or `null`. */
  observed?: number | object;
  /** For a list of distributions, a name for each. The default is its `id`, or counts from 1. */
  ids?: readonly (string | number)[];
  /** The level of the interval that is drawn. The default is 0.1. */
  alpha?: number;
}

const threshold: Rule = [
  (value) => (isRecord(value) ? Object.values(value) : [value]).every(Number.isFinite),
  "a number, or one for each response by its name",
];
const rules: Rules<DistributionPlotOptions> = {
  above: threshold,
  below: threshold,
  label: is.text,
  ids: is.list,
  alpha: is.between(1e-9, 1 - 1e-9),
  observed: [
    (value) => Number.isFinite(value) || typeof value === "object",
    "a number or a record",
  ],
  ...figureRules,
};

const [body, tail] = [0, 1].map((index) => methodStyle(index).color);
const shading = { body: 0.25, tail: 0.7 };
const intervalPen = { stroke: body, strokeWidth: 3 };

const isDistribution = (value: unknown): value is PlottableDistribution =>
  ["cdf", "quantile", "interval"].every((name) => hasMethod(value, name));

function readResponses(row: unknown): [string, PlottableDistribution][] {
  if (isDistribution(row)) return [["", row]];
  const named = Object.entries(isRecord(row) ? row : {}).filter(([, each]) => isDistribution(each));
  if (named.length > 0) return named as [string, PlottableDistribution][];
  throw invalidData(
    'plotDistribution takes a distribution of one number, from "await predictor.distribution(...)", or one for each response by its name, or a list of such.',
  );
}

/** The number that an option has for one response. */
function valueFor(given: unknown, name: string): number | undefined {
  const value = isRecord(given) ? given[name] : given;
  return typeof value === "number" && Number.isFinite(value) ? value : undefined;
}

function distributionPanel(
  distribution: PlottableDistribution,
  { above, below, observed }: Partial<Record<"above" | "below" | "observed", number>>,
  label: string,
  alpha: number,
): Panel {
  const bars = histogram(distribution, { above, below });
  const ends = distribution.interval(alpha);
  const edges = bars.flatMap(({ x1, x2 }) => [x1, x2]);
  const [low, high] = finiteRange(edges);
  // A threshold that is far away would squeeze the bars, and the heading has its chance.
  const thresholds = [above ?? NaN, below ?? NaN].filter(
    (t) => t > 2 * low - high && t < 2 * high - low,
  );
  const places = [...edges, ...ends, ...thresholds, observed ?? NaN];
  const top = 100 * Math.max(0.01, ...bars.map(({ chance }) => chance));
  const told = (side: string, t: number, chance: number) =>
    `${side} ${formatTogether([t], 13)}: ${showChance(chance)}`;
  const chances = [
    above !== undefined && told("above", above, 1 - distribution.cdf(above)),
    below !== undefined && told("below", below, chanceBelow(distribution, below)),
  ].filter(Boolean);
  const tails = bars
    .flatMap((bar) => [
      { ...bar, x1: Math.max(bar.x1, above ?? Infinity) },
      { ...bar, x2: Math.min(bar.x2, below ?? -Infinity) },
    ])
    .filter(({ x1, x2 }) => x1 < x2);
  const rect = { x1: "x1", x2: "x2", y1: 0, y2: ({ chance }: { chance: number }) => 100 * chance };
  return {
    title: chances.length > 0 ? [`Chance ${chances.join(", ")}`] : [],
    status: bars.length === 0 ? ["Too little is known to draw it"] : [],
    x: numberAxis(paddedRange(places), label),
    y: numberAxis([0, 1.2 * top], "Chance of each bar (%)"),
    marks: (frame) => {
      const y = 1.1 * top;
      const [x1, x2] = ends.map((end) => clamp(end, frame.x));
      const words = `${percent(1 - alpha)} interval: ${formatTogether(ends).join(" to ")}`;
      return [
        Plot.rect(tails, { ...rect, fill: tail, fillOpacity: shading.tail }),
        Plot.rect(bars, {
          ...{ ...rect, fill: body, stroke: "#ffffff" },
          fillOpacity: (bar) =>
            bar.x1 >= (above ?? Infinity) || bar.x2 <= (below ?? -Infinity) ? 0 : shading.body,
          title: ({ x1, x2, chance }) =>
            `${formatTogether([x1, x2]).join(" to ")}: ${percent(chance, 1)}`,
        }),
        Plot.ruleX(thresholds, { stroke: ink, strokeDasharray: "4 3" }),
        Plot.ruleY([y], { x1, x2, ...intervalPen, title: () => words }),
        signs.unbounded(ends[0] === -Infinity ? [{ x: x1, y }] : [], "left", body),
        signs.unbounded(ends[1] === Infinity ? [{ x: x2, y }] : [], "right", body),
        observed === undefined
          ? null
          : signs.observed([{ x: observed, y, title: `Observed: ${formatNumber(observed)}` }], 3.8),
      ];
    },
  };
}

/**
 * Draws the distribution of one outcome as a histogram, with its interval above it and the tail past
 * a threshold shaded.
 *
 * @param distributions One, or one for each response by its name, or a list of either for several rows.
 * @throws ConformalError if an option is unknown, or the input is no distribution.
 * @example
 * ```ts
 * const [penguin] = await predictor.distribution(newPenguins);
 * plotDistribution(penguin.beak_length, { above: 45, label: "Beak length (mm)" });
 * ```
 */
export function plotDistribution(
  distributions: Distributions | readonly Distributions[],
  options: DistributionPlotOptions = {},
): SVGSVGElement {
  checkOptions("plotDistribution", options, rules);
  const { alpha = 0.1, ids } = options;
  const rows: unknown[] = [distributions].flat();
  const outcomes: unknown[] = [options.observed ?? rows.map(() => null)].flat();
  checkLength("observed", outcomes, rows.length, "row");
  if (ids) checkLength("ids", ids, rows.length, "row");
  const names = readResponses(rows[0]).map(([name]) => name);
  for (const side of ["above", "below"] as const) {
    const stray = Object.keys(options[side] ?? {}).find((name) => !names.includes(name));
    if (stray !== undefined) throw invalidOption(side, `names "${stray}", which is not drawn.`);
  }
  const shown = rows.slice(0, Math.max(1, Math.floor(usualPanels / names.length)));
  const byRow = shown.map((row, at) =>
    readResponses(row).map(([name, distribution]) => {
      const [above, below, observed] = [options.above, options.below, outcomes[at]].map((given) =>
        valueFor(given, name),
      );
      const label = options.label ?? (name || "y");
      const panel = distributionPanel(distribution, { above, below, observed }, label, alpha);
      const { id: own } = Object(row);
      const counted = `${name ? "Row" : "Distribution"} ${at + 1}`;
      const id = String(
        ids?.[at] ?? (typeof own === "string" ? own : rows.length > 1 ? counted : ""),
      );
      return { ...panel, title: [id, ...(panel.title ?? [])], observed };
    }),
  );
  const panels = byRow.flat();
  const grid = names.length === 1 ? inRows(panels, 2) : byRow.flatMap((row) => inRows(row, 3));
  const hasTail = options.above !== undefined || options.below !== undefined;

  const content = {
    description: "Predictive distributions",
    ...{ rows: grid, aspect: 0.5, width: [560, 780, 880][grid[0].length - 1] },
    keys: [
      hasTail && keys.area("Past the threshold", tail, shading.tail),
      keys.line(`${percent(1 - alpha)} interval`, intervalPen),
      panels.some(({ observed }) => observed !== undefined) && keys.observed(),
    ],
    notes: [
      "Each interval and chance is for one number on its own, and is right on average over rows.",
      "The rarest values are not drawn.",
      shown.length < rows.length &&
        `Showing the first ${shown.length} of ${plural(rows.length, "row")}.`,
    ],
  };
  return drawFigure(content, options);
}
