import { missRateQuantile, toleranceRank } from "./binomial.js";
import { conformalRank, isAccepted } from "./rank.js";
import { Ranked } from "./ranked.js";
import { selectKth } from "./select.js";

/**
 * The weighted order statistic behind plain split, strata, weights and groups: the smallest score
 * at which the weight at or below it, over all weight plus the new row's, reaches 1 - α.
 */
export interface WeightedScores {
  /** The radius for a new row of weight `own`. */
  radius(own: number): number;
  /** Above α exactly when `score` is within the radius. */
  pValue(score: number, own: number): number;
}

/** What moves a rank from the classical one, which has a τ of 1. */
export interface Ranking {
  readonly tau: number;
  /** The share of data sets for which coverage may fall short. */
  readonly delta?: number;
}

/** The rank of the radius among so many calibration rows of equal weight. */
export function rankOf({ tau, delta }: Ranking, count: number, alpha: number) {
  return delta ? toleranceRank(count, alpha, delta) : conformalRank(count, alpha, tau);
}

/**
 * Without `weights`, every row weighs 1, the new one too. With `delta`, the p-value is the least alpha
 * whose region would leave the score out.
 */
export function weightedScores(
  scores: Float64Array,
  weights: Float64Array | undefined,
  alpha: number,
  ranking: Ranking = { tau: 1 },
): WeightedScores {
  const { tau, delta } = ranking;
  const count = scores.length;
  const pValue = (score: number, own: number) => {
    let above = tau * own;
    let total = own;
    for (let i = 0; i < count; i++) {
      const weight = weights ? weights[i] : 1;
      total += weight;
      if (scores[i] >= score) above += weight;
    }
    if (total === 0) return 1;
    const share = Math.max(above / total, delta ? missRateQuantile(above - own, count, delta) : 0);
    // A share that exceeds α by rounding alone is α, as it is for the radius.
    return isAccepted(share, alpha) ? share : Math.min(share, alpha);
  };
  if (weights) {
    const ranked = new Ranked(scores, weights);
    return { radius: (own) => ranked.bound(1, alpha, own, tau), pValue };
  }
  const radius = selectKth(scores.slice(), rankOf(ranking, count, alpha));
  return { radius: () => radius, pValue };
}
