import type { PlottableEnds } from "../input/extent.js";
import { is, type ResultPlotOptions, type Rules, resultRules } from "../input/options.js";

/** What a figure reads of a region. Every region of conformal-multi is one. */
export interface PlottableRegion extends PlottableEnds {
  /** The point prediction, one number per response. */
  readonly prediction: readonly number[];
  /** The low corner of a box that holds the region; `-Infinity` where it is unbounded. */
  readonly lower: readonly number[];
  /** The high corner of that box; `Infinity` where it is unbounded. */
  readonly upper: readonly number[];
  /** The region's form. The default is `"box"`. */
  readonly kind?: "box" | "ellipsoid" | "grid" | "union" | undefined;
  /**
   * For an ellipsoid, the matrix A of (y - prediction)ᵀ A⁻¹ (y - prediction) ≤ 1. One that has none,
   * because it was cut or transformed, is traced with `contains`.
   */
  readonly shape?: readonly (readonly number[])[] | undefined;
  /** For a union, the ellipsoids that make it up. */
  readonly parts?: readonly PlottableRegion[] | undefined;
  /** For a grid region, the rising candidate values of each response. */
  readonly axes?: readonly (readonly number[])[] | undefined;
  /** For a grid region, the p-value of every candidate, the first axis running fastest. */
  readonly pValues?: readonly number[] | undefined;
  /** For a grid region, the level that the p-value of an accepted candidate exceeds. */
  readonly alpha?: number | undefined;
  /** For one response, the separate intervals that make up the region. */
  readonly pieces?: readonly (readonly [number, number])[] | undefined;
  /** Whether the region holds a response. Without it, the pieces or the box decide. */
  contains?(y: number[]): boolean;
}

/** The options of {@link plotRegions}. */
export interface RegionPlotOptions extends ResultPlotOptions {
  /**
   * What to draw.
   *
   * - `"p-values"`: for grid regions, a heat map per row (a curve, for one response).
   * - `"plane"`: a panel per row, with the regions of all methods laid over one another.
   * - `"intervals"`: each response against each covariate, with an interval per row.
   *
   * The default is `"p-values"` for the grid regions of one method; `"plane"` for two responses,
   * unless `x` comes with several rows of one method or with more than 12; and else `"intervals"`.
   */
  view?: "p-values" | "plane" | "intervals";
  /** A name for each response. The default is y1, y2, ... */
  responses?: readonly string[];
  /** The true responses of each row, or `null` where they are not known. */
  observed?: readonly (readonly number[] | number | null)[];
  /** The covariates of each row, for the intervals. Without them the rows stand in their order. */
  x?: readonly (readonly (number | string | boolean | Date)[] | number)[];
  /** A name for each column of `x`. The default is x1, x2, ... */
  covariates?: readonly string[];
  /** Past responses, drawn as grey points behind the regions in the plane. */
  data?: readonly (readonly number[])[];
  /** The indices of the two responses for the plane or a heat map. The default is every pair. */
  pair?: readonly [number, number];
  /** The ends of the responses' axes, for all responses or for each. */
  axisLimits?: readonly [number, number] | readonly (readonly [number, number])[];
  /** Whether all panels have the same response axes. The default is `false`. */
  sameScale?: boolean;
  /** A CSS colour, or one for each method. The defaults suit colour-blind readers. */
  fill?: string | readonly string[];
}

export const regionRules: Rules<RegionPlotOptions> = {
  view: is.oneOf("p-values", "plane", "intervals"),
  responses: is.texts,
  x: is.list,
  covariates: is.texts,
  pair: is.list,
  axisLimits: is.list,
  ...resultRules,
};
