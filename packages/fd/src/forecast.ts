import type { ResponseOptions, WorkOptions } from "conformal-core";
import type { Basis, DerivedForecast, ForecastAnswers } from "conformal-core/internal";
import * as core from "conformal-core/internal";
import type {
  BacktestRecord,
  ColumnNames,
  ColumnOf,
  NamedForecast,
  Records,
  SeriesForecasts,
  SeriesOptions,
} from "conformal-table";
import { forecastRecords } from "conformal-table/internal";
import type { Band } from "./band.js";
import type { Model } from "./models/model.js";
import { curves } from "./twin.js";

export type { Basis, DerivedForecast, ForecastAnswers };

/** The options of {@link forecast}, beside `alpha`. */
export interface ForecastOptions
  extends ResponseOptions,
    Omit<WorkOptions, "executor">,
    Pick<SeriesOptions, "horizon" | "lags" | "modulation" | "pointwise" | "derive"> {
  /** `series[t]` is a number, or a list with one for each component. The steps are even; `null` or NaN is a gap. */
  series: ArrayLike<number | null | ArrayLike<number | null>>;
  /**
   * The time of each step. Dates, which are read in UTC, give lags and calendar terms that suit the
   * step. The band's grid continues them, unless they run on past the series. Default 0, 1, 2, …
   */
  times?: ArrayLike<Date> | ArrayLike<number>;
  /** Covariates that are known in advance: a row for each step, and for the `horizon` steps to come. */
  x?: ArrayLike<number | null | ArrayLike<number | null>>;
  /**
   * Any curve model, in place of exponential smoothing and the ridge regression. A row of its `x` holds
   * each component's lags and then the calendar terms, as numbers, and then each covariate as a curve.
   */
  model?: Model<(number | number[])[]>;
}

/** How the bands did that would have been issued at each past step, from what was known by then. */
export interface Backtest extends Omit<BacktestRecord, "paths" | "missed"> {
  /** For each, the index of the first step that it predicts. It saw only the steps before. */
  readonly origins: number[];
  /** Whether each held all of its path that was seen. */
  readonly covered: boolean[];
  /** The bands themselves, which are made when first read. */
  readonly bands: Band[];
  /** The band from one origin, up to the length of the series. */
  bandAt(origin: number): Band;
}

/** A band for the next steps of a series, and the record of the bands before it. */
export interface Forecast extends Pick<NamedForecast, "alpha" | "basis" | "proven" | "derived"> {
  /** No single band has a proven probability. */
  readonly guarantee: null;
  /** The band for the next `horizon` steps of every component at once. */
  readonly band: Band;
  /** True if the band holds each step on its own. */
  readonly pointwise?: true;
  /** The record of the earlier bands. */
  readonly backtest: Backtest;
  /** The step that `times` keep to, such as `"1 month"`. */
  readonly step: string | undefined;
  /** The series itself. */
  readonly history: {
    /** The time of each step. */
    readonly times: (number | Date)[];
    /** Its values, `values[component][t]`, with NaN for a gap. */
    readonly values: number[][];
  };
  /** What to know before trusting the band. The library prints nothing, so show these. */
  readonly warnings: string[];
}

/** The series to forecast together, in a table with a record for each step. */
export interface LongSeries<Y extends string> {
  /** The responses. */
  y: ColumnNames<Y>;
  /** See {@link WideSeries}. */
  wide?: false;
}

/** A table with a record for each series, and a column for each time. */
export interface WideSeries {
  /** Says that it is such a table. */
  wide: boolean;
  /** The responses. One whose columns are bare times is called `y`, or what is given here. */
  y?: ColumnNames;
}

/**
 * A band for the next `horizon` steps of each series of a table, on its own calendar. A series that
 * cannot be forecast goes to `skipped`. Each forecast's `basis` and `proven` say what holds of its
 * band; no single band has a guarantee.
 *
 * @example
 * const { forecasts, skipped } = await forecast(sales, { id: "shop", time: "date", y: "units", horizon: 14 });
 */
export function forecast<Data extends Records, const Y extends ColumnOf<Data>>(
  data: Data,
  options: LongSeries<Y> & SeriesOptions<NoInfer<Y>> & { alpha?: number },
): Promise<SeriesForecasts<Y>>;
/** The forecasts of a table at each of several levels, from the same fits. */
export function forecast<Data extends Records, const Y extends ColumnOf<Data>>(
  data: Data,
  options: LongSeries<Y> & SeriesOptions<NoInfer<Y>> & { alpha: readonly number[] },
): Promise<SeriesForecasts<Y>[]>;
/** The forecasts of a table with a record for each series. */
export function forecast(
  data: Records,
  options: WideSeries & SeriesOptions & { alpha?: number },
): Promise<SeriesForecasts>;
/** The same at each of several levels. */
export function forecast(
  data: Records,
  options: WideSeries & SeriesOptions & { alpha: readonly number[] },
): Promise<SeriesForecasts[]>;
/**
 * For one series as numbers: one band for the whole path of the next `horizon` steps. On a long series, the share of paths that
 * such bands miss tends to `alpha` (default 0.1) whatever it does. On a short one nothing is proven,
 * and `basis` says which it is. No single band has a guarantee.
 *
 * @example
 * const { band, backtest } = await forecast({ series, times, horizon: 14 });
 */
export function forecast(options: ForecastOptions & { alpha?: number }): Promise<Forecast>;
/** A forecast at each of several levels, from the same fits. */
export function forecast(
  options: ForecastOptions & { alpha: readonly number[] },
): Promise<Forecast[]>;
export function forecast(data: unknown, options?: unknown): Promise<unknown> {
  // In `list.map(forecast)`, the second argument is an index.
  const hasRecords = typeof options === "object" || Array.isArray(data);
  return hasRecords ? forecastRecords(curves, data, options) : core.forecast(curves, data);
}
