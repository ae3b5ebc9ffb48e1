/**
 * Conformal prediction bands that hold whole curves, around any regression model.
 *
 * @example
 * ```js
 * import { auto } from "conformal-fd";
 *
 * // Simulated: a tank's level at each hour of a day, from its inflow.
 * const grid = Array.from({ length: 24 }, (_, hour) => hour);
 * const x = Array.from({ length: 100 }, () => [5 * Math.random()]);
 * const y = x.map(([inflow]) => grid.map((hour) => inflow * hour + 4 * Math.random()));
 * const predictor = await auto({ x, y, grid });
 * const [band] = await predictor.predict([[3]]);
 * console.log(band.lower[0], band.upper[0], band.meanWidth());
 * ```
 *
 * @packageDocumentation
 */
export type {
  BacktestRecord,
  CurveRoles,
  NamedBand,
  NamedForecast,
  PastBand,
  SeriesBand,
  SeriesCounts,
  SeriesForecasts,
  SeriesOptions,
} from "conformal-table";
export * from "conformal-table/internal/twins";
export type { Band } from "./band.js";
export type { BSplineBasis, FourierBasis } from "./converters/bases.js";
export { type BasisCurves, fromBasis } from "./converters/from-basis.js";
export { fromLong, type LongColumns } from "./converters/from-long.js";
export { fromMatrices, type MatrixLike } from "./converters/from-matrices.js";
export { fromWide, type WideColumns } from "./converters/from-wide.js";
export type { CurveSet, CurveTable } from "./converters/records.js";
export * from "./fit.js";
export * from "./forecast.js";
export type { Grid, GridPoint } from "./grid.js";
export * from "./irregular.js";
export * from "./methods.js";
export * from "./models/elastic-net.js";
export * from "./models/flexible.js";
export * from "./models/imputed.js";
export { type ConcurrentOptions, concurrent, mean } from "./models/least-squares.js";
export type * from "./models/model.js";
export type { Curves } from "./read-curves.js";
export type * from "./types.js";
