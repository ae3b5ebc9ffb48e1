import type { BandPlotOptions, PlottableBand } from "../bands/options.js";
import { type FigureOptions, figureRules, is, type Rules } from "../input/options.js";

/** What a figure reads of a forecast. Whatever `forecast` of conformal-fd returns is one. */
export interface PlottableForecast {
  /** The share of paths that it aims to miss. */
  readonly alpha: number;
  /** What the width of the band rests on. Only a `"tracked"` one has a miss rate to follow. */
  readonly basis?: string;
  /** What is proven of it, which the figure says. */
  readonly proven?: string;
  /** Whether the band holds each step on its own. */
  readonly pointwise?: boolean;
  /** The band for the steps to come. */
  readonly band: PlottableBand;
  /** The series so far. */
  readonly history: {
    /** The time of each step. */
    readonly times: readonly (number | Date)[];
    /** Its values, `[component][t]`. */
    readonly values: readonly (readonly number[])[];
  };
  /** The record of the earlier bands. */
  readonly backtest: {
    /** For each, the index of the first step that it predicts. */
    readonly origins: readonly number[];
    /** Whether each held its whole path. */
    readonly covered: readonly boolean[];
    /** The share of paths missed; under `pointwise`, of values. */
    readonly missRate?: number;
    /** The band from one origin. */
    bandAt(origin: number): PlottableBand;
  };
}

/** The options of {@link plotForecast}. */
export interface ForecastPlotOptions
  extends FigureOptions,
    Pick<BandPlotOptions, "xLabel" | "yLabels" | "yLimits" | "timeZone"> {
  /** How many past steps to draw. The default is eight horizons, and at least 60. */
  steps?: number;
}

export const forecastRules: Rules<ForecastPlotOptions> = {
  steps: is.between(1, 10_000),
  xLabel: is.text,
  yLabels: is.texts,
  yLimits: is.list,
  timeZone: is.text,
  ...figureRules,
};
