import { pick, pickNumbers, rowsByLabel } from "../data/labels.js";
import type { Rows } from "../data/table.js";
import { describe } from "../data/wording.js";
import { call, called, option, say } from "../message.js";
import { driftOf } from "../statistics/drift.js";
import { selectKth } from "../statistics/select.js";
import { type Notice, notice } from "../warning.js";
import type { Weighting } from "./weighting.js";
import { rowsOfStrata } from "./weighting.js";

const LEVEL = 0.001;
/** Only the largest strata are tested, since each takes a share of the level. */
const MOST_STRATA = 10;
/** Fewer units cannot reach the level. */
const FEWEST_UNITS = 10;

/**
 * Warns if the calibration scores, in the order of their rows, are not exchangeable. That is asked
 * only of what the guarantee assumes: of whole groups, and within each stratum.
 */
export function driftWarnings(scores: Float64Array, { strata, groups }: Weighting): Notice[] {
  const unitsOf = (rows: Rows) => {
    const own = strata ? pickNumbers(scores, rows) : scores;
    return groups ? groupMedians(own, pick(groups, rows)) : own;
  };
  const tested = rowsOfStrata(strata, scores.length)
    .sort((a, b) => b[1].length - a[1].length)
    .slice(0, MOST_STRATA)
    .map(([label, rows]) => ({ label, units: unitsOf(rows) }))
    .filter(({ units }) => units.length >= FEWEST_UNITS);
  for (const { label, units } of tested) {
    const drift = driftOf(units, LEVEL / tested.length);
    if (drift === 0) continue;
    const direction = drift > 0 ? "grow" : "shrink";
    const where = label === undefined ? "" : ` of stratum ${describe(label)}`;
    const text = say`The errors ${direction} along the ${groups ? "groups" : "rows"}${where} (p < ${LEVEL}).
      If that is the order of time, the data drift and the guarantee does not hold for what comes next:
      follow them with ${call("online")} and ${option("rule", "tracking")}, or use ${called("forecast")}.
      If they are only sorted, it holds.`;
    return [notice("drift", text, { direction, ...(label !== undefined && { stratum: label }) })];
  }
  return [];
}

function groupMedians(scores: Float64Array, groups: ArrayLike<number>): Float64Array {
  return Float64Array.from(rowsByLabel(groups).values(), (rows) =>
    selectKth(pickNumbers(scores, rows), Math.ceil(rows.length / 2)),
  );
}
