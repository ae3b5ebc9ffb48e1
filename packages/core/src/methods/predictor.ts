import { readOptions } from "../data/check-options.js";
import type { Ensemble } from "../fitting/ensemble.js";
import { type Context, type ModelContext, readInputs, type Signature } from "../fitting/problem.js";
import { readLevel } from "../fitting/settings.js";
import type { Inputs } from "../models/covariates.js";
import type { PredictorFacts } from "../results.js";
import type { Twin } from "../twin.js";
import { type Notice, noticesOf, worded } from "../warning.js";
import type { AnswerState } from "./distribution/held-out.js";
import type { Weighting } from "./weighting.js";

/** What `load`, `save` and the command need to know of a method. methods/table.ts lists them all. */
export interface Method extends Signature {
  /** The values of its `rule`, the default first. */
  readonly rules?: readonly string[];
  /** Whether its seed also draws for its models, and so has an effect even beside `train`. */
  readonly seedsModels?: boolean;
  /** Whether it keeps a single fit, which the user of their own model can hand back to `load`. */
  readonly hasOneFit?: boolean;
  /** Whether it takes its outcomes one by one, in order, through `update`. */
  readonly isSequential?: boolean;
  /** How many times alpha its guarantee gives up. Default 1. */
  readonly missFactor?: number;
  /** About how many fits it makes for one new row, if more than one. It sways the command's folds. */
  fits?(work: Workload): number;
  /** Makes the predictor from what it learnt. */
  restore(behind: Internals): PredictorFacts;
  /** Where it can keep a predictor for each response: their twin, and any other way to make the whole. */
  readonly parts?: { twin(twin: Twin): Twin; restore?: Method["restore"] };
}

export interface Workload {
  readonly options: { folds?: number; splits?: number };
  /** The rows to refit for, or 0 where a closed form serves; and the candidates of a grid, if any. */
  readonly refits: number;
  readonly candidates: number;
}

/** The twins give these their types. */
export interface AnyPredictor<R> extends PredictorFacts {
  predict(x?: unknown, options?: unknown): Promise<R[]>;
}

/** All that a predictor learnt. Apart from `ensemble` and `unsaved` it is plain data, and is what gets saved. */
export interface State extends AnswerState {
  readonly ensemble?: Ensemble;
  /** The rows that `predict()` is for when it gets no argument. */
  readonly observed?: Inputs;
  readonly weighting?: Weighting;
  /** A predictor for each response, where they have gaps. Each is saved as a whole one is. */
  readonly parts?: PredictorFacts[];
}

/** All that a predictor is made from, whether by its method or by `load`. */
export interface Behind<C, S> {
  readonly context: C;
  readonly facts: PredictorFacts;
  readonly state: S;
}

/** Only a sequential predictor can be without a shape, until its first prediction. */
type AnyContext = ModelContext | (Omit<Context, "shape"> & Partial<Context>);

export interface Internals extends Behind<AnyContext, object & State> {
  /** Set where the state holds a user's own model that the context does not name. */
  readonly hasOwnModel?: boolean;
  /** Set where it is not the method's usual one. */
  readonly missFactor?: number;
  release?(): void;
  /** Refuses this many new rows if they are past a limit, for a caller who predicts in batches. */
  checkCount?(rows: number): void;
}

const internals = new WeakMap<object, Internals>();

export function internalsOf(predictor: unknown): Internals | undefined {
  return internals.get(predictor as object);
}

/** Gives `methods` its facts, and lets `save` and `evaluate` find what lies behind it. */
export function createPredictor<M extends object>(behind: Internals, methods: M) {
  internals.set(methods, behind);
  const { facts } = behind;
  return Object.assign(methods, facts, { warnings: worded(noticesOf(facts)) });
}

export function factsOf(
  { name }: Signature,
  { settings: { alpha } }: Pick<Context, "settings">,
  { guarantee, warnings, seed }: { guarantee: number | null; warnings: Notice[]; seed?: number },
): PredictorFacts {
  return {
    method: name,
    alpha,
    guarantee: guarantee && Math.max(0, guarantee),
    seed,
    warnings: worded(warnings),
  };
}

/** The arguments of `predict`, for a method whose only option there is the level. */
export function readNewRows(
  context: ModelContext,
  observed: Inputs | undefined,
  xNew: unknown,
  options: unknown,
) {
  const alpha = readLevel(readOptions(options, "predict", ["alpha"]), context.settings);
  return {
    alpha,
    x: xNew === undefined && observed ? observed : readInputs(context, xNew, "xNew"),
  };
}

/** All the rows, for a twin that predicts at them by default. */
export function observedRows({ twin }: Context, x: Inputs): Inputs | undefined {
  return twin.optionalCovariates ? x : undefined;
}

/** The covariates given to `pValue`, which a twin with optional covariates may leave out. */
export function oneRow({ twin }: Context, xRow: unknown): unknown[] {
  return [xRow === undefined && twin.optionalCovariates ? [] : xRow];
}
