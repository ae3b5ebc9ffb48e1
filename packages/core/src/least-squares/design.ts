import type { Rows, Table } from "../data/table.js";

/**
 * Covariates for `blocks` regressions that are fitted side by side: one for a linear model, one per
 * grid point for a concurrent model. Column a × blocks + b is covariate a of block b. Responses are
 * laid out the same way, so response j belongs to block j mod `blocks`.
 */
export interface Design extends Table {
  readonly blocks: number;
}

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

/** Points `block` at the regression with this index. */
export function centerBlock(block: Block, index: number): void {
  const { x, y, rows, covariates, width, origin, center } = block;
  block.index = index;
  centerColumns(x, rows, index, x.blocks, origin, center, 0, covariates);
  centerColumns(y, rows, index, x.blocks, origin, center, covariates, width);
}

function centerColumns(
  { columns, data }: Table,
  rows: Rows,
  first: number,
  step: number,
  origin: Float64Array,
  center: Float64Array,
  from: number,
  to: number,
): void {
  for (let c = from, at = rows[0] * columns + first; c < to; c++, at += step) {
    origin[c] = data[at];
    center[c] = 0;
  }
  for (let i = 0; i < rows.length; i++) {
    for (let c = from, at = rows[i] * columns + first; c < to; c++, at += step) {
      center[c] += data[at] - origin[c];
    }
  }
  for (let c = from; c < to; c++) center[c] /= rows.length;
}

/** Copies `count` centred rows from `start` into `target`, column after column, `stride` apart. */
export function gatherBlock(
  block: Block,
  start: number,
  count: number,
  target: Float64Array,
  stride: number,
): void {
  const { x, y, rows, covariates, width, index, origin, center } = block;
  const { data: xData, columns: xColumns, blocks } = x;
  const { data: yData, columns: yColumns } = y;
  for (let i = 0; i < count; i++) {
    const row = rows[start + i];
    for (let c = 0, at = row * xColumns + index; c < covariates; c++, at += blocks) {
      target[c * stride + i] = xData[at] - origin[c] - center[c];
    }
    for (let c = covariates, at = row * yColumns + index; c < width; c++, at += blocks) {
      target[c * stride + i] = yData[at] - origin[c] - center[c];
    }
  }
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
  /** The norm of each centred covariate. */
  readonly norms: Float64Array;
}
