import { type Label, randomStream } from "conformal-core";
import { meanOf, rowsByLabel } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import type { Outcome, Variable } from "../cases/variable.js";
import { adjusted } from "./adjust.js";
import { listOf } from "./design.js";

export const FOLDS = 5;
const MOST_MEANS = 12;
/** With so many units to a level, and so great an F, a case's own outcome is little of its level's mean. */
const SURE_UNITS = 6;
const SURE_RATIO = 5;

/** What a category's coding is learnt from. */
export interface Evidence {
  readonly training: Cases;
  /** For each training case. Those that share one are left out together. */
  readonly units: ArrayLike<Label>;
  /** The covariates that are one number in each case. */
  readonly numbers: readonly Variable[];
  readonly seed: number;
}

/** One number for each level of a category. */
export interface CodingColumn {
  /** As it was learnt without the cases of one fold; -1 leaves none out. */
  readonly at: (level: number, fold: number) => number;
  readonly pooled: number;
}

/**
 * Each level's mean outcomes, shrunk toward the common mean by empirical Bayes, the strongest first. A
 * training case gets the means of the other `folds`: with its own outcome in them, a model would trust
 * them too much. But a mean that is sure stays whole, since a model can then tell the level by it, and correct it.
 */
export function effectsOf(
  { read, texts }: Variable,
  levels: string[],
  { training, units, numbers, seed }: Evidence,
) {
  const members = [...rowsByLabel(units).values()];
  const folds = new Uint8Array(units.length);
  const order = randomStream(seed).sample(members.length, members.length);
  for (const [turn, unit] of order.entries()) {
    for (const index of members[unit]) folds[index] = turn % FOLDS;
  }
  const byText = new Map(levels.map((level, index) => [level, index]));
  const levelOf = Int32Array.from(
    training.positions,
    (at) => byText.get(texts[Number(read(at))]) ?? -1,
  );
  const summaries = training.map((index) => summariesOf(training.outcome(index) ?? []));
  const plain = summaries[0].map((_, column) => summaries.map((row) => row[column]));
  const lessLine = adjusted(plain, numbers, training, levelOf);
  const effectsIn = (values: number[]) => levelEffects(values, levelOf, levels.length, folds);
  const effects = plain
    .map((values, column) => {
      const [own, other] = [effectsIn(values), lessLine && effectsIn(lessLine[column])];
      return other && other.ratio > own.ratio ? other : own;
    })
    .filter(({ evidence }) => evidence > 2)
    .sort((a, b) => b.evidence - a.evidence)
    .slice(0, MOST_MEANS)
    .map(({ meanOf, ratio }) => {
      const isSure = members.length >= SURE_UNITS * levels.length && ratio > SURE_RATIO;
      const at = (level: number, fold: number) => meanOf(level, isSure ? -1 : fold);
      return { at, pooled: 0, isSure };
    });
  return { effects, folds };
}

/** The responses themselves, or the mean of each third of each curve. A gap is NaN. */
function summariesOf(outcome: Outcome): number[] {
  if (!outcome.some(Array.isArray)) return outcome as number[];
  return outcome.map(listOf).flatMap((points) =>
    [0, 1, 2].map((third) => {
      const [start, end] = [third, third + 1].map((thirds) => (thirds * points.length) / 3);
      return meanOf(points.slice(Math.floor(start), Math.ceil(end)));
    }),
  );
}

/** A one-way analysis of variance. `evidence` is how many standard errors its F lies above 1. */
export function levelEffects(
  values: number[],
  levelOf: Int32Array,
  levels: number,
  folds: Uint8Array,
) {
  const used = [...values.keys()].filter((at) => levelOf[at] >= 0 && !Number.isNaN(values[at]));
  const mean = used.reduce((sum, at) => sum + values[at], 0) / used.length;
  /** For each level, over all the folds and then in each. */
  const [sums, counts] = [0, 1].map(() =>
    Array.from({ length: levels }, () => new Float64Array(FOLDS + 1)),
  );
  let squares = 0;
  for (const at of used) {
    squares += (values[at] - mean) ** 2;
    for (const slot of [0, folds[at] + 1]) {
      sums[levelOf[at]][slot] += values[at] - mean;
      counts[levelOf[at]][slot]++;
    }
  }
  const seen = counts.filter(([times]) => times > 0).length;
  const between = sums.reduce(
    (total, [sum], level) => total + sum ** 2 / (counts[level][0] || 1),
    0,
  );
  const ratio = between / (seen - 1) / (Math.max(0, squares - between) / (used.length - seen));
  // The variance within levels over that between them: the rows that the common mean is worth.
  const prior = used.length / seen / (ratio - 1);
  return {
    ratio,
    evidence: (ratio - 1) / Math.sqrt(2 / (seen - 1) + 2 / (used.length - seen)),
    /** Without the cases of one fold; -1 leaves none out. */
    meanOf(level: number, fold: number): number {
      const rest = (slots: Float64Array) => slots[0] - (fold < 0 ? 0 : slots[fold + 1]);
      return rest(counts[level]) > 0 ? rest(sums[level]) / (rest(counts[level]) + prior) : 0;
    },
  };
}
