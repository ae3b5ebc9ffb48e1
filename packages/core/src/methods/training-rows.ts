import type { Options } from "../data/check-options.js";
import { otherRows, type Rows } from "../data/table.js";
import { readCalibrationRows } from "../fitting/partition.js";
import { readSettings } from "../fitting/settings.js";
import { readAutoSplit } from "./auto/calibration-rows.js";
import { readSplitTraits } from "./weighting.js";

/**
 * The rows, of `count`, that `auto` or `split` trains on under these options, in rising order. The
 * options must hold a `seed` or `train`, or the method would draw others. `auto` gives the same result
 * if they are passed as `train` beside the seed. `split` refuses that pair, and needs only the seed.
 * Copied rows must come as `groups`, or `auto` would leave them out before it draws. With `folds`
 * every row is scored, so there is none that may be learnt from beforehand.
 */
export function trainingRowsOf(method: "auto" | "split", options: Options, count: number): Rows {
  if (method === "auto" && options.folds !== undefined) return new Int32Array();
  const split = readSplitTraits(options, count);
  if (method === "auto")
    return readAutoSplit(options, split, count, readSettings(options).alpha).training;
  const held = readCalibrationRows(options, split.random, count, split.traits.groups, 0.5);
  return otherRows(held, count);
}
