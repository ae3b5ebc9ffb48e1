import { singleRow } from "../../data/table.js";
import { type Metric, type Region, regionMaker, type Scoring } from "../../scores/metric.js";
import type { Notice } from "../../warning.js";
import { type Memory, remember } from "./memory.js";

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

export function regionAt({ metric, radius, warnings }: Threshold, center: Float64Array): Region {
  return regionMaker(metric, { center: singleRow(center) })(0, radius, warnings);
}

/** Runs a rule on outcomes that arrive late, and judges each by the region that was issued for it. */
export class Stream {
  #current: Threshold | undefined;

  constructor(
    private readonly scoring: Scoring,
    private readonly state: StreamState,
    private readonly rule: Rule,
  ) {}

  /** The threshold for the next outcome to arrive, or for the one `later` after it. By default, the newest. */
  issued(later = Infinity): Threshold {
    const { earlier = [], delay = 1 } = this.state;
    // The first `delay` regions were all issued before any update.
    const old = earlier[Math.max(0, later - (delay - 1 - earlier.length))];
    if (old) return old;
    this.#current ??= this.rule.threshold(this.scoring);
    return this.#current;
  }

  /** Says whether the region held the outcome. */
  update(center: Float64Array, y: Float64Array): boolean {
    const { state } = this;
    const [issued, current] = [this.issued(0), this.issued()];
    const missed = !regionAt(issued, center).contains(y);
    const residual = y.map((value, j) => value - center[j]);
    remember(state, y, residual);
    state.misses += Number(missed);
    if (state.earlier && state.earlier.push(current) === state.delay) state.earlier.shift();
    this.rule.learn(this.scoring, { residual, missed, issued, current });
    this.#current = undefined;
    return !missed;
  }
}

/** The part of a state that holds the delay. Without one it is empty, as in format version 1. */
export function delayState(delay: number): Pick<StreamState, "delay" | "earlier"> {
  return delay === 1 ? {} : { delay, earlier: [] };
}
