import type { Steps } from "../../data/steps.js";
import type { Settings } from "../../fitting/settings.js";
import { clip } from "../../linear/vectors.js";
import { emptyMemory, recall, remember } from "../../methods/online/memory.js";
import {
  raise,
  strayMisses,
  type TrackingState,
  trackingRule,
  warmUpOf,
} from "../../methods/online/tracking.js";
import { type Metric, type Scoring, scorerOf, scoresOf } from "../../scores/metric.js";
import { isPinned } from "../../scores/pinning.js";
import { conformalRank, tolerantCeil } from "../../statistics/rank.js";
import { selectKth } from "../../statistics/select.js";
import { around, endsOf, isOutside } from "../ends.js";
import type { Subject } from "../subject.js";
import type { Bands, Ends, Target } from "../target.js";
import { PATH_EXPONENT } from "./model.js";
import { marginAfter, pastQuantiles } from "./own-errors.js";
import { unitsOf } from "./units.js";

/** Bands from neighbouring origins miss together, so only paths that do not overlap count as trials. */
const bandsNeeded = (alpha: number, horizon: number) => (tolerantCeil(1 / alpha) - 1) * horizon + 1;

/** The warm-up, the backtest, and the wait for the paths of both. */
export const originsToTrack = (alpha: number, horizon: number) =>
  warmUpOf(alpha) + bandsNeeded(alpha, horizon) + 2 * horizon - 1;

export const canTrack = ({ steps, horizon, centres }: Subject, alpha: number) =>
  steps + 1 - (centres.rolled?.first ?? Infinity) >= originsToTrack(alpha, horizon);

/** An error is remembered as so many half-widths at most. It is a miss all the same. */
const CLIP = 2;

/** In separate paths: when a radius is no longer young, and over how many before that its allowance fades. */
const YOUTH = { ends: 36, fades: 24 };

/** The tracking rule on the values `from` up to `to` of a target, with gaps and wild errors. */
class Tracker {
  readonly state: TrackingState;
  readonly #scoring: Scoring;
  readonly #rule;
  /** What was issued at each origin so far. */
  readonly #metrics: (Metric | undefined)[] = [];
  readonly #radii: number[] = [];
  /** The same radii with their margins. */
  readonly #shown: number[] = [];
  #calledFor = -Infinity;
  /** The latest error that was seen of each value. It stands in for a gap in the modulation alone. */
  readonly #errors: Float64Array;
  readonly #outcomes: Float64Array;
  readonly #residual: Float64Array;
  /** Misses that no score shows (of a wild value, or of the cut at 0), and those that a margin spared. */
  #unexplained = 0;
  /** A radius can sink to 0, and the errors must still be able to lift the modulation. */
  readonly #leastClip: number;

  constructor(
    private readonly target: Target,
    settings: Settings,
    readonly from: number,
    readonly to: number,
    /** What the error of value j of the `index`-th band is divided by, before its modulation. */
    private readonly unitOf: (index: number, j: number) => number,
  ) {
    const { horizon } = target.subject;
    // The modulation follows some forty paths that do not overlap.
    const memory = emptyMemory(Math.max(100, 40 * horizon));
    this.state = { rule: "tracking", misses: 0, delay: horizon, ...memory };
    this.#rule = trackingRule(this.state);
    const shape = { size: to - from, sides: target.sides?.slice(from, to) };
    this.#scoring = { settings, shape, twin: { sharesUnits: true } };
    this.#leastClip = settings.modulation === "identity" ? 0 : 2;
    this.#errors = new Float64Array(to - from);
    this.#outcomes = new Float64Array(to - from);
    this.#residual = new Float64Array(to - from);
  }

  get judged(): number {
    return this.state.tracked?.judged ?? 0;
  }

  get strayMisses(): number {
    return strayMisses(this.state) + this.#unexplained;
  }

  /** A band has a margin while its radius is young. That is judged without it, or it would sink to make up for it. */
  issue(): void {
    const { metric, radius = Infinity } = this.state.tracked ?? {};
    const { horizon } = this.target.subject;
    const paths = this.#radii.length / horizon;
    // Paths of one step do not overlap, so their first radius is sound.
    const youth = clip((YOUTH.ends - paths) / YOUTH.fades, 0, 1);
    const weight = youth * (1 - 1 / horizon);
    // The two allow for the same doubt, so the margin gives way to what the errors call for.
    let shown = radius + Math.abs(radius) * marginAfter(paths) * (1 - weight);
    if (metric && weight > 0) {
      if (metric !== this.#metrics.at(-1)) this.#calledFor = this.#radiusOfMemory(metric);
      shown += weight * Math.max(0, this.#calledFor - shown);
    }
    this.#metrics.push(metric);
    this.#radii.push(radius);
    this.#shown.push(shown);
  }

  /**
   * The first radius rests on a path or two and moves slowly, so under heavy tails it stays far too
   * small for long. This one is what all the errors since then call for, as if half a path more had missed.
   */
  #radiusOfMemory(metric: Metric): number {
    const { alpha } = this.#scoring.settings;
    const scores = scoresOf(metric, recall(this.state).residuals).subarray(warmUpOf(alpha));
    const rank = conformalRank(scores.length + this.target.subject.horizon / 2, alpha);
    return scores.length > 0 ? selectKth(scores, Math.min(rank, scores.length)) : -Infinity;
  }

  /** Writes how far the `index`-th band reaches on each side. */
  reach(index: number, below: Float64Array, above: Float64Array): void {
    const metric = this.#metrics[index];
    const scorer = metric && scorerOf(metric);
    const radius = this.#shown[index];
    for (let j = this.from; j < this.to; j++) {
      const unit = this.unitOf(index, j);
      below[j] = unit * (scorer?.reach(radius, j - this.from, -1) ?? Infinity);
      above[j] = unit * (scorer?.reach(radius, j - this.from, 1) ?? Infinity);
    }
  }

  /**
   * The warm-up had no band to clip by, so the quantile of each value's errors stands in. One huge error
   * would else swell the first modulation, and leave radius and rate far too small once it is let go.
   */
  #clipWarmUp(): void {
    const { rows, columns, data } = recall(this.state).residuals;
    const rank = conformalRank(rows, Math.min(this.#scoring.settings.alpha, 0.25));
    for (let k = 0; k < columns; k++) {
      const sizes = Float64Array.from({ length: rows }, (_, i) => Math.abs(data[i * columns + k]));
      const most = CLIP * selectKth(sizes, Math.min(rank, rows)) || Infinity;
      for (let at = k; at < data.length; at += columns) data[at] = clip(data[at], -most, most);
    }
  }

  /** Judges the `index`-th band on the values that were seen. `tame` has gaps for the wild ones too. */
  learn(index: number, ends: Ends, y: Float64Array, tame: Float64Array): void {
    const { from, to, state } = this;
    const [metric, radius] = [this.#metrics[index], this.#radii[index]];
    const residual = this.#residual.fill(0);
    let [seen, missed] = [0, false];
    for (let j = from, k = 0; j < to; j++, k++) {
      const value = tame[j];
      const isMiss = metric !== undefined && isOutside(ends, j, y[j]);
      missed ||= isMiss;
      if (!Number.isNaN(metric ? y[j] : value)) seen++;
      if (Number.isNaN(value)) continue;
      residual[k] = (value - ends.centre[j]) / this.unitOf(index, j);
      if (metric && isMiss) {
        // A pinned value has no scale to clip by.
        const shift = metric.shift?.[k] ?? 0;
        const usual = Math.max(radius, this.#leastClip) * metric.scale[k];
        const most = isPinned(metric, k) || usual === 0 ? Infinity : CLIP * usual;
        residual[k] = shift + clip(residual[k] - shift, -most, most);
      }
      this.#errors[k] = residual[k];
      this.#outcomes[k] = ends.centre[j] + residual[k];
    }
    if (seen === 0) return;
    remember(state, this.#outcomes, this.#errors);
    if (!state.tracked && state.steps === warmUpOf(this.#scoring.settings.alpha))
      this.#clipWarmUp();
    if (metric) {
      const score = scorerOf(metric).score(residual, 0);
      const isSpared = !missed && score > radius && score <= this.#shown[index];
      if (isSpared || (missed && score <= radius)) this.#unexplained++;
      missed ||= isSpared;
    }
    const issued = { metric: metric as Metric, radius, warnings: [] };
    this.#rule.learn(this.#scoring, { residual, missed, issued, current: issued });
    if (!metric || !state.tracked || seen === to - from) return;
    // Part of a path is easier to hold than all of it, so it is allowed fewer misses.
    const spared = this.#scoring.settings.alpha * (1 - (seen / (to - from)) ** PATH_EXPONENT);
    raise(state.tracked, state.tracked.radius + state.tracked.rate * spared);
  }
}

/**
 * Tracks each level with a delay of the horizon. A level whose backtest is too short gives nothing.
 * A higher level's band is widened to hold a lower one's before it is judged, so they nest.
 */
export function* trackedBands(
  target: Target,
  levels: readonly Settings[],
): Steps<(Bands | undefined)[]> {
  const { subject } = target;
  const { horizon, steps } = subject;
  const first = subject.centres.rolled?.first ?? Infinity;
  const size = subject.responses * target.width;
  const span = target.isJoint ? size : 1;
  let units: ReturnType<typeof unitsOf> | undefined;
  const [below, above] = [new Float64Array(size), new Float64Array(size)];
  const runs = levels.map((settings) => {
    if (!canTrack(subject, settings.alpha)) return undefined;
    units ??= unitsOf(target);
    const unitOf = settings.modulation === "identity" ? () => 1 : units;
    const make = (_: unknown, k: number) =>
      new Tracker(target, settings, k * span, (k + 1) * span, unitOf);
    const trackers = Array.from({ length: size / span }, make);
    const { alpha } = settings;
    const at = (origin: number): Ends => {
      for (const tracker of trackers) tracker.reach(origin - first, below, above);
      const own = endsOf(target, alpha, origin, target.rolledAt(origin), below, above);
      const inner = outward[outward.findIndex((run) => run.at === at) - 1];
      return inner ? around(own, inner.at(origin)) : own;
    };
    const origins: number[] = [];
    const quantiles = () => pastQuantiles(target, unitOf);
    return { alpha, trackers, at, quantiles, origins, start: Infinity, early: 0 };
  });
  const outward = runs.filter((run) => run !== undefined).sort((a, b) => b.alpha - a.alpha);
  for (let t = first; outward.length > 0 && t <= steps; t++) {
    const done = t - horizon;
    const y = done >= first ? target.outcomeAt(done) : undefined;
    for (const run of outward) {
      if (y) {
        const ends = run.at(done);
        const tame = target.outcomeAt(done, true);
        for (const tracker of run.trackers) tracker.learn(done - first, ends, y, tame);
        // With gaps, values on their own end their warm-ups apart, and some before the record starts.
        if (done < run.start) run.early = run.trackers.reduce((sum, each) => sum + each.judged, 0);
        if (done >= run.start && !y.every(Number.isNaN)) run.origins.push(done);
      }
      for (const tracker of run.trackers) tracker.issue();
      if (run.start > t && run.trackers.every(({ state }) => state.tracked)) run.start = t;
    }
    if (t % 256 === 0) yield (t - first) / (steps + 1 - first);
  }
  return runs.map((run) => {
    if (!run) return undefined;
    const { alpha, trackers, at, quantiles, start, early, origins } = run;
    const judged = trackers.map((tracker) => tracker.judged);
    if (judged.some((count) => count < bandsNeeded(alpha, horizon))) return undefined;
    const stray = trackers.reduce((sum, tracker) => sum + tracker.strayMisses, early);
    const bound = Math.min(1, stray / (judged.reduce((sum, count) => sum + count) - early));
    // The trackers' memories are as large as the predictions, and are no longer needed.
    for (const { state } of trackers) Object.assign(state, emptyMemory(0));
    return { basis: "tracked", first: start, origins, bound, at, quantiles };
  });
}
