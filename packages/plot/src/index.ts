/**
 * Pictures of conformal regions, bands and evaluations, drawn with Observable Plot. Each figure is
 * one SVG element that holds its legend and titles. This entry uses no Node API; in Node, import
 * the same functions from `conformal-plot/node`.
 *
 * @example
 * ```js no-run
 * import { split } from "conformal-multi";
 * import { plotRegions } from "conformal-plot";
 *
 * // Simulated: a day's sales of ice cream and of soup, from its temperature.
 * const x = Array.from({ length: 100 }, () => [30 * Math.random()]);
 * const y = x.map(([t]) => [3 * t + 20 * Math.random(), 70 - 2 * t + 10 * Math.random()]);
 * const predictor = await split({ x, y });
 * document.body.append(plotRegions(await predictor.predict([[20]]), { observed: [[70, 35]] }));
 * ```
 *
 * @packageDocumentation
 */

/// <reference lib="dom" preserve="true" />

export { ConformalError } from "conformal-core";
export type { PlottableDistribution } from "./answers/histogram.js";
export {
  type DistributionPlotOptions,
  type Distributions,
  plotDistribution,
} from "./answers/plot-distribution.js";
export {
  type ImportancePlotOptions,
  type PlottableImportance,
  plotImportance,
} from "./answers/plot-importance.js";
export type {
  BandPlotOptions,
  PlottableBand,
  PlottableCurves,
  PlottablePoint,
} from "./bands/options.js";
export { plotBands } from "./bands/plot-bands.js";
export type { EvaluationPlotOptions, PlottableEvaluation } from "./evaluation/options.js";
export { plotEvaluation } from "./evaluation/plot-evaluation.js";
export type { ForecastPlotOptions, PlottableForecast } from "./forecast/options.js";
export {
  type ForecastLevels,
  type NamedSeries,
  plotForecast,
  type RecordForecasts,
} from "./forecast/plot-forecast.js";
export type { PlottableEnds } from "./input/extent.js";
export type { Plotted, Predictions } from "./input/methods.js";
export type { Named, WithRecords } from "./input/named.js";
export type { FigureOptions, ResultPlotOptions } from "./input/options.js";
export type { PlottableRegion, RegionPlotOptions } from "./regions/options.js";
export { plotRegions } from "./regions/plot-regions.js";
