import { rowsByLabel } from "../data/labels.js";
import type { PredictorFacts } from "../results.js";
import { missRateQuantile } from "../statistics/binomial.js";
import { rankOf } from "../statistics/weighted-scores.js";
import { noticesOf, worded } from "../warning.js";
import { METHODS } from "./all.js";
import type { OneFitState } from "./one-fit.js";
import type { PartialState } from "./partial/predictor.js";
import { internalsOf } from "./predictor.js";

/** What a predictor says of the regions that `predict(x, { alpha })` gives. */
export function factsAt(facts: PredictorFacts, alpha: number): PredictorFacts {
  const { method, guarantee, seed } = facts;
  if (alpha === facts.alpha) return facts;
  const missFactor = internalsOf(facts)?.missFactor ?? METHODS[method].missFactor ?? 1;
  // What the guarantee gives up beside alpha, such as the cost of CV+'s folds.
  const penalty = guarantee && 1 - missFactor * facts.alpha - guarantee;
  return {
    ...{ method, alpha, seed },
    guarantee: guarantee && Math.max(0, 1 - missFactor * alpha - (penalty ?? 0)),
    // Those about the fitted level alone are left out. The regions carry their own.
    warnings: worded(noticesOf(facts).filter(({ fields }) => fields?.alpha === undefined)),
  };
}

/**
 * How coverage given the data varies from one data set to the next, where that is known: the
 * predictor's `delta`, or else the range for nine in ten. Ties aside, it follows Beta(k, l + 1 - k)
 * for rank k among l rows. With strata, the range is that of the smallest.
 */
export function coverageGivenData(
  predictor: PredictorFacts,
  alpha: number,
): { delta?: number; range?: [number, number] } {
  const state = (internalsOf(predictor)?.state ?? {}) as Partial<OneFitState & PartialState>;
  const { weighting, scores, ensemble, delta } = state;
  if (delta) return { delta };
  if (!weighting || weighting.weights || weighting.groups || !predictor.guarantee) return {};
  if (weighting.delta) return { delta: weighting.delta };
  const counts = weighting.strata
    ? Array.from(rowsByLabel(weighting.strata).values(), (rows) => rows.length)
    : [(scores ?? ensemble?.members?.[0].measures.scores)?.length ?? 0];
  const count = counts.reduce((least, next) => Math.min(least, next));
  const above = count - rankOf(weighting, count, alpha);
  if (above < 0 || above === count) return {};
  return {
    range: [1 - missRateQuantile(above, count, 0.05), 1 - missRateQuantile(above, count, 0.95)],
  };
}
