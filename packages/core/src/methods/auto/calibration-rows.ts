import type { Options } from "../../data/check-options.js";
import { pick, pickTraits, rowsByLabel } from "../../data/labels.js";
import { invalidData } from "../../data/read.js";
import { type Rows, rowRange } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { groupMembers, joinRows, readCalibrationRows } from "../../fitting/partition.js";
import type { RandomState } from "../../fitting/random-state.js";
import { call, say } from "../../message.js";
import { bisect } from "../../statistics/bisect.js";
import { rankOf } from "../../statistics/weighted-scores.js";
import type { SplitTraits } from "../weighting.js";

/** More calibration rows than this would steady the radius less than they help the models. */
const ENOUGH = 4000;
/**
 * Once so many may miss, only this share of any further rows calibrates. Fewer would steady the radius,
 * but a distribution's chances are right to 0.04, for 19 data sets in 20, only from 1,200 rows.
 */
const PLENTY_MISSES = 125;
const FURTHER_SHARE = 0.1;
const FEWEST_TRAINING = 2;

export function checkTraining(rows: number, training: number): void {
  if (training >= FEWEST_TRAINING) return;
  throw invalidData(
    "y",
    say`has ${plural(rows, "row")}, which leaves ${call("auto")} ${training} to train on. It needs
      ${FEWEST_TRAINING}.`,
  );
}

/** Divides `rows`, which are some or all of the `count` that `train` and the traits speak of. */
export function readAutoSplit(
  options: Options,
  { random, traits }: { random: RandomState; traits: SplitTraits },
  count: number,
  alpha: number,
  rows = rowRange(0, count),
): { tau: number; training: Rows; held: Rows } {
  // τ is drawn first, so that it is the same whether the rows are drawn or given as `train`.
  const tau = random.tau();
  const isHeld = new Uint8Array(count);
  const among = options.train === undefined ? rows : rowRange(0, count);
  const own = { ...traits, ...pickTraits(traits, among) };
  // Beside `train`, the seed still has the models to draw for.
  const held =
    options.train === undefined && options.trainFraction === undefined
      ? drawHeld(random, among.length, own, alpha)
      : readCalibrationRows({ ...options, seed: undefined }, random, among.length, own.groups, 0.5);
  for (const at of held) isHeld[among[at]] = 1;
  return {
    tau,
    training: rows.filter((row) => !isHeld[row]),
    held: rows.filter((row) => isHeld[row]),
  };
}

/**
 * Draws within each stratum, so that each gets the rows that it needs. The draw looks at labels
 * alone, and the guarantee is one within strata, so it stands.
 */
function drawHeld(random: RandomState, count: number, traits: SplitTraits, alpha: number): Rows {
  const { groups, strata } = traits;
  const members = groups && groupMembers(groups);
  const units = rowRange(0, members?.length ?? count);
  const labels = strata && Array.from(units, (unit) => strata[members ? members[unit][0] : unit]);
  const drawn = (labels ? [...rowsByLabel(labels).values()] : [units]).map((own) =>
    random.stream
      .sample(own.length, calibrationCount(own.length, traits, alpha))
      .map((at) => own[at]),
  );
  const held = joinRows(drawn);
  return members ? joinRows(pick(members, held)) : held;
}

/**
 * About a quarter, and then the fewest that may miss as many: any more would only raise coverage
 * above what was asked. Weights and `delta` each make a row count for less, and take a third.
 */
export function calibrationCount(units: number, traits: SplitTraits, alpha: number): number {
  const { weights, delta } = traits;
  const misses = (count: number) => count - rankOf({ tau: 1, delta }, count, alpha);
  const share = weights || delta ? 1 / 3 : 1 / 4;
  const plenty = (weights || delta ? Infinity : PLENTY_MISSES) / alpha;
  const wish = Math.min(
    share * units,
    plenty * (1 - FURTHER_SHARE / share) + FURTHER_SHARE * units,
  );
  const target = Math.floor(Math.min(wish, Math.max(ENOUGH, 100 / alpha)));
  const most = Math.max(0, units - FEWEST_TRAINING);
  if (most === 0 || misses(most) < 0) return Math.min(units - 1, Math.max(1, target));
  // With no miss to spare the radius is the largest score, which one wild row can make vast.
  const spare = misses(Math.ceil(units / 3)) > 0 ? 1 : 0;
  const wanted = Math.max(spare, misses(Math.max(1, target)));
  const fewest = bisect(1, most, (count) => misses(count) >= wanted);
  // A heavy new row is unbounded unless the calibration rows far outweigh it.
  return weights ? Math.max(fewest, target, Math.min(3 * fewest, units >> 1)) : fewest;
}
