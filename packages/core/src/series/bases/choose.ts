import type { Steps } from "../../data/steps.js";
import type { Settings } from "../../fitting/settings.js";
import type { Bands, Target } from "../target.js";
import { modelBands } from "./model.js";
import type { Pool } from "./pooled.js";
import { trackedBands } from "./tracked.js";

/** The bands of a target at each level, on the best basis that its data allow. */
export function* bandsOf(target: Target, levels: readonly Settings[], pool?: Pool): Steps<Bands[]> {
  const tracked = yield* trackedBands(target, levels);
  const all = levels.map(({ alpha }, level) => {
    const model = modelBands(target, alpha);
    return tracked[level] ?? pool?.bandsOf(target, alpha, model) ?? model;
  });
  const outward = [...levels.keys()].sort((a, b) => levels[b].alpha - levels[a].alpha);
  outward.slice(1).forEach((level, k) => {
    // Tracked levels nest among themselves, and a wider band would void their count.
    if (all[level].basis !== "tracked") all[level] = around(all[level], all[outward[k]]);
  });
  return all;
}

/** A higher level may have a weaker basis, and must still hold the band of a lower one. */
function around(outer: Bands, inner: Bands): Bands {
  const at = (origin: number) => {
    const own = outer.at(origin);
    if (origin < inner.first) return own;
    const { lower, upper } = inner.at(origin);
    return {
      centre: own.centre,
      lower: own.lower.map((end, j) => Math.min(end, lower[j])),
      upper: own.upper.map((end, j) => Math.max(end, upper[j])),
    };
  };
  return { ...outer, at };
}
