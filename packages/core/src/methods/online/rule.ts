import type { Metric, Scoring } from "../../scores/metric.js";
import type { Notice } from "../../warning.js";
import type { Memory } from "./memory.js";

/** The region {score ≤ radius} around any prediction. Plain data. */
export interface Threshold {
  readonly metric: Metric;
  readonly radius: number;
  readonly warnings: Notice[];
}

/** What every rule keeps. The names of its fields are part of the saved format. */
export interface StreamState extends Memory {
  misses: number;
  /** Absent for a delay of 1. */
  readonly delay?: number;
  /** The thresholds before each of the last `delay` - 1 updates, oldest first. */
  readonly earlier?: Threshold[];
}

/** An outcome, judged. */
export interface Verdict {
  readonly residual: Float64Array;
  readonly missed: boolean;
  /** The threshold that it was judged by, and the one that stood when it arrived. */
  readonly issued: Threshold;
  readonly current: Threshold;
}

/** How a threshold follows a series. It keeps all that it learns in the state that it was made with. */
export interface Rule {
  threshold(scoring: Scoring): Threshold;
  /** Called once the outcome is in the memory. */
  learn(scoring: Scoring, verdict: Verdict): void;
  /** How far the share of misses can be from alpha by now. */
  bound(alpha: number): number;
}
