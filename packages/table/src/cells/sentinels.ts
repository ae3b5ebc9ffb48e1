import { joined, type Notice, notice, option, say } from "conformal-core/internal";
import { list, quote } from "../wording.js";
import type { Column } from "./column.js";
import { likelyNumbers } from "./numbers.js";
import type { Table } from "./table.js";

/** The ends of integer types, and the fill values of netCDF and of climate models. */
const fillValues = [-32768, -32767, 32767, 65535, -2147483648, 2147483647, 1e20, -1e20];

/** Whether a number is one that agencies and instruments write for "no value", such as -999. */
function isCode(value: number): boolean {
  const size = Math.abs(value);
  if (size < 77 && value !== -9 && value !== -9.99) return false;
  if (size >= 1e30 || fillValues.includes(value)) return true;
  return /^(?:-9|-9\.99|-?9+[789](?:\.9+|\.25)?|-?7{3,}|-?8{3,}|-77|-88)$/.test(`${value}`);
}

/** Any whole number below zero may be a code if it is the least, and round or repeated. */
function ownCodeOf(column: Column): number | undefined {
  const { least } = column;
  if (least >= 0 || !Number.isInteger(least)) return undefined;
  const times = column.rowsWhere((row) => column.value(row) === least).length;
  return times >= 3 || least % 100 === 0 ? least : undefined;
}

/** The codes in a column that lie far from its other numbers. */
function sentinelsOf(table: Table, column: Column): number[] {
  const own = ownCodeOf(column);
  if (own === undefined && !isCode(column.least) && !isCode(column.most)) return [];
  const read = likelyNumbers(table, column);
  const codes = new Set<number>();
  let [least, most, others] = [Infinity, -Infinity, 0];
  for (let row = 0; row < column.length; row++) {
    const value = read(row);
    if (value === own || isCode(value)) codes.add(value);
    else if (!Number.isNaN(value)) {
      [least, most] = [Math.min(least, value), Math.max(most, value)];
      others++;
    }
  }
  return [...codes].filter((code) => {
    if (others < 5) return code <= -999 && !(least < code / 2);
    if (code <= -99 && least >= 0) return true;
    if (!isCode(code) && least === most) return false;
    // A short code is more easily a true value.
    const margin = (most - least) * (Math.abs(code) < 100 ? 3 : 1);
    return code < least - margin || code > most + margin;
  });
}

/** The table's own warnings, and one for all the codes in the columns that have been read as numbers. */
export function doubtsAbout(table: Table): Notice[] {
  const found = [...table.numeric]
    .map((column) => ({ column, codes: sentinelsOf(table, column) }))
    .filter(({ codes }) => codes.length > 0);
  if (found.length === 0) return [...table.warnings];
  const [{ column, codes }] = found;
  const read = likelyNumbers(table, column);
  const [row] = column.rowsWhere((each) => read(each) === codes[0]);
  const others = found.slice(1).map(({ column }) => quote(column.name));
  const marks = [...new Set(found.flatMap(({ codes }) => codes))].slice(0, 5);
  const text = joined(
    `Column ${quote(column.name)} has ${codes[0]} on ${table.place(row)}, far from its other values`,
    `${others.length > 0 ? ` (see also ${list(others, 3)})` : ""}. `,
    say`It is used as a number: if it marks a gap, add ${option("na", marks.join(","))}.`,
  );
  return [...table.warnings, notice("gap-code", text, { column: column.name, value: codes[0] })];
}
