import type {
  AnswerOptions,
  AutoFacts,
  AutoOptions,
  CvPlusOptions,
  Evaluation,
  EvaluationOptions,
  GridOptions,
  JackknifePlusOptions,
  LoadOptions,
  MethodOptions,
  MultiSplitOptions,
  NumbersUnless,
  OnlineOptions,
  PredictorFacts,
  SplitOptions,
} from "conformal-core";
import * as core from "conformal-core/internal";
import type { ColumnOf, ColumnRoles, EvaluationChoice, Records } from "conformal-table";
import { evaluateAny } from "conformal-table/internal";
import type { Fit, NumberRow, Rows } from "./models/model.js";
import type {
  AnsweringPredictor,
  AutoData,
  CalibratedPredictor,
  Comparison,
  Data,
  GappedRow,
  MaybePartial,
  OneFit,
  OnlinePredictor,
  PredictedData,
  Predictor,
  QuantileData,
  QuantilePredictor,
  ScoreOptions,
  TestingPredictor,
} from "./types.js";

/**
 * Small regions with nothing to tune. It stacks several models, learns where the noise is large and what
 * shape it has, and then calibrates on rows that it kept back. Covers at least 1 - alpha.
 *
 * @example
 * const predictor = await auto({ x, y, alpha: 0.1 });
 * const [region] = await predictor.predict(xNew);
 * console.log(predictor.choices.models);
 */
export function auto<X = GappedRow, Own = undefined>(
  options: AutoData<X> & AutoOptions & NumbersUnless<"models", Own, Rows<GappedRow>>,
): Promise<AnsweringPredictor<X | GappedRow> & AutoFacts> {
  return core.auto(core.vectors, options) as Promise<AnsweringPredictor<X | GappedRow> & AutoFacts>;
}

/**
 * Split conformal: trains on some rows and calibrates on the rest. One fit; covers at least
 * 1 - alpha with any model. At alpha 0.1 it needs 9 calibration rows.
 *
 * @example
 * const predictor = await split({ x, y, alpha: 0.1, seed: 1 });
 * const [region] = await predictor.predict(xNew);
 */
export function split<X = NumberRow, F extends Fit<X> = Fit<X>, Own = undefined>(
  options: MaybePartial<Data<X, F>> &
    SplitOptions &
    AnswerOptions &
    NumbersUnless<"model", Own, Rows<GappedRow>>,
): Promise<AnsweringPredictor<X> & OneFit<X, F>> {
  return core.split(core.vectors, options) as Promise<AnsweringPredictor<X> & OneFit<X, F>>;
}

/**
 * The classic jackknife: centres a quantile of the leave-one-out scores on the fit to all rows. It
 * has no guarantee; {@link jackknifePlus} costs the same and has one.
 */
export function jackknife<X = NumberRow, F extends Fit<X> = Fit<X>, Own = undefined>(
  options: Data<X, F> & MethodOptions & NumbersUnless<"model", Own, Rows<GappedRow>>,
): Promise<Predictor<X> & OneFit<X, F>> {
  return core.jackknife(core.vectors, options) as Promise<Predictor<X> & OneFit<X, F>>;
}

/**
 * Jackknife+: every row both trains and calibrates. Gives a box that covers at least 1 - 2 alpha,
 * and about 1 - alpha in practice. It takes n + 1 fits, or one with `mean()` or `linear()`.
 *
 * @example
 * const predictor = await jackknifePlus({ x, y, model: linear() });
 */
export function jackknifePlus<X = NumberRow, Own = undefined>(
  options: Data<X> & JackknifePlusOptions & NumbersUnless<"model", Own, Rows<GappedRow>>,
): Promise<Predictor<X>> {
  return core.jackknifePlus(core.vectors, options);
}

/**
 * CV+: jackknife+ that leaves out a fold at a time, for a model too costly to fit n times. Its
 * guarantee is a little below 1 - 2 alpha, and its coverage about 1 - alpha in practice.
 */
export function cvPlus<X = NumberRow, Own = undefined>(
  options: Data<X> & CvPlusOptions & NumbersUnless<"model", Own, Rows<GappedRow>>,
): Promise<Predictor<X>> {
  return core.cvPlus(core.vectors, options);
}

/**
 * Multi split: combines many splits into one box, so that the result depends little on the luck of
 * any one. The vote covers at least 1 - alpha. At alpha 0.1 a split needs 19 calibration rows.
 */
export function multiSplit<X = NumberRow, Own = undefined>(
  options: Data<X> & MultiSplitOptions & NumbersUnless<"model", Own, Rows<GappedRow>>,
): Promise<Predictor<X>> {
  return core.multiSplit(core.vectors, options);
}

/**
 * Full conformal: uses every row and covers at least 1 - alpha. With `mean()` or `linear()`, the
 * `max` score and no `grid`, it gives a box in closed form for any number of responses. Otherwise
 * it tests a grid of candidates, which suits up to three responses. `pValue` needs no grid.
 *
 * @example
 * const predictor = await full({ x, y, score: "mahalanobis", grid: { points: 200 } });
 */
export function full<X = NumberRow, Own = undefined>(
  options: Data<X> &
    MethodOptions & { grid?: GridOptions } & NumbersUnless<"model", Own, Rows<GappedRow>>,
): Promise<TestingPredictor<X>> {
  return core.full(core.vectors, options);
}

/**
 * Regions for a model that is already trained, perhaps in another language, from its predictions
 * on rows that it has not seen. Covers at least 1 - alpha.
 *
 * @example
 * const predictor = await calibrate({ y, predicted });
 * const regions = await predictor.predict(newPredictions);
 */
export function calibrate(
  options: MaybePartial<PredictedData> & SplitOptions & AnswerOptions,
): Promise<CalibratedPredictor> {
  return core.calibrate(core.vectors, options) as Promise<CalibratedPredictor>;
}

/**
 * Moves the ends given by a trained quantile model until they cover at least 1 - alpha jointly.
 * The boxes keep the model's asymmetry, which suits skewed noise.
 */
export function calibrateQuantiles(
  options: QuantileData & SplitOptions,
): Promise<QuantilePredictor> {
  return core.calibrateQuantiles(core.vectors, options);
}

/**
 * Follows a time series, and adapts so that the share of misses tends to alpha whatever the data
 * do. No single region has a guarantee.
 *
 * @example
 * const tracker = online({ alpha: 0.1 });
 * const region = tracker.predict([21.5, 12]);
 * tracker.update([21.5, 12], [23, 11.5]);
 */
export function online(options?: OnlineOptions & ScoreOptions): OnlinePredictor {
  return core.online(core.vectors, options);
}

/**
 * Compares methods on records, as {@link fit} would run them. What is learnt of the columns is learnt
 * anew in each fold.
 *
 * @example
 * const results = await evaluate(houses, { y: "price", methods: ["auto", "split"] });
 */
export function evaluate<
  Data extends Records,
  const Y extends ColumnOf<Data>,
  const Label extends string = string,
>(
  data: Data,
  options: ColumnRoles<Y> & EvaluationChoice<NoInfer<Y>, Label>,
): Promise<Record<Label, Evaluation>>;
/**
 * Compares methods by their coverage and the volume of their regions on held-out rows.
 *
 * @example
 * const results = await evaluate({ x, y, methods: { split, jackknifePlus } });
 * results.jackknifePlus.coverage;
 */
export function evaluate<X = NumberRow, Name extends string = string>(
  options: MaybePartial<Comparison<X, Name>> & EvaluationOptions,
): Promise<Record<Name, Evaluation>>;
export function evaluate(data: unknown, options?: unknown): Promise<Record<string, Evaluation>> {
  return evaluateAny(core.vectors, data, options);
}

/**
 * The predictor that {@link save} wrote, with the same results to the bit. Name its type, as in
 * `load<OnlinePredictor>(text)`, where it is not a plain {@link Predictor}.
 */
export function load<P extends PredictorFacts = Predictor<unknown>>(
  text: string,
  options?: LoadOptions,
): P {
  return core.load(core.vectors, text, options) as P;
}
