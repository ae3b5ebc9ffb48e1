import { clip } from "../linear/vectors.js";
import { kroneckerSteps } from "./even-points.js";
import { selectKth } from "./select.js";

/** A coordinate of the ellipsoid {Lu : |u| ≤ 1}, for a lower triangular L. */
export interface Axis {
  /** Its row of L, as far as the diagonal. */
  readonly row: Float64Array;
  /** The values that count. */
  readonly low: number;
  readonly high: number;
  density(value: number): number;
}

/** The mean of exp(a · u) over the unit ball, given |a|²: a Bessel function, by its series. */
export function meanExponential(size: number, square: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-17 * sum; k++) {
    term *= square / 4 / k / (size / 2 + k);
    sum += term;
  }
  return sum;
}

const BINS = 64;
const BATCH = 1024;
const MOST_BATCHES = 128;
const MOST_TUNINGS = 12;
/** The standard error to stop at, as for independent points. Even points do better. */
const ERROR = 0.01;

/**
 * The integral over the ellipsoid of the product of its axes' densities, by Genz's separation of
 * variables. With r the radius that the earlier coordinates leave, tⱼ = uⱼ / r is drawn from just the
 * interval that counts, so that even a sliver is hit. The law of each tⱼ starts as that of a point of
 * the ball, and is tilted toward the heavy points, since under a logarithm one tip holds most of it.
 */
export function ballIntegral(axes: readonly Axis[]): number {
  const size = axes.length;
  const steps = kroneckerSteps(size);
  const tilts = axes.map(() => [0, 0]);
  const draws = axes.map(() => new Float64Array(BATCH));
  const [u, weights] = [new Float64Array(size), new Float64Array(BATCH)];
  let [count, sum, squares] = [0, 0, 0];
  for (let batch = 0; batch < MOST_BATCHES; batch++) {
    const laws = tilts.map((tilt, j) => lawOf((size - 1 - j) / 2, tilt));
    for (let i = 0; i < BATCH; i++) {
      let [weight, radius] = [1, 1];
      for (let j = 0; j < size && weight > 0; j++) {
        const { row, low, high, density } = axes[j];
        const law = laws[j];
        let offset = 0;
        for (let k = 0; k < j; k++) offset += row[k] * u[k];
        const reach = radius * row[j];
        const from = massBelow(law, (low - offset) / reach);
        const mass = massBelow(law, (high - offset) / reach) - from;
        const level = from + mass * (((batch * BATCH + i + 0.5) * steps[j]) % 1);
        let bin = 0;
        for (let half = BINS / 2; half >= 1; half /= 2) if (law[bin + half] < level) bin += half;
        const height = law[bin + 1] - law[bin];
        const t = ((bin + (level - law[bin]) / height) * 2) / BINS - 1;
        weight *= ((reach * mass * 2) / BINS / height) * density(offset + reach * t);
        draws[j][i] = t;
        u[j] = radius * t;
        radius *= Math.sqrt(1 - t * t);
      }
      weights[i] = weight || 0;
      sum += weights[i];
      squares = Math.hypot(squares, weights[i]);
    }
    count += BATCH;
    const variance = (squares / sum) ** 2 - 1 / count;
    if (variance < ERROR ** 2) break;
    if (batch < MOST_TUNINGS && variance * count > 0.3) {
      retilt(tilts, draws, weights);
      [count, sum, squares] = [0, 0, 0];
    }
  }
  return sum / count;
}

/** The mass below each edge of the bins of -1 to 1, for a density like (1 - t²)^power exp(at + bt²). */
function lawOf(power: number, [a, b]: number[]): number[] {
  const logs = Array.from({ length: BINS }, (_, bin) => {
    const t = (2 * bin + 1) / BINS - 1;
    return power * Math.log1p(-t * t) + a * t + b * t * t;
  });
  const peak = Math.max(...logs);
  let mass = 0;
  // No bin is left empty, so that all of the ellipsoid can be drawn.
  return [0, ...logs.map((log) => (mass += Math.exp(log - peak) + 1e-9))];
}

function massBelow(law: number[], t: number): number {
  const at = clip(((t + 1) * BINS) / 2, 0, BINS);
  const bin = Math.min(BINS - 1, Math.floor(at));
  return law[bin] + (at - bin) * (law[bin + 1] - law[bin]);
}

/** Moves each law as a normal one would move from the draws' moments to their weighted moments. */
function retilt(tilts: number[][], draws: Float64Array[], weights: Float64Array): void {
  // A few huge weights would be all that the moments saw.
  const cap = selectKth(weights.slice(), BATCH - 64);
  const capped = weights.map((weight) => (cap ? Math.min(weight / cap, 1) : Math.sign(weight)));
  tilts.forEach((tilt, j) => {
    const [drawn, wanted] = [weights.map(() => 1), capped].map((shares) => {
      let [total, first, second] = [0, 0, 0];
      draws[j].forEach((t, i) => {
        total += shares[i];
        first += shares[i] * t;
        second += shares[i] * t * t;
      });
      const variance = second / total - (first / total) ** 2 + BINS ** -2;
      return [first / total / variance, -0.5 / variance];
    });
    for (const k of [0, 1]) tilt[k] += wanted[k] - drawn[k] || 0;
  });
}
