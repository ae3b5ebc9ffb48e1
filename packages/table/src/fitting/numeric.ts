import type {
  AnswerFacts,
  AutoFacts,
  Distribution,
  Distributions,
  EllipsoidRegion,
  MethodName,
  PredictorFacts,
} from "conformal-core";
import {
  auto,
  calibrate,
  calibrateQuantiles,
  cvPlus,
  full,
  irregular,
  jackknife,
  jackknifePlus,
  METHODS,
  multiSplit,
  type Options,
  online,
  split,
  type Twin,
} from "conformal-core/internal";
import type { Outcome } from "../cases/variable.js";
import type { Ends } from "../results/results.js";
import type { Schema } from "../schema.js";
import type { Tracking } from "../twin-types.js";
// The methods on numbers, as this package sees those of both twins. They check their own options.

export type OutcomeDistributions = Distributions<Distribution[] | Distribution[][]>;

/** What regions and bands have in common. */
export interface Region extends Ends {
  warnings: string[];
  kind?: string;
  shape?: number[][];
  pieces?: [number, number][];
  parts?: EllipsoidRegion[];
  limits?: { lower: number[]; upper: number[] };
  /** Where they were asked for. */
  distributions?: OutcomeDistributions;
  /** A band's points. */
  grid?: unknown;
  contains(y: Outcome): boolean;
  /** The size of a region, and of a band. */
  volume?(): number;
  meanWidth?(): number;
}

export interface Predictor extends PredictorFacts, Partial<AutoFacts & AnswerFacts> {
  distribution?(inputs: unknown, options?: Options): Promise<OutcomeDistributions[]>;
  predict(inputs: unknown, options?: Options): Promise<Region[]>;
}

export type Tracker = Tracking<Outcome, Region>;

const methods: Record<MethodName, (twin: Twin, options: Options) => unknown> = {
  ...{ auto, split, jackknife, jackknifePlus, cvPlus, multiSplit, full },
  ...{ calibrate, calibrateQuantiles, irregular, online },
};

export function callMethod(name: MethodName, twin: Twin, options: Options) {
  return methods[name](twin, options) as Promise<Predictor> | Tracker;
}

export const takes = (method: MethodName, name: string) => METHODS[method].options.includes(name);

export const isSequential = (method: MethodName) => METHODS[method].isSequential === true;

export function isTracker(predictor: Predictor | Tracker): predictor is Tracker {
  return isSequential(predictor.method);
}

/** The grid of a schema in the form that conformal-fd takes. */
export function gridOption({ curves }: Schema): Options {
  if (!curves || curves.irregular) return {};
  const { kind, grid } = curves;
  return {
    grid: kind === "date" ? grid.map((times) => times.map((time) => new Date(time))) : grid,
  };
}
