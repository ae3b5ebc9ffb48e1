import { toList } from "../../data/table.js";
import { dot } from "../../linear/vectors.js";

/** The steps `from` up to `to` of a series, with NaN for a gap. */
export interface Stretch {
  readonly y: Float64Array;
  readonly from: number;
  readonly to: number;
}

export interface Season {
  /** One for each phase, so a single one if there is no season. */
  readonly indices: readonly number[];
  /** How many parameters they count for. */
  readonly size: number;
}

/**
 * The classical decomposition. With F the one-way ANOVA statistic of the detrended values by phase,
 * the indices shrink by 1 - 1/F, which is the share of their spread that noise does not explain.
 */
export function seasonOf(stretch: Stretch, period: number, isMultiplicative: boolean): Season {
  const { y, from, to } = stretch;
  const neutral = Number(isMultiplicative);
  const none = { indices: [neutral], size: 0 };
  if (period < 2 || to - from < 2 * period) return none;
  const trend = movingAverage(bridged(stretch, period), period);
  const [sums, counts] = [new Float64Array(period), new Float64Array(period)];
  let [squares, total, count] = [0, 0, 0];
  for (let t = from; t < to; t++) {
    const rest = isMultiplicative ? y[t] / trend[t - from] - 1 : y[t] - trend[t - from];
    if (Number.isNaN(rest)) continue;
    sums[t % period] += rest;
    counts[t % period]++;
    squares += rest * rest;
    total += rest;
    count++;
  }
  const means = sums.map((sum, phase) => (counts[phase] > 0 ? sum / counts[phase] : 0));
  const phases = counts.reduce((seen, each) => seen + Math.sign(each), 0);
  if (phases < 2) return none;
  const explained = means.reduce((sum, mean, phase) => sum + mean * sums[phase], 0);
  const between = (explained - total ** 2 / count) / (phases - 1);
  const within = Math.max(0, squares - explained) / (count - phases);
  // With one value for each phase, season and noise cannot be told apart.
  const shrinkage = count === phases ? 0.5 : 1 - within / between;
  if (!(shrinkage >= 0.5 && between > 0)) return none;
  const centre = means.reduce((sum, mean) => sum + mean, 0) / period;
  const unit = isMultiplicative ? 1 + centre : 1;
  const indices = toList(means).map((mean) => neutral + (shrinkage * (mean - centre)) / unit);
  return { indices, size: shrinkage * (period - 1) };
}

/** The values with each gap closed from its own phase, so that it does not bend the moving average. */
function bridged({ y, from, to }: Stretch, period: number): Float64Array {
  const values = y.subarray(from, to);
  if (!values.includes(Number.NaN)) return values;
  return values.map((value, t) => {
    if (!Number.isNaN(value)) return value;
    for (const reach of [period, 2 * period, 1, 2]) {
      const seen = [values[t - reach], values[t + reach]].filter(Number.isFinite);
      if (seen.length > 0) return (seen[0] + seen[seen.length - 1]) / 2;
    }
    return value;
  });
}

/** Centred, over one period. It is NaN near the ends, and where over a quarter is missing. */
function movingAverage(values: Float64Array, period: number): Float64Array {
  const means = new Float64Array(values.length).fill(Number.NaN);
  const half = period >> 1;
  // An even period takes one value more, and half of each end.
  const ends = period % 2 ? 0 : 0.5;
  let sum = 0;
  let count = 0;
  for (let t = 0; t < values.length; t++) {
    const newest = values[t] || 0;
    const isNewestSeen = Number(!Number.isNaN(values[t]));
    sum += newest;
    count += isNewestSeen;
    if (t < 2 * half) continue;
    const oldest = values[t - 2 * half] || 0;
    const isOldestSeen = Number(!Number.isNaN(values[t - 2 * half]));
    const weight = count - ends * (isNewestSeen + isOldestSeen);
    if (weight >= 0.75 * period) means[t - half] = (sum - ends * (newest + oldest)) / weight;
    sum -= oldest;
    count -= isOldestSeen;
  }
  return means;
}

const LONGEST_DETECTED = 400;

/**
 * Periods worth trying where no calendar gives any: the highest peaks of the autocorrelation, both of
 * the changes, which shows a jagged season, and of the values about their line, which shows a smooth one.
 */
export function likelyPeriods({ y, from, to }: Stretch, slope: number): number[] {
  const values = y.slice(from, to).map((value, t) => value - slope * t);
  const changes = values.subarray(1).map((value, t) => value - values[t]);
  const longest = Math.min(LONGEST_DETECTED, Math.floor(values.length / 2.5));
  return [...new Set([values, changes].flatMap((each) => peaksOf(each, longest)))];
}

function peaksOf(values: Float64Array, longest: number): number[] {
  const seen = values.filter((value) => !Number.isNaN(value));
  const mean = seen.reduce((sum, value) => sum + value, 0) / seen.length;
  const z = values.map((value) => value - mean || 0);
  const products = Array.from({ length: longest + 2 }, (_, lag) =>
    dot(z, 0, z, lag, z.length - lag),
  );
  const least = (2 * products[0]) / Math.sqrt(seen.length);
  const isPeak = (lag: number) =>
    lag >= 2 && products[lag] > Math.max(least, products[lag - 1], products[lag + 1]);
  const peaks = [...products.keys()].filter(isPeak);
  const highest = peaks.sort((a, b) => products[b] - products[a]).slice(0, 2);
  // A multiple of the period can come out on top by chance.
  const divisors = peaks.filter((lag) => highest[0] % lag === 0);
  return [...highest, ...divisors.slice(0, 3)];
}
