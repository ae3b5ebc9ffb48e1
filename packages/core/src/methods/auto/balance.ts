import type { Steps } from "../../data/steps.js";
import { rowRange, singleRow, type Table } from "../../data/table.js";
import { clip } from "../../linear/vectors.js";
import { type Metric, scoresOf } from "../../scores/metric.js";
import { isPinned } from "../../scores/pinning.js";
import { extents, freeParts, rankWeights, sumOver, type Trial } from "./size.js";
import { smoothAlong } from "./smooth.js";

const ITERATIONS = 20;
const STEP = 0.06;
/** The pull back toward the starting box is worth this many rows for each coordinate. */
const PRIOR_ROWS = 60;
/** A curve's smoothed steps have about this many degrees of freedom. */
const CURVE_FREEDOM = 4;
/** The prediction stays well inside the box: the shift is at most this share of the half-width. */
const LARGEST_SHIFT = 0.6;

/** Shares that add up to 1: for each coordinate, those of its lower end and of its upper end. */
type Shares = [Float64Array, Float64Array];

/**
 * Moves the ends of a box toward the smallest that holds as many rows. There, each end's share of
 * the rows that are just missed equals its share of the cost of a larger radius. So an end that is
 * cheap to widen, being narrow on a curve or cut off by a floor, takes fewer of the misses.
 */
export function* balanced(
  trial: Trial,
  scaled: Table,
  local: Table,
  start: Metric,
  bandwidth: number,
): Steps<Metric> {
  const { shape, settings, twin } = trial.context;
  const { size, parts } = shape;
  const weights = rankWeights(scaled.rows, settings.alpha);
  const pull = (PRIOR_ROWS * (twin.sharesUnits ? CURVE_FREEDOM : size)) / scaled.rows;
  const free = start.scale.filter((_, j) => !isPinned(start, j)).length;
  const [stretch, move] = [new Float64Array(size), new Float64Array(size)];
  const order = Array.from(rowRange(0, scaled.rows));
  let metric = start;
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const scores = scoresOf(metric, scaled);
    // The order of the step before is nearly right, and quick to mend.
    order.sort((a, b) => scores[a] - scores[b]);
    const radius = order.reduce((sum, row, rank) => sum + weights[rank] * scores[row], 0);
    const misses = missShares(scaled, metric, order, weights);
    const costs = costShares(trial, local, metric, radius);
    const descend = (position: Float64Array, sign: number) => {
      const excess = position.map(
        (_, j) => free * (misses[1][j] - costs[1][j] + sign * (misses[0][j] - costs[0][j])),
      );
      const slopes = smoothAlong(singleRow(excess), parts, Math.max(bandwidth, 0.03)).data;
      for (let j = 0; j < size; j++) {
        const slope = isPinned(start, j) ? 0 : clip(slopes[j], -1, 1) || 0;
        position[j] += (slope - pull * position[j]) / (1 / STEP + pull);
      }
    };
    descend(stretch, 1);
    descend(move, -1);
    const scale = start.scale.map((value, j) => value * Math.exp(stretch[j]));
    const shift = scale.map((value, j) => {
      const most = LARGEST_SHIFT * radius * value;
      return clip((start.shift?.[j] ?? 0) + move[j] * radius * start.scale[j], -most, most);
    });
    metric = { ...start, scale, shift };
    yield (iteration + 1) / ITERATIONS;
  }
  return metric;
}

/** Rows near the radius count most. Each is shared among its coordinates by their eighth powers. */
function missShares(
  { columns, data }: Table,
  metric: Metric,
  order: readonly number[],
  weights: Float64Array,
): Shares {
  const { scale, shift, slack } = metric;
  const shares: Shares = [new Float64Array(columns), new Float64Array(columns)];
  const powers = new Float64Array(columns);
  order.forEach((row, rank) => {
    if (weights[rank] * order.length < 1e-3) return;
    let total = 0;
    for (let j = 0; j < columns; j++) {
      const z =
        slack && slack[j] >= 0 ? 0 : (data[row * columns + j] - (shift?.[j] ?? 0)) / scale[j];
      const fourth = z * z * z * z;
      powers[j] = Math.sign(z) * fourth * fourth;
      total += fourth * fourth;
    }
    for (let j = 0; total > 0 && j < columns; j++) {
      shares[Number(powers[j] > 0)][j] += (weights[rank] * Math.abs(powers[j])) / total;
    }
  });
  return shares;
}

/** An end costs its half-width, relative to the width of its response, and nothing once it is cut. */
function costShares(trial: Trial, local: Table, metric: Metric, radius: number): Shares {
  const extent = extents(trial, local, metric, radius);
  const shares: Shares = [new Float64Array(local.columns), new Float64Array(local.columns)];
  for (const part of freeParts(trial, metric)) addCosts(shares, part, local, metric.scale, extent);
  const [down, up] = shares;
  const total = down.reduce((sum, cost, j) => sum + cost + up[j], 0) || 1;
  return [down.map((cost) => cost / total), up.map((cost) => cost / total)];
}

function addCosts(
  shares: Shares,
  part: readonly number[],
  { columns, data }: Table,
  scale: Float64Array,
  { width, cuts }: ReturnType<typeof extents>,
): void {
  for (let at = 0; at < data.length; at += columns) {
    const whole = sumOver(part, width, at);
    for (let k = 0; k < part.length; k++) {
      const j = part[k];
      const cost = (scale[j] * data[at + j]) / whole;
      if (!(cuts[at + j] & 1)) shares[0][j] += cost;
      if (!(cuts[at + j] & 2)) shares[1][j] += cost;
    }
  }
}
