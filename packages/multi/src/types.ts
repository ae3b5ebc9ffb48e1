import type {
  AnswerFacts,
  Distribution,
  DistributionOptions,
  Distributions,
  FoldExtras,
  NewAnswerOptions,
  NewRowOptions,
  NumberRows,
  PartialOptions,
  PredictorFacts,
  PValueOptions,
  Region,
  Score,
} from "conformal-core";
import type { Calibrated, Fits, Tracking } from "conformal-table/internal";
import type { BuiltInModel, Fit, Model, NumberRow, Rows } from "./models/model.js";

/** The choice of score. */
export interface ScoreOptions {
  /** The shape of the region. Default `"max"`, for which `lower` and `upper` are the region itself. */
  score?: Score;
}

/** The data and the model that every fitting method takes. Nothing in it is changed. */
export interface Data<X = NumberRow, F = Fit<X>> extends ScoreOptions {
  /** The covariates, a row for each outcome. Built-in models take numbers; your own takes anything. */
  x: Rows<X>;
  /** The outcomes: rows of numbers, a plain list for one response, or a `Matrix`. */
  y: NumberRows;
  /** The regression model. Default `linear()`. */
  model?: Model<X, F>;
  /** A second model, fitted to the absolute residuals, which makes regions wider where noise is. */
  scaleModel?: Model<X>;
}

/** A row of covariates, with `null` for a gap. */
export type GappedRow = ArrayLike<number | null> | number | null;

/** The data that `auto` takes. Nothing in it is changed. */
export interface AutoData<X = GappedRow> extends Pick<Data, "y" | "score"> {
  /** The covariates, rows of numbers, with `null` for a gap. */
  x: Rows<X>;
  /**
   * The candidates, built-in or your own. By default ridge regression, `forest()`, `kernelRidge()`
   * and, from 200 training rows up, `boosting()`.
   */
  models?: readonly (Model<X> | BuiltInModel<never, unknown>)[];
}

/** A trained model's output on rows that it has not seen. */
export interface PredictedData extends Pick<Data, "y" | "score"> {
  /** The model's predictions of `y`. */
  predicted: NumberRows;
  /** How large the model expects each error to be, above 0. It takes the modulation's place. */
  scale?: NumberRows;
}

/** The data as it is or, with `partial: true`, with `null` for any response of `y`. */
export type MaybePartial<D extends { y: unknown }> =
  | (D & { partial?: false })
  | (Omit<D, "y"> &
      PartialOptions & { y: D["y"] | ArrayLike<ArrayLike<number | null> | number | null> });

/** A quantile model's output. */
export interface Quantiles {
  /** Its low quantile of each response, such as the 5% one. */
  lower: NumberRows;
  /** Its high quantile. */
  upper: NumberRows;
}

/** A quantile model's output on rows that it has not seen. */
export interface QuantileData extends Quantiles, Pick<Data, "y"> {}

/** Gives regions for new rows. */
export interface Predictor<X = NumberRow> extends PredictorFacts {
  /** A region for each row of `xNew`. */
  predict(xNew: Rows<X>, options?: NewRowOptions): Promise<Region[]>;
}

/** A predictor that can also test a single outcome. */
export interface TestingPredictor<X = NumberRow> extends Predictor<X> {
  /** How ordinary outcome `y` would be at covariates `x`. The region holds those above alpha. */
  pValue(x: X, y: NumberRow, options?: PValueOptions): Promise<number>;
}

/** A predictor that also answers for one number at a time. */
export interface AnsweringPredictor<X = NumberRow> extends TestingPredictor<X>, AnswerFacts {
  /** A region for each row of `xNew`. */
  predict(xNew: Rows<X>, options?: NewRowOptions & NewAnswerOptions): Promise<Region[]>;
  /** For each row of `xNew`, the distribution of each response. Not with `folds` or `partial`. */
  distribution(
    xNew: Rows<X>,
    options?: DistributionOptions,
  ): Promise<Distributions<Distribution[]>[]>;
}

/** The fits behind a predictor that has just one. They are `undefined` if they live in a worker. */
export interface OneFit<X = NumberRow, F = Fit<X>> extends Fits<F, Fit<X>> {}

/** Gives regions around a trained model's new predictions. */
export interface CalibratedPredictor
  extends Calibrated<NumberRows, NumberRow, Region, Distribution[]> {}

/** Gives regions from a quantile model's new output. */
export interface QuantilePredictor extends PredictorFacts {
  /** A box for each row, with the midpoint of the quantiles as its `prediction`. */
  predict(quantiles: Quantiles, options?: NewRowOptions): Promise<Region[]>;
}

/** Follows a series, one outcome at a time. */
export interface OnlinePredictor extends Tracking<NumberRow, Region> {}

/** The training part of one fold. It can be spread straight into a method's options. */
export interface Fold<X = NumberRow> extends FoldExtras {
  /** Its covariates. */
  x: X[];
  /** Its outcomes, in the form given. */
  y: NumberRows;
}

/** What to compare, and on which data. */
export interface Comparison<X = NumberRow, Name extends string = string>
  extends Pick<Data<X>, "x" | "y"> {
  /**
   * For each name, a function that makes a predictor from a fold's training part. One that returns
   * a new `online` predictor is run along all the rows in order, with `x` as its predictions.
   */
  methods: Record<
    Name,
    (fold: Fold<X>) => Promise<Predictor<X> | CalibratedPredictor> | OnlinePredictor
  >;
}
