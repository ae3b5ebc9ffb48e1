import type { Variable } from "../cases/variable.js";
import type { Coding } from "../schema.js";
import { tallyLevels } from "./design.js";
import { type CodingColumn, type Evidence, effectsOf, FOLDS } from "./level-effects.js";

/** Past this many levels, indicators are slow to fit and hard to learn from. */
const MOST_INDICATORS = 36;
/** From this many, trees gain by the levels' means beside the indicators: one cut then parts high from low. */
const FEWEST_MEANS = 6;

export interface LearntCoding {
  coding: Coding;
  /** For a training case, the coding that was learnt without its fold. */
  heldOut?: (position: number) => Coding | undefined;
}

/** What the levels of a category become, from the `training` cases alone. */
export function learnCoding(
  variable: Variable,
  evidence: Evidence,
  isForTrees: boolean,
): LearntCoding {
  const { training } = evidence;
  const tally = [...tallyLevels(variable, training)].sort(
    ([a, m], [b, n]) => n - m || (a < b ? -1 : 1),
  );
  const fewest = Math.max(2, Math.min(5, Math.floor(training.count / 200)));
  const common = tally.filter(([, times]) => times >= fewest);
  const coding = indicatorCoding(tally, Math.min(common.length, MOST_INDICATORS), fewest);
  // A category that changes along a curve has no one outcome for each level.
  if (variable.curve) return { coding };
  const isMany = common.length > MOST_INDICATORS;
  if (!isMany && !(isForTrees && common.length >= FEWEST_MEANS)) return { coding };
  const seenAgain = tally.filter(([, times]) => times > 1).map(([level]) => level);
  const { levels, rows, pooled }: Coding = isMany
    ? { levels: seenAgain, rows: seenAgain.map(() => []), pooled: [] }
    : coding;
  const { effects, folds } = effectsOf(variable, levels, evidence);
  const columns: CodingColumn[] = [...effects];
  if (isMany && isForTrees && effects[0]?.isSure) columns.push(numbersOf(levels, effects[0]));
  const [whole, ...others] = Array.from({ length: FOLDS + 1 }, (_, fold) => ({
    levels,
    rows: rows.map((row, level) => [...row, ...columns.map(({ at }) => at(level, fold - 1))]),
    pooled: [...pooled, ...columns.map((column) => column.pooled)],
  }));
  const foldAt = new Map(
    Array.from(training.positions, (position, index) => [position, folds[index]]),
  );
  return { coding: whole, heldOut: (position) => others[foldAt.get(position) ?? -1] };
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

/**
 * The levels' own numbers, from which the trees of `auto` work out effects on their own scale. Any other
 * level takes the number of the most ordinary one.
 */
function numbersOf(levels: readonly string[], { at }: CodingColumn): CodingColumn {
  const sizes = levels.map((_, level) => Math.abs(at(level, -1)));
  const pooled = sizes.reduce((best, size, level) => (size < sizes[best] ? level : best), 0);
  return { at: (level) => level, pooled };
}
