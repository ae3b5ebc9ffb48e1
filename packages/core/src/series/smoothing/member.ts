import { selectKth } from "../../statistics/select.js";
import { Filter, NEWEST } from "./filter.js";
import { type Stretch, seasonOf } from "./season.js";

/** What the members with one kind of season share: it, and the series without it. */
export function adjust(stretch: Stretch, period: number, isMultiplicative: boolean) {
  const { y, from, to } = stretch;
  const season = seasonOf(stretch, period, isMultiplicative);
  const { indices } = season;
  const z = new Float64Array(to - from);
  const changes = new Float64Array(to - from);
  let [count, ties, logs, last, length] = [0, 0, 0, 0, 0];
  for (let t = from; t < to; t++) {
    const index = indices[t % indices.length];
    const value = isMultiplicative ? y[t] / index : y[t] - index;
    z[t - from] = value;
    if (Number.isNaN(value)) continue;
    if (count > 0)
      changes[count - 1] = Math.abs(isMultiplicative ? value / last - 1 : value - last);
    if (t > from && y[t] === y[t - 1]) ties++;
    if (isMultiplicative) logs += Math.log(y[t]);
    last = value;
    length = t + 1 - from;
    count++;
  }
  const usualError =
    2 * ties >= count - 1 ? 0 : selectKth(changes.subarray(0, count - 1), (count + 1) >> 1);
  // Least squares suits noise about a line, and the chord between the two ends suits a random walk.
  const end = Math.ceil(length / 20);
  const slope = (slopeOf(z) + slopeOf(z.slice(0, length).fill(Number.NaN, end, -end))) / 2;
  return { y, from, to, isMultiplicative, season, z, count, usualError, logs, slope };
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
  const { filter, deviance } = descend(axes, (point) => {
    const level = point[0];
    const trend = point[1];
    const gains = {
      level,
      trend: point[2] * level,
      season: point[4] * (1 - level),
      damping: point[3],
    };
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
  let sum = 0;
  let total = 0;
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
      const moved = point.slice();
      moved[k] = value;
      const tried = tryAt(moved);
      // The margin keeps rounding, and so the units of the series, from deciding a tie.
      if (tried.deviance < best.deviance - 1e-7) [point, best, settled] = [moved, tried, 0];
    }
  }
  return best;
}
