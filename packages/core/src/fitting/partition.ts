import {
  invalidOption,
  type Options,
  orDefault,
  readFraction,
  readInteger,
  refuse,
} from "../data/check-options.js";
import { type Label, pick, readLabels, rowsByLabel, straddlingGroup } from "../data/labels.js";
import { invalidData, isList } from "../data/read.js";
import { otherRows, type Rows, rowRange } from "../data/table.js";
import { describe } from "../data/wording.js";
import { option, say } from "../message.js";
import { tolerantCeil } from "../statistics/rank.js";
import type { RandomState } from "./random-state.js";

/** Distinct row numbers that leave at least one row out, and keep any `groups` whole. */
export function readTrainingRows(value: unknown, name: string, count: number, groups?: Label[]) {
  if (!isList(value)) throw invalidOption(name, `is ${describe(value)}. It must list row numbers.`);
  const seen = new Uint8Array(count);
  const rows = Int32Array.from(value, (entry, i) => {
    const row = readInteger(entry, `${name}[${i}]`, 0, count - 1);
    if (seen[row]++)
      throw invalidOption(`${name}[${i}]`, `repeats row ${row}. List each row once.`);
    return row;
  });
  if (rows.length === 0) throw invalidOption(name, `is empty. It must list at least one row.`);
  if (rows.length === count) {
    throw invalidOption(name, `lists all ${count} rows, which leaves none to calibrate on.`);
  }
  checkGroupsWhole(groups, seen, name);
  return rows;
}

/** ⌈count × fraction⌉ of `count`, but never all. */
export function drawTrainingRows(random: RandomState, count: number, fraction: number): Rows {
  return random.stream.sample(count, Math.min(count - 1, tolerantCeil(count * fraction)));
}

/** The calibration rows of one split, in rising order. All the others are for training. */
export function readCalibrationRows(
  options: Options,
  random: RandomState,
  count: number,
  groups: Label[] | undefined,
  defaultFraction: number,
): Rows {
  if (options.train !== undefined) {
    refuse(options, "trainFraction", say`contradicts ${option("train")}. Give only one.`);
    random.refuseIdleSeed(options, "train");
    return otherRows(readTrainingRows(options.train, "train", count, groups), count);
  }
  const fraction = readFraction(orDefault(options.trainFraction, defaultFraction), "trainFraction");
  if (!groups) return otherRows(drawTrainingRows(random, count, fraction), count);
  const members = groupMembers(groups);
  const drawn = drawTrainingRows(random, members.length, fraction);
  return joinRows(pick(members, otherRows(drawn, members.length)));
}

/**
 * The rows of each fold. `fallback` is the number of folds where none is given, cut down to the
 * number of rows or groups.
 */
export function readFolds(
  options: Options,
  random: RandomState,
  count: number,
  groups: Label[] | undefined,
  fallback: number,
): Rows[] {
  if (isList(options.folds)) {
    random.refuseIdleSeed(options, "folds");
    const labels = readLabels(options.folds, "folds", "y", count);
    checkGroupsWhole(groups, labels, "folds");
    const folds = [...rowsByLabel(labels).values()];
    if (folds.length < 2) throw invalidOption("folds", "holds one label. It needs at least two.");
    return folds;
  }
  const units = groups
    ? groupMembers(groups)
    : Array.from(rowRange(0, count), (i) => Int32Array.of(i));
  const wanted = orDefault(options.folds, Math.min(fallback, units.length));
  const foldCount = readInteger(wanted, "folds", 2, units.length);
  if (foldCount === units.length) return units;
  const dealt: Rows[][] = Array.from({ length: foldCount }, () => []);
  random.stream.sample(units.length, units.length).forEach((unit, turn) => {
    dealt[turn % foldCount].push(units[unit]);
  });
  return dealt.map(joinRows);
}

export function groupMembers(groups: Label[]): Rows[] {
  const members = [...rowsByLabel(groups).values()];
  if (members.length > 1) return members;
  throw invalidData("groups", "holds one label. A group stays whole, so at least two are needed.");
}

export function joinRows(parts: Rows[]): Rows {
  return Int32Array.from(parts.flatMap((part) => Array.from(part))).sort();
}

function checkGroupsWhole(groups: Label[] | undefined, sides: ArrayLike<unknown>, name: string) {
  const group = groups && straddlingGroup(groups, sides);
  if (group === undefined) return;
  throw invalidOption(name, `divides the rows of group ${describe(group)}. Keep each group whole.`);
}
