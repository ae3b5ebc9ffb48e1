import type { Progress } from "conformal-core";
import { type Fields, type Notice, notice, type Text } from "conformal-core/internal";
import { limits } from "../limits.js";
import { badData, tooLarge } from "../refusal.js";
import type { DateOrder } from "../times/time-text.js";
import { count, firstFew, quote } from "../wording.js";
import { type Cell, Column, type Example } from "./column.js";
import { GapMarks } from "./gap-marks.js";
import { looseName, Names } from "./names.js";

export type DecimalMark = "point" | "comma";

/** What the user says about a file, and what will be looked for in it. */
export interface ReadOptions {
  sheet?: string;
  encoding?: string;
  delimiter?: string;
  decimal?: DecimalMark;
  dateOrder?: DateOrder;
  /** False if the file has no row of names. */
  header?: boolean;
  /** More marks of a gap. */
  na?: string[];
  /** If the rows run down the columns: what to call the column that the header becomes. */
  transpose?: string;
  /** Loose names that the header should hold. They tell it from a title. */
  expected: ReadonlySet<string>;
  /** Loose names of the columns to keep as written. */
  labels: ReadonlySet<string>;
  /** Whether the `expected` columns are all that will be used, so that others need not be decoded. */
  skipsOthers?: boolean;
  /** The categories that the model was fitted on, which are never notes or totals. */
  levels?: ReadonlySet<string>;
  /** How the table that the model was fitted on wrote its numbers. */
  precedent?: Notation;
  /** Gathers what the readers decided for themselves, such as which sheet to take. */
  notes: Text[];
  onProgress?: (progress: Progress) => void;
}

/** The part of those that follows from a fit. */
export type Hints = Omit<ReadOptions, "notes">;

export interface Notation {
  delimiter?: string;
  decimal?: DecimalMark;
  na?: string[];
  /** The `tick` of each column of durations, by its loose name. */
  ticks?: Record<string, number>;
}

// pandas and readr give these names to a column that had none.
const placeholder = /^(?:Unnamed: \d+|\.\.\.\d+|__index_level_\d+__)$/;

/** Columns of equal length, with the place in the file that each row came from. */
export class Table {
  readonly columns: Column[] = [];
  /** Undefined unless the file is delimited text. */
  delimiter: string | undefined;
  /** What the reader left out that might have been data. */
  readonly warnings: Notice[] = [];
  /** The columns that have been read as numbers. */
  readonly numeric = new Set<Column>();
  /** For each column that some records have no field for, their rows. */
  lacking = new Map<string, Set<number>>();
  private readonly byName = new Map<string, Column>();
  private lines: number[] = [];
  private cachedNames: Names | undefined;

  constructor(
    readonly name: string,
    readonly options: ReadOptions,
    /** What the file's own editor would call a row. */
    readonly lineWord: "line" | "row" | "record" | "column" = "line",
  ) {}

  get rowCount(): number {
    return this.lines.length;
  }

  get names(): Names {
    this.cachedNames ??= new Names([...this.byName.keys()], this.name);
    return this.cachedNames;
  }

  /** The column with exactly this name. */
  column(name: string): Column | undefined {
    return this.byName.get(name);
  }

  /** The same, perhaps in another case or spacing. */
  find(name: string): Column | undefined {
    return this.byName.get(this.names.find(name) ?? name);
  }

  /** The column that `user` (an option, say) names, perhaps in another case or spacing. */
  require(name: string, user: Text = "the model"): Column {
    return this.byName.get(this.names.require(name, user)) as Column;
  }

  /** The line of the last row; 0 if there is none. */
  get lastLine(): number {
    return this.lines.at(-1) ?? 0;
  }

  line(row: number): number {
    return this.lines[row];
  }

  /** "line 7 of days.csv". */
  place(row: number): string {
    return `${this.lineWord} ${this.lines[row]} of ${this.name}`;
  }

  /** "lines 3, 4, 7". */
  someLines(rows: readonly number[]): string {
    return `${this.lineWord}${rows.length > 1 ? "s" : ""} ${firstFew(rows, (row) => this.lines[row])}`;
  }

  /** `Column "price" of days.csv`. */
  about(column: string): string {
    return `Column ${quote(column)} of ${this.name}`;
  }

  /** `"12 kg" on line 7`. */
  show({ row, text }: Example): string {
    return `${quote(text)} on ${this.lineWord} ${this.lines[row]}`;
  }

  /** Whether the caller has said that it will not look at the cells of a column. */
  isUnused({ name }: Column): boolean {
    const { skipsOthers, transpose, expected, labels } = this.options;
    if (!skipsOthers || transpose !== undefined) return false;
    return !expected.has(looseName(name)) && !labels.has(looseName(name));
  }

  addColumn(written: string, filler = ""): Column {
    const name = placeholder.test(written) ? "" : written.normalize();
    if (name !== "" && this.byName.has(name)) {
      throw badData(`${this.name} has two columns named ${quote(name)}. Rename one of them.`);
    }
    const { labels, transpose, na } = this.options;
    const holdsLabels = name === "" || transpose !== undefined || labels.has(looseName(name));
    const column = new Column(name, holdsLabels, new GapMarks(na));
    this.columns.push(column);
    this.cachedNames = undefined;
    this.checkSize();
    while (column.length < this.rowCount) column.add(filler);
    if (!this.byName.has(name)) this.byName.set(name, column);
    return column;
  }

  /** Puts a whole column in the place of one that has no cells yet. */
  replace(empty: Column, whole: Column): void {
    this.columns[this.columns.indexOf(empty)] = whole;
    this.byName.set(empty.name, whole);
  }

  addRow(cells: readonly (Cell | undefined)[], line: number): void {
    const { columns } = this;
    for (let index = 0; index < columns.length; index++) columns[index].add(cells[index] ?? "");
    this.endRow(line);
  }

  /** Counts a row whose cells have been added to the columns. */
  endRow(line: number): void {
    if (this.lines.push(line) % 1000 === 1) this.checkSize();
  }

  /**
   * The table as these options would have read it, which gathers warnings of its own. `moreGaps`
   * gives further marks of a gap for single columns.
   */
  view(options: ReadOptions, moreGaps?: ReadonlyMap<Column, string[]>): Table {
    const { decimal = this.options.decimal, dateOrder = this.options.dateOrder, na = [] } = options;
    const marks = [...new Set([...(this.options.na ?? []), ...na])];
    const settled = { ...this.options, ...options, decimal, dateOrder };
    if (marks.length > 0) settled.na = marks;
    const view = new Table(this.name, settled, this.lineWord);
    Object.assign(view, { delimiter: this.delimiter, lines: this.lines, lacking: this.lacking });
    view.warnings.push(...this.warnings);
    for (const column of this.columns) {
      const holdsLabels = column.holdsLabels || options.labels.has(looseName(column.name));
      const gaps = new GapMarks([...marks, ...(moreGaps?.get(column) ?? [])]);
      const isSame =
        holdsLabels === column.holdsLabels && gaps.given.size === column.gaps.given.size;
      const own = isSame ? column : column.copy(holdsLabels, gaps);
      view.columns.push(own);
      if (!view.byName.has(own.name)) view.byName.set(own.name, own);
    }
    return view;
  }

  /** Forgets every row from `length` on. */
  truncate(length: number): void {
    this.lines.length = length;
    for (const column of this.columns) column.truncate(length);
  }

  note(text: Text): void {
    this.options.notes.push(text);
  }

  warn(code: string, text: Text, fields?: Fields): void {
    this.warnings.push(notice(code, text, fields));
  }

  /** Warns that a line below the data, which starts with `text`, is not used. */
  leaveOut(line: number, text: string): void {
    const label = text === "" ? "" : `, ${quote(text)},`;
    this.warn(
      "left-out-line",
      `Left out ${this.lineWord} ${line} of ${this.name}${label} as a total or a note.`,
    );
  }

  /** Refuses a table that is past a limit, or would be with this many rows. */
  checkSize(rows = this.rowCount): void {
    const refuse = (limit: number, noun: string) => {
      throw tooLarge(
        `${this.name} is over the limit of ${count(limit, noun)}. Keep fewer rows or columns.`,
      );
    };
    if (this.columns.length > limits.columns) refuse(limits.columns, "column");
    if (rows > limits.rows) refuse(limits.rows, "row");
    if (rows * this.columns.length > limits.cells) refuse(limits.cells, "cell");
    if (rows > 0) {
      const texts = this.columns.reduce((sum, column) => sum + column.texts.length, 0);
      if (texts > limits.distinctTexts) refuse(limits.distinctTexts, "distinct text");
    }
  }
}
