import { imputedModel } from "conformal-core/internal";
import { curves } from "../twin.js";
import { concurrent } from "./least-squares.js";
import type { CurveRows, Fit } from "./model.js";

/** One observation's covariates, in which `null` stands for a number, a curve or a point of one. */
export type CovariatesWithGaps =
  ArrayLike<ArrayLike<number | null> | number | null> | number | null;

/** The fit of {@link imputed}. It also shows all that the fit of a built-in model within does. */
export interface ImputedFit extends Fit<CovariatesWithGaps> {
  /** What fills a gap in each covariate: its median in the training part, point by point. */
  readonly medians: (number | number[])[];
  /** The covariates, counted from 0, whose gaps get an indicator, in the order of those. */
  readonly indicators: number[];
  /** Of your own model: what its `fit` returned. */
  readonly fit?: unknown;
}

/** What {@link imputed} gives. */
export interface ImputedModel {
  /** Fits all the curves. It gives a promise only around your own model. */
  fit(x: CovariatesWithGaps[], y: CurveRows): ImputedFit | Promise<ImputedFit>;
}

/**
 * Lets a model take `null` in its covariates, in fitted and in new observations. Each fit fills a
 * gap with the median of its own training part, and appends an indicator for each covariate that has
 * gaps there. Every method keeps its guarantee, but `full`, which needs a closed form, refuses it.
 *
 * @param model - Any model of numbers and curves. Default `concurrent()`; in {@link irregular}, the spline.
 * @example
 * const predictor = await split({ x: [[1, null], [2, 5], ...], y, model: imputed() });
 */
export function imputed(model?: {
  fit(x: never, y: never, context: never): unknown;
}): ImputedModel {
  return imputedModel(curves, model, concurrent()) as ImputedModel;
}
