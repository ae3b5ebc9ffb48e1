import type { Design } from "../../data/design.js";
import { checkRows, isRowSource, type RowList } from "../../data/read.js";
import { type Rows, rowRange } from "../../data/table.js";

/** Rows copied at a time: few enough to stay in the fastest cache, and no power of two. */
export const RUN = 136;
const RUN_ROWS = rowRange(0, RUN);

/** Undefined where the rows are too few for borrowing to pay, or are not all well formed. */
export function borrowDesign(x: RowList, columns: number): Design | undefined {
  if (x.length < 10_000) return undefined;
  const borrowed = isRowSource(x)
    ? x.columns === columns && x.isUsable() && x
    : listSource(x, columns);
  if (!borrowed) return undefined;
  return { rows: x.length, columns, blocks: 1, data: new Float64Array(RUN * columns), borrowed };
}

function listSource(x: ArrayLike<unknown>, columns: number): Design["borrowed"] {
  if (!checkRows(x, columns)) return undefined;
  const list = Array.isArray(x) ? x.slice() : x;
  return {
    copy(rows, target) {
      for (let i = 0, at = 0; i < rows.length; i++) {
        const row = list[rows[i]];
        for (let j = 0; j < columns; j++) target[at++] = row[j];
      }
    },
  };
}

/** Visits `rows` in order: entry i of a run is row `places[i]` of `x.data`, and `rows[start + i]`. */
export function inRuns(x: Design, rows: Rows, visit: (places: Rows, start: number) => void): void {
  const { borrowed, data } = x;
  if (!borrowed) {
    visit(rows, 0);
    return;
  }
  for (let start = 0; start < rows.length; start += RUN) {
    const count = Math.min(RUN, rows.length - start);
    borrowed.copy(rows.subarray(start, start + count), data);
    visit(count === RUN ? RUN_ROWS : RUN_ROWS.subarray(0, count), start);
  }
}
