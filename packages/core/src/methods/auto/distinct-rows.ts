import type { Design } from "../../data/design.js";
import type { Label } from "../../data/labels.js";
import { type Rows, rowRange, type Table } from "../../data/table.js";
import { grouped } from "../../data/wording.js";
import { copiesOf } from "../../fitting/copies.js";
import { type Notice, notice } from "../../warning.js";

/**
 * The rows to use: all, but for those that a join has copied. The first of each stands for the
 * others, so no row can meet its copy across the split, an inner fold or a forest's bag. Copies
 * within one of the user's groups stay, since a group is kept whole anyway.
 */
export function distinctRows(
  x: Design,
  y: Table,
  groups: readonly Label[] | undefined,
): { rows: Rows; warnings: Notice[] } {
  const all = rowRange(0, y.rows);
  const copies = copiesOf(x, y)?.groups;
  if (!copies) return { rows: all, warnings: [] };
  const first = new Int32Array(y.rows);
  for (let row = y.rows - 1; row >= 0; row--) first[copies[row]] = row;
  const rows = all.filter((row) =>
    groups ? groups[row] === groups[first[copies[row]]] : row === first[copies[row]],
  );
  const count = y.rows - rows.length;
  const text =
    `${grouped(count)} of the ${grouped(y.rows)} rows are copies of others, far more than chance ` +
    "would give. They were left out, so the guarantee is for a fresh row that is no copy.";
  return {
    rows,
    warnings: count > 0 ? [notice("copied-rows", text, { count, rows: y.rows })] : [],
  };
}
