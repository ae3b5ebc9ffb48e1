// The predictors whose methods are the same in both twins. Each twin names its own forms of many
// outcomes (`Many`), of one (`One`), and of a `Region`.
import type * as core from "conformal-core";

export interface Fits<Fit, ScaleFit> {
  /** What `model.fit` returned. */
  readonly fit: Fit | undefined;
  /** What `scaleModel.fit` returned. */
  readonly scaleFit: ScaleFit | undefined;
  /** With `partial`, in place of `fit`: that of each response or component. */
  readonly fits?: Fit[];
  /** The same for `scaleFit`. */
  readonly scaleFits?: ScaleFit[];
}

export interface Calibrated<Many, One, Region, Each> extends core.PredictorFacts, core.AnswerFacts {
  /** A region or band around each prediction. Give `scale` if the calibration had it. */
  predict(
    predicted: Many,
    options?: core.NewRowOptions & core.NewAnswerOptions & { scale?: Many },
  ): Promise<Region[]>;
  /** For each prediction, the distribution of each response, or of each point of each component. Not with `partial`. */
  distribution(
    predicted: Many,
    options?: core.DistributionOptions & { scale?: Many },
  ): Promise<core.Distributions<Each>[]>;
  /** How ordinary the outcome `y` would be for this prediction. */
  pValue(predicted: One, y: One, options?: core.PValueOptions & { scale?: One }): Promise<number>;
}

export interface Tracking<One, Region> extends core.OnlineFacts {
  /** The region or band to issue now, for the outcome that is `delay` steps ahead. */
  predict(prediction: One): Region;
  /** The one that the next `update`, or the one `later` after it, judges by. It replays a record. */
  issued(prediction: One, later?: number): Region;
  /** Records the outcome, and says whether it was covered. */
  update(prediction: One, y: One): boolean;
}
