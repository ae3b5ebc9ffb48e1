import { invalidOption } from "conformal-core/internal";
import { drawFigure } from "../figure/figure.js";
import { oneSidedNotes } from "../input/extent.js";
import { readRanges } from "../input/lists.js";
import { type Method, type Plotted, readMethods } from "../input/methods.js";
import { type Named, unnamed, type WithRecords } from "../input/named.js";
import { checkOptions } from "../input/options.js";
import { chooseRows, leftOutNotes, mostPanels, usualPanels } from "../input/rows.js";
import { covariateNames } from "./covariates.js";
import { covariatesShown, intervalsView } from "./intervals.js";
import { type PlottableRegion, type RegionPlotOptions, regionRules } from "./options.js";
import { pValuesView } from "./p-values.js";
import { choosePairs } from "./pairs.js";
import { planeView } from "./plane.js";
import { readResponses, readRows } from "./rows.js";
import { allRegions } from "./status.js";

const views = { "p-values": pValuesView, plane: planeView, intervals: intervalsView };
const usualIntervals = { perPanel: 500, inAll: 17_000 };
const mostIntervals = 50_000;

function chooseView(methods: Method<PlottableRegion>[], size: number, options: RegionPlotOptions) {
  if (options.view === "plane" && size === 1) {
    throw invalidOption('The view "plane" needs two responses, and there is one. Use "intervals".');
  }
  if (options.view === "p-values" && options.alphas) {
    throw invalidOption(
      'The view "p-values" shows every level at once. Leave out alphas, or the view.',
    );
  }
  if (options.view) return options.view;
  const [{ results }] = methods;
  const isPlain = methods.length === 1 && !options.alphas;
  if (isPlain && results.every((region) => region.kind === "grid")) return "p-values";
  if (options.pair) return "plane";
  const rows = (options.rows ?? results).length;
  const followsX =
    covariateNames(options).length > 0 && rows > (methods.length === 1 ? 1 : usualPanels);
  return size === 2 && !followsX && (!options.rows || rows <= usualPanels) ? "plane" : "intervals";
}

/**
 * Draws prediction regions, as one SVG element with its legend and titles.
 *
 * An unbounded region runs to the frame and ends in an arrowhead; an empty one is the sign ∅.
 * Several levels are nested. If there are more rows than stay legible, the figure says what it leaves out.
 *
 * @param regions What `predict` returned, or that for each of several named methods. The results of
 * `fit` label themselves, and `observed` and `data` may then be records.
 * @throws ConformalError if an option is unknown, or the shapes of the inputs do not agree.
 * @example
 * ```ts
 * plotRegions({ split: boxes, full: grids }, { responses: ["length", "depth"], observed: yNew });
 * ```
 */
export function plotRegions(
  regions: Plotted<PlottableRegion | Named<PlottableRegion>>,
  given: WithRecords<RegionPlotOptions> = {},
): SVGSVGElement {
  const [numeric, options] = unnamed<PlottableRegion, RegionPlotOptions>(regions, given);
  checkOptions("plotRegions", options, regionRules);
  const methods = readMethods(numeric, "region", options.alphas);
  const responses = readResponses(methods[0].results[0], options.responses);
  const view = chooseView(methods, responses.length, options);
  const { pairs, notes: pairNotes } = choosePairs(responses.length, options.pair);

  const ranges = readRanges("axisLimits", options.axisLimits, responses.length, "response");

  const panelsPerRow = Math.max(1, pairs.length) * (view === "p-values" ? methods.length : 1);
  const perRow = responses.length * covariatesShown(responses.length, options) * methods.length;
  const room =
    view === "intervals"
      ? {
          usual: Math.min(usualIntervals.perPanel / methods.length, usualIntervals.inAll / perRow),
          limit: responses.length > mostPanels ? 0 : mostIntervals / perRow,
        }
      : { usual: usualPanels / panelsPerRow, limit: mostPanels / panelsPerRow };
  const indices = chooseRows(options.rows, methods[0].results.length, room);
  const rows = readRows(methods, indices, responses, options);

  const content = views[view]({ rows, responses, pairs, options, ranges });
  const oneSided = allRegions(rows).filter(({ extent }) => extent === "one-sided");
  const notes = [
    options.pointwise && "Each response is held on its own, and not all at once.",
    ...oneSidedNotes(responses, (j, end) =>
      oneSided.some((each) => !Number.isFinite(each[end][j])),
    ),
    ...leftOutNotes(methods, indices, "region"),
    ...(view === "intervals" ? [] : pairNotes),
    ...content.notes,
  ];
  return drawFigure({ ...content, notes }, options);
}
