import type * as core from "conformal-core";
import type { Basis, DerivedForecast, ForecastAnswers } from "conformal-core/internal";
import type {
  AnyModel,
  ColumnNames,
  ColumnRoles,
  MethodChoice,
  NewRecordOptions,
  Records,
  Warning,
} from "../records/types.js";

/** The options of `forecast` on records, beside `y` and `alpha`. */
export interface SeriesOptions<Y extends string = string>
  extends Pick<ColumnRoles, "categorical" | "na" | "decimal" | "dateOrder">,
    Pick<MethodChoice<Y>, "limits" | "transform" | "side">,
    Pick<NewRecordOptions<Y>, "above" | "below">,
    core.WorkOptions {
  /** How many steps the band holds at once. */
  horizon: number;
  /** A column of times; a date and a time of day; or a date in parts. Without it, the records are the steps. */
  time?: ColumnNames;
  /** What tells several series apart. */
  id?: ColumnNames;
  /** Covariates that are known in advance. Their next values are in `future`, or in records with empty responses. */
  x?: ColumnNames;
  /** The covariates of the steps to come, with `time` and, unless they are for every series, `id`. */
  future?: Records;
  /** Bins the records by `"hour"`, `"day"`, `"week"`, `"month"`, `"quarter"`, `"year"`, or the like of `"15 minutes"`. */
  every?: string;
  /** What the records of one step come to. Without it, two in one step are a fault. */
  aggregate?: "sum" | "mean" | "last";
  /** What a step with no record was. Default `"gap"`, but `"zero"` under `aggregate: "sum"`. */
  absent?: "gap" | "zero";
  /** The zone of the calendar, such as `"Europe/Rome"`. By default times are taken, and given back, as written. */
  timeZone?: string;
  /** Adds a series with the id `"total"`: the sum of the others, with a band of its own. */
  total?: boolean;
  /** Whether the band holds each step of each response on its own, and not the whole path. */
  pointwise?: boolean;
  /** Numbers that sum up each response's path, each with an interval of its own in `derived`. */
  derive?: readonly ("sum" | "mean" | "max" | "min")[] | Record<string, (path: number[]) => number>;
  /** Probabilities, such as `[0.1, 0.5, 0.9]`. Each step, and each derived number, gets those quantiles. */
  quantiles?: number | readonly number[];
  /** How many of the latest values the regression sees, or which: 1 is the latest. By default, they suit the step. */
  lags?: number | ArrayLike<number>;
  /** Any curve model, in place of exponential smoothing and the ridge regression. */
  model?: AnyModel;
  /** What each point's error is divided by in a tracked band. Default `"st-dev"`. */
  modulation?: core.Modulation;
}

/** What it took to put a series on its steps. */
export interface SeriesCounts {
  /** The steps of its history. */
  readonly steps: number;
  /** Those that had no record, and are gaps. */
  readonly absent: number;
  /** Those that had no record, and count as 0. */
  readonly zeros: number;
  /** The values that were empty, and are gaps too. */
  readonly empty: number;
  /** The records that `aggregate` combined. */
  readonly binned: number;
  /** The records whose times were moved to the nearest step. */
  readonly moved: number;
  /** The records that were left out: off the step, in an hour that came twice, or in a partial bin. */
  readonly setAside: number;
  /** The values that were so far from the rest that no fit used them. */
  readonly wild: number;
}

/** A band over some steps of one series. */
export interface SeriesBand<Y extends string = string> {
  /** The label of the series. It is `"next"` without `id`. */
  readonly id: string;
  /** The time of each step: a number, or a date or a clock time as ISO text. */
  readonly times: (string | number)[];
  /** The prediction of each response. */
  readonly prediction: Record<Y, number[]>;
  /** The lower edge. */
  readonly lower: Record<Y, number[]>;
  /** The upper edge. */
  readonly upper: Record<Y, number[]>;
}

/** A band that would have been issued earlier, from what was known by then. */
export interface PastBand<Y extends string = string> extends SeriesBand<Y> {
  /** What happened. A gap is null. */
  readonly observed: Record<Y, (number | null)[]>;
  /** Whether it held all of that. */
  readonly covered: boolean;
}

/** How the earlier bands did. Where there are none, its means are NaN, and null in JSON. */
export interface BacktestRecord {
  /** How many there are. */
  readonly paths: number;
  /** How many of them missed their path somewhere. */
  readonly missed: number;
  /** The share of paths missed; under `pointwise`, of values. */
  readonly missRate: number;
  /** How far `missRate` can be from alpha, whatever the series. It is 1 where nothing is proven. */
  readonly missRateBound: number;
  /** The mean of their widths. */
  readonly meanWidth: number;
  /** The mean absolute error of their predictions. */
  readonly mae: number;
  /** That of the seasonal naive forecast, which repeats the latest cycle, on the same values. */
  readonly baselineMae: number;
}

/** The forecast of one series. `JSON.stringify` writes an infinite end as text. */
export interface NamedForecast<Y extends string = string>
  extends SeriesBand<Y>,
    ForecastAnswers<Record<Y, number[]>> {
  /** The share of paths that it aims to miss in the long run. */
  readonly alpha: number;
  /** What the width of the band rests on. */
  readonly basis: Basis;
  /** What is proven of it, as a sentence to show. */
  readonly proven: string;
  /** The step that the series keeps to, such as `"1 month"`. */
  readonly step: string;
  /** Under `derive`, an interval for each of its names. Its lists are in the order of `y`. */
  readonly derived?: Record<string, DerivedForecast>;
  /** The record of the earlier bands. */
  readonly backtest: BacktestRecord & {
    /** The bands themselves. They are made when first read, and JSON leaves them out. */
    readonly bands: PastBand<Y>[];
  };
  /** What was bridged, binned or set aside. */
  readonly counts: SeriesCounts;
  /** What to know about this series, and about the table. */
  readonly warnings: Warning[];
}

/** What `forecast` gives for records. */
export interface SeriesForecasts<Y extends string = string> {
  /** One for each series that could be forecast, in the order of their ids. The total is last. */
  readonly forecasts: NamedForecast<Y>[];
  /** The others. */
  readonly skipped: {
    /** The label of the series. */
    readonly id: string;
    /** Why it has no forecast, and what to do. */
    readonly reason: string;
  }[];
  /** The warnings of all the series, with alike ones gathered. The library prints nothing, so show these. */
  readonly warnings: Warning[];
}
