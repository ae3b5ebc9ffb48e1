import type { Steps } from "../../data/steps.js";
import { rowRange, spansOf, type Table, toList } from "../../data/table.js";
import type { Context } from "../../fitting/problem.js";
import { sum } from "../../linear/vectors.js";
import { type Metric, scorerOf, scoresOf } from "../../scores/metric.js";
import { isPinned, type Pinning } from "../../scores/pinning.js";
import type { FitMoments } from "../../scores/residuals.js";
import type { Bounds } from "../../statistics/depth.js";

const MISSES = 2;
/** With more rows than this for each miss, the aim at the radius can be sharper. */
const ROWS_PER_MISS = 200;
const FEW_ROWS = 300;
const MANY_ROWS = 3000;

/** Training rows, predicted out of sample, on which a scale and a shape are tried. */
export interface Trial {
  /** Both sides count here, even if the user wants one. */
  readonly context: Context;
  readonly center: Table;
  readonly residuals: Table;
  /** These two are of all the training rows. */
  readonly moments: FitMoments;
  readonly pinning: Pinning;
  readonly ends: Bounds;
}

/**
 * How likely each of `count` ranks is to be the radius of a calibration that allows a few rows to
 * miss: a Beta density. Their weighted mean is a far steadier guide than the one quantile.
 */
export function rankWeights(count: number, alpha: number): Float64Array {
  const rows = Math.min(1e6, Math.max(MISSES, count / ROWS_PER_MISS) / Math.min(alpha, 1 - alpha));
  const logs = new Float64Array(count).map((_, rank) => {
    const share = (rank + 0.5) / count;
    return ((1 - alpha) * rows - 1) * Math.log(share) + (alpha * rows - 1) * Math.log1p(-share);
  });
  const largest = logs.reduce((a, b) => Math.max(a, b));
  const weights = logs.map((value) => Math.exp(value - largest));
  const total = sum(weights);
  return weights.map((weight) => weight / total);
}

export function likelyRadius(scores: Float64Array, alpha: number): number {
  const weights = rankWeights(scores.length, alpha);
  return scores.toSorted().reduce((sum, score, rank) => sum + score * weights[rank], 0);
}

/**
 * The typical size of the regions at the likely radius, up to a constant, given the residuals over
 * their `local` scale. A region's size is the geometric mean, over responses or components, of their
 * mean widths, so their units do not matter. Over rows it is a power mean. With many rows that is
 * nearly the geometric mean, which is least when all rows are covered alike. With few it is the plain
 * mean, which does not let a noisy scale make some vast.
 */
export function sizeWith(trial: Trial, scaled: Table, local: Table, metric: Metric): number {
  const radius = likelyRadius(scoresOf(metric, scaled), trial.context.settings.alpha);
  const { rows, columns } = local;
  const parts = freeParts(trial, metric);
  const { width } = extents(trial, local, metric, radius);
  const tilt = sum(parts.flat().map((j) => Math.log(metric.factor?.[j * columns + j] ?? 1)));
  const power = rows < MANY_ROWS ? Math.min(1, FEW_ROWS / rows) : 1e-3;
  let total = 0;
  for (let at = 0; at < width.length; at += columns) {
    let logs = tilt;
    for (let part = 0; part < parts.length; part++)
      logs += Math.log(sumOver(parts[part], width, at));
    total += Math.exp((power * logs) / parts.length);
  }
  return (total / rows) ** (1 / power);
}

/** The sum of the entries of some coordinates, in the row that starts at `first`. */
export function sumOver(part: readonly number[], values: Float64Array, first: number): number {
  let total = 0;
  for (let k = 0; k < part.length; k++) total += values[first + part[k]];
  return total;
}

/** The coordinates that are not pinned, for each response or component that has any. */
export function freeParts({ context }: Trial, metric: Metric): number[][] {
  return spansOf(context.shape.parts)
    .map(({ start, end }) => toList(rowRange(start, end)).filter((j) => !isPinned(metric, j)))
    .filter((part) => part.length > 0);
}

/** For each row and coordinate: the width within the ends, and which ends cut it (1 lower, 2 upper). */
export function extents({ center, ends }: Trial, local: Table, metric: Metric, radius: number) {
  const { columns, data } = center;
  const scorer = scorerOf(metric);
  const width = new Float64Array(data.length);
  const cuts = new Uint8Array(data.length);
  for (let j = 0; j < columns; j++) {
    const [down, up] = [scorer.reach(radius, j, -1), scorer.reach(radius, j, 1)];
    const [lower, upper] = [ends.lower[j], ends.upper[j]];
    writeExtents(width, cuts, center, local.data, j, { down, up, lower, upper });
  }
  return { width, cuts };
}

function writeExtents(
  width: Float64Array,
  cuts: Uint8Array,
  { columns, data }: Table,
  local: Float64Array,
  j: number,
  { down, up, lower, upper }: Record<"down" | "up" | "lower" | "upper", number>,
): void {
  for (let at = j; at < data.length; at += columns) {
    const below = down * local[at];
    const above = up * local[at];
    const within = Math.min(data[at] - lower, below) + Math.min(upper - data[at], above);
    // Otherwise a region that lies almost wholly beyond an end would pass for a small one.
    width[at] = Math.max(within, 0.1 * (below + above));
    cuts[at] = +(below >= data[at] - lower) + 2 * +(above >= upper - data[at]);
  }
}

/** The first of the choices whose cost no later one beats by more than rounding. */
export function* cheapest<T>(choices: readonly T[], costOf: (choice: T) => number): Steps<T> {
  let [best, least] = [choices[0], Infinity];
  for (const choice of choices) {
    const cost = costOf(choice);
    if (cost < least * (1 - 1e-9)) [best, least] = [choice, cost];
    yield 0;
  }
  return best;
}
