import type { Modulation, ResponseOptions, WorkOptions } from "conformal-core";
import * as core from "conformal-core/internal";
import type { Band } from "./band.js";
import type { Model } from "./models/model.js";
import { curves } from "./twin.js";

/** The options of {@link forecast}, beside `alpha`. */
export interface ForecastOptions extends ResponseOptions, Omit<WorkOptions, "executor"> {
  /** `series[t]` is a number, or a list with one for each component. The steps are even, with no gaps. */
  series: ArrayLike<number | ArrayLike<number>>;
  /** How many steps the band holds at once. */
  horizon: number;
  /**
   * The time of each step. Dates, which are read in UTC, give lags and calendar terms that suit the
   * step. The band's grid continues them, unless they run on past the series. Default 0, 1, 2, …
   */
  times?: ArrayLike<Date> | ArrayLike<number>;
  /** How many of the latest values the model sees, or which: 1 is the latest. By default, they suit the step. */
  lags?: number | ArrayLike<number>;
  /** Covariates that are known in advance: a row for each step, and for the `horizon` steps to come. */
  x?: ArrayLike<number | ArrayLike<number>>;
  /**
   * Any curve model, in place of a ridge regression that is tuned on the past. A row of its `x` holds
   * each component's lags and then the calendar terms, as numbers, and then each covariate as a curve.
   */
  model?: Model<(number | number[])[]>;
  /** What each point's error is divided by, taken from recent errors. Default `"st-dev"`. */
  modulation?: Modulation;
}

/** How the bands did that would have been issued at each past step, from what was known by then. */
export interface Backtest {
  /** The share of them that missed their path at one point or more. */
  readonly missRate: number;
  /** How far `missRate` can be from alpha, whatever the series. */
  readonly missRateBound: number;
  /** The mean of their widths. */
  readonly meanWidth: number;
  /** For each, the index of the first step that it predicts. It saw only the steps before. */
  readonly origins: number[];
  /** Whether each held its whole path. */
  readonly covered: boolean[];
  /** The bands themselves, which are made when first read. */
  readonly bands: Band[];
  /** The band from one origin, up to the length of the series. */
  bandAt(origin: number): Band;
}

/** A band for the next steps of a series, and the record of the bands before it. */
export interface Forecast {
  /** The share of paths that it aims to miss in the long run. */
  readonly alpha: number;
  /** No single band has a proven probability. */
  readonly guarantee: null;
  /** The band for the next `horizon` steps of every component at once. */
  readonly band: Band;
  /** The record of the earlier bands. */
  readonly backtest: Backtest;
  /** The step that `times` keep to, such as `"1 month"`. */
  readonly step: string | undefined;
  /** The series itself. */
  readonly history: {
    /** The time of each step. */
    readonly times: (number | Date)[];
    /** Its values, `values[component][t]`. */
    readonly values: number[][];
  };
  /** What to know before trusting the band. The library prints nothing, so show these. */
  readonly warnings: string[];
}

/**
 * One band for the whole path of the next `horizon` steps. The share of paths that such bands miss
 * tends to `alpha` (default 0.1) whatever the series does; no single band has a guarantee.
 *
 * @example
 * const { band, backtest } = await forecast({ series, times, horizon: 14 });
 */
export function forecast(options: ForecastOptions & { alpha?: number }): Promise<Forecast>;
/** A forecast at each of several levels, from the same fits. */
export function forecast(
  options: ForecastOptions & { alpha: readonly number[] },
): Promise<Forecast[]>;
export function forecast(options: ForecastOptions): Promise<Forecast | Forecast[]> {
  return core.forecast(curves, options);
}
