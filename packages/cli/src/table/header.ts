import type { Cell } from "./column.js";
import { looseName } from "./names.js";
import { readNumber } from "./number-text.js";

/** How many lines at the top of a file are searched for its header. */
export const searchedLines = 100;

export function filledCount(cells: readonly Cell[]): number {
  let filled = 0;
  for (const cell of cells) if (cell !== "") filled++;
  return filled;
}

export function isNumeric(cell: Cell): boolean {
  return typeof cell === "number" || readNumber(cell) !== undefined;
}

/** The most common of some counts; the larger wins a tie. */
export function commonest(counts: readonly number[]): number {
  const tally = new Map<number, number>();
  for (const value of counts) tally.set(value, (tally.get(value) ?? 0) + 1);
  return [...tally].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

export function matchCount(cells: readonly Cell[], expected: ReadonlySet<string>): number {
  const names = new Set(cells.map((cell) => looseName(String(cell))));
  return [...names].filter((name) => name !== "" && expected.has(name)).length;
}

/**
 * Which of a file's first rows is the header: the one that holds the most expected names, and
 * among those the first that is about as wide as the data. Titles and notes are narrower.
 */
export function findHeader(rows: readonly Cell[][], expected: ReadonlySet<string>): number {
  const widths = rows.map(filledCount);
  const usual = commonest(widths.filter((width) => width > 1));
  // A full row with a number in it is data, or a header of times. No header comes after it.
  const firstData = rows.findIndex(
    (row, index) => widths[index] >= Math.max(usual, 3) && row.some(isNumeric),
  );
  const merits = rows
    .slice(0, firstData < 0 ? rows.length : firstData + 1)
    .map(
      (row, index) =>
        2 * matchCount(row, expected) +
        Number(widths[index] >= usual - 1 && (widths[index] > 1 || usual === 0)),
    );
  return merits.indexOf(Math.max(...merits));
}
