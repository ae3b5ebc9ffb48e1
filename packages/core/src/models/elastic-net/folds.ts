import { invalidOption } from "../../data/check-options.js";
import { type Label, rowsByLabel } from "../../data/labels.js";
import type { Rows, Table } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { option, say } from "../../message.js";
import { Twister } from "../../statistics/random.js";

/**
 * The rows sorted by their covariates, then their responses. Rows that tie are equal, so all that
 * is computed in this order is the same, bit for bit, however the rows arrived.
 */
export function inContentOrder(x: Table, y: Table, rows: Rows): Rows {
  return rows.toSorted((i, k) => compareRows(x, i, k) || compareRows(y, i, k));
}

function compareRows({ columns, data }: Table, i: number, k: number): number {
  for (let a = 0; a < columns; a++) {
    const difference = data[i * columns + a] - data[k * columns + a];
    if (difference !== 0) return difference;
  }
  return 0;
}

/** Shares `rows` among the folds. Labels belong to the whole data, which has `total` rows. */
export function foldsOf(rows: Rows, folds: number | Label[], total: number): Rows[] {
  const labels =
    typeof folds === "number" ? deal(rows.length, folds) : labelsOf(rows, folds, total);
  return Array.from(rowsByLabel(labels).values(), (places) => places.map((place) => rows[place]));
}

/** One fixed shuffle. Dealing sorted rows in turn could give a fold one level of a regular design. */
function deal(count: number, folds: number): Label[] {
  return Array.from(new Twister(1).sample(count, count), (place) => place % folds);
}

function labelsOf(rows: Rows, labels: Label[], total: number): Label[] {
  if (labels.length === total) return Array.from(rows, (row) => labels[row]);
  throw invalidOption(
    say`The model's ${option("folds")} has ${plural(labels.length, "label")}, but y has
      ${plural(total, "row")}. Give a label for each row, or a number of folds.`,
  );
}
