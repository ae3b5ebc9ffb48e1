import { joined, worded } from "conformal-core/internal";
import { type Column, word } from "./column.js";
import { asValues, holdsBooleans, numbersOf } from "./numbers.js";
import { Table as Cells } from "./table.js";

/**
 * A file that has been read. As an iterable it gives a plain record for each row, with `null` for a
 * gap. A column there holds numbers, booleans or text. Times are text, and so is a column with any
 * word, or with a code such as 007. If `1,234` could be a fraction or a thousand, iterating throws.
 */
export interface Table extends Iterable<Record<string, number | boolean | string | null>> {
  /** How many rows it has. */
  readonly rowCount: number;
  /** The names of its columns, in order. An index with no name is `""`. */
  readonly columns: readonly string[];
  /** What was left out that might have been data, such as a row of totals. */
  readonly warnings: readonly string[];
  /** What the reader decided for itself, such as which sheet to take. */
  readonly notes: readonly string[];
}

const behind = new WeakMap<object, Cells>();

/** The typed columns of a table, public or not. Undefined for any other data. */
export function tableBehind(data: unknown): Cells | undefined {
  return data instanceof Cells ? data : behind.get(Object(data));
}

export function publicTable(cells: Cells): Table {
  const columns = cells.names.all.filter((name) => name !== "" || cells.require(name).filled > 0);
  const table: Table = {
    rowCount: cells.rowCount,
    columns,
    warnings: worded(cells.warnings),
    notes: cells.options.notes.map((note) => `${joined(note)}`),
    *[Symbol.iterator]() {
      const readers = columns.map((name) => fieldReader(cells, cells.require(name)));
      for (let row = 0; row < cells.rowCount; row++) {
        yield Object.fromEntries(readers.map((read, at) => [columns[at], read(row)]));
      }
    },
  };
  behind.set(table, cells);
  return table;
}

const isCode = (text: string) =>
  /^0\d/.test(text) || (/^-?\d+$/.test(text) && !Number.isSafeInteger(+text));

function fieldReader(table: Cells, written: Column) {
  const column = written.isCategorical ? written : asValues(written);
  const isBoolean =
    !column.isCategorical && holdsBooleans(column) && column.counts[word] === column.filled;
  let isText = !isBoolean && column.counts[word] > 0;
  for (let row = 0; !isText && row < column.length; row++) isText = isCode(column.label(row));
  if (isText) {
    return (row: number) => (column.gaps.has(column.label(row)) ? null : column.label(row));
  }
  const read = numbersOf(table, column);
  return (row: number) =>
    Number.isNaN(read(row)) ? null : isBoolean ? read(row) === 1 : read(row);
}
