import type { Table } from "./table.js";

// A row's hash is the sum of its cells' hashes, so that of a row with one cell changed costs O(1).
// Hashes are whole numbers below 2⁵², which two different rows all but never share.
const MODULUS = 2 ** 52;

const double = new Float64Array(1);
const halves = new Int32Array(double.buffer);

/** The finaliser of MurmurHash3. */
function mix(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function cellHash(value: number, column: number): number {
  // Adding 0 turns -0 into 0, and a NaN may have any of many bit patterns.
  double[0] = Number.isNaN(value) ? Infinity : value + 0;
  const low = mix(halves[0] ^ mix(halves[1] + Math.imul(column + 1, 0x9e3779b9)));
  const high = mix(halves[1] ^ low);
  return (high >>> 12) * 2 ** 32 + (low >>> 0);
}

/** Either may be negated, to take a cell out. */
export function addHashes(a: number, b: number): number {
  const sum = a + b;
  return sum < 0 ? sum + MODULUS : sum < MODULUS ? sum : sum - MODULUS;
}

/** `first` is the number of the table's first column, where it lies beside another. */
export function rowHashes({ rows, columns, data }: Table, first = 0): Float64Array {
  const hashes = new Float64Array(rows);
  for (let i = 0, at = 0; i < rows; i++) {
    let hash = 0;
    for (let j = 0; j < columns; j++) hash = addHashes(hash, cellHash(data[at++], first + j));
    hashes[i] = hash;
  }
  return hashes;
}

/** Numbers up to `capacity` distinct hashes from 0, as they come. It is far faster than a `Map`. */
export class HashIndex {
  readonly hashes: Float64Array;
  /** How often each was added. */
  readonly counts: Int32Array;
  size = 0;
  /** Open addressing. A slot holds a number plus 1, or 0. */
  readonly #slots: Int32Array;

  constructor(capacity: number) {
    this.hashes = new Float64Array(capacity);
    this.counts = new Int32Array(capacity);
    this.#slots = new Int32Array(4 << Math.log2(capacity + 1));
  }

  has(hash: number): boolean {
    return this.#slots[this.#slotOf(hash)] > 0;
  }

  /** Gives its number. */
  add(hash: number): number {
    const slot = this.#slotOf(hash);
    if (this.#slots[slot] === 0) {
      this.hashes[this.size] = hash;
      this.#slots[slot] = ++this.size;
    }
    this.counts[this.#slots[slot] - 1]++;
    return this.#slots[slot] - 1;
  }

  #slotOf(hash: number): number {
    const slots = this.#slots;
    let slot = hash & (slots.length - 1);
    while (slots[slot] > 0 && this.hashes[slots[slot] - 1] !== hash) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }
}
