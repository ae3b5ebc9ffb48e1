import { type Rows, rowRange, type Table } from "../../data/table.js";
import { momentsOf } from "../../statistics/moments.js";
import { selectKth } from "../../statistics/select.js";
import { ROOT, TreeBuilder, type Trees } from "../trees/trees.js";

/** So small a share of the rows may tie at a cut, and fall on either side. */
const FEW_TIES = 0.02;
/** A cut that moves to keep tied rows together leaves at least this share on each side. */
const LEAST_SIDE = 0.2;

/** Divides the rows into cells of at most `limit`: a k-d tree. Cell n is its leaf n. */
export function cellsOf(points: Table, limit: number): { tree: Trees; cells: Rows[] } {
  const builder = new TreeBuilder();
  const cells: Rows[] = [];
  // One feature at a time, side by side, since a sort would fetch each from afar many times.
  const values = new Float64Array(points.rows);
  const divide = (place: number, rows: Rows) => {
    const count = Math.ceil(rows.length / limit);
    if (count <= 1) {
      cells[builder.addLeaf(place)] = rows;
      return;
    }
    const wanted = Math.round((rows.length * (count >> 1)) / count);
    const cut = cutOf(points, rows, wanted);
    const { feature, middle } = cut ?? { feature: 0, middle: wanted };
    for (const row of rows) values[row] = points.data[row * points.columns + feature] ?? 0;
    // Rows come sorted, by outcome too. Where many ties must be parted, each side gets an even sample.
    const turn = (row: number) => (cut ? row : Math.imul(row, 0x9e3779b1));
    rows.sort((a, b) => values[a] - values[b] || turn(a) - turn(b));
    const threshold = (values[rows[middle - 1]] + values[rows[middle]]) / 2;
    const link = builder.addSplit(place, feature, threshold);
    divide(link, rows.subarray(0, middle));
    divide(link + 1, rows.subarray(middle));
  };
  divide(ROOT, rowRange(0, points.rows));
  return { tree: builder.build(), cells };
}

/**
 * The widest feature that can be cut near the `wanted` rank between unlike values. A new row that ties
 * goes left, so its like would be lost to it on the right, where they would still predict each other well.
 */
function cutOf(points: Table, rows: Rows, wanted: number) {
  const { sd } = momentsOf(points, rows);
  const values = new Float64Array(rows.length);
  for (const feature of rowRange(0, points.columns).sort((a, b) => sd[b] - sd[a])) {
    for (let i = 0; i < rows.length; i++)
      values[i] = points.data[rows[i] * points.columns + feature];
    const pivot = selectKth(values, wanted);
    let [below, upTo] = [0, 0];
    for (let i = 0; i < values.length; i++) {
      below += +(values[i] < pivot);
      upTo += +(values[i] <= pivot);
    }
    if (upTo - below <= FEW_TIES * rows.length) return { feature, middle: wanted };
    const middle = wanted - below < upTo - wanted ? below : upTo;
    if (Math.min(middle, rows.length - middle) >= LEAST_SIDE * rows.length)
      return { feature, middle };
  }
  return undefined;
}
