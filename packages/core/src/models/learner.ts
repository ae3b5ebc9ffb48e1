import type { Design } from "../data/design.js";
import type { RowList } from "../data/read.js";
import type { Steps } from "../data/steps.js";
import type { Rows, Table } from "../data/table.js";
import type { FitMoments, TrainingResiduals } from "../scores/residuals.js";
import type { Projection } from "../statistics/projection.js";
import type { Shape } from "../twin.js";
import type { Notes } from "../warning.js";

export type Awaitable<T> = T | Promise<T>;

/** Flattened for a built-in model; the user's own rows, untouched, for theirs. */
export type Covariates = Design | unknown[];

/** How to make a model again, in another thread or from a saved file. Plain data. */
export type ModelSpec = BuiltInSpec | ModuleSpec;

interface Spec {
  readonly options?: unknown;
  /** Whether the model is wrapped in `imputed`. */
  readonly imputed?: boolean;
}

export interface BuiltInSpec extends Spec {
  readonly twin: string;
  readonly name: string;
}

export interface ModuleSpec extends Spec {
  readonly url: string;
}

/** A model as the methods see it: on flat data, with optional capabilities. */
export interface Learner<X extends Covariates = Covariates> {
  /** Absent for a user's model that exists only as an object in this thread. */
  readonly spec?: ModelSpec;
  /** Set where the fit is known to depend on the order of the rows. */
  readonly dependsOnOrder?: boolean;
  /** Checks covariates. `like` has no rows and the layout of the training covariates. */
  read(x: RowList, name: string, like?: X): X;
  /** The same with no copy, where it can, for a caller that is done with x before it returns. */
  borrow?(x: RowList, like?: X): X | undefined;
  /** Fits the given rows of x and y, or all. */
  fit(x: X, y: Table, rows?: Rows): Awaitable<Fit<X>>;
  /** The same as `fit`, in steps, for a model that takes long. */
  fitInSteps?(x: X, y: Table, rows?: Rows, hints?: FitHints): Steps<Fit<X>>;
  /** Whether it fits what `Form.readCovariates` gives, even with NaN for a gap. */
  readonly fillsGaps?: boolean;
  /** Makes a fit again from its `state`. */
  restore?(state: unknown): Fit<X>;
  /** Spares the jackknife methods their refits. It must equal them up to rounding. */
  leaveOneOut?(x: X, y: Table): LeaveOneOut;
  /** Spares full conformal its refits. Only a projection can offer it. */
  addCandidate?(x: X, y: Table): Projection;
}

export interface FitHints {
  /** A number for each fitted row. Out-of-sample predictions leave out all that share it. */
  readonly groups?: Int32Array;
  /** For a model that was given no seed of its own. */
  readonly seed?: number;
  /** Other models' predictions of the fitted rows, out of sample. A fit that adds nothing to them may stop early. */
  readonly rival?: Table;
}

export interface Fit<X extends Covariates = Covariates> {
  /** A new table, which the caller may overwrite. */
  predict(x: X, rows?: Rows): Awaitable<Table>;
  readonly notes: Notes;
  /** Plain data from which the learner can restore this fit. It is part of the saved format. */
  readonly state?: unknown;
  /** Those of the training rows, where fitting gives them for free. */
  readonly moments?: FitMoments;
  /**
   * A new table of predictions for the training rows, in the order that `fit` got them, each made
   * without that row. The modulation and the scale model then use these in place of the fitted values.
   */
  outOfSample?(): Table;
  /** What the user's own `fit` returned. */
  readonly own?: unknown;
  /** What a built-in fit shows its user beside `predict`. */
  summary?(): object;
}

export interface BuiltInLearner<State = unknown> extends Learner<Design> {
  fit(x: Design, y: Table, rows?: Rows): BuiltInFit<State>;
  restore(state: State): BuiltInFit<State>;
}

export interface BuiltInFit<State = unknown> extends Fit<Design> {
  predict(x: Design, rows?: Rows): Table;
  readonly state: State;
  summary(): object;
}

/** A built-in model. models/table.ts lists each under its `name`, which is written into saved files. */
export interface ModelKind<Options = undefined> {
  readonly name: string;
  /** `options` are plain data, and may come from a file, so it checks any names among them. */
  learner(shape: Shape, options: Options): BuiltInLearner;
}

/** The n fits that each leave one row out, without making them. */
export interface LeaveOneOut {
  readonly notes: Notes;
  /** The rows that it cannot serve, and that must be refitted after all. */
  readonly refitRows: Rows;
  /** Row i's residual under the fit without it, and that fit's own. Valid until the next call. */
  without(i: number): { residual: Float64Array; training: TrainingResiduals };
  /** Valid until the next call. */
  at(x: Covariates, row: number): LeftOutPredictions;
}

/** For a new row, μ₋ᵢⱼ = μⱼ - gᵢdᵢⱼ, where dᵢ is row i's residual under the fit without it. */
export interface LeftOutPredictions {
  readonly prediction: Float64Array;
  /** g, in one block for all responses or in several: response j has block j mod their number. */
  readonly crossLeverage: Float64Array;
  /** d, response after response. */
  readonly deleted: Float64Array;
}
