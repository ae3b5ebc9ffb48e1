import { option, say } from "conformal-core/internal";
import type { Table } from "conformal-table/internal";
import {
  badData,
  type Cell,
  commonest,
  count,
  gap,
  isNumeric,
  word,
} from "conformal-table/internal";
import { readHead } from "./head.js";
import { filledCount, type Line, searchedLines } from "./header.js";

const totalWord = /^(?:(?:grand )?(?:totals?|sum)|average|mean|median):?$/i;
const noteStart = /:$|^(?:sources?|(?:foot)?notes?|quelle|fuente)\b/i;

/** Fills a table from lines of cells: skips what stands above the header and below the data. */
export class SheetReader {
  private top: Line[] | undefined = [];
  /** Lines that are notes if nothing follows them, and data otherwise. */
  private held: Line[] = [];
  /** How many cells a line needs to reach the last named column. */
  private width = 0;
  /** How many cells the header has, empty ones included. */
  private headerLength = 0;
  /** How many cells most lines have, and the first line with more. */
  private usualLength = 0;
  private overlong: Line | undefined;
  /** Eurostat follows a value with letters that qualify it, as in "7.5 p" for provisional. */
  private hasFlags = false;

  constructor(private readonly table: Table) {}

  add(cells: Cell[], number: number): void {
    if (cells.every((cell) => cell === "")) return;
    // Markdown and SQL clients rule off the header.
    if (this.top && cells.every((cell) => /^(?::?-{3,}:?)?$/.test(String(cell)))) return;
    if (!this.top) this.addData({ cells, number });
    else if (this.top.push({ cells, number }) === searchedLines) this.readTop(this.top);
  }

  /** Whether a line of this many cells would be stored as it is, if it has two numbers or starts with one. */
  expects(cellCount: number): boolean {
    const fits = cellCount >= this.width && cellCount <= this.usualLength;
    return fits && !this.top && this.held.length === 0 && !this.hasFlags;
  }

  /** Whether a line that starts with this text is never a total. */
  isOrdinaryLabel(text: string): boolean {
    return text !== "" && !totalWord.test(text);
  }

  finish(): void {
    if (this.top) this.readTop(this.top);
    const { columns, rowCount } = this.table;
    // Where the last column has gaps, an extra empty cell may be one of them, pushed along.
    if (this.overlong && columns[this.width - 1].filled < rowCount)
      throw this.misfit(this.overlong);
    for (const { cells, number } of this.held) {
      this.table.leaveOut(number, String(cells.find((cell) => cell !== "")));
    }
  }

  private readTop(top: Line[]): void {
    const { table } = this;
    this.top = undefined;
    if (top.length === 0) return;
    if (table.delimiter === undefined) {
      // A workbook stores no empty cells at the end of a row.
      const length = Math.max(...top.map(({ cells }) => cells.length));
      for (const { cells } of top) while (cells.length < length) cells.push("");
    }
    const { names, data } = readHead(table, top);
    this.hasFlags = /\\time(?:_period)?$/i.test(names[0]);
    this.headerLength = names.length;
    this.usualLength = Math.max(names.length, commonest(data.map(({ cells }) => cells.length)));
    this.width = names.findLastIndex((name) => name !== "") + 1;
    for (const name of names.slice(0, this.width)) table.addColumn(name);
    for (const line of data) this.addData(line);
  }

  private addData(line: Line): void {
    const { cells } = line;
    const position = cells.findIndex((cell) => cell !== "");
    const isText = this.table.delimiter !== undefined;
    if (!isText && position >= this.width) return;
    const first = String(cells[position]);
    const isShort = isText && cells.length < this.width;
    const isLone = this.width > 1 && filledCount(cells) === 1 && !isNumeric(first);
    if (isShort && first.startsWith(isLone ? "#" : "# ")) return;
    // A lone word may label a row to predict. A note is a phrase, or lacks the delimiters.
    const isApart = this.held.length > 0 || line.number > this.table.lastLine + 1;
    const isNote =
      (isLone && (isShort || /\s\S+\s|:\s/.test(first))) ||
      ((isApart || noteStart.test(first)) && !isNumeric(first) && this.isUnlikeData(cells));
    const { columns, options, rowCount } = this.table;
    // A text that other rows have too is a category.
    const isAside =
      (isNote || totalWord.test(first)) &&
      (isShort || !(columns[position]?.has(first) || options.levels?.has(first.normalize())));
    if (isAside && rowCount > 0 && this.held.length < searchedLines) {
      this.held.push(line);
      return;
    }
    for (const earlier of this.held.splice(0)) this.store(earlier);
    this.store(line);
  }

  /** Whether a line with at most one number has the wrong length, or a word where numbers belong. */
  private isUnlikeData(cells: Cell[]): boolean {
    if (cells.filter(isNumeric).length > 1) return false;
    const isStray = this.table.columns.some(({ counts, length, gaps }, position) => {
      const cell = String(cells[position] ?? "");
      return counts[word] === 0 && counts[gap] < length && !gaps.has(cell) && !isNumeric(cell);
    });
    const isLong = this.table.delimiter !== undefined && cells.length > this.usualLength;
    return isStray || isLong || /:$/.test(String(cells[0]));
  }

  private store(line: Line): void {
    const { cells, number } = line;
    // A workbook knows which column each cell is in. In text, one delimiter too many or too few
    // shifts the rest of the line.
    if (this.table.delimiter !== undefined) {
      const isOdd = cells.length > this.usualLength;
      const spills = cells
        .slice(isOdd ? this.width : this.headerLength)
        .some((cell) => cell !== "");
      if (cells.length < this.width || spills) throw this.misfit(line);
      if (isOdd) this.overlong ??= line;
    }
    const unflagged = (cell: Cell) => String(cell).replace(/^(:|-?[\d.]+) [a-z@]+$/i, "$1");
    this.table.addRow(this.hasFlags ? cells.map(unflagged) : cells, number);
  }

  private misfit({ cells, number }: Line): Error {
    const fix =
      cells.length < this.width
        ? "Add the missing cells, even if they are empty."
        : say`Put quotes around a cell that holds the delimiter, or set ${option("delimiter")}.`;
    return badData(
      say`Line ${number} of ${this.table.name} has ${count(cells.length, "cell")}, but the header has ${this.width}. ${fix}`,
    );
  }
}
