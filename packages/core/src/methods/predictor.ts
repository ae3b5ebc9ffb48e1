import { readOptions } from "../data/check-options.js";
import type { Ensemble } from "../fitting/ensemble.js";
import { type Basis, readInputs, type Setting } from "../fitting/problem.js";
import type { Inputs } from "../models/covariates.js";
import type { MethodName, PredictorFacts } from "../results.js";
import { conformalRank, tooFew } from "../statistics/rank.js";

/** The twins give these their types. */
export interface AnyPredictor<R> extends PredictorFacts {
  predict(x?: unknown, options?: unknown): Promise<R[]>;
}

/** All that a predictor learnt. Apart from `ensemble` it is plain data, and is what gets saved. */
export interface State {
  readonly ensemble?: Ensemble;
  readonly weighting?: { readonly groups?: unknown; readonly weights?: unknown };
  /** The rows that `predict()` is for when it gets no argument. */
  readonly observed?: Inputs;
}

export interface Insides {
  /** Only a predictor that follows a series can be without a shape, until its first prediction. */
  readonly basis: Setting | (Omit<Basis, "shape"> & Partial<Basis>);
  readonly facts: PredictorFacts;
  state(): object & State;
  /** Which of the new rows' strata and weights `predict` wants. */
  readonly takes?: readonly string[];
  release?(): void;
}

const insides = new WeakMap<object, Insides>();

export function insidesOf(predictor: unknown): Insides | undefined {
  return typeof predictor === "object" && predictor !== null ? insides.get(predictor) : undefined;
}

/** Gives `methods` its facts, and lets `save` and `evaluate` find what lies behind it. */
export function createPredictor<M extends object>(inside: Insides, methods: M): M & PredictorFacts {
  const { facts } = inside;
  const predictor = Object.assign(methods, facts, { warnings: [...facts.warnings] });
  insides.set(predictor, inside);
  return predictor;
}

export function factsOf(
  method: MethodName,
  { alpha }: { alpha: number },
  guarantee: number | null,
  seed: number | undefined,
  warnings: string[],
): PredictorFacts {
  return {
    method,
    alpha,
    guarantee: guarantee === null ? null : Math.max(0, guarantee),
    seed,
    warnings,
  };
}

/** The argument of `predict`, for a method that takes no options there. */
export function readPredictArguments(
  setting: Setting,
  observed: Inputs | undefined,
  xNew: unknown,
  options: unknown,
): Inputs {
  readOptions(options, "predict", []);
  return xNew === undefined && observed ? observed : readInputs(setting, xNew, "xNew");
}

/** All the rows, for a twin that predicts at them by default. */
export function observedRows({ twin }: Basis, x: Inputs): Inputs | undefined {
  return twin.optionalCovariates ? x : undefined;
}

export const UNBOUNDED = "The region is unbounded:";

/** The covariates given to `pValue`, which a twin with optional covariates may leave out. */
export function oneRow({ twin }: Basis, xRow: unknown): unknown {
  return xRow === undefined && twin.optionalCovariates ? [] : xRow;
}

/** The warning, if it is due, of a method that takes its rank among all n rows. */
export function tooFewRows(n: number, alpha: number): string[] {
  return conformalRank(n, alpha) > n ? [`${UNBOUNDED} ${tooFew(n, "row", alpha)}`] : [];
}
