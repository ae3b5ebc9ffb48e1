import type {
  Label,
  NewRowOptions,
  PredictorFacts,
  PValueOptions,
  SplitOptions,
} from "conformal-core";
import * as core from "conformal-core/internal";
import type { Band } from "./band.js";
import { curves } from "./twin.js";

/** When one subject was seen, in any order. */
export type Times = ArrayLike<number> | ArrayLike<Date>;

/** One subject's values, `[component][visit]`, or `[visit]` for one component. `null` is a gap. */
export type VisitValues = ArrayLike<ArrayLike<number | null>> | ArrayLike<number | null>;

/**
 * One subject's covariates. Each is a number, which holds for all its visits, or a list with a value
 * for each of its times. `null` needs {@link imputed}.
 */
export type SubjectCovariates = ArrayLike<number | null | ArrayLike<number | null>> | number | null;

/**
 * A model of vectors, as conformal-multi takes them. It is fitted to each component on its own. Its
 * rows are the visits, each `[time, ...covariates]` with a date in milliseconds, and each row of `y`
 * holds one number. With `given` it is fitted again to the later visits, whose rows end in the number
 * of the first ones, their mean residual, and the last residual and its time.
 */
export interface VisitModel {
  /** Gives an object whose `predict(rows)` gives a number for each row. */
  fit(x: number[][], y: number[][]): unknown;
}

/** Subjects who were each seen at their own times. */
export interface Subjects {
  /** `times[i]` are the visits of subject i. Each subject needs at least one. */
  times: ArrayLike<Times>;
  /** `y[i]` has a value for each of `times[i]`. */
  y: ArrayLike<VisitValues>;
  /** The covariates of each subject. */
  x?: ArrayLike<SubjectCovariates>;
  /** Not used. It is accepted so that the subjects' labels can travel with their data. */
  ids?: ArrayLike<Label>;
  /**
   * The visits up to this time are known in advance, and a subject's band follows them. It then holds
   * the later visits of a new subject who has any.
   */
  given?: number | Date;
}

/** The data and the models of {@link irregular}. */
export interface IrregularData extends Subjects {
  /**
   * Default: a penalised cubic spline in time, with a spline coefficient for each covariate. A
   * built-in model of either package sees the time as one more covariate.
   */
  model?: VisitModel;
  /** Fitted to the absolute residuals. Default: a spline in time; none under `modulation: "identity"`. */
  scaleModel?: VisitModel;
}

/** Gives bands that hold all the visits of a new subject. */
export interface IrregularPredictor extends PredictorFacts {
  /**
   * A band for each entry of `xNew`, which may be left out if there are no covariates. `times` is one
   * list for all, or a list for each. By default they are all the times seen or, beyond 101 of those,
   * 101 even steps across them. With `given`, `times` also lists the first visits, and `y` has a value
   * for each time, with `null` for those to come. The bands stand at the times after `given`.
   */
  predict(
    xNew?: ArrayLike<SubjectCovariates>,
    options?: NewRowOptions & { times?: Times | ArrayLike<Times>; y?: ArrayLike<VisitValues> },
  ): Promise<Band[]>;
  /** How ordinary the values `y` at `times` would be. The band holds those above alpha. */
  pValue(
    x: SubjectCovariates | undefined,
    y: VisitValues,
    options: PValueOptions & { times: Times },
  ): Promise<number>;
  /** What `model.fit` returned for each component, and then its second fits under `given`; `undefined` if the fits live in a worker. */
  readonly fits: { predict(x: number[][]): unknown }[] | undefined;
  /** The same for the scale model. */
  readonly scaleFits: IrregularPredictor["fits"];
}

/** What `evaluate` compares on subjects. Each is tested, and its band measured, at its own visits. */
export interface IrregularComparison<Name extends string = string> extends Subjects {
  /** For each name, a function that makes a predictor from a fold's training subjects. */
  methods: Record<Name, (fold: Subjects & SplitOptions) => Promise<IrregularPredictor>>;
}

/**
 * Split conformal for subjects with their own times and their own number of visits. The band holds
 * **all the visits** of a new subject with probability at least 1 - alpha, if subjects are
 * exchangeable together with their visit times. It says nothing of a denser schedule, or of the
 * curve between visits. `train`, `strata`, `weights` and `groups` count subjects.
 *
 * @example
 * const predictor = await irregular({ times, y, x, seed: 1 });
 * const [band] = await predictor.predict([[1]], { times: [0, 6, 12] });
 */
export function irregular(options: IrregularData & SplitOptions): Promise<IrregularPredictor> {
  return core.irregular(curves, options) as Promise<IrregularPredictor>;
}
