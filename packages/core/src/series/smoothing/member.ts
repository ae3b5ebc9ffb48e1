import { selectKth } from "../../statistics/select.js";
import { Filter, NEWEST } from "./filter.js";
import { type Stretch, seasonOf } from "./season.js";

/** What the members with one kind of season share: it, and the series without it. */
export function adjust(stretch: Stretch, period: number, isMultiplicative: boolean) {
  const { y, from, to } = stretch;
  const season = seasonOf(stretch, period, isMultiplicative);
  const { indices } = season;
  const z = y.slice(from, to).map((value, t) => {
    const index = indices[(from + t) % indices.length];
    return isMultiplicative ? value / index : value - index;
  });
  const seen = z.filter((value) => !Number.isNaN(value));
  const changes = seen
    .subarray(1)
    .map((value, t) => Math.abs(isMultiplicative ? value / seen[t] - 1 : value - seen[t]));
  const ties = y.subarray(from + 1, to).filter((value, t) => value === y[from + t]).length;
  const usualError = 2 * ties >= changes.length ? 0 : selectKth(changes, (changes.length >> 1) + 1);
  const logs = isMultiplicative
    ? y.subarray(from, to).reduce((sum, value) => sum + (Math.log(value) || 0), 0)
    : 0;
  const slope = slopeOf(z);
  return { ...stretch, isMultiplicative, season, z, count: seen.length, usualError, logs, slope };
}

export type Adjusted = ReturnType<typeof adjust>;

/** By least squares, over the steps that were seen. */
export function slopeOf(z: Float64Array): number {
  let [count, meanT, meanZ, tt, tz] = [0, 0, 0, 0, 0];
  for (let t = 0; t < z.length; t++) {
    if (Number.isNaN(z[t])) continue;
    const lead = t - meanT;
    meanT += lead / ++count;
    meanZ += (z[t] - meanZ) / count;
    tt += lead * (t - meanT);
    tz += lead * (z[t] - meanZ);
  }
  return tt > 0 ? tz / tt : 0;
}

/** The values to try for a trend: its start, its gain as a share of the level's, and its damping. */
export interface Trends {
  readonly starts: readonly number[];
  readonly gains: readonly number[];
  readonly dampings: readonly number[];
}

export interface Member {
  readonly filter: Filter;
  /** Minus twice the log-likelihood, but for a constant. It is infinite if no fit stayed positive. */
  readonly deviance: number;
  /** The standard deviation of one step's error, as a share of the prediction if multiplicative. */
  readonly sigma: number;
}

const LEVEL_GAINS = [0.02, 0.06, 0.12, 0.2, 0.3, 0.45, 0.6, 0.8, 1];
/** As shares of what the level's gain leaves. */
const SEASON_GAINS = [0, 0.1, 0.25, 0.5];

/** The likeliest smoother on a grid. */
export function fitMember(data: Adjusted, trends: Trends): Member {
  const { y, from, to, season, count, isMultiplicative, usualError } = data;
  const seasonGains = season.size > 0 ? SEASON_GAINS : [0];
  const axes = [LEVEL_GAINS, trends.starts, trends.gains, trends.dampings, seasonGains];
  const { filter, deviance } = descend(axes, ([level, trend, share, damping, rest]) => {
    const gains = { level, trend: share * level, season: rest * (1 - level), damping };
    const first = firstLevel(data.z, level, trend);
    const start = { isMultiplicative, level: first, trend, season: season.indices, usualError };
    const filter = new Filter(gains, start, from);
    const deviance = filter.advance(y, to)
      ? count * Math.log(filter.squares) + 2 * (filter.logRatios + data.logs)
      : Infinity;
    return { filter, deviance };
  });
  const parameters = (trends.gains.length > 1 ? 4 : 2) + season.size;
  // Recent errors count most, so that σ follows a change in the noise, and forgets a shock.
  const meanSquare = filter.recentSquare / (1 - (1 - NEWEST.square) ** count);
  const sigma = Math.sqrt((meanSquare * count) / Math.max(count - parameters, 2));
  return { filter, deviance, sigma };
}

/** The mean of zₜ - bt, weighted by (1 - a)ᵗ. The first value was seen. */
function firstLevel(z: Float64Array, gain: number, trend: number): number {
  let [sum, total] = [0, 0];
  for (let t = 0, weight = 1; t < z.length && weight > 1e-3; t++, weight *= 1 - gain) {
    if (Number.isNaN(z[t])) continue;
    sum += weight * (z[t] - z[0] - trend * (t + 1));
    total += weight;
  }
  return z[0] + sum / total;
}

/** Searches one axis at a time until none gains, which takes about a twentieth of the grid. */
function descend<T extends { deviance: number }>(
  axes: (readonly number[])[],
  tryAt: (point: number[]) => T,
): T {
  let point = axes.map((axis) => axis[(axis.length - 1) >> 1]);
  let best = tryAt(point);
  for (let k = 0, settled = 0; settled < axes.length; k = (k + 1) % axes.length, settled++) {
    const current = point[k];
    for (const value of axes[k]) {
      if (value === current) continue;
      const moved = point.map((old, j) => (j === k ? value : old));
      const tried = tryAt(moved);
      // The margin keeps rounding, and so the units of the series, from deciding a tie.
      if (tried.deviance < best.deviance - 1e-7) [point, best, settled] = [moved, tried, 0];
    }
  }
  return best;
}
