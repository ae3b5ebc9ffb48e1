import { type Rows, rowRange, type Table } from "../../data/table.js";
import { momentsOf } from "../../statistics/moments.js";
import { ROOT, TreeBuilder, type Trees } from "../trees/trees.js";

/**
 * Divides the rows into cells of at most `limit`, each time across the widest coordinate: a k-d
 * tree. Cell n is its leaf n. Rows that tie at a cut may fall on either side.
 */
export function cellsOf(points: Table, limit: number): { tree: Trees; cells: Rows[] } {
  const builder = new TreeBuilder();
  const cells: Rows[] = [];
  const divide = (place: number, rows: Rows) => {
    const count = Math.ceil(rows.length / limit);
    if (count <= 1) {
      cells[builder.addLeaf(place)] = rows;
      return;
    }
    const { sd } = momentsOf(points, rows);
    const widest = sd.reduce((best, spread, a) => (spread > sd[best] ? a : best), 0);
    const value = (row: number) => points.data[row * points.columns + widest] ?? 0;
    rows.sort((a, b) => value(a) - value(b) || a - b);
    const middle = Math.round((rows.length * (count >> 1)) / count);
    const threshold = (value(rows[middle - 1]) + value(rows[middle])) / 2;
    const link = builder.addSplit(place, widest, threshold);
    divide(link, rows.subarray(0, middle));
    divide(link + 1, rows.subarray(middle));
  };
  divide(ROOT, rowRange(0, points.rows));
  return { tree: builder.build(), cells };
}
