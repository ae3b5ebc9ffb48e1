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
 */
export function trainingRowsOf(method: "auto" | "split", options: Options, count: number): Rows {
  const { random, traits } = readSplitTraits(options, count);
  const held =
    method === "auto"
      ? readAutoSplit(options, random, count, traits, readSettings(options).alpha).held
      : readCalibrationRows(options, random, count, traits.groups, 0.5);
  return otherRows(held, count);
}
