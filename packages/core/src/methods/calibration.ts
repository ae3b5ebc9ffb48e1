import { cached } from "../data/cached.js";
import { type Label, pickNumbers, type RowTraits } from "../data/labels.js";
import { describe } from "../data/wording.js";
import type { Predictions } from "../fitting/member.js";
import type { Metric } from "../scores/metric.js";
import { conformalRank, UNBOUNDED } from "../statistics/rank.js";
import { type WeightedScores, weightedScores } from "../statistics/weighted-scores.js";
import { type Notice, notice } from "../warning.js";
import { strataOf, tooSmall, type Weighting, zeroRank } from "./weighting.js";

/** What a new row is compared with. */
export interface Threshold {
  readonly radius: number;
  readonly warnings: Notice[];
  pValue(score: number): number;
}

/** New rows, ready to be given the region {score ≤ radius}. */
export interface Calibrated extends Predictions {
  readonly metric: Metric;
  readonly traits: Omit<RowTraits, "groups">;
  readonly alpha: number;
  thresholdAt(row: number): Threshold;
  /** Whether a worker had to fit a random model again, so that kept residuals are those of another fit. */
  readonly isRefit?: boolean;
}

/**
 * Turns calibration scores into a threshold for each new row, at any level, and remembers the last few
 * levels. `noun` is what has a score.
 */
export function calibrationOf(scores: Float64Array, weighting: Weighting, noun = "row") {
  const { strata, weightOf } = strataOf(weighting, scores.length);
  const levels = new Map<number, Map<Label | undefined, WeightedScores>>();

  const whyUnbounded = (alpha: number, label: Label | undefined): Notice => {
    const units = strata.get(label)?.units;
    const fields = label === undefined ? undefined : { stratum: label };
    if (!units) {
      const text = `${UNBOUNDED} stratum ${describe(label)} has no calibration ${noun}s.`;
      return notice("unseen-stratum", text, fields);
    }
    if (!weighting.weights || conformalRank(units, alpha) > units) {
      return tooSmall(weighting, alpha, units, noun, [label]);
    }
    const where = fields ? ` in stratum ${describe(label)}` : "";
    const text = `${UNBOUNDED} this row holds more than alpha of all the weight${where}. Add calibration ${noun}s like it.`;
    return notice("heavy-row", text, fields);
  };

  return (alpha: number, traits: Calibrated["traits"]): Calibrated["thresholdAt"] => {
    if (levels.size > 16) levels.clear();
    const ranked = cached(levels, alpha, () => new Map());
    const thresholdAt = (row: number): Threshold => {
      const label = traits.strata?.[row];
      const members = strata.get(label);
      const stratum =
        members &&
        cached(ranked, label, () => {
          const own = weighting.strata ? pickNumbers(scores, members.rows) : scores;
          return weightedScores(own, members.shares, alpha, weighting);
        });
      const own = weightOf(traits.weights?.[row]);
      const radius = stratum?.radius(own) ?? Infinity;
      const warnings = Number.isFinite(radius)
        ? []
        : [radius < 0 ? zeroRank(alpha) : whyUnbounded(alpha, label)];
      return { radius, warnings, pValue: (score) => stratum?.pValue(score, own) ?? 1 };
    };
    if (traits.strata || traits.weights) return thresholdAt;
    const shared = thresholdAt(0);
    return () => shared;
  };
}
