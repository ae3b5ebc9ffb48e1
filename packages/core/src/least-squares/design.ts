import { checkRows } from "../data/read.js";
import { type Rows, rowRange, type Table } from "../data/table.js";

/**
 * Covariates for `blocks` regressions that are fitted side by side: one for a linear model, one per
 * grid point for a concurrent model. Column a × blocks + b is covariate a of block b. Responses are
 * laid out the same way, so response j belongs to block j mod `blocks`.
 */
export interface Design extends Table {
  readonly blocks: number;
  /**
   * The user's own rows, checked but not copied; `data` is then only a buffer for `inRuns`. For a
   * million rows, fresh memory for a copy costs more time than the whole fit. Only least squares
   * can read such a design, and nothing may keep it, since the user may change the rows later.
   */
  readonly borrowed?: ArrayLike<ArrayLike<number>>;
}

/** Rows copied at a time: few enough to stay in the fastest cache, and no power of two. */
export const RUN = 136;
const RUN_ROWS = rowRange(0, RUN);

/** Undefined where the rows are too few for borrowing to pay, or are not all well formed. */
export function borrowDesign(x: ArrayLike<unknown>, columns: number): Design | undefined {
  if (x.length < 10_000 || !checkRows(x, columns)) return undefined;
  const borrowed = Array.isArray(x) ? x.slice() : x;
  return { rows: x.length, columns, blocks: 1, data: new Float64Array(RUN * columns), borrowed };
}

/** Visits `rows` in order: entry i of a run is row `places[i]` of `x.data`, and `rows[start + i]`. */
export function inRuns(x: Design, rows: Rows, visit: (places: Rows, start: number) => void): void {
  const { borrowed, columns, data } = x;
  if (!borrowed) {
    visit(rows, 0);
    return;
  }
  for (let start = 0; start < rows.length; start += RUN) {
    const count = Math.min(RUN, rows.length - start);
    for (let i = 0, at = 0; i < count; i++) {
      const row = borrowed[rows[start + i]];
      for (let j = 0; j < columns; j++) data[at++] = row[j];
    }
    visit(count === RUN ? RUN_ROWS : RUN_ROWS.subarray(0, count), start);
  }
}
