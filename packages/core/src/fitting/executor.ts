import type { Table } from "../data/table.js";
import type { Inputs } from "../models/covariates.js";
import type { FitHints, ModelSpec } from "../models/learner.js";
import type { Executor } from "../options.js";
import type { Plan } from "./plan.js";
import type { Settings } from "./settings.js";

/** The data and the models that a set of tasks share. Plain data, but for a user's own rows of x. */
export interface Job {
  readonly twin: string;
  readonly shape: unknown;
  readonly settings: Settings;
  readonly model: ModelSpec;
  readonly scaleModel?: ModelSpec;
  readonly x: Inputs;
  readonly y: Table;
}

/** What the series of one forecast share. Each task brings its own series. */
export interface SeriesJob {
  readonly twin: string;
  readonly model?: ModelSpec;
  readonly recipe: unknown;
}

/**
 * One unit of work. A task stands alone: any worker that has the job can run it, any number of
 * times. One with a `key` goes back to the worker that holds its fit, for as long as that lives.
 */
export type Task =
  | { readonly kind: "hold-out"; readonly key?: number; readonly plan: Plan }
  | { readonly kind: "out-of-sample"; readonly key?: undefined; readonly hints: FitHints }
  | { readonly kind: "candidates"; readonly key?: undefined; readonly candidates: Table }
  | { readonly kind: "series"; readonly key?: undefined; readonly series: readonly unknown[] };

export interface RunOptions {
  readonly signal?: AbortSignal;
  /** Called once for each finished task. It may throw, which fails the run. */
  readonly onResult: (index: number) => void;
}

/** One job on one executor. */
export interface Session {
  /** Gives the results in the order of the tasks. `input` is the new rows, shared by all of them. */
  run(tasks: readonly Task[], input: Inputs | undefined, options: RunOptions): Promise<unknown[]>;
  /** Lets the workers forget the job. It never throws. */
  close(): void;
}

/** The inside of an `Executor`. Its workers answer tasks through `serveJob` or `serveSeries`. */
export interface Runner extends Executor {
  open(job: Job | SeriesJob): Session;
}
