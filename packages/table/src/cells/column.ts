import { GapMarks } from "./gap-marks.js";
import { Mark, readNumber } from "./number-text.js";

/** A cell as a parser gives it. Only JSON and workbooks store numbers as numbers. */
export type Cell = string | number;

/** A cell to show in a message. */
export interface Example {
  row: number;
  text: string;
}

/** The kinds of cell, besides the marks of numbers. */
export const gap = 5;
export const word = 6;

/**
 * The byte of a number holds its mark and, above these bits, how many digits it was written with:
 * the decimals of a fraction, or all those of a whole number. 0 says nothing.
 */
export const kindBits = 3;
export const mostPlaces = 255 >> kindBits;
const kindMask = (1 << kindBits) - 1;
const bareDigits = /^-?(\d+)(?:[.,](\d+))?$/;

const blockBits = 10;
const blockMask = (1 << blockBits) - 1;
const gapKinds = new Uint8Array(blockMask + 1).fill(gap);
const gapValues = new Float64Array(blockMask + 1).fill(Number.NaN);

/**
 * The cells of one column at nine bytes each: a kind, and a number or the index of a text. Blocks
 * let it grow without copying. What a cell such as "1,234" means is settled once all are in.
 */
export class Column {
  length = 0;
  /** The range of its numbers. */
  least = Infinity;
  most = -Infinity;
  /** Whether its file declares it a category, whatever its labels look like. */
  isCategorical = false;
  /** Of durations: how many nanoseconds the unit of its numbers has. */
  tick: number | undefined;
  /** The distinct texts, in order of appearance. */
  readonly texts: string[] = [];
  /** How many cells there are of each kind. */
  readonly counts: number[] = new Array(word + 1).fill(0);
  /** The first cell of each kind. */
  readonly examples: Example[] = [];
  /** The first number written with each percent or currency sign, "" being none. */
  readonly units = new Map<string, Example>();
  private readonly codes = new Map<string, number>();
  private readonly kinds: Uint8Array[] = [];
  private readonly values: Float64Array[] = [];
  /**
   * What else it takes to spell a rare number: the length of 01.10, what rounding took from a long
   * whole number, or the text of one that has too many places.
   */
  private readonly extras: (number | string)[][] = [];
  private lastKinds = new Uint8Array(0);
  private lastValues = new Float64Array(0);
  private slab = new ArrayBuffer(0);
  private slabUsed = 0;
  private lastUnit: string | undefined;
  /** Whether a number with no unit has been noted in `units`. */
  private takesPlain = false;

  /** A column of labels keeps each cell as written, so "007" is not 7. */
  constructor(
    readonly name: string,
    public holdsLabels = false,
    readonly gaps = new GapMarks(),
  ) {}

  /** To be called before any cell is added. */
  declareCategorical(): void {
    this.isCategorical = this.holdsLabels = true;
  }

  add(cell: Cell): void {
    // Most cells are like an earlier one: a plain number, or a text that has been seen.
    const isPlain = typeof cell === "number" && this.lastUnit === "";
    const code = typeof cell === "string" && this.codes.size > 0 ? this.codes.get(cell) : undefined;
    if (isPlain && this.gaps.numbers.length === 0) this.store(Mark.none, cell, cell);
    else if (code !== undefined) this.store(word, code, cell);
    else if (this.holdsLabels && cell !== "") this.addText(String(cell));
    else this.read(cell);
  }

  private read(cell: Cell): void {
    const number =
      typeof cell === "number" ? { value: cell, mark: Mark.none, unit: "" } : readNumber(cell);
    if (number && !this.gaps.numbers.includes(number.value)) {
      // Zero is the same in every unit, and spreadsheets often leave its sign out.
      if (number.unit !== this.lastUnit && number.value !== 0) this.noteUnit(number.unit, cell);
      this.store(number.mark | (this.placesOf(cell) << kindBits), number.value, cell);
    } else if (number || this.gaps.has(String(cell))) this.store(gap, Number.NaN, cell);
    else this.addText(String(cell));
  }

  /** Adds a text in ASCII that is known to be no number, such as a date. */
  addWord(text: string): void {
    if (this.gaps.has(text)) this.add(text);
    else this.store(word, this.codeOf(text), text);
  }

  /** Adds the last cell once more. */
  addAgain(): void {
    this.store(this.kind(this.length - 1), this.value(this.length - 1), "");
  }

  /** Adds many gaps. Whole blocks of them are shared, and so take no memory. */
  addGaps(count: number): void {
    for (const end = this.length + count; this.length < end; ) {
      if (this.length & blockMask || end - this.length <= blockMask || this.counts[gap] === 0) {
        this.store(gap, Number.NaN, "");
        continue;
      }
      this.kinds.push(gapKinds);
      this.values.push(gapValues);
      this.length += gapKinds.length;
      this.counts[gap] += gapKinds.length;
    }
  }

  /**
   * Adds numbers that have no unit, from `start` up to `end` and `stride` apart, without their texts.
   * It stops at one whose text `add` has to see, as at NaN, and gives its place.
   */
  addPlain(
    values: Float64Array,
    marks: Uint8Array,
    start: number,
    end: number,
    stride: number,
  ): number {
    const { counts, lastKinds, lastValues } = this;
    const codes = this.gaps.numbers;
    const first = this.length & blockMask;
    if (first === 0 || !this.takesPlain) return start;
    let from = start;
    let to = first;
    let { least, most } = this;
    for (; from < end && to <= blockMask; from += stride, to++) {
      const value = values[from];
      const mark = marks[from];
      if (!Number.isFinite(value) || counts[mark & kindMask] === 0) break;
      if (codes.length > 0 && codes.includes(value)) break;
      lastKinds[to] = mark;
      lastValues[to] = value;
      counts[mark & kindMask]++;
      if (value < least) least = value;
      if (value > most) most = value;
    }
    this.least = least;
    this.most = most;
    this.length += to - first;
    return from;
  }

  /** Makes room for this many more cells at once. */
  reserve(count: number): void {
    this.slab = new ArrayBuffer(9 * (blockMask + 1) * Math.ceil(count / (blockMask + 1)));
    this.slabUsed = 0;
  }

  /** Frees what only `add` needs: for a million labels, more than the labels themselves. */
  finish(): void {
    this.codes.clear();
  }

  /** Forgets every row from `length` on. */
  truncate(length: number): void {
    for (let row = length; row < this.length; row++) this.counts[this.kind(row)]--;
    this.length = length;
    // Cells that come after a truncation to nothing start a new block.
    if (length === 0) this.kinds.length = this.values.length = 0;
    for (const [kind, count] of this.counts.entries()) if (count === 0) delete this.examples[kind];
    for (const [unit, { row }] of this.units) if (row >= length) this.units.delete(unit);
    [this.least, this.most] = [Infinity, -Infinity];
    let texts = 0;
    for (let row = 0; row < length; row++) {
      if (this.kind(row) < gap) this.widen(this.value(row));
      else if (this.kind(row) === word && this.value(row) === texts) texts++;
    }
    this.texts.length = texts;
  }

  /** Copies the values of some rows into `target`, from `offset` on and `stride` apart. */
  gather(rows: Int32Array, target: Float64Array, offset: number, stride: number): void {
    const { values } = this;
    for (let at = 0; at < rows.length; at++) {
      target[offset + at * stride] = values[rows[at] >> blockBits][rows[at] & blockMask];
    }
  }

  hasNoGapAt(rows: ArrayLike<number>): boolean {
    for (let at = 0; at < rows.length; at++) if (this.kind(rows[at]) === gap) return false;
    return true;
  }

  kind(row: number): number {
    return this.kinds[row >> blockBits][row & blockMask] & kindMask;
  }

  /** A number, NaN for a gap, or an index into `texts`. */
  value(row: number): number {
    return this.values[row >> blockBits][row & blockMask];
  }

  /** The cell as text; "" if it is empty. Bare digits are as written, with a point for a decimal comma. */
  label(row: number): string {
    const kind = this.kind(row);
    const value = this.value(row);
    if (kind >= gap) return kind === gap ? "" : this.texts[value];
    const places = this.kinds[row >> blockBits][row & blockMask] >> kindBits;
    const extra = this.extras[row >> blockBits]?.[row & blockMask] ?? 0;
    if (places === 0) return `${extra || value}`;
    const size = Math.abs(value);
    const digits =
      kind === Mark.none
        ? `${BigInt(size) + BigInt(extra)}`.padStart(places, "0")
        : size.toFixed(places).padStart(Number(extra), "0");
    return 1 / value < 0 ? `-${digits}` : digits;
  }

  /** The rows whose cells are among some of the `texts`. */
  rowsWith(isWanted: (text: string) => boolean): number[] {
    const wanted = this.texts.map(isWanted);
    if (!wanted.includes(true)) return [];
    return this.rowsWhere((row) => this.kind(row) === word && wanted[this.value(row)]);
  }

  rowsWhere(test: (row: number) => boolean): number[] {
    const rows: number[] = [];
    for (let row = 0; row < this.length; row++) if (test(row)) rows.push(row);
    return rows;
  }

  /** Whether a cell added so far holds this text. */
  has(text: string): boolean {
    return this.codes.has(text.normalize());
  }

  /** How many cells are not gaps. */
  get filled(): number {
    return this.length - this.counts[gap];
  }

  /** The first cell that holds a text. */
  exampleOf(text: string): Example {
    const code = this.codes.get(text) ?? this.texts.indexOf(text);
    // Texts are numbered as they appear.
    let row = code;
    while (this.kind(row) !== word || this.value(row) !== code) row++;
    return { row, text };
  }

  /** The same cells, as labels or with more marks of a gap. */
  copy(holdsLabels: boolean, gaps: GapMarks): Column {
    const copy = new Column(this.name, holdsLabels, gaps);
    Object.assign(copy, { isCategorical: this.isCategorical, tick: this.tick });
    for (const [unit, example] of holdsLabels ? [] : this.units) copy.units.set(unit, example);
    for (let row = 0; row < this.length; row++) {
      const [kind, value] = [this.kind(row), this.value(row)];
      if (holdsLabels || kind >= gap) copy.add(this.label(row));
      else if (gaps.numbers.includes(value)) copy.add("");
      else copy.store(kind, value, this.examples[kind].text);
    }
    copy.finish();
    return copy;
  }

  private widen(value: number): void {
    if (value < this.least) this.least = value;
    if (value > this.most) this.most = value;
  }

  private noteUnit(unit: string, cell: Cell): void {
    if (!this.units.has(unit)) this.units.set(unit, { row: this.length, text: String(cell) });
    this.lastUnit = unit;
    this.takesPlain ||= unit === "";
  }

  private placesOf(cell: Cell): number {
    const parts = typeof cell === "string" ? bareDigits.exec(cell) : null;
    if (!parts) return 0;
    const [text, whole, fraction] = parts;
    const places = (fraction ?? whole).length;
    let extra: number | string = 0;
    if (places > mostPlaces) extra = fraction ? 0 : text;
    else if (fraction) extra = whole.length > 1 && whole[0] === "0" ? whole.length + 1 + places : 0;
    else if (places > 15) extra = Number(BigInt(whole) - BigInt(Number(whole)));
    if (extra) {
      this.extras[this.length >> blockBits] ??= new Array(blockMask + 1);
      this.extras[this.length >> blockBits][this.length & blockMask] = extra;
    }
    return places > mostPlaces ? 0 : places;
  }

  private addText(written: string): void {
    // macOS writes "é" as two characters where Windows writes one.
    const text = written.normalize();
    this.store(word, this.codeOf(text), text);
  }

  private codeOf(text: string): number {
    let code = this.codes.get(text);
    if (code === undefined) {
      code = this.texts.push(text) - 1;
      this.codes.set(text, code);
    }
    return code;
  }

  /** Blocks are cut from ever larger slabs, since each buffer costs the garbage collector time. */
  private addBlock(): void {
    const size = blockMask + 1;
    if (this.slabUsed === this.slab.byteLength) {
      this.reserve(size * Math.min(64, 1 + (this.kinds.length >> 1)));
    }
    this.lastValues = new Float64Array(this.slab, this.slabUsed, size);
    this.lastKinds = new Uint8Array(this.slab, this.slabUsed + 8 * size, size);
    this.slabUsed += 9 * size;
    this.kinds.push(this.lastKinds);
    this.values.push(this.lastValues);
  }

  private store(byte: number, value: number, cell: Cell): void {
    const kind = byte & kindMask;
    const row = this.length++;
    if ((row & blockMask) === 0) this.addBlock();
    this.lastKinds[row & blockMask] = byte;
    this.lastValues[row & blockMask] = value;
    if (kind < gap) this.widen(value);
    if (this.counts[kind]++ === 0) this.examples[kind] = { row, text: String(cell) };
  }
}
