import { imputedModel, vectors } from "conformal-core/internal";
import { linear } from "./least-squares.js";
import type { Fit, Model } from "./model.js";

/** A row of numbers in which `null` is a gap, or one such entry where there is one column. */
export type RowWithGaps = ArrayLike<number | null> | number | null;

/** The fit of {@link imputed}. It also shows all that the fit of a built-in model within does. */
export interface ImputedFit extends Fit<RowWithGaps> {
  /** What fills a gap in each covariate: its median in the training rows. */
  readonly medians: number[];
  /** The covariates, counted from 0, whose gaps get an indicator, in the order of those columns. */
  readonly indicators: number[];
  /** Of your own model: what its `fit` returned. */
  readonly fit?: unknown;
}

/**
 * Lets a model take `null` in its covariates, in fitted and in new rows. Each fit fills a gap with
 * the median of its own training rows, and appends an indicator for each covariate that has gaps
 * there. Every method keeps its guarantee, whatever makes a value go missing, but none has a closed form.
 *
 * @param model - Any model of numbers. Default `linear()`.
 * @example
 * const predictor = await split({ x: [[1, null], [2, 5], ...], y, model: imputed(forest()) });
 */
export function imputed(model?: Model<number[], object>): Model<RowWithGaps, ImputedFit> {
  return imputedModel(vectors, model, linear()) as Model<RowWithGaps, ImputedFit>;
}
