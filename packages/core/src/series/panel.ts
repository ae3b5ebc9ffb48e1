// What goes into `forecastPanel`, and what comes out. An origin t has seen the rows 0 to t - 1 of its
// series. A region is flat: the `horizon` steps of each response in turn.
import type { Table } from "../data/table.js";
import type { ConformalError } from "../error.js";
import type { Accuracy } from "../results.js";
import type { Region } from "../scores/metric.js";
import type { Notice } from "../warning.js";

/** One series on a regular grid of steps. NaN is a gap, in any of its tables. */
export interface PanelSeries {
  /** A row for each step, and a column for each response. Its forecast follows the last row. */
  readonly values: Table;
  /** Where its first row lies among the steps that the panel shares. Default 0. */
  readonly start?: number;
  /** The lengths of its cycles in steps, whole or not. Left out, one is looked for; `[]` means none. */
  readonly periods?: readonly number[];
  /** Covariates that are known in advance: `horizon` more rows than `values`. */
  readonly known?: Table;
  /** Covariates that are known only once their step has passed: as many rows as `values`. */
  readonly past?: Table;
}

/**
 * What the width of a band rests on.
 *
 * - `tracked`: the misses of the series' own earlier bands. Their long-run rate is proven.
 * - `pooled`: the latest errors of the other series. It holds if the next errors are like those.
 * - `model`: the smoothers' own standard errors. Nothing is proven.
 */
export type Basis = "tracked" | "pooled" | "model";

/** What `quantiles`, `above` and `below` ask for. Each is shaped like `lower`, and is for one value at a time. */
export interface ForecastAnswers<T = number[]> {
  /** By their probabilities, such as `"0.1"`. */
  readonly quantiles?: Record<string, T>;
  /** The chance of a value strictly above the threshold. */
  readonly above?: T;
  /** The chance of a value strictly below the threshold. */
  readonly below?: T;
}

/** An interval for one number that sums up the whole horizon. Each list has a value for each response. */
export interface DerivedForecast extends ForecastAnswers {
  /** The forecast of that number. */
  readonly prediction: number[];
  /** The low end of its interval, which holds for each response on its own. */
  readonly lower: number[];
  /** The high end. */
  readonly upper: number[];
  /** What the interval rests on. Where gaps spoil most past paths, it differs from the band's. */
  readonly basis: Basis;
}

/** The mean absolute error of the past predictions, and that of the seasonal naive forecast. */
type Errors = Omit<Accuracy, "rmse">;

/** The earlier bands of the same basis. Where there are none, its means are NaN. */
export interface SeriesBacktest extends Errors {
  readonly missRate: number;
  /** It is 1 where nothing is proven. */
  readonly missRateBound: number;
  readonly meanWidth: number;
  readonly origins: number[];
  readonly covered: boolean[];
  /** The two errors for each response. */
  readonly byResponse: Errors[];
  /** `origin` is checked, and may be the length of the series. */
  regionAt(origin: unknown): Region;
}

/** One series at one level. */
export interface LevelForecast {
  readonly alpha: number;
  readonly basis: Basis;
  /** What is proven, as a sentence for people. */
  readonly proven: string;
  readonly region: Region;
  readonly answers?: ForecastAnswers;
  /** Absent without `derive`. */
  readonly derived?: Record<string, DerivedForecast>;
  readonly backtest: SeriesBacktest;
  /** A place in one has the argument `"series"`, and a row of this series. */
  readonly notices: Notice[];
}

export interface SeriesForecast {
  /** One for each `alpha`, in the order given. */
  readonly levels: LevelForecast[];
  /** How many values were gaps, and how many were set aside as wild. */
  readonly gaps: number;
  readonly wild: number;
  /** The season that the smoothers follow in each response, or 1. */
  readonly periods: number[];
  /** The weight of the regression in each response's latest prediction. The smoothers have the rest. */
  readonly regressionWeights: number[];
}

export interface Skipped {
  /** Why. Its places have the arguments `"series"` and `"x"`. */
  readonly skipped: ConformalError;
}

export interface PanelForecast {
  /** One for each series, in the order given. */
  readonly results: (SeriesForecast | Skipped)[];
  /** Under `total`: the sum of the series, and what became of it. */
  readonly total?: {
    readonly series: PanelSeries & { readonly start: number };
    readonly result: SeriesForecast | Skipped;
  };
}
