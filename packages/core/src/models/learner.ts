import type { Rows, Table } from "../data/table.js";
import type { Design } from "../least-squares/design.js";
import type { FitMoments } from "../scores/spread.js";

export type Awaitable<T> = T | Promise<T>;

/** Flattened for a built-in model; the user's own rows, untouched, for theirs. */
export type Covariates = Design | unknown[];

/** Warnings by topic, so that a thousand fits with the same trouble give one warning. */
export type Notes = Record<string, string>;

/** How to make a model again, in another thread or from a saved file. Plain data. */
export type ModelSpec = BuiltInSpec | ModuleSpec;

export interface BuiltInSpec {
  readonly twin: string;
  readonly name: string;
  readonly options?: unknown;
}

export interface ModuleSpec {
  readonly url: string;
  readonly options?: unknown;
}

/** A model as the methods see it: on flat data, with optional capabilities. */
export interface Learner<X extends Covariates = Covariates> {
  /** Absent for a user's model that exists only as an object in this thread. */
  readonly spec?: ModelSpec;
  /** Set where the fit is known to depend on the order of the rows. */
  readonly dependsOnOrder?: boolean;
  /** Checks covariates. `like` has no rows and the layout of the training covariates. */
  read(x: ArrayLike<unknown>, name: string, like?: X): X;
  /** The same with no copy, where it can, for a caller that is done with x before it returns. */
  borrow?(x: ArrayLike<unknown>, like?: X): X | undefined;
  /** Fits the given rows of x and y, or all. */
  fit(x: X, y: Table, rows?: Rows): Awaitable<Fit<X>>;
  /** Makes a fit again from its `state`. */
  restore?(state: unknown): Fit<X>;
  /** The capability behind the closed forms: leave one out, and add a candidate. */
  influence?(x: X, y: Table): Influence;
}

export interface Fit<X extends Covariates = Covariates> {
  /** A new table, which the caller may overwrite. */
  predict(x: X, rows?: Rows): Awaitable<Table>;
  readonly notes: Notes;
  /** Plain data from which the learner can restore this fit. It is part of the saved format. */
  readonly state?: unknown;
  /** Those of the training rows, where fitting gives them for free. */
  readonly moments?: FitMoments;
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

/**
 * How a linear smoother with an intercept, fitted to n rows, would change with one row more or
 * less. Response j belongs to block j mod `blocks`. Z is a block's design.
 */
export interface Influence {
  readonly blocks: number;
  readonly notes: Notes;
  readonly residuals: Table;
  /** The same residuals, response after response. */
  readonly byResponse: Float64Array;
  /** hᵢ = zᵢᵀ(ZᵀZ)⁻¹zᵢ, block after block. */
  readonly leverage: Float64Array;
  at(x: Covariates, row: number): NewRow;
}

export interface NewRow {
  readonly prediction: Float64Array;
  /** gᵢ = zᵢᵀ(ZᵀZ)⁻¹z, block after block. The next call of `at` overwrites it. */
  readonly pull: Float64Array;
  /** c = 1 + zᵀ(ZᵀZ)⁻¹z for each block. */
  readonly inflation: Float64Array;
  /** 1 for each block where z lies outside the row space of Z. */
  readonly outside: Uint8Array;
}
