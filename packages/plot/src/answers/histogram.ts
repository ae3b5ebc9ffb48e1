import { scaleLinear } from "d3-scale";
import { clamp, finiteRange } from "../axes/axis.js";

/** What a figure reads of the distribution of one number. Each that `distribution` gives is one. */
export interface PlottableDistribution {
  /** The chance of a value at or below `t`. */
  cdf(t: number): number;
  /** The value below which a share `p` lies. It is infinite past the ends. */
  quantile(p: number): number;
  /** The two ends of an interval that misses with chance `alpha`. */
  interval(alpha: number): readonly number[];
  /** The chance of a value strictly below `t`. Without it, `cdf` is read just below `t`. */
  below?(t: number): number;
}

export function chanceBelow(distribution: PlottableDistribution, t: number): number {
  return distribution.below?.(t) ?? distribution.cdf(t - (Math.abs(t) * 1e-12 || 1e-300));
}

/**
 * Bars of one width over the middle 99% of a distribution. One edge is a threshold, if there is any,
 * and values that equal it fall on the side that is not its tail.
 */
export function histogram(
  distribution: PlottableDistribution,
  { above, below }: { above?: number; below?: number },
) {
  const quantiles = Array.from({ length: 199 }, (_, k) => distribution.quantile((k + 1) / 200));
  const values = new Set(quantiles.filter(Number.isFinite));
  if (values.size === 0) return [];
  const [low, high] = finiteRange(values);
  // A distribution of few steps would look like a comb in many bars.
  const wanted = clamp(1.4 * Math.sqrt(values.size), [5, 20]);
  const [first, second] = scaleLinear().domain([low, high]).ticks(wanted);
  const width = second - first;
  const anchor = [above, below].find((t) => t !== undefined && t >= low && t <= high) ?? 0;
  const edgeAt = (k: number) => (k === 0 ? anchor : Number((anchor + k * width).toPrecision(15)));
  const start = Math.floor((low - anchor) / width) - Number(low === above);
  const end = Math.ceil((high - anchor) / width) + Number(high === below);
  const before = (k: number) =>
    k === start || edgeAt(k) === below
      ? chanceBelow(distribution, edgeAt(k))
      : distribution.cdf(edgeAt(k));
  return Array.from({ length: end - start }, (_, at) => {
    const k = start + at;
    return { x1: edgeAt(k), x2: edgeAt(k + 1), chance: before(k + 1) - before(k) };
  });
}
