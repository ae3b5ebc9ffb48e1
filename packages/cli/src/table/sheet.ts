import { badData } from "../refusal.js";
import { say } from "../terminal/log.js";
import { count, quote } from "../wording.js";
import type { Cell } from "./column.js";
import { commonest, filledCount, findHeader, isNumeric, searchedLines } from "./header.js";
import type { Table } from "./table.js";

interface Line {
  cells: Cell[];
  number: number;
}

const totalWord = /^(?:(?:grand )?(?:totals?|sum)|average|mean|median):?$/i;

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

  constructor(private readonly table: Table) {}

  add(cells: Cell[], number: number): void {
    if (cells.every((cell) => cell === "")) return;
    if (!this.top) this.addData({ cells, number });
    else if (this.top.push({ cells, number }) === searchedLines) this.readTop(this.top);
  }

  finish(): void {
    if (this.top) this.readTop(this.top);
    const { name, lineWord, warnings, columns, rowCount } = this.table;
    // Where the last column has gaps, an extra empty cell may be one of them, pushed along.
    if (this.overlong && columns[this.width - 1].filled < rowCount)
      throw this.misfit(this.overlong);
    for (const { cells, number } of this.held) {
      const text = quote(String(cells.find((cell) => cell !== "")));
      warnings.push(`Left out ${lineWord} ${number} of ${name}, ${text}, as a total or a note.`);
    }
  }

  private readTop(top: Line[]): void {
    const { table } = this;
    this.top = undefined;
    if (top.length === 0) return;
    const index = findHeader(
      top.map(({ cells }) => cells),
      table.options.expected,
    );
    const data = top.slice(index + 1);
    const names = top[index].cells.map(String);
    if (index > 0) say(`The header of ${table.name} is on ${table.lineWord} ${top[index].number}.`);
    if (this.lacksIndexName(names, data)) names.unshift("");
    this.headerLength = names.length;
    this.usualLength = Math.max(names.length, commonest(data.map(({ cells }) => cells.length)));
    this.width = names.findLastIndex((name) => name !== "") + 1;
    for (const name of names.slice(0, this.width)) table.addColumn(name);
    for (const line of data) this.addData(line);
  }

  /** R's write.table gives the row names no header cell, so each line is one cell longer. */
  private lacksIndexName(names: string[], data: Line[]): boolean {
    const rows = data.map(({ cells }) => cells);
    // Unquoted decimal commas also lengthen every line, but leave no decimal point behind.
    const commasAreSafe =
      this.table.delimiter !== "," ||
      rows.some((cells) => cells.some((cell) => /^-?\d+\.\d+$/.test(String(cell))));
    return (
      commasAreSafe &&
      rows.length > 0 &&
      names.at(-1) !== "" &&
      rows.every((cells) => cells.length === names.length + 1) &&
      rows.some((cells) => cells.at(-1) !== "") &&
      new Set(rows.map((cells) => cells[0])).size === rows.length
    );
  }

  private addData(line: Line): void {
    const { cells } = line;
    const position = cells.findIndex((cell) => cell !== "");
    const first = String(cells[position]);
    const isShort = cells.length < this.width;
    const isLone = this.width > 1 && filledCount(cells) === 1 && !isNumeric(first);
    if (isShort && first.startsWith(isLone ? "#" : "# ")) return;
    // A lone word may label a row to predict. A note is a phrase, or lacks the delimiters.
    const isNote = isLone && (isShort || /\s\S+\s|:\s/.test(first));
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
    this.table.addRow(cells, number);
  }

  private misfit({ cells, number }: Line): Error {
    const fix =
      cells.length < this.width
        ? "Add the missing cells, even if they are empty."
        : "Put quotes around a cell that holds the delimiter, or set --delimiter.";
    return badData(
      `Line ${number} of ${this.table.name} has ${count(cells.length, "cell")}, but the header has ${this.width}. ${fix}`,
    );
  }
}
