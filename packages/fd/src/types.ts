import type {
  AnswerFacts,
  Distribution,
  DistributionOptions,
  Distributions,
  FoldExtras,
  Label,
  NewAnswerOptions,
  NewRowOptions,
  PartialOptions,
  PredictorFacts,
  PValueOptions,
} from "conformal-core";
import type { Calibrated, Fits, Tracking } from "conformal-table/internal";
import type { Band } from "./band.js";
import type { Grid } from "./grid.js";
import type { BuiltInModel, Covariates, CurveRows, Fit, Model } from "./models/model.js";
import type { Curves } from "./read-curves.js";

/** Where the curves are observed. */
export interface GridOptions {
  /** The points of each component. They may be uneven. Default 0, 1, 2, … */
  grid?: Grid;
}

/** Observed curves. */
export interface Observations extends GridOptions {
  /** `y[i][component][t]`, or `y[i][t]` for one component. Components may differ in length. */
  y: CurveRows;
  /** Not used. It is accepted so that what a converter gives can be spread into the options. */
  ids?: ArrayLike<Label>;
}

/** The data and the model that every fitting method takes. Nothing in it is changed. */
export interface Data<X = Covariates, F = Fit<X>> extends Observations {
  /** `x[i][covariate]`, each a curve or a number. Your own model takes anything. */
  x?: ArrayLike<X> | undefined;
  /** The regression model. Default `concurrent()` with `x`, and `mean()` without. */
  model?: Model<X, F>;
  /** A second model, fitted to the absolute residuals, which makes bands wider where noise is. */
  scaleModel?: Model<X>;
}

/** One observation's covariates, with `null` for a missing number, curve or point. */
export type GappedCovariates = ArrayLike<ArrayLike<number | null> | number | null> | number | null;

/** The data that `auto` takes. Nothing in it is changed. */
export interface AutoData<X = GappedCovariates> extends Observations {
  /** The covariates, each a number or a curve on any grid, with `null` for a gap. */
  x?: ArrayLike<X> | undefined;
  /**
   * The candidates, built-in or your own. By default ridge regression, `forest()`, `kernelRidge()`
   * and, from 200 training rows up, `boosting()`; also a penalised `concurrent()` where it applies.
   */
  models?: readonly (Model<X> | BuiltInModel<never, unknown>)[];
}

/** A trained model's output on curves that it has not seen. */
export interface PredictedData extends Observations {
  /** The model's predictions of `y`. */
  predicted: CurveRows;
  /** How large the model expects each error to be, above 0. It takes the modulation's place. */
  scale?: CurveRows;
}

/** The data as it is or, with `partial: true`, with `null` for any component of `y`. */
export type MaybePartial<D extends { y: unknown }> =
  | (D & { partial?: false })
  | (Omit<D, "y"> &
      PartialOptions & { y: D["y"] | ArrayLike<ArrayLike<ArrayLike<number> | null>> });

/** A quantile model's output. */
export interface Quantiles {
  /** Its low quantile curves. */
  lower: CurveRows;
  /** Its high quantile curves. */
  upper: CurveRows;
}

/** Gives bands for new observations. */
export interface Predictor<X = Covariates> extends PredictorFacts {
  /**
   * A band for each entry of `xNew`. Without it, the bands at the calibration observations (split)
   * or at all of them; with no covariates those are all the same, and `[[]]` asks for just one.
   */
  predict(xNew?: ArrayLike<X>, options?: NewRowOptions): Promise<Band[]>;
}

/** A predictor that can also test a single observation. */
export interface TestingPredictor<X = Covariates> extends Predictor<X> {
  /** How ordinary the curves `y` would be at covariates `x`. The band holds all those above alpha. */
  pValue(x: X | undefined, y: Curves, options?: PValueOptions): Promise<number>;
}

/** A predictor that also answers for one number at a time. */
export interface AnsweringPredictor<X = Covariates> extends TestingPredictor<X>, AnswerFacts {
  /** A band for each row of `xNew`. */
  predict(xNew?: ArrayLike<X>, options?: NewRowOptions & NewAnswerOptions): Promise<Band[]>;
  /** For each row of `xNew`, the distribution of each point of each component. Not with `folds` or `partial`. */
  distribution(
    xNew?: ArrayLike<X>,
    options?: DistributionOptions,
  ): Promise<Distributions<Distribution[][]>[]>;
}

/** The fits behind a predictor that has just one. They are `undefined` if they live in a worker. */
export interface OneFit<X = Covariates, F = Fit<X>> extends Fits<F, Fit<X>> {}

/** Gives bands around a trained model's new predictions. */
export interface CalibratedPredictor
  extends Calibrated<CurveRows, Curves, Band, Distribution[][]> {}

/** Gives bands from a quantile model's new output. */
export interface QuantilePredictor extends PredictorFacts {
  /** A band for each observation, with the midpoint of the quantiles as its `prediction`. */
  predict(quantiles: Quantiles, options?: NewRowOptions): Promise<Band[]>;
}

/** Follows a series of curves, one observation at a time. */
export interface OnlinePredictor extends Tracking<Curves, Band> {}

/** The training part of one fold. It can be spread straight into a method's options. */
export interface Fold<X = Covariates> extends FoldExtras, Observations {
  /** Its covariates, if there are any. */
  x?: X[];
}

/** What to compare, and on which data. */
export interface Comparison<X = Covariates, Name extends string = string> extends Observations {
  /** The covariates. */
  x?: ArrayLike<X> | undefined;
  /**
   * For each name, a function that makes a predictor from a fold's training part. One that returns
   * a new `online` predictor is run along all the curves in order, with `x` as its predictions.
   */
  methods: Record<
    Name,
    (fold: Fold<X>) => Promise<Predictor<X> | CalibratedPredictor> | OnlinePredictor
  >;
}
