import type { Design } from "../../data/design.js";
import type { Label } from "../../data/labels.js";
import { rowRange, type Table } from "../../data/table.js";
import { copiedRows, copiesOf } from "../../fitting/copies.js";

/**
 * The rows to use: all, but for those that a join has copied. The first of each stands for the
 * others, so no row can meet its copy across the split, an inner fold or a forest's bag. Copies
 * within one of the user's groups stay, since a group is kept whole anyway.
 */
export function distinctRows(x: Design, y: Table, groups: readonly Label[] | undefined) {
  const all = rowRange(0, y.rows);
  const copies = copiesOf(x, y)?.groups;
  if (!copies) return { rows: all, warnings: [] };
  const first = new Int32Array(y.rows);
  for (let row = y.rows - 1; row >= 0; row--) first[copies[row]] = row;
  const rows = all.filter((row) =>
    groups ? groups[row] === groups[first[copies[row]]] : row === first[copies[row]],
  );
  const count = y.rows - rows.length;
  const consequence = "They were left out, so the guarantee is for a fresh row that is no copy.";
  return { rows, warnings: count > 0 ? [copiedRows(count, y.rows, "row", consequence)] : [] };
}
