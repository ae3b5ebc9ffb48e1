import type { Listing, Value } from "conformal-table/internal";
import stringWidth from "string-width";
import { printable } from "../terminal/log.js";

const gap = "  ";
const show = (value: Value) => printable(String(value ?? "")).replaceAll("\n", " ");
const measure = (text: string) => (/^[ -~]*$/.test(text) ? text.length : stringWidth(text));

/** The columns of the terminal. A file or a pipe is taken to have 80. */
export function screenWidth(): number {
  return (process.stdout.isTTY && process.stdout.columns) || 80;
}

function columnWidths({ columns, rows }: Listing): number[] {
  const widths = columns.map((name) => measure(show(name)));
  for (const row of rows()) {
    for (const [index, value] of row.entries())
      widths[index] = Math.max(widths[index], measure(show(value)));
  }
  return widths;
}

export function widthOf(listing: Listing): number {
  return columnWidths(listing).reduce((sum, width) => sum + gap.length + width);
}

/**
 * Tables that each fit the screen and start with the first column, and together hold the rest. If
 * one table is too wide, a second starts at the column `fold` at the latest.
 */
export function inPanes(listing: Listing, fold?: number): Listing[] {
  if (widthOf(listing) <= screenWidth()) return [listing];
  const paneOf = (kept: number[]): Listing => ({
    columns: [0, ...kept].map((column) => listing.columns[column]),
    rows: () => Array.from(listing.rows(), (row) => [0, ...kept].map((column) => row[column])),
    total: listing.total,
  });
  const panes: number[][] = [];
  for (let column = 1; column < listing.columns.length; column++) {
    const last = column === fold ? undefined : panes.at(-1);
    if (last && widthOf(paneOf([...last, column])) <= screenWidth()) last.push(column);
    else panes.push([column]);
  }
  return panes.map(paneOf);
}

/** A table for people: the first `textColumns` to the left, and the rest to the right. */
export function* toAligned(listing: Listing, textColumns: number): Generator<string> {
  const { columns, rows } = listing;
  const widths = columnWidths(listing);
  const line = (row: Value[]) => {
    const cells = row.map(show).map((text, index) => {
      const padding = " ".repeat(widths[index] - measure(text));
      return index < textColumns ? text + padding : padding + text;
    });
    return `${cells.join(gap).trimEnd()}\n`;
  };
  yield line(columns);
  for (const row of rows()) yield line(row);
}
