import { plural } from "../data/wording.js";
import type { Problem } from "../fitting/problem.js";
import { call, say, separated, type Text } from "../message.js";
import { conformalRank } from "../statistics/rank.js";
import { rankOf } from "../statistics/weighted-scores.js";
import { calibrationCount } from "./auto/calibration-rows.js";
import type { SplitTraits } from "./weighting.js";

/** What to add to the warning of a split with too few calibration rows: the methods that have enough. */
export function methodsWithEnoughRows(
  { context, y }: Problem,
  traits: SplitTraits,
  held: number,
): Text {
  const { alpha } = context.settings;
  const { strata, weights, groups, delta } = traits;
  const isEnough = (count: number) => rankOf({ tau: 1, delta }, count, alpha) <= count;
  if (strata || weights || groups || isEnough(held)) return "";
  const names = [];
  if (!delta && conformalRank(y.rows, alpha) <= y.rows) {
    names.push("jackknifePlus", "cvPlus");
    if (context.model.addCandidate && !context.scaleModel && !context.shape.sides)
      names.push("full");
  }
  if (isEnough(calibrationCount(y.rows, traits, alpha))) names.push("auto");
  if (names.length === 0) return "";
  const listed = separated(names.map(call), ", ");
  return say` These methods have enough with ${plural(y.rows, "row")}: ${listed}.`;
}
