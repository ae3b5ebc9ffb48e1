import type { PlottableEnds } from "../input/extent.js";
import { is, type ResultPlotOptions, type Rules, resultRules } from "../input/options.js";

/** Where a curve is measured: at a number, at an instant or, for a surface, at two numbers. */
export type PlottablePoint = number | Date | readonly number[];

/** What a figure reads of a band, each list as `[component][point]`. Every band of conformal-fd is one. */
export interface PlottableBand extends PlottableEnds {
  /** The predicted curves. */
  readonly prediction: readonly (readonly number[])[];
  /** The lower edge; `-Infinity` where the band is unbounded. */
  readonly lower: readonly (readonly number[])[];
  /** The upper edge; `Infinity` where the band is unbounded. */
  readonly upper: readonly (readonly number[])[];
  /** The points of each component. The default is 0, 1, 2, ... */
  readonly grid?: readonly (readonly PlottablePoint[])[];
  /** Quantiles of each point, by their probabilities, such as `"0.1"`. They are drawn as a fan. */
  readonly quantiles?: Readonly<Record<string, readonly (readonly number[])[]>> | undefined;
}

/** The curves of one subject, as `[component][point]`, or `[point]` for one component. `null` is a gap. */
export type PlottableCurves = readonly (readonly (number | null)[])[] | readonly (number | null)[];

/** The options of {@link plotBands}. */
export interface BandPlotOptions extends ResultPlotOptions {
  /** The true curves of each band, or `null` where they are not known. */
  observed?: readonly (PlottableCurves | null)[];
  /** Past curves, drawn in grey behind the bands. They lie on the band's grid, or at `dataTimes`. */
  data?: readonly PlottableCurves[];
  /** The times of each entry of `data`, where subjects have their own. The x axis grows to hold them. */
  dataTimes?: readonly (readonly (number | Date)[])[];
  /** For each band, the indices of the entries of `data` that are of its kind. Only those are drawn behind it. */
  dataOf?: readonly (readonly number[])[];
  /** What was known of each curve before its band starts, as `[band][component]` lists of `[time, value]`. */
  given?: readonly (readonly (readonly (readonly number[])[])[])[];
  /** A heading for the panels of each component. */
  titles?: readonly string[];
  /** The label of each component's y axis, or of a surface's colour bar. The default is y1, y2, ... */
  yLabels?: readonly string[];
  /** The label of the x axis. */
  xLabel?: string;
  /** A name for each point of the grid, to stand on the x axis in place of its number. */
  pointLabels?: readonly string[];
  /** The labels of a surface's two axes. */
  surfaceLabels?: readonly [string, string];
  /** The ends of the y axis (or colour bar), for all components or for each. */
  yLimits?: readonly [number, number] | readonly (readonly [number, number])[];
  /** Points to draw the curves at in place of the band's own, as `[component][point]`. */
  grid?: readonly (readonly PlottablePoint[])[];
  /**
   * Labels the x axis with dates, or with the time of day alone. Numbers on the grid then count
   * milliseconds, as in a `Date`. The default is `"date"` for a grid of dates.
   */
  timeAxis?: "date" | "clock";
  /**
   * Whether a component has the same y axis in all its panels. By default it has, but a band that
   * would flatten the others gets an axis of its own.
   */
  sameScale?: boolean;
  /** The CSS colour of the band, or one for each method. The default is blue. */
  fill?: string | readonly string[];
}

export const bandRules: Rules<BandPlotOptions> = {
  dataTimes: is.list,
  dataOf: is.list,
  given: is.list,
  titles: is.texts,
  yLabels: is.texts,
  xLabel: is.text,
  pointLabels: is.texts,
  surfaceLabels: is.texts,
  yLimits: is.list,
  grid: is.list,
  timeAxis: is.oneOf("date", "clock"),
  ...resultRules,
};
