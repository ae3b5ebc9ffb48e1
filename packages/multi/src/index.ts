/**
 * Conformal prediction regions for vector responses, around any regression model.
 *
 * @example
 * ```js
 * import { auto } from "conformal-multi";
 *
 * // Simulated: a day's sales of ice cream and of soup, from its temperature.
 * const x = Array.from({ length: 100 }, () => [30 * Math.random()]);
 * const y = x.map(([t]) => [3 * t + 20 * Math.random(), 70 - 2 * t + 10 * Math.random()]);
 * const predictor = await auto({ x, y, alpha: 0.1 });
 * const [region] = await predictor.predict([[20]]);
 * console.log(region.lower, region.upper, region.contains([70, 35]));
 * ```
 *
 * @packageDocumentation
 */
export type {
  BoxRegion,
  EllipsoidRegion,
  GridOptions,
  GridPoint,
  GridRegion,
  NumberRows,
  Region,
  Score,
  UnionRegion,
} from "conformal-core";
export type { NamedRegion } from "conformal-table";
export * from "conformal-table/internal/twins";
export * from "./fit.js";
export * from "./methods.js";
export * from "./models/elastic-net.js";
export * from "./models/flexible.js";
export * from "./models/imputed.js";
export { linear, mean } from "./models/least-squares.js";
export type * from "./models/model.js";
export { perResponse, type ResponseFit, type ResponseLearner } from "./models/per-response.js";
export type * from "./types.js";
