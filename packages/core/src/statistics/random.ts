import { readInteger } from "../data/check-options.js";
import { type Rows, rowRange } from "../data/table.js";

const STATE_SIZE = 624;
const LARGEST_SEED = 2 ** 31 - 1;

/** The seed given, checked as R would, or else a new one. */
export function readSeed(value: unknown, name = "seed"): number {
  if (value === undefined) return Math.floor(Math.random() * LARGEST_SEED);
  return readInteger(value, name, -LARGEST_SEED, LARGEST_SEED);
}

/** The Mersenne Twister (MT19937), seeded and sampled so that it gives what R gives. */
export class Twister {
  readonly #state = new Int32Array(STATE_SIZE);
  #position = STATE_SIZE;

  constructor(seed: number) {
    let value = seed | 0;
    for (let i = -51; i < STATE_SIZE; i++) {
      value = (Math.imul(69069, value) + 1) | 0;
      if (i >= 0) this.#state[i] = value;
    }
  }

  /** Strictly between 0 and 1: an output of 0 becomes half a step. */
  uniform(): number {
    return (this.#next() >>> 0 || 0.5) / 2 ** 32;
  }

  /** `size` distinct numbers below `count`, in the order drawn. */
  sample(count: number, size: number): Rows {
    const pool = rowRange(0, count);
    const drawn = new Int32Array(size);
    for (let i = 0, left = count; i < size; i++) {
      const at = this.#below(left);
      drawn[i] = pool[at];
      pool[at] = pool[--left];
    }
    return drawn;
  }

  /** Rejection sampling on ⌈log₂ limit⌉ bits, taken from the top 16 bits of each output. */
  #below(limit: number): number {
    const bits = 32 - Math.clz32(limit - 1);
    const mask = bits === 0 ? 0 : -1 >>> (32 - bits);
    for (;;) {
      let value = this.#next() >>> 16;
      if (bits >= 16) value = (value << 16) | (this.#next() >>> 16);
      value &= mask;
      if (value < limit) return value;
    }
  }

  #next(): number {
    if (this.#position === STATE_SIZE) this.#regenerate();
    let value = this.#state[this.#position++];
    value ^= value >>> 11;
    value ^= (value << 7) & 0x9d2c5680;
    value ^= (value << 15) & 0xefc60000;
    return value ^ (value >>> 18);
  }

  #regenerate(): void {
    const state = this.#state;
    for (let i = 0; i < STATE_SIZE; i++) {
      const joined = (state[i] & 0x80000000) | (state[(i + 1) % STATE_SIZE] & 0x7fffffff);
      state[i] = state[(i + 397) % STATE_SIZE] ^ (joined >>> 1) ^ (-(joined & 1) & 0x9908b0df);
    }
    this.#position = 0;
  }
}
