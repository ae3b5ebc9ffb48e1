import type { Cell } from "conformal-table/internal";
import { commonest, isNumeric, looseName } from "conformal-table/internal";

/** The cells of a line, and its number in the file. */
export interface Line {
  cells: Cell[];
  number: number;
}

/** How many lines at the top of a file are searched for its header. */
export const searchedLines = 100;

export function filledCount(cells: readonly Cell[]): number {
  let filled = 0;
  for (const cell of cells) if (cell !== "") filled++;
  return filled;
}

export function withoutCommentSign(text: string): string {
  return text.replace(/^[#%]+\s*/, "");
}

/** How many cells most rows fill, titles aside. */
export function usualWidth(rows: readonly Cell[][]): number {
  return commonest(rows.map(filledCount).filter((width) => width > 1));
}

export function matchCount(cells: readonly Cell[], expected: ReadonlySet<string>): number {
  const names = new Set(cells.map((cell) => looseName(String(cell))));
  if (cells.length > 1) names.add(looseName(withoutCommentSign(String(cells[0]))));
  return [...names].filter((name) => name !== "" && expected.has(name)).length;
}

/**
 * Which of a file's first rows is the header: the one that holds the most expected names, and
 * among those the first that is about as wide as the data. Titles and notes are narrower.
 */
export function findHeader(rows: readonly Cell[][], expected: ReadonlySet<string>): number {
  const widths = rows.map(filledCount);
  const usual = usualWidth(rows);
  const isPair = (row: Cell[]) => row.filter(isNumeric).length === 2;
  // A full row with a number in it is data, or a header of times. No header comes after it.
  const firstData = rows.findIndex(
    (row, index) =>
      widths[index] >= usual && (widths[index] > 2 ? row.some(isNumeric) : isPair(row)),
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
