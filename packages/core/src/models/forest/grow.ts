import { cached } from "../../data/cached.js";
import { type Rows, rowRange, type Table } from "../../data/table.js";
import type { Twister } from "../../statistics/random.js";
import { type Bins, binsOf } from "../trees/bins.js";
import { ROOT, TreeBuilder } from "../trees/trees.js";

/** A large node compares its random cuts on this many of its rows, which ranks them well enough. */
const JUDGES = 256;
/** A judge's target is rounded to a whole number up to this size, so that any sum fits in 16 bits. */
const LARGEST = 127;

/**
 * Grows extremely randomised trees (Geurts, Ernst and Wehenkel 2006): a node draws one cut for each
 * of some features, and takes the one that lowers the targets' sum of squares most. Which side of a
 * random cut a row is on cannot be foreseen, so the loops use whole numbers and masks, not branches.
 */
export class RandomTrees {
  readonly builder = new TreeBuilder();
  /** The bins of the features, row after row. */
  readonly #codes: Uint8Array;
  readonly #edges: readonly Float64Array[];
  readonly #features: Rows;
  readonly #targets: Table;
  readonly #leafSize: number;
  readonly #tries: number;
  /** Where each judge's row starts in `#codes`. */
  readonly #judges = new Int32Array(JUDGES);
  /** The judges' targets about their mean, target after target. */
  readonly #centred: Float64Array;
  /** For each judge a 1, to count it by, and its rounded targets: two to a word, JUDGES words apart. */
  readonly #words: Int32Array;
  #bits: number;
  #bin = 0;

  constructor(x: Table, targets: Table, leafSize: number, tries: number, random: Twister) {
    const { codes, edges } = cached(known, x, () => binsByRow(x));
    this.#codes = codes;
    this.#edges = edges;
    this.#features = rowRange(0, x.columns);
    this.#targets = targets;
    this.#leafSize = leafSize;
    this.#tries = tries;
    this.#centred = new Float64Array(JUDGES * targets.columns);
    this.#words = new Int32Array(2 * JUDGES * Math.ceil((targets.columns + 1) / 4));
    this.#bits = (random.uniform() * 2 ** 32) | 1;
  }

  /** Adds a tree on `rows`, which it reorders, and notes the leaf of each in `leafOf`. */
  grow(rows: Rows, leafOf: Int32Array): void {
    const pending = [ROOT, rows.length, 0];
    while (pending.length > 0) {
      const start = pending.pop() as number;
      const end = pending.pop() as number;
      const place = pending.pop() as number;
      const divisible = end - start >= 2 * this.#leafSize && this.#seatJudges(rows, start, end);
      const feature = divisible ? this.#chooseCut(end - start) : -1;
      if (feature < 0) {
        const leaf = this.builder.addLeaf(place);
        for (let i = start; i < end; i++) leafOf[rows[i]] = leaf;
      } else {
        const middle = this.#partition(rows, start, end, feature);
        const left = this.builder.addSplit(place, feature, this.#edges[feature][this.#bin]);
        pending.push(left + 1, end, middle, left, middle, start);
      }
    }
  }

  /** Takes judges at even steps, and tells whether their targets vary. */
  #seatJudges(rows: Rows, start: number, end: number): boolean {
    const { columns, data } = this.#targets;
    const centred = this.#centred;
    const judges = this.#judges;
    const count = Math.min(JUDGES, end - start);
    const step = (end - start) / count;
    for (let i = 0; i < count; i++) judges[i] = rows[start + ((i * step) | 0)];
    let largest = 0;
    for (let k = 0; k < columns; k++) {
      let sum = 0;
      for (let i = 0; i < count; i++) sum += data[judges[i] * columns + k];
      const mean = sum / count;
      for (let i = 0; i < count; i++) {
        const deviation = data[judges[i] * columns + k] - mean;
        centred[k * JUDGES + i] = deviation;
        if (Math.abs(deviation) > largest) largest = Math.abs(deviation);
      }
    }
    if (largest < 1e-10) return false;
    const unit = LARGEST / largest;
    const words = this.#words;
    for (let i = 0; i < count; i++) {
      words[i] = 1;
      judges[i] *= this.#features.length;
    }
    for (let k = 0; k < columns; k++) {
      const at = ((k + 1) >> 1) * JUDGES;
      const from = k * JUDGES;
      if (k & 1) for (let i = 0; i < count; i++) words[at + i] = centred[from + i] * unit;
      else for (let i = 0; i < count; i++) words[at + i] += (centred[from + i] * unit) << 16;
    }
    return true;
  }

  /** Gives the feature of the best cut, or -1, and leaves its last bin on the left in `#bin`. */
  #chooseCut(rows: number): number {
    const codes = this.#codes;
    const judges = this.#judges;
    const words = this.#words;
    const features = this.#features;
    const count = Math.min(JUDGES, rows);
    const least = Math.ceil((this.#leafSize * count) / rows);
    let best = -1;
    let bestGain = 0;
    for (let a = 0, tried = 0; a < features.length && tried < this.#tries; a++) {
      const drawn = a + Math.floor(this.#draw() * 2 ** -30 * (features.length - a));
      const feature = features[drawn];
      features[drawn] = features[a];
      features[a] = feature;
      const bin = this.#drawBin(feature, count);
      if (bin < 0) continue;
      let size = 0;
      let squares = 0;
      for (let at = 0; at < words.length; at += 2 * JUDGES) {
        let one = 0;
        let two = 0;
        for (let i = 0; i < count; i++) {
          const isRight = (bin - codes[(judges[i] + feature) | 0]) >> 31;
          one = (one + (words[(at + i) | 0] & isRight)) | 0;
          two = (two + (words[(at + JUDGES + i) | 0] & isRight)) | 0;
        }
        if (at === 0) size = one & 0xffff;
        squares += squaredHalves(at === 0 ? one - size : one) + squaredHalves(two);
      }
      if (size < least || count - size < least) continue;
      tried++;
      if (squares <= bestGain * size * (count - size)) continue;
      bestGain = squares / (size * (count - size));
      best = feature;
      this.#bin = bin;
    }
    return best;
  }

  /** Uniform between two judges that differ, which spares a pass for the range; else -1. */
  #drawBin(feature: number, count: number): number {
    const bits = this.#draw();
    const one = this.#codes[this.#judges[((bits & 1023) * count) >> 10] + feature];
    let i = (((bits >> 10) & 1023) * count) >> 10;
    for (let seen = 0; seen < count; seen++, i = i + 1 === count ? 0 : i + 1) {
      const gap = this.#codes[this.#judges[i] + feature] - one;
      if (gap !== 0) return one + ((gap * (2 * (bits >> 20) + 1)) >> 11);
    }
    return -1;
  }

  /** Thirty bits of Marsaglia's xorshift, which is several times quicker than the Twister. */
  #draw(): number {
    let bits = this.#bits;
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    this.#bits = bits;
    return bits >>> 2;
  }

  #partition(rows: Rows, start: number, end: number, feature: number): number {
    const codes = this.#codes;
    const width = this.#features.length;
    const bin = this.#bin;
    let middle = start;
    for (let i = start; i < end; i++) {
      const row = rows[i];
      rows[i] = rows[middle];
      rows[middle] = row;
      middle += 1 + ((bin - codes[row * width + feature]) >> 31);
    }
    return middle;
  }
}

/** The sum of the squares of the two signed numbers that a word holds. */
function squaredHalves(word: number): number {
  const low = (word << 16) >> 16;
  const high = (word - low) >> 16;
  return low * low + high * high;
}

/** Several forests are often grown on the same features. */
const known = new WeakMap<Table, Bins>();

/** The bins of `x`, with their codes row after row. */
function binsByRow(x: Table): Bins {
  const { rows, codes, edges } = binsOf(x, 256);
  const turned = new Uint8Array(codes.length);
  for (let a = 0; a < x.columns; a++) {
    for (let i = 0; i < rows; i++) turned[i * x.columns + a] = codes[a * rows + i];
  }
  return { rows, edges, codes: turned };
}
