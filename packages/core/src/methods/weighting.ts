import { invalidOption, type Options, readFraction } from "../data/check-options.js";
import {
  type Label,
  numbered,
  pick,
  pickNumbers,
  pickTraits,
  type RowTraits,
  readTraits,
  rowsByLabel,
  straddlingGroup,
  traitsOf,
} from "../data/labels.js";
import { type Rows, rowRange } from "../data/table.js";
import { describe, someOf } from "../data/wording.js";
import { RandomState } from "../fitting/random-state.js";
import { option, say } from "../message.js";
import { tooFew, UNBOUNDED } from "../statistics/rank.js";
import { type Ranking, rankOf } from "../statistics/weighted-scores.js";
import { extended, type Notice, notice } from "../warning.js";

export const RANDOM_SPLIT_OPTIONS = ["trainFraction", "seed", "randomized", "randomizedSeed"];
export const SPLIT_OPTIONS = [
  ...RANDOM_SPLIT_OPTIONS,
  "train",
  "strata",
  "weights",
  "groups",
  "delta",
];

/** How the calibration rows count toward the radius. Plain data, with an entry for each. */
export interface Weighting extends Ranking {
  readonly strata?: Label[];
  readonly weights?: Float64Array;
  /** Groups are numbered, since their labels no longer matter. */
  readonly groups?: Int32Array;
}

export interface SplitTraits extends RowTraits {
  delta?: number;
}

export function readSplitTraits(options: Options, rows: number) {
  const random = new RandomState(options);
  const traits: SplitTraits = readTraits(options, rows);
  if (options.delta !== undefined) traits.delta = readFraction(options.delta, "delta");
  const [name, other] = ["delta", "groups", "weights", "randomized"].filter(
    (each) => options[each],
  );
  // Of these, only the last two go together.
  if (!other || name === "weights") return { random, traits };
  throw invalidOption(
    name,
    say`and ${option(other)} have no proof of coverage together. Give only one.`,
  );
}

/** The rows of each stratum. Without strata, all `count` are in one with no label. */
export function rowsOfStrata(
  strata: Label[] | undefined,
  count: number,
): [Label | undefined, Rows][] {
  return strata ? [...rowsByLabel(strata)] : [[undefined, rowRange(0, count)]];
}

/** The calibration rows of each stratum, with their weights unless each weighs 1. */
export function strataOf({ strata, weights, groups }: Weighting, count: number) {
  // Weights are divided by the largest, so that equal weights are all exactly 1.
  const unit = weights?.reduce((largest, weight) => Math.max(largest, weight), 0) || 1;
  const weigh = (rows: Rows): { rows: Rows; shares?: Float64Array; units: number } => {
    if (!groups) {
      const shares = weights && pickNumbers(weights, rows).map((weight) => weight / unit);
      return { rows, shares, units: rows.length };
    }
    const members = rowsByLabel(pick(groups, rows));
    const shares = new Float64Array(rows.length);
    for (const own of members.values()) for (const at of own) shares[at] = 1 / own.length;
    return { rows, shares, units: members.size };
  };
  return {
    strata: new Map(rowsOfStrata(strata, count).map(([label, rows]) => [label, weigh(rows)])),
    /** The weight of a new row, on the same scale. */
    weightOf: (weight?: number) => (weight === undefined ? 1 : Math.min(weight / unit, 1e200)),
  };
}

/** How the `held` rows of a split count, its guarantee, and what its user should know. No score plays a part. */
export function weighSplit(
  traits: SplitTraits,
  held: Rows,
  tau: number,
  alpha: number,
  noun = "row",
) {
  const { strata, weights, groups } = pickTraits(traits, held);
  const { delta } = traits;
  const weighting: Weighting = { tau, strata, weights, delta, groups: groups && numbered(groups) };

  const members = strataOf({ ...weighting, weights: undefined }, held.length).strata;
  const unitsIn = (label?: Label) => members.get(label)?.units ?? 0;
  const rankIn = (label?: Label) => rankOf(weighting, unitsIn(label), alpha);
  const small = [...new Set(traits.strata ?? [undefined])].filter(
    (label) => !members.has(label) || rankIn(label) > unitsIn(label),
  );
  const warnings: Notice[] = [];
  if (small.length > 0) {
    const most = small.reduce((units: number, label) => Math.max(units, unitsIn(label)), 0);
    const warning = tooSmall(weighting, alpha, most, noun, small);
    warnings.push(
      weights ? extended(warning, " A new row of small weight may need fewer.") : warning,
    );
  }
  if (!strata && !weights && rankIn() === 0) warnings.push(zeroRank(alpha));
  if (traits.groups) warnings.push(...unevenGroups(traits.groups));
  const divided = traits.groups && traits.strata && straddlingGroup(traits.groups, traits.strata);
  if (divided === undefined) return { weighting, guarantee: 1 - alpha, warnings };
  const text = `Group ${describe(divided)} has rows in more than one stratum, so no coverage is guaranteed.`;
  warnings.push(notice("group-in-two-strata", text, { group: divided }));
  return { weighting, guarantee: null, warnings };
}

/** Where large groups are also the noisy ones, far fewer rows than groups are covered. */
function unevenGroups(groups: Label[]): Notice[] {
  const sizes = Int32Array.from(rowsByLabel(groups).values(), (rows) => rows.length).sort();
  const [least, most] = [sizes[0], sizes[sizes.length - 1]];
  if (most <= 2 * least) return [];
  const text = say`The groups have ${least} to ${most} rows. The guarantee is an average over groups, so
    the share of all rows covered is lower if the large groups are harder to predict.`;
  return [notice("uneven-groups", text, { least, most })];
}

export const zeroRank = (alpha: number) =>
  notice(
    "empty-zero-rank",
    say`The region is empty: the randomized rank is 0. Add data or lower ${option("alpha")}.`,
    { alpha },
  );

/** The warning about strata of which the largest has `count` units. Without strata, the label is undefined. */
export function tooSmall(
  { groups, delta }: Weighting,
  alpha: number,
  count: number,
  unit: string,
  labels: (Label | undefined)[],
): Notice {
  const found = { count, noun: `calibration ${groups ? "group" : unit}`, alpha, delta };
  const [stratum] = labels;
  if (stratum === undefined) return tooFew(UNBOUNDED, found);
  const names = someOf(labels.map(describe));
  if (labels.length === 1)
    return tooFew(`The region is unbounded in stratum ${names}:`, found, { stratum });
  const start = `Regions are unbounded in the strata ${names}. In the largest of them,`;
  return tooFew(start, found, { strata: labels.map(String) });
}

/** What `pValue` calls each option of new rows. */
const OF_ONE_ROW = { strata: "stratum", weights: "weight", scale: "scale" };

/** New rows have an option if the calibration rows had it, and only then. */
export function checkAsCalibrated(
  options: Options,
  name: keyof typeof OF_ONE_ROW,
  isCalibrated: boolean,
  mention = option(name),
): void {
  if (isCalibrated === (options[name] !== undefined)) return;
  throw invalidOption(
    isCalibrated
      ? say`The predictor was calibrated with ${mention}, so it needs ${mention} for the new rows too:
        predict(…, { ${name} }), or pValue(…, { ${OF_ONE_ROW[name]} }).`
      : say`The predictor was calibrated without ${mention}, so it cannot use any for the new rows.`,
  );
}

/** The traits of new rows: those that the calibration had, no more and no fewer. */
export function readNewTraits(weighting: Weighting, options: Options, rows: number): RowTraits {
  checkAsCalibrated(options, "strata", Boolean(weighting.strata));
  checkAsCalibrated(options, "weights", Boolean(weighting.weights));
  return traitsOf(options, "the new data", rows);
}

/** The options of `pValue`, as those of `predict` for one row. */
export function oneRowOptions({ stratum, weight, scale }: Options): Options {
  const wrap = (value: unknown) => (value === undefined ? undefined : [value]);
  return { strata: wrap(stratum), weights: wrap(weight), scale: wrap(scale) };
}
