import { pick, rowsByLabel } from "../data/labels.js";
import { describe } from "../data/wording.js";
import type { Label } from "../options.js";
import { conformalRank } from "../statistics/rank.js";
import { type WeightedScores, weightedScores } from "../statistics/weighted-scores.js";
import { UNBOUNDED } from "./predictor.js";
import { EMPTY, tooSmall, type Weighting } from "./weighting.js";

/** What a new row is compared with. */
export interface Threshold {
  readonly radius: number;
  warnings(): string[];
  pValue(score: number): number;
}

/** Turns calibration scores into a threshold for each new row. */
export class Calibration {
  readonly #weighting: Weighting;
  readonly #alpha: number;
  /** Weights are divided by the largest, so that equal weights are all exactly 1. */
  readonly #unit: number;
  readonly #strata = new Map<Label | undefined, { scores: WeightedScores; units: number }>();

  constructor(scores: Float64Array, weighting: Weighting, alpha: number) {
    const { strata, weights, groups, tau } = weighting;
    this.#weighting = weighting;
    this.#alpha = alpha;
    this.#unit = weights?.reduce((largest, weight) => Math.max(largest, weight), 0) || 1;
    const add = (label: Label | undefined, of: <T>(list: ArrayLike<T>) => ArrayLike<T>) => {
      const own = strata ? Float64Array.from(of(scores)) : scores;
      const members = groups && rowsByLabel(of(groups));
      let shares = weights && Float64Array.from(of(weights), (weight) => weight / this.#unit);
      if (members) {
        shares = new Float64Array(own.length);
        for (const rows of members.values()) for (const row of rows) shares[row] = 1 / rows.length;
      }
      const units = members ? members.size : own.length;
      this.#strata.set(label, { scores: weightedScores(own, shares, alpha, tau), units });
    };
    if (!strata) add(undefined, (list) => list);
    else for (const [label, rows] of rowsByLabel(strata)) add(label, (list) => pick(list, rows));
  }

  threshold(label: Label | undefined, weight: number | undefined): Threshold {
    const stratum = this.#strata.get(label);
    const own = weight === undefined ? 1 : Math.min(weight / this.#unit, 1e200);
    const radius = stratum ? stratum.scores.radius(own) : Infinity;
    return {
      radius,
      pValue: (score) => (stratum ? stratum.scores.pValue(score, own) : 1),
      warnings: () =>
        Number.isFinite(radius) ? [] : [this.#explain(radius, label, stratum?.units)],
    };
  }

  #explain(radius: number, label: Label | undefined, units = 0): string {
    if (radius < 0) return EMPTY;
    if (units === 0) return `${UNBOUNDED} stratum ${describe(label)} has no calibration rows.`;
    if (!this.#weighting.weights || conformalRank(units, this.#alpha) > units) {
      return tooSmall(this.#weighting, this.#alpha, units, label);
    }
    return (
      `${UNBOUNDED} this row holds more than alpha of all the weight` +
      `${label === undefined ? "" : ` in stratum ${describe(label)}`}. Add calibration rows like it.`
    );
  }
}
