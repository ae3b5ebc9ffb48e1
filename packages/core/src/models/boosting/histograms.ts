import type { Rows } from "../../data/table.js";
import type { Bins } from "../trees/bins.js";

/** The cut of a node that lowers its sum of squares most. */
export interface Cut {
  gain: number;
  /** The position of its feature among those of the tree. */
  slot: number;
  bin: number;
  /** The packed total of the rows on its left. */
  left: number;
}

/**
 * For each open leaf of a tree, the number of rows and the sum of their residuals in each bin.
 *
 * Both are packed into one double, which halves the work: a row adds 1 + r, with the residuals r
 * scaled so that no sum of them reaches ½. The count is then the nearest whole number to a total.
 */
export class Histograms {
  readonly #bins: Bins;
  readonly #levels: number;
  readonly #width: number;
  readonly #totals: Float64Array;

  constructor(bins: Bins, features: number, leaves: number) {
    this.#bins = bins;
    this.#levels = bins.edges.reduce((most, edges) => Math.max(most, edges.length + 1), 1);
    this.#width = features * this.#levels;
    this.#totals = new Float64Array(leaves * this.#width);
  }

  /** Fills the histogram of `leaf` from `rows[start]` up to `rows[end]`. */
  fill(leaf: number, features: Rows, rows: Rows, start: number, end: number, packed: Float64Array) {
    const { codes, rows: stride } = this.#bins;
    const totals = this.#totals;
    const levels = this.#levels;
    let at = leaf * this.#width;
    totals.fill(0, at, at + this.#width);
    let slot = 0;
    // Four features share the loads of a row, and their additions do not wait on each other.
    for (; slot + 3 < features.length; slot += 4, at += 4 * levels) {
      const c0 = features[slot] * stride;
      const c1 = features[slot + 1] * stride;
      const c2 = features[slot + 2] * stride;
      const c3 = features[slot + 3] * stride;
      const at1 = at + levels;
      const at2 = at1 + levels;
      const at3 = at2 + levels;
      for (let i = start; i < end; i++) {
        const row = rows[i];
        const value = packed[row];
        totals[(at + codes[(c0 + row) | 0]) | 0] += value;
        totals[(at1 + codes[(c1 + row) | 0]) | 0] += value;
        totals[(at2 + codes[(c2 + row) | 0]) | 0] += value;
        totals[(at3 + codes[(c3 + row) | 0]) | 0] += value;
      }
    }
    for (; slot < features.length; slot++, at += levels) {
      const column = features[slot] * stride;
      for (let i = start; i < end; i++) totals[at + codes[column + rows[i]]] += packed[rows[i]];
    }
  }

  /** Takes the rows of leaf `part` out of leaf `whole`. */
  subtract(whole: number, part: number): void {
    const totals = this.#totals;
    const width = this.#width;
    for (let at = whole * width, from = part * width, end = at + width; at < end; at++, from++) {
      totals[at] -= totals[from];
    }
  }

  /**
   * Writes the best cut of `leaf` to `cut`. Of a feature's edges it tries about `tries`, evenly
   * spaced from a `phase` between 0 and 1. That is quicker, and the sum of many trees is smoother.
   */
  search(
    leaf: number,
    features: Rows,
    total: number,
    least: number,
    tries: number,
    phase: number,
    cut: Cut,
  ) {
    const totals = this.#totals;
    const count = Math.floor(total + 0.5);
    const mean = (total - count) / count;
    let best = 0;
    for (let slot = 0; slot < features.length; slot++) {
      const edges = this.#bins.edges[features[slot]].length;
      const step = Math.ceil(edges / tries);
      const at = leaf * this.#width + slot * this.#levels;
      let left = 0;
      for (let bin = 0, next = Math.floor(phase * step); next < edges; next += step) {
        for (; bin <= next; bin++) left += totals[at + bin];
        const size = Math.floor(left + 0.5);
        if (size < least) continue;
        if (count - size < least) break;
        const excess = left - size - size * mean;
        const balance = size * (count - size);
        if (excess * excess <= best * balance) continue;
        best = (excess * excess) / balance;
        cut.slot = slot;
        cut.bin = next;
        cut.left = left;
      }
    }
    cut.gain = best * count;
  }
}
