import { limits } from "../limits.js";
import { scanDecimal } from "./decimal-bytes.js";
import { newline } from "./lines.js";
import type { SheetReader } from "./sheet.js";
import type { Table } from "./table.js";

const [space, quoteMark, comma] = [...' ",'].map((sign) => sign.charCodeAt(0));

/**
 * The fast way through delimited text, from bytes straight to numbers. It takes lines whose quotes,
 * if any, simply enclose cells, and gives the table that the general parser would.
 */
export class SimpleLines {
  /** The number of the next line. */
  line = 1;
  /** For each cell of the line at hand: its number or NaN, its mark, and where its text lies. */
  private readonly values = new Float64Array(limits.columns);
  private readonly marks = new Uint8Array(limits.columns);
  private readonly starts = new Int32Array(limits.columns);
  private readonly ends = new Int32Array(limits.columns);
  private count = 0;

  constructor(
    private readonly table: Table,
    private readonly sheet: SheetReader,
    private readonly delimiter: number,
  ) {}

  /** Reads whole lines until one is not simple, and gives the bytes that are left. */
  read(bytes: Buffer): Buffer {
    const end = bytes.lastIndexOf(newline) + 1;
    let start = 0;
    for (; start < end; this.line++) {
      const next = bytes[start] === newline ? start + 1 : this.scan(bytes, start);
      if (next < 0) break;
      if (next > start + 1) this.store(bytes);
      start = next;
    }
    return bytes.subarray(start);
  }

  /** Finds the cells of a line. Gives the start of the next line, or -1 if this one is not simple. */
  private scan(bytes: Buffer, start: number): number {
    const { values, marks, starts, ends, delimiter } = this;
    const padding = delimiter === space ? -1 : space;
    let at = start;
    for (let cell = 0; cell < values.length; cell++) {
      while (bytes[at] === padding) at++;
      const isQuoted = bytes[at] === quoteMark;
      const stop = isQuoted ? quoteMark : delimiter;
      if (isQuoted) at++;
      starts[cell] = at;
      at = scanDecimal(bytes, at, stop !== comma, values, marks, cell);
      let byte = bytes[at];
      if (byte !== stop) {
        while (byte === padding) byte = bytes[++at];
        if (byte !== stop && byte !== newline) values[cell] = Number.NaN;
        while (byte !== stop && byte !== newline && byte !== quoteMark) byte = bytes[++at];
      }
      ends[cell] = at;
      if (isQuoted) {
        if (byte !== quoteMark) return -1;
        byte = bytes[++at];
      }
      at++;
      if (byte === newline) {
        this.count = cell + 1;
        return at;
      }
      if (byte !== delimiter) return -1;
    }
    return -1;
  }

  private store(bytes: Buffer): void {
    const { values, marks, count, sheet, table } = this;
    const { columns } = table;
    if (!this.isOrdinary(bytes)) {
      sheet.add(
        Array.from({ length: count }, (_, cell) => this.text(bytes, cell)),
        this.line,
      );
      return;
    }
    for (let cell = 0; cell < columns.length; cell++) {
      const column = columns[cell];
      if (!column.addPlain(marks[cell], values[cell])) column.add(this.text(bytes, cell));
    }
    table.endRow(this.line);
  }

  /** Whether the sheet would store the line as it is. */
  private isOrdinary(bytes: Buffer): boolean {
    const { values, starts, ends, count, sheet } = this;
    if (!sheet.expects(count)) return false;
    const width = this.table.columns.length;
    for (let cell = width; cell < count; cell++) if (ends[cell] > starts[cell]) return false;
    if (!Number.isNaN(values[0])) return true;
    let numbers = 0;
    for (let cell = 1; cell < count && numbers < 2; cell++)
      if (!Number.isNaN(values[cell])) numbers++;
    return numbers === 2 && sheet.isOrdinaryLabel(this.text(bytes, 0));
  }

  private text(bytes: Buffer, cell: number): string {
    return bytes.toString("utf8", this.starts[cell], this.ends[cell]).trim();
  }
}
