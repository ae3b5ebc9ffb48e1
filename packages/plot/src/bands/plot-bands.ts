import { invalidData, isList } from "conformal-core/internal";
import { drawFigure } from "../figure/figure.js";
import { keys } from "../figure/legend.js";
import type { Panel } from "../figure/panel.js";
import { inRows } from "../figure/panel-grid.js";
import { oneSidedNotes } from "../input/extent.js";
import { checkLength, readRanges } from "../input/lists.js";
import { type Plotted, readMethods } from "../input/methods.js";
import { type Named, unnamed, type WithRecords } from "../input/named.js";
import { checkOptions } from "../input/options.js";
import { chooseRows, leftOutNotes, mostPanels, pickedNote, usualPanels } from "../input/rows.js";
import { type Component, readComponents } from "./components.js";
import { curveKeys, curvePanel } from "./curve.js";
import { fanNotes } from "./fan.js";
import { type BandPlotOptions, bandRules, type PlottableBand } from "./options.js";
import { type Past, readPast } from "./past.js";
import { scalesOf } from "./ranges.js";
import { surfaceKeys, surfacePanels } from "./surface.js";

/** Methods stand side by side. With one method the components do, and with one of each the curves. */
function arrange(bands: Component[][][], panelsOf: (component: Component) => Panel[]): Panel[][] {
  const [methods, size] = [bands[0].length, bands[0][0].length];
  const all = bands.flat(2);
  if (all.some((component) => component.isSurface)) return all.map(panelsOf);
  if (methods > 1) {
    const across = (byMethod: Component[][], c: number) =>
      byMethod.flatMap((band) => panelsOf(band[c]));
    return bands.flatMap((row) => row[0].flatMap((_, c) => inRows(across(row, c), 5)));
  }
  if (size === 1) return inRows(all.flatMap(panelsOf), 3);
  return bands.flatMap(([band]) => inRows(band.flatMap(panelsOf), 3));
}

/**
 * Draws prediction bands, as one SVG element with its legend and titles.
 *
 * Each component gets a panel with the band, the prediction and the observed curve, marked where it
 * leaves the band. Several methods stand side by side, several levels make a fan chart, and a
 * surface is a row of heat maps. Where a band is unbounded it runs to the frame and ends in
 * arrowheads. If there are more curves than stay legible, the figure says what it leaves out.
 *
 * @param bands What `predict` returned, or that for each of several named methods. The results of
 * `fit` label themselves, and `observed` and `data` may then be records.
 * @throws ConformalError if an option is unknown, or the shapes of the inputs do not agree.
 * @example
 * ```ts
 * plotBands(bands, { yLabels: ["hip", "knee"], xLabel: "Gait cycle", observed: yNew });
 * ```
 */
export function plotBands(
  bands: Plotted<PlottableBand | Named<PlottableBand>>,
  given: WithRecords<BandPlotOptions> = {},
): SVGSVGElement {
  const [numeric, options] = unnamed<PlottableBand, BandPlotOptions>(bands, given);
  checkOptions("plotBands", options, bandRules);
  const methods = readMethods(numeric, "band", options.alphas);
  const [{ results }] = methods;
  if (!methods.every((method) => method.results.every((band) => isList(band.lower[0])))) {
    throw invalidData(
      "A band must hold a list of numbers for each component. For regions, use plotRegions.",
    );
  }
  const size = results[0].lower.length;
  for (const name of ["ids", "observed", "dataOf", "given"] as const) {
    if (options[name]) checkLength(name, options[name], results.length, "band");
  }
  for (const name of ["titles", "yLabels", "grid"] as const) {
    if (options[name]) checkLength(name, options[name], size, "component");
  }
  const limits = readRanges("yLimits", options.yLimits, size, "component");

  const readRow = (row: number) =>
    methods.map((method, m) => readComponents(method, m, row, size, options));
  const perRow = readRow(0)
    .flat()
    .reduce((panels, { isSurface }) => panels + (isSurface ? 4 : 1), 0);
  const room = { usual: usualPanels / perRow, limit: mostPanels / perRow };
  const rows = chooseRows(options.rows, results.length, room);
  const shown = rows.map(readRow);
  const all = shown.flat(2);

  const common = options.dataOf ? undefined : readPast(results[0], 0, options);
  const past = new Map(rows.map((row) => [row, common ?? readPast(results[0], row, options)]));
  const pasts = [...new Set(past.values())];
  const scales = results[0].lower.map((_, c) => scalesOf(all, pasts, c, options.sameScale));
  const grid = arrange(shown, (component) => {
    const { index, row, isSurface } = component;
    const scale = limits ? { range: limits[index], isApart: false } : scales[index](component);
    return isSurface
      ? surfacePanels(component, scale, options)
      : [curvePanel(component, scale, (past.get(row) as Past[])[index], options)];
  });

  const surfaces = all.filter((component) => component.isSurface);
  const curves = all.filter((component) => !component.isSurface);
  const columns = Math.max(...grid.map((row) => row.length));
  const missed = all.some(({ points }) => points.some((point) => point.misses));
  const fullest = pasts.flat().reduce((a, b) => (b.curves.length > a.curves.length ? b : a));
  const hasPast = fullest.curves.length > 0;
  const labels = shown[0][0].map(({ label }) => label);
  const isOpen = (c: number, end: "lower" | "upper") =>
    all.some(
      ({ index, extent, points }) =>
        index === c && extent === "one-sided" && !Number.isFinite(points[0][end]),
    );
  const content = {
    description: "Prediction bands",
    rows: grid,
    aspect: surfaces.length > 0 ? 1 : columns === 1 ? 0.52 : 0.72,
    width: columns === 1 ? 600 : Math.max(720, columns * (surfaces.length > 0 ? 220 : 270)),
    keys: [
      ...curveKeys(curves, hasPast),
      ...surfaceKeys(surfaces),
      missed && keys.missed("Outside the band"),
    ],
    notes: [
      options.pointwise && "The band holds each point on its own, and not the whole curve.",
      ...fanNotes(curves, "point"),
      ...oneSidedNotes(labels, isOpen),
      ...leftOutNotes(methods, rows, "band"),
      hasPast && !common && "Behind each band are the past curves of its own kind.",
      hasPast && pickedNote(fullest.curves.length, fullest.total, "past curve"),
    ],
  };
  return drawFigure(content, options);
}
