import { rowOf, type Table } from "../data/table.js";
import { emptyMemory } from "../methods/online/memory.js";
import type { Threshold } from "../methods/online/rule.js";
import { delayState, Stream } from "../methods/online/stream.js";
import {
  raise,
  strayMisses,
  type TrackingState,
  trackingRule,
} from "../methods/online/tracking.js";
import type { Scoring } from "../scores/metric.js";

/** What the tracking rule made of the predictions at one level. */
export interface Track {
  /** For each prediction, the threshold that was issued with it. */
  readonly thresholds: Threshold[];
  /** For each complete path, whether its band held it. */
  readonly covered: boolean[];
  /** How far the number of misses among the bounded bands can be from alpha times theirs. */
  readonly strayMisses: number;
}

/**
 * Tracks each level with a delay of `horizon`. `paths` are the outcomes of the first predictions. A
 * higher level's radius is kept at a lower one's or above, so that their bands nest.
 */
export function backtest(
  scorings: Scoring[],
  predictions: Table,
  paths: Table,
  horizon: number,
): Track[] {
  // The modulation follows some forty paths that do not overlap.
  const window = Math.max(100, 40 * horizon);
  const levels = scorings.map((scoring) => {
    const state: TrackingState = {
      ...{ rule: "tracking", misses: 0 },
      ...emptyMemory(window),
      ...delayState(horizon),
    };
    const stream = new Stream(scoring, state, trackingRule(state));
    const [thresholds, covered]: [Threshold[], boolean[]] = [[], []];
    return { alpha: scoring.settings.alpha, state, stream, thresholds, covered };
  });
  const outward = [...levels].sort((a, b) => b.alpha - a.alpha);
  for (let i = 0; i < predictions.rows; i++) {
    const done = i - horizon;
    let floor = -Infinity;
    for (const { state, stream, thresholds, covered } of outward) {
      if (done >= 0) covered.push(stream.update(rowOf(predictions, done), rowOf(paths, done)));
      if (state.tracked) raise(state.tracked, floor);
      floor = state.tracked?.radius ?? floor;
      thresholds.push(stream.issued());
    }
  }
  return levels.map(({ state, thresholds, covered }) => ({
    thresholds,
    covered,
    strayMisses: strayMisses(state),
  }));
}
