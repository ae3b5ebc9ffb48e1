import type {
  AnswerOptions,
  AutoFacts,
  AutoOptions,
  CvPlusOptions,
  Evaluation,
  EvaluationOptions,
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
import type { ColumnOf, CurveRoles, EvaluationChoice, Records } from "conformal-table";
import { evaluateAny } from "conformal-table/internal";
import type { IrregularComparison } from "./irregular.js";
import type { CovariatesWithGaps } from "./models/imputed.js";
import type { Covariates, Fit } from "./models/model.js";
import { curves } from "./twin.js";
import type {
  AnsweringPredictor,
  AutoData,
  CalibratedPredictor,
  Comparison,
  Data,
  GappedCovariates,
  GridOptions,
  MaybePartial,
  Observations,
  OneFit,
  OnlinePredictor,
  PredictedData,
  Predictor,
  QuantilePredictor,
  Quantiles,
  TestingPredictor,
} from "./types.js";

/**
 * Small bands with nothing to tune. It stacks several models, learns where the noise is large and what
 * shape it has, and then calibrates on rows that it kept back. Covers at least 1 - alpha.
 *
 * @example
 * const predictor = await auto({ x, y, alpha: 0.1 });
 * const [band] = await predictor.predict(xNew);
 * console.log(predictor.choices.models);
 */
export function auto<X = GappedCovariates, Own = undefined>(
  options: AutoData<X> & AutoOptions & NumbersUnless<"models", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<AnsweringPredictor<X | GappedCovariates> & AutoFacts> {
  return core.auto(curves, options) as Promise<
    AnsweringPredictor<X | GappedCovariates> & AutoFacts
  >;
}

/**
 * Split conformal: trains on some curves and calibrates on the rest. One fit; the band holds a whole
 * new curve with probability at least 1 - alpha. At alpha 0.1 it needs 9 calibration curves.
 *
 * @example
 * const predictor = await split({ x, y, grid, seed: 1 });
 * const [band] = await predictor.predict(xNew);
 */
export function split<X = Covariates, F extends Fit<X> = Fit<X>, Own = undefined>(
  options: MaybePartial<Data<X, F>> &
    SplitOptions &
    AnswerOptions &
    NumbersUnless<"model", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<AnsweringPredictor<X> & OneFit<X, F>> {
  return core.split(curves, options) as Promise<AnsweringPredictor<X> & OneFit<X, F>>;
}

/**
 * The classic jackknife: centres a quantile of the leave-one-out scores on the fit to all curves.
 * It has no guarantee; {@link jackknifePlus} costs the same and has one.
 */
export function jackknife<X = Covariates, F extends Fit<X> = Fit<X>, Own = undefined>(
  options: Data<X, F> & MethodOptions & NumbersUnless<"model", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<Predictor<X> & OneFit<X, F>> {
  return core.jackknife(curves, options) as Promise<Predictor<X> & OneFit<X, F>>;
}

/**
 * Jackknife+: every curve both trains and calibrates. Covers at least 1 - 2 alpha, and about
 * 1 - alpha in practice. It takes n + 1 fits, or one with `mean()` or `concurrent()`. The depth
 * rule of the R package covers far less on curves, and asking for it gives a warning.
 */
export function jackknifePlus<X = Covariates, Own = undefined>(
  options: Data<X> &
    JackknifePlusOptions &
    NumbersUnless<"model", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<Predictor<X>> {
  return core.jackknifePlus(curves, options);
}

/**
 * CV+: jackknife+ that leaves out a fold at a time, for a model too costly to fit n times. Its
 * guarantee is a little below 1 - 2 alpha, and its coverage about 1 - alpha in practice.
 */
export function cvPlus<X = Covariates, Own = undefined>(
  options: Data<X> & CvPlusOptions & NumbersUnless<"model", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<Predictor<X>> {
  return core.cvPlus(curves, options);
}

/**
 * Multi split: combines many splits into one band, so that the result depends little on the luck of
 * any one. The vote covers at least 1 - alpha. At alpha 0.1 a split needs 19 calibration curves.
 */
export function multiSplit<X = Covariates, Own = undefined>(
  options: Data<X> & MultiSplitOptions & NumbersUnless<"model", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<Predictor<X>> {
  return core.multiSplit(curves, options);
}

/**
 * The full conformal band, in closed form: uses every curve and covers at least 1 - alpha. It needs
 * `mean()` or `concurrent()`, and is unbounded where a new observation has high leverage. `pValue`
 * is exact for any curve.
 *
 * @example
 * const predictor = await full({ x, y });
 * const surprise = await predictor.pValue(xToday, curvesToday);
 */
export function full<X = Covariates, Own = undefined>(
  options: Omit<Data<X>, "scaleModel"> &
    MethodOptions &
    NumbersUnless<"model", Own, ArrayLike<CovariatesWithGaps>>,
): Promise<TestingPredictor<X>> {
  return core.full(curves, options);
}

/**
 * Bands for a model that is already trained, perhaps in another language, from its predictions of
 * curves that it has not seen. Covers at least 1 - alpha.
 */
export function calibrate(
  options: MaybePartial<PredictedData> & SplitOptions & AnswerOptions,
): Promise<CalibratedPredictor> {
  return core.calibrate(curves, options) as Promise<CalibratedPredictor>;
}

/**
 * Moves the curves given by a trained quantile model until they hold a whole new curve with
 * probability at least 1 - alpha. The bands keep the model's asymmetry.
 */
export function calibrateQuantiles(
  options: Observations & Quantiles & SplitOptions,
): Promise<QuantilePredictor> {
  return core.calibrateQuantiles(curves, options);
}

/**
 * Follows a series of curves, such as one a day, and adapts so that the share of misses tends to
 * alpha whatever the data do. No single band has a guarantee.
 */
export function online(options?: OnlineOptions & GridOptions): OnlinePredictor {
  return core.online(curves, options);
}

/** Compares methods on subjects with their own `times`. It holds out whole subjects. */
export function evaluate<Name extends string = string>(
  options: IrregularComparison<Name> & EvaluationOptions,
): Promise<Record<Name, Evaluation>>;
/**
 * Compares methods on a table of curves, as {@link fit} would run them. What is learnt of the columns is learnt
 * anew in each fold.
 *
 * @example
 * const results = await evaluate(rows, { id: "day", time: "hour", y: "demand", methods: ["auto", "split"] });
 */
export function evaluate<
  Data extends Records,
  const Y extends ColumnOf<Data>,
  const Label extends string = string,
>(
  data: Data,
  options: CurveRoles<Y> & EvaluationChoice<NoInfer<Y>, Label>,
): Promise<Record<Label, Evaluation>>;
/**
 * Compares methods by the share of held-out observations that they cover wholly, and by the mean
 * width of their bands.
 *
 * @example
 * const results = await evaluate({ x, y, methods: { split, jackknifePlus, full } });
 */
export function evaluate<X = Covariates, Name extends string = string>(
  options: MaybePartial<Comparison<X, Name>> & EvaluationOptions,
): Promise<Record<Name, Evaluation>>;
export function evaluate(data: unknown, options?: unknown): Promise<Record<string, Evaluation>> {
  return evaluateAny(curves, data, options);
}

/**
 * The predictor that {@link save} wrote, with the same results to the bit. Name its type, as in
 * `load<OnlinePredictor>(text)`, where it is not a plain {@link Predictor}.
 */
export function load<P extends PredictorFacts = Predictor<unknown>>(
  text: string,
  options?: LoadOptions,
): P {
  return core.load(curves, text, options) as P;
}
