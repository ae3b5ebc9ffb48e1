import type { Design } from "../../data/design.js";
import type { Rows, Table } from "../../data/table.js";
import { addCrossProducts, paddedWidth } from "../../linear/cross-products.js";
import { inRuns, RUN } from "./borrow.js";

/** The regression of one block: `covariates` columns of x, then its responses, on `rows`. */
export interface Block {
  readonly x: Design;
  readonly y: Table;
  readonly rows: Rows;
  readonly covariates: number;
  /** Covariates and responses together. */
  readonly width: number;
  index: number;
  /**
   * Each column's first value, and the mean distance from it. Taking them off one after the other
   * centres a column such as a Unix time with no loss, where its rounded mean would not.
   */
  readonly origin: Float64Array;
  readonly center: Float64Array;
}

export function blockOf(x: Design, y: Table, rows: Rows): Block {
  const covariates = x.columns / x.blocks;
  const width = covariates + y.columns / x.blocks;
  const [origin, center] = [new Float64Array(width), new Float64Array(width)];
  return { x, y, rows, covariates, width, index: 0, origin, center };
}

/** Centres the block's columns on the mean of `rows`. */
export function centerBlock(block: Block, rows: Rows): void {
  const { x, y, covariates, width, center } = block;
  center.fill(0);
  inRuns(x, rows, (places, start) => addUp(block, x, places, 0, covariates, start === 0));
  addUp(block, y, rows, covariates, width, true);
  for (let c = 0; c < width; c++) center[c] /= rows.length;
}

/** Adds the block's columns `from` up to `to`, which `table` holds, to `center`. */
function addUp(block: Block, table: Table, rows: Rows, from: number, to: number, isFirst: boolean) {
  const { origin, center, index } = block;
  const { columns, data } = table;
  const step = block.x.blocks;
  for (let c = from, at = rows[0] * columns + index; isFirst && c < to; c++, at += step)
    origin[c] = data[at];
  for (let i = 0; i < rows.length; i++) {
    for (let c = from, at = rows[i] * columns + index; c < to; c++, at += step) {
      center[c] += data[at] - origin[c];
    }
  }
}

/** Copies some of the block's rows, centred, into `target`: column after column, `stride` apart. */
export function gatherBlock(block: Block, rows: Rows, target: Float64Array, stride: number): void {
  const { x, y, covariates, width, origin, center, index } = block;
  const copy = (table: Table, places: Rows, start: number, from: number, to: number) => {
    const { columns, data } = table;
    for (let c = from, offset = index; c < to; c++, offset += x.blocks) {
      const first = origin[c];
      const mean = center[c];
      for (let i = 0, at = c * stride + start; i < places.length; i++) {
        target[at++] = data[places[i] * columns + offset] - first - mean;
      }
    }
  };
  inRuns(x, rows, (places, start) => copy(x, places, start, 0, covariates));
  copy(y, rows, 0, covariates, width);
}

/**
 * A covariate is dependent when the earlier ones leave no more of it than this: R's share 1e-7 of
 * its (here centred) norm, plus the rounding of `count` values of its size.
 */
export function dependenceLimit(norm: number, size: number, count: number): number {
  return 1e-7 * norm + 4 * Number.EPSILON * Math.abs(size) * Math.sqrt(count);
}

/**
 * The top of Qᵀ[X Y] for a block, column after column, `stride` apart. Its rows belong to the kept
 * covariates, in order.
 */
export interface Triangle {
  data: Float64Array;
  stride: number;
  readonly kept: Uint8Array;
  /** The norm of each centred column. */
  readonly norms: Float64Array;
  /** For each response's column, the norm of its residuals; NaN where it is not known accurately. */
  readonly leftover: Float64Array;
}

/** The upper triangle of the cross-products of a block's centred columns and a last one of ones. */
export interface Sums {
  readonly origin: Float64Array;
  /** The length of a row of `data`. */
  readonly width: number;
  readonly data: Float64Array;
}

/** It copies only a few rows at a time. */
export function sumProducts(block: Block, rows: Rows): Sums {
  const { width, origin } = block;
  const padded = paddedWidth(width + 1);
  const copy = new Float64Array(padded * RUN).fill(1, width * RUN, (width + 1) * RUN);
  const sums = new Float64Array(padded * padded);
  for (let start = 0; start < rows.length; start += RUN) {
    const some = rows.subarray(start, start + RUN);
    gatherBlock(block, some, copy, RUN);
    addCrossProducts(copy, some.length, RUN, padded, sums);
  }
  return { origin, width: padded, data: sums };
}

/** The cross product of columns a ≤ c about their means. */
export function scatter(
  { origin: { length: ones }, width, data }: Sums,
  a: number,
  c: number,
): number {
  const mean = data[a * width + ones] / data[ones * width + ones];
  return data[a * width + c] - mean * data[c * width + ones];
}
