import { sum } from "../linear/vectors.js";
import { bisect } from "./bisect.js";
import { Twister } from "./random.js";

/** Evenly spaced values beyond these would add time, and next to no power. */
const MOST_VALUES = 5000;
const MOST_BLOCKS = 200;
/** The p-value is at most the level if fewer shuffles than this match the data. */
const MATCHES = 5;

/**
 * Tests whether values are in random order: 1 if the later ones are larger with a p-value of at most
 * `level`, -1 if they are smaller, and otherwise 0. The statistic is the largest standardised partial
 * sum of the ranks. Blocks of equally many exchangeable values are exchangeable too, so shuffling
 * blocks gives an exact test at a cost that does not grow with the data.
 */
export function driftOf(values: Float64Array, level: number): -1 | 0 | 1 {
  const sums = blockSums(ranksOf(thinned(values)));
  const observed = largestPartialSum(sums);
  if (observed === 0) return 0;
  // Seeded by the data: one fixed set of shuffles would have a level of its own, not quite `level`.
  const random = new Twister(sums.reduce((hash, sum) => (Math.imul(hash, 31) + sum) | 0, 0));
  const toMatch = Math.abs(observed) * (1 - 1e-9);
  for (let shuffles = 1, matches = 0; shuffles < MATCHES / level; shuffles++) {
    shuffle(sums, random);
    if (Math.abs(largestPartialSum(sums)) >= toMatch && ++matches === MATCHES) return 0;
  }
  return observed < 0 ? 1 : -1;
}

function thinned(values: Float64Array): Float64Array {
  const stride = Math.ceil(values.length / MOST_VALUES);
  if (stride <= 1) return values;
  return new Float64Array(Math.floor(values.length / stride)).map((_, i) => values[i * stride]);
}

/** Twice the mid-rank of each value, so that ties get whole numbers too. */
function ranksOf(values: Float64Array): Float64Array {
  const sorted = values.toSorted();
  return values.map(
    (value) =>
      bisect(0, sorted.length, (at) => !(sorted[at] < value)) +
      bisect(0, sorted.length, (at) => !(sorted[at] <= value)) +
      1,
  );
}

/** The first few ranks, which would make a short block, are left out. */
function blockSums(ranks: Float64Array): Float64Array {
  const size = Math.max(1, Math.ceil(ranks.length / MOST_BLOCKS));
  const sums = new Float64Array(Math.floor(ranks.length / size));
  const start = ranks.length % size;
  for (let i = start; i < ranks.length; i++) sums[Math.floor((i - start) / size)] += ranks[i];
  return sums;
}

/** The S(k) / √(k(n - k)) that is largest in size, where S(k) sums the first k deviations from the mean. */
function largestPartialSum(values: Float64Array): number {
  const n = values.length;
  const total = sum(values);
  let [partial, largest] = [0, 0];
  for (let k = 1; k < n; k++) {
    partial += values[k - 1];
    const standardised = (n * partial - k * total) / Math.sqrt(k * (n - k));
    if (Math.abs(standardised) > Math.abs(largest)) largest = standardised;
  }
  return largest;
}

function shuffle(values: Float64Array, random: Twister): void {
  for (let i = values.length - 1; i > 0; i--) {
    const j = Math.floor(random.uniform() * (i + 1));
    const moved = values[i];
    values[i] = values[j];
    values[j] = moved;
  }
}
