import { option, say } from "conformal-core/internal";
import type { Column } from "conformal-table/internal";
import {
  badData,
  isEvenlySpaced,
  isMonotone,
  looseName,
  numberIn,
  quote,
  Table,
} from "conformal-table/internal";

const labelsOf = (column: Column) =>
  Array.from({ length: column.length }, (_, row) => column.label(row));
const numbersIn = (column: Column) => labelsOf(column).map((text) => numberIn(text) ?? Number.NaN);

/** Whether the first column names the rows, with times or words, and is not itself a curve. */
function namesRows(first: Column, second: Column): boolean {
  const values = numbersIn(first);
  if (first.name === "" || values.every(Number.isNaN)) return true;
  if (labelsOf(first).some((text, row) => Number.isNaN(values[row]) && !first.gaps.has(text))) {
    return true;
  }
  const stemOf = ({ name }: Column) => name.replace(/\d+/g, "");
  const isApart = stemOf(first) !== stemOf(second) || !isMonotone(numbersIn(second));
  return isMonotone(values) && (isApart || isEvenlySpaced(values));
}

/**
 * A table with a row for each column of `written`, whose cells are still as they were written. Its
 * header becomes a column called `idName`.
 */
export function transpose(written: Table, idName: string): Table {
  const table = new Table(written.name, { ...written.options, transpose: undefined }, "column");
  table.delimiter = written.delimiter;
  table.warnings.push(...written.warnings);
  const columns = written.columns.filter(({ filled }) => filled > 0);
  // An index with no name, as R and pandas write it, may stand before the times.
  if (columns[0]?.name === "" && columns.length > 2 && isEvenlySpaced(numbersIn(columns[1]))) {
    columns.shift();
  }
  if (columns.length < 2) {
    throw badData(
      say`${table.name} has only one column, so with ${option("transpose")} it has no rows.`,
    );
  }
  const heading = namesRows(columns[0], columns[1]) ? columns.shift() : undefined;
  const names = labelsOf(heading ?? columns[0]).map((text, row) => (heading ? text : `${row + 1}`));
  table.note(
    heading
      ? `Each column of ${table.name} is read as a row, headed by the column ${quote(heading.name)}.`
      : `Each column of ${table.name} is read as a row, headed 1, 2, 3 and so on.`,
  );
  table.addColumn(names.some((name) => looseName(name) === looseName(idName)) ? "" : idName);
  for (const name of names) table.addColumn(name);
  for (const column of columns) {
    table.addRow([column.name, ...labelsOf(column)], written.columns.indexOf(column) + 1);
  }
  return table;
}
