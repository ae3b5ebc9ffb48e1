import { editDistance } from "conformal-core/internal";
import { type Column, word } from "../cells/column.js";
import { looseName } from "../cells/names.js";
import { holdsBooleans } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { badData } from "../refusal.js";
import { count, quote } from "../wording.js";
/** A curve in which a covariate changes, and two of its rows that differ. */
export interface Change {
  curve: string;
  rows: [number, number];
}

/**
 * A covariate that changes in only a few curves was probably meant to be constant. A text that is
 * nearly its neighbour's, and rare, is refused as a slip.
 */
export function checkChanges(
  table: Table,
  column: Column,
  changes: Change[],
  curves: number,
): void {
  if (changes.length === 0 || changes.length > Math.max(1, curves / 5) || curves < 4) return;
  const [{ curve, rows }] = changes;
  const timesSeen = (row: number) =>
    column.rowsWhere((other) => column.value(other) === column.value(row)).length;
  const [usual, odd] = rows
    .toSorted((a, b) => timesSeen(b) - timesSeen(a))
    .map((row) => ({ row, text: column.label(row) }));
  const subject = table.about(column.name);
  const finding = `curve ${quote(curve)} has ${table.show(odd)} beside ${table.show(usual)}`;
  const isText = column.kind(odd.row) === word && !holdsBooleans(column);
  if (isText && timesSeen(odd.row) <= changes.length && isMisspelt(odd.text, usual.text)) {
    throw badData(`${subject} is constant in most curves, but ${finding}. Spell them alike.`);
  }
  table.note(
    `${subject} counts as a curve, though it changes in only ${count(changes.length, "curve")}: ${finding}.`,
  );
}

function isMisspelt(text: string, other: string): boolean {
  const [a, b] = [text, other].map(looseName);
  if (a.replace(/\D/g, "") !== b.replace(/\D/g, "") || !/\p{L}/u.test(a)) return false;
  // "dose A" and "dose B" are two things.
  const endsDiffer = a.length === b.length && a.slice(0, -1) === b.slice(0, -1);
  const mayBeNear = b.length > 3 && Math.abs(a.length - b.length) < 2 && !endsDiffer;
  return a === b || (mayBeNear && editDistance(a, b) === 1);
}
