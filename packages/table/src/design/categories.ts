import { type Label, randomStream } from "conformal-core";
import { rowsByLabel } from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import type { Outcome, Variable } from "../cases/variable.js";
import type { Coding } from "../schema.js";
import { listOf, tallyLevels } from "./design.js";

/** Past this many levels, indicators are slow to fit and hard to learn from. */
const MOST_INDICATORS = 36;
/** From this many, trees gain by the levels' means beside the indicators: one cut then parts high from low. */
const FEWEST_MEANS = 6;
const MOST_MEANS = 12;
const FOLDS = 5;
/** With so many units to a level, and so great an F, a case's own outcome is little of its level's mean. */
const SURE_UNITS = 6;
const SURE_RATIO = 5;

export interface LearntCoding {
  coding: Coding;
  /** For a training case, the coding that was learnt without its fold. */
  heldOut?: (position: number) => Coding | undefined;
}

/** What the levels of a category become, from the `training` cases alone. */
export function learnCoding(
  variable: Variable,
  training: Cases,
  units: ArrayLike<Label>,
  { seed, isForTrees }: { seed: number; isForTrees: boolean },
): LearntCoding {
  const tally = [...tallyLevels(variable, training)].sort(
    ([a, m], [b, n]) => n - m || (a < b ? -1 : 1),
  );
  const fewest = Math.max(2, Math.min(5, Math.floor(training.count / 200)));
  const common = tally.filter(([, times]) => times >= fewest);
  const coding = indicatorCoding(tally, Math.min(common.length, MOST_INDICATORS), fewest);
  // A category that changes along a curve has no one outcome for each level.
  if (variable.curve) return { coding };
  const addMeans = (start: Coding) => withMeans(start, variable, training, units, seed);
  if (common.length > MOST_INDICATORS) {
    const levels = tally.filter(([, times]) => times > 1).map(([level]) => level);
    return addMeans({ levels, rows: levels.map(() => []), pooled: [] });
  }
  return isForTrees && common.length >= FEWEST_MEANS ? addMeans(coding) : { coding };
}

/** An indicator for each of the `kept` most common levels but the first, and one for the rest. */
function indicatorCoding(tally: [string, number][], kept: number, fewest: number): Coding {
  const sum = (some: typeof tally) => some.reduce((total, [, times]) => total + times, 0);
  const own = tally.slice(0, kept);
  const hasPool = kept > 0 && sum(tally.slice(kept)) >= fewest;
  const indicators = (level: number) =>
    Array.from({ length: kept - 1 + Number(hasPool) }, (_, at) => Number(level === at + 1));
  return {
    levels: own.map(([level]) => level),
    rows: own.map((_, level) => indicators(level)),
    // With too few rare rows to learn from, a rare level is the average of the others.
    pooled: hasPool ? indicators(kept) : own.slice(1).map(([, times]) => times / sum(own)),
  };
}

/** Deals the cases into folds, and keeps those of one unit together. */
function foldsOf(units: ArrayLike<Label>, seed: number): Uint8Array {
  const members = [...rowsByLabel(units).values()];
  const folds = new Uint8Array(units.length);
  const order = randomStream(seed).sample(members.length, members.length);
  for (const [turn, unit] of order.entries()) {
    for (const index of members[unit]) folds[index] = turn % FOLDS;
  }
  return folds;
}

/**
 * Adds each level's mean outcome, shrunk toward the common mean by empirical Bayes. A training case gets
 * the means of the other folds: with its own outcome in them, a model would trust them too much. But a
 * mean that is sure stays whole, since a model can then tell the level by it, and correct it.
 */
function withMeans(
  { levels, rows, pooled }: Coding,
  { read, texts }: Variable,
  training: Cases,
  units: ArrayLike<Label>,
  seed: number,
): LearntCoding {
  const folds = foldsOf(units, seed);
  const areLarge = rowsByLabel(units).size >= SURE_UNITS * levels.length;
  const byText = new Map(levels.map((level, index) => [level, index]));
  const levelOf = Int32Array.from(
    training.positions,
    (at) => byText.get(texts[Number(read(at))]) ?? -1,
  );
  const summaries = training.map((index) => summariesOf(training.outcome(index) ?? []));
  const effects = summaries[0]
    .map((_, column) => summaries.map((row) => row[column]))
    .map((values) => levelEffects(values, levelOf, levels.length, folds))
    .filter(({ evidence }) => evidence > 2)
    .sort((a, b) => b.evidence - a.evidence)
    .slice(0, MOST_MEANS);
  const [coding, ...others] = Array.from({ length: FOLDS + 1 }, (_, fold) => ({
    levels,
    rows: rows.map((row, level) => [
      ...row,
      ...effects.map(({ meanOf, ratio }) =>
        meanOf(level, areLarge && ratio > SURE_RATIO ? -1 : fold - 1),
      ),
    ]),
    pooled: [...pooled, ...effects.map(() => 0)],
  }));
  const foldAt = new Map(
    Array.from(training.positions, (position, index) => [position, folds[index]]),
  );
  return { coding, heldOut: (position) => others[foldAt.get(position) ?? -1] };
}

/** The responses themselves, or the mean of each third of each curve. A gap is NaN. */
function summariesOf(outcome: Outcome): number[] {
  if (!outcome.some(Array.isArray)) return outcome as number[];
  return outcome.map(listOf).flatMap((points) =>
    [0, 1, 2].map((third) => {
      const [start, end] = [third, third + 1].map((thirds) => (thirds * points.length) / 3);
      const part = points.slice(Math.floor(start), Math.ceil(end));
      return part.reduce((sum, value) => sum + value, 0) / part.length;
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
