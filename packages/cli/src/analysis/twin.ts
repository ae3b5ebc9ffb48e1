import type { AutoFacts, Evaluation, OnlineFacts, PredictorFacts } from "conformal-core";
import type { Outcome } from "../cases/cases.js";
import type { TwinName } from "../cases/layout.js";
import { isSequential } from "./methods.js";

export type Options = Record<string, unknown>;

/** What regions and bands have in common. */
export interface Region {
  prediction: Outcome;
  lower: Outcome;
  upper: Outcome;
  isEmpty: boolean;
  warnings: string[];
  kind?: string;
  shape?: number[][];
  pieces?: [number, number][];
  limits?: { lower: number[]; upper: number[] };
  /** A band's points. */
  grid?: unknown;
  contains(y: Outcome): boolean;
  /** The size of a region, and of a band. */
  volume?(): number;
  meanWidth?(): number;
}

export interface Predictor extends PredictorFacts, Partial<AutoFacts> {
  predict(inputs: unknown, options?: Options): Promise<Region[]>;
}

export interface Tracker extends OnlineFacts {
  predict(prediction: Outcome): Region;
  issued(prediction: Outcome, later?: number): Region;
  update(prediction: Outcome, y: Outcome): boolean;
}

export type TrackerName = "online";
export type FitName = Exclude<PredictorFacts["method"], TrackerName>;
export type ModelName =
  | "mean"
  | "linear"
  | "concurrent"
  | "ridge"
  | "lasso"
  | "elasticNet"
  | "forest"
  | "boosting"
  | "kernelRidge";

/** conformal-multi or conformal-fd, as one command sees both. They check their own options. */
export interface Twin
  extends Record<FitName, (options: Options) => Promise<Predictor>>,
    Record<ModelName, (options?: Options) => object> {
  online(options: Options): Tracker;
  imputed(model?: object): object;
  evaluate(options: Options): Promise<Record<string, Evaluation>>;
  save(predictor: Predictor | Tracker): string;
  load(text: string): Predictor | Tracker;
}

export async function loadTwin(name: TwinName): Promise<Twin> {
  const twin: unknown = await (name === "multi"
    ? import("conformal-multi")
    : import("conformal-fd"));
  return twin as Twin;
}

export function isTracker(predictor: Predictor | Tracker): predictor is Tracker {
  return isSequential(predictor.method);
}
