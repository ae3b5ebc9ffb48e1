import { ConformalError } from "conformal-core";
import { drawFigure } from "../figure/figure.js";
import { checkOptions } from "../input/options.js";
import {
  chooseRows,
  leftOutNotes,
  type Method,
  mostPanels,
  readMethods,
} from "../input/results.js";
import { covariateNames } from "./covariates.js";
import { covariatesShown, intervalsView } from "./intervals.js";
import { type PlottableRegion, type RegionPlotOptions, regionRules } from "./options.js";
import { pValuesView } from "./p-values.js";
import { choosePairs } from "./pairs.js";
import { planeView } from "./plane.js";
import { readResponses, readRows, regionExtent } from "./rows.js";

const usualPanels = 12;
const usualIntervals = { perPanel: 500, inAll: 17_000 };
const mostIntervals = 50_000;

function chooseView(methods: Method<PlottableRegion>[], size: number, options: RegionPlotOptions) {
  if (options.view === "plane" && size === 1) {
    const message = 'The view "plane" needs two responses, and there is one. Use "intervals".';
    throw new ConformalError("invalid-option", message);
  }
  if (options.view) return options.view;
  const [{ results }] = methods;
  if (methods.length === 1 && results.every((region) => region.kind === "grid")) return "p-values";
  if (options.pair) return "plane";
  const rows = (options.rows ?? results).length;
  const followsX = covariateNames(options).length > 0 && methods.length === 1 && rows > 1;
  return size === 2 && rows <= usualPanels && !followsX ? "plane" : "intervals";
}

/**
 * Draws prediction regions, as one SVG element with its legend and titles.
 *
 * An unbounded region runs to the frame and ends in an arrowhead; an empty one is the sign ∅. If
 * there are more rows than stay legible, the figure says what it leaves out.
 *
 * @param regions What `predict` returned, or that for each of several named methods.
 * @throws ConformalError if an option is unknown, or the shapes of the inputs do not agree.
 * @example
 * ```ts
 * plotRegions({ split: boxes, full: grids }, { responses: ["length", "depth"], observed: yNew });
 * ```
 */
export function plotRegions(
  regions: readonly PlottableRegion[] | Readonly<Record<string, readonly PlottableRegion[]>>,
  options: RegionPlotOptions = {},
): SVGSVGElement {
  checkOptions("plotRegions", options, regionRules);
  const methods = readMethods(regions, "region");
  const responses = readResponses(methods[0].results[0], options.responses);
  const view = chooseView(methods, responses.length, options);
  const { pairs, notes: pairNotes } = choosePairs(responses.length, options.pair);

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

  const content =
    view === "intervals"
      ? intervalsView(rows, responses, options)
      : (view === "plane" ? planeView : pValuesView)(rows, responses, pairs, options);
  const notes = [
    ...leftOutNotes(methods, indices, "region", regionExtent),
    ...(view === "intervals" ? [] : pairNotes),
    ...content.notes,
  ];
  return drawFigure({ ...content, notes }, options);
}
