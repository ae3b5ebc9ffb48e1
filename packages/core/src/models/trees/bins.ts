import type { Table } from "../../data/table.js";
import { thinRows } from "../features/sample.js";

/** Quantiles are taken from at most this many rows. */
const MOST_ROWS = 10_000;

/** Features rounded to at most 256 levels each. */
export interface Bins {
  readonly rows: number;
  /** The bin of each row, feature after feature. */
  readonly codes: Uint8Array;
  /** A value is in bin b or below if it is at most `edges[feature][b]`. The last bin has no edge. */
  readonly edges: readonly Float64Array[];
}

export function binsOf({ rows, columns, data }: Table, levels: number): Bins {
  const sampled = thinRows(rows, MOST_ROWS);
  const codes = new Uint8Array(rows * columns);
  const values = new Float64Array(sampled.length);
  const edges = Array.from({ length: columns }, (_, a) => {
    for (let i = 0; i < values.length; i++) values[i] = data[sampled[i] * columns + a];
    const own = edgesOf(values.sort(), levels);
    writeCodes(codes.subarray(a * rows, (a + 1) * rows), data.subarray(a), columns, own);
    return own;
  });
  return { rows, codes, edges };
}

/** The bin of every `stride`-th value, by a binary search with no branches. */
function writeCodes(codes: Uint8Array, values: Float64Array, stride: number, edges: Float64Array) {
  const padded = new Float64Array(256).fill(Infinity);
  padded.set(edges);
  const first = edges.length === 0 ? 0 : 1 << (31 - Math.clz32(edges.length));
  for (let i = 0; i < codes.length; i++) {
    const value = values[i * stride];
    let bin = 0;
    for (let step = first; step > 0; step >>= 1) bin += step * +(value > padded[bin + step - 1]);
    codes[i] = bin;
  }
}

/** Halfway between neighbours: all of them if they are few, and else at even shares of the rows. */
function edgesOf(sorted: Float64Array, levels: number): Float64Array {
  const steps: number[] = [];
  for (let i = 1; i < sorted.length; i++) if (sorted[i] > sorted[i - 1]) steps.push(i);
  const least = steps.length < levels ? 0 : sorted.length / levels;
  const edges: number[] = [];
  let last = 0;
  for (const i of steps) {
    if (i - last < least) continue;
    edges.push((sorted[i - 1] + sorted[i]) / 2);
    last = i;
  }
  return Float64Array.from(edges);
}
