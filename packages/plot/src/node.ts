/**
 * Figures in Node: the plots of `conformal-plot` with a document to draw in, and their output as
 * SVG, as PNG and as a self-contained HTML report.
 *
 * @example
 * ```js
 * import { split } from "conformal-multi";
 * import { plotRegions, writeFigure } from "conformal-plot/node";
 *
 * // Simulated: a day's sales of ice cream and of soup, from its temperature.
 * const x = Array.from({ length: 100 }, () => [30 * Math.random()]);
 * const y = x.map(([t]) => [3 * t + 20 * Math.random(), 70 - 2 * t + 10 * Math.random()]);
 * const predictor = await split({ x, y });
 * await writeFigure("regions.png", plotRegions(await predictor.predict([[20]])));
 * ```
 *
 * @packageDocumentation
 */

/// <reference lib="dom" preserve="true" />

// The plots that are named below take the place of those of the main entry.
export * from "./index.js";
export {
  plotBands,
  plotDistribution,
  plotEvaluation,
  plotForecast,
  plotImportance,
  plotRegions,
} from "./node/plots.js";
export { type PngOptions, toPng } from "./node/png.js";
export { toSvg } from "./node/svg.js";
export { writeFigure } from "./node/write.js";
export type { ReportedMethod, ReportOptions, ReportTable } from "./report/options.js";
export { toReport } from "./report/report.js";
