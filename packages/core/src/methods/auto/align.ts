import type { Table } from "../../data/table.js";
import type { Predictions } from "../../fitting/member.js";
import { clip, meanOf, sum } from "../../linear/vectors.js";
import { bisect } from "../../statistics/bisect.js";
import { Twister } from "../../statistics/random.js";
import { type Alignment, aligned } from "../distribution/alignment.js";

/** A bin of fewer rows would have quantiles that are mostly noise. */
const BIN_ROWS = 300;
const MOST_BINS = 12;
/** Among like rows, a prediction that leaves a row out is lowest where that row is highest. So much of a residual hides that. */
const BLUR = 0.3;
const LEVELS = [0.05, 0.15, 0.25, 0.35, 0.45, 0.55, 0.65, 0.75, 0.85, 0.95];

/**
 * The centre and the scale of `auto` are tuned for small regions, which depend on the tails alone. Under
 * skewed noise a small error in either puts many outcomes on the wrong side of a quantile. This mends
 * both for each coordinate, from the training rows `y` and their out-of-sample predictions.
 */
export function* learnAlignments({ center, local, y }: Predictions & { y: Table }) {
  if (y.rows < 2 * BIN_ROWS) return undefined;
  const random = new Twister(1);
  const all: Alignment[][] = [];
  for (let j = 0; j < y.columns; j++) {
    const entries = Array.from({ length: y.rows }, (_, i) => i * y.columns + j);
    const places = entries.map((at) => ({ center: center.data[at], unit: local?.data[at] ?? 1 }));
    const own: Alignment[] = [];
    for (const by of ["center", "unit"] as const) {
      const residuals = places.map((place, i) => {
        const { center, unit } = aligned(place, own);
        return (y.data[entries[i]] - center) / unit;
      });
      const size = meanOf(residuals.map(Math.abs));
      const blur = by === "center" ? BLUR * size : BLUR / 3;
      const keys = places.map(
        (place) => place[by] + blur * place.unit * (2 * random.uniform() - 1),
      );
      own.push(...alignmentBy(by, keys, residuals));
      yield (j + 1) / y.columns;
    }
    all.push(own);
  }
  return all;
}

const quantileOf = (sorted: Float64Array, p: number) => sorted[Math.floor(p * (sorted.length - 1))];

/** Regresses each bin's quantiles on those of all rows. There is none where the bins differ only by chance. */
function alignmentBy(by: Alignment["by"], keys: number[], residuals: number[]): Alignment[] {
  const order = [...keys.keys()].sort((a, b) => keys[a] - keys[b]);
  const count = Math.min(MOST_BINS, Math.floor(order.length / BIN_ROWS));
  const edge = (k: number) => Math.floor((k * order.length) / count);
  const knots = Array.from({ length: count }, (_, k) => keys[order[edge(k + 0.5)]]);
  const bins = knots.map((_, k) =>
    Float64Array.from(order.slice(edge(k), edge(k + 1)), (i) => residuals[i]).sort(),
  );
  const pooled = Float64Array.from(residuals).sort();
  const usual = LEVELS.map((p) => quantileOf(pooled, p));
  // The inverse of a sample quantile's variance: the density there squared, over p (1 - p).
  const weights = LEVELS.map(
    (p) => (quantileOf(pooled, p + 0.04) - quantileOf(pooled, p - 0.04)) ** -2 / (p * (1 - p)),
  );
  if (!weights.every(Number.isFinite) || new Set(knots).size < count) return [];

  // Each term has a mean of 1 where the bins are alike, and only what exceeds that is mended.
  const terms = bins.flatMap((bin) =>
    LEVELS.map((p, at) => {
      const share = bisect(0, bin.length, (i) => bin[i] > usual[at]) / bin.length;
      return (bin.length * (share - p) ** 2) / (p * (1 - p));
    }),
  );
  const trust = 1 - (LEVELS.length * (count - 1)) / sum(terms);
  if (!(trust > 0.25)) return [];

  const mean = (values: number[]) =>
    sum(values.map((value, at) => value * weights[at])) / sum(weights);
  const middle = mean(usual);
  const alignment: Alignment = { by, knots, shifts: [], stretches: [] };
  for (const bin of bins) {
    const own = LEVELS.map((p) => quantileOf(bin, p));
    const slope =
      mean(own.map((value, at) => value * (usual[at] - middle))) /
      mean(usual.map((value) => (value - middle) ** 2));
    const stretch = clip(slope, 1 / 3, 3) ** trust;
    alignment.stretches.push(stretch);
    alignment.shifts.push(middle + trust * (mean(own) - middle) - stretch * middle);
  }
  return [alignment];
}
