import type { Cell } from "conformal-table/internal";
import type { Member } from "../bytes/archive.js";

/** The position, from 0, of the column of an address such as "AB12". */
export function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) > 64; at++) {
    column = 26 * column + (address.charCodeAt(at) & 31);
  }
  return column - 1;
}

/** Cells that are merged down a column. */
interface Merge {
  column: number;
  first: number;
  last: number;
}

/** What has to be known of a whole sheet before its rows are read. */
export interface Survey {
  merges: Merge[];
  /** Whether any formula has a saved value other than 0. */
  isCalculated: boolean;
}

const mergePattern = /mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)["']/g;
const resultPattern = /(?:<\/(?:\w+:)?f>|<(?:\w+:)?f\b[^<>]*\/>)\s*<(?:\w+:)?v>(?!0?<)[^<]*</;

/** Merged cells are listed after the rows. Finding them takes only a search, not a parse. */
export async function surveySheet(part: Member): Promise<Survey> {
  const merges = new Map<string, Merge>();
  let isCalculated = false;
  let text = "";
  for await (const chunk of part.chunks()) {
    text = text.slice(-200) + chunk.toString("latin1");
    isCalculated ||= resultPattern.test(text);
    for (const [range, letters, first, last] of text.matchAll(mergePattern)) {
      if (first !== last)
        merges.set(range, { column: columnOf(letters), first: +first, last: +last });
    }
  }
  return { merges: [...merges.values()].sort((a, b) => a.first - b.first), isCalculated };
}

/** Gives a function that copies each merged cell into the later rows that it spans. Rows come in order. */
export function mergeFiller(merges: readonly Merge[]): (cells: Cell[], row: number) => void {
  const open = new Map<number, { last: number; cell: Cell }>();
  let next = 0;
  return (cells, row) => {
    for (const [column, { last, cell }] of open) {
      if (last < row) open.delete(column);
      else {
        while (cells.length <= column) cells.push("");
        if (cells[column] === "") cells[column] = cell;
      }
    }
    for (; next < merges.length && merges[next].first <= row; next++) {
      const { column, first, last } = merges[next];
      if (first === row && column < cells.length) open.set(column, { last, cell: cells[column] });
    }
  };
}
