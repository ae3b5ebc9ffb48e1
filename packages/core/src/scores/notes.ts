import { someOf } from "../data/wording.js";
import type { Notes } from "../models/learner.js";
import { conformalRank } from "../statistics/rank.js";
import type { Measuring, Metric } from "./metric.js";

export function metricNotes({ shrunk }: Metric): Notes {
  if (!shrunk) return {};
  return {
    shrunk:
      "The covariance of the residuals is singular (too few training rows, or constant or " +
      "collinear responses), so it was shrunk toward its diagonal. Coverage is not affected.",
  };
}

/** Warns if the radius of these calibration scores is too large for pinned coordinates to pinch. */
export function pinchNotes(
  { twin }: Measuring,
  { slack, penalty }: Metric,
  scores: Float64Array,
  alpha: number,
): Notes {
  const rank = conformalRank(scores.length, alpha);
  if (!slack || !penalty || rank > scores.length) return {};
  if (scores.filter((score) => score < penalty).length >= rank) return {};
  const pinned = Array.from(slack.keys()).filter((j) => slack[j] >= 0);
  const names = twin.sharesUnits
    ? "some points of the curves"
    : someOf(pinned.map((j) => `y[*][${j}]`));
  return {
    pinch:
      `The rows that set the modulation were constant in ${names}, but other rows are not, or are ` +
      "fitted far worse. Coverage holds, but regions are wider than they need be. Use more rows, " +
      "or a method that trains on more of them.",
  };
}
