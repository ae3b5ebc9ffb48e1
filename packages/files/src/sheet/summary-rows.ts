import type { Table } from "conformal-table/internal";
import { type Column, gap, likelyNumbers, quote, word } from "conformal-table/internal";
import { Sample, type Statistic, statisticOf, sum } from "./statistic-names.js";

/** How many rows a block of summaries may have. */
export const longestBlock = 20;
/** How many columns are added up to check a summary. */
const checkedColumns = 6;

/** The first text of a row, unless earlier rows have it too, which makes it a category. */
function labelOf(table: Table, row: number): string {
  for (const column of table.columns) {
    const text = column.kind(row) === word ? column.label(row) : "";
    if (/\p{L}|%/u.test(text)) return column.exampleOf(text).row === row ? text : "";
  }
  return "";
}

function numberColumns({ columns }: Table, row: number): Column[] {
  const found = columns.filter((column) => column.kind(row) < gap);
  // Spread over the table, since its first columns are often keys.
  return found.filter((_, index) => index % Math.ceil(found.length / checkedColumns) === 0);
}

/** The share of the checked columns in which a row holds a statistic of the rows from `start` up to `end`. */
function matchingShare(table: Table, row: number, statistic: Statistic, [start, end]: number[]) {
  const columns = numberColumns(table, row);
  const matches = columns.filter((column) => {
    const read = likelyNumbers(table, column);
    const values = new Float64Array(end - start).map((_, index) => read(start + index));
    const sample = new Sample(values.filter((value) => !Number.isNaN(value)));
    if (sample.values.length < 2) return false;
    const value = read(row);
    const rounding = 0.5 * 10 ** -(`${value}`.split(".")[1]?.length ?? 0);
    const tolerance = rounding + 0.01 * sample.spread;
    return statistic.of(sample).some((expected) => Math.abs(value - expected) <= tolerance);
  });
  return matches.length / columns.length;
}

const isBorneOut = (...row: Parameters<typeof matchingShare>) => matchingShare(...row) > 0.75;

/** Whether a row is the sum of all those above it, whatever its label, and far larger than any. */
function isBareTotal(table: Table, row: number): boolean {
  const dwarfs = (column: Column) => {
    const read = likelyNumbers(table, column);
    const bound = Math.abs(read(row)) / 3;
    for (let other = 0; other < row; other++) if (Math.abs(read(other)) >= bound) return false;
    return true;
  };
  const isLarge = row >= 8 && numberColumns(table, row).some(dwarfs);
  return isLarge && matchingShare(table, row, sum, [0, row]) === 1;
}

/** Leaves out the last rows of a table if they sum up the others, and warns of any such row within it. */
export function dropSummaryRows(table: Table): void {
  const { rowCount } = table;
  const first = Math.max(2, rowCount - longestBlock);
  const labels = Array.from({ length: Math.max(0, rowCount - first) }, (_, index) =>
    labelOf(table, first + index),
  );
  const statistics = labels.map(statisticOf);
  // Rows to predict may well be scenarios called "Average" and "Max".
  const areNew = table.options.precedent !== undefined;
  const start = statistics.findIndex((statistic, index) => {
    const row = first + index;
    const rest = statistics.slice(index + 1);
    const unknown = rest.filter((other, after) => {
      return !other && numberColumns(table, row + 1 + after).length > 0;
    }).length;
    if (2 * unknown > rest.length + 1 || labels.includes("", index + 1)) return false;
    if (!statistic) return unknown === 0 && isBareTotal(table, row);
    if (areNew) return statistic.isSure && row >= 5 && isBorneOut(table, row, statistic, [0, row]);
    return (statistic.isSure && unknown === 0) || isBorneOut(table, row, statistic, [0, row]);
  });
  if (start >= 0) {
    for (const [index, label] of labels.slice(start).entries()) {
      table.leaveOut(table.line(first + start + index), label);
    }
    table.truncate(first + start);
  }
  warnOfSubtotals(table);
}

/** Totals above the data or between its groups stay, since a category may be called "Total". */
function warnOfSubtotals(table: Table): void {
  for (const column of table.columns) {
    const rows = column.rowsWith((text) => /total|^(?:sum|mean|average|all)$/i.test(text));
    if (rows.length === 0) continue;
    const [row, next = table.rowCount] = rows;
    const statistic = statisticOf(column.label(row));
    if (!statistic) continue;
    const isSummary =
      (rows.length === 1 && statistic === sum) ||
      isBorneOut(table, row, statistic, [0, row]) ||
      isBorneOut(table, row, statistic, [row + 1, next]);
    if (!isSummary) continue;
    table.warn(
      "subtotal",
      `${quote(column.label(row))} in ${table.name} seems to sum up other rows, but is used as data. ` +
        `If it does, delete ${table.someLines(rows)}.`,
    );
  }
}
