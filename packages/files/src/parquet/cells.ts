import {
  type Cell,
  type Column,
  clockText,
  dateText,
  dayMilliseconds,
} from "conformal-table/internal";
import type { DecodedArray, SchemaElement } from "hyparquet";
import { convert, DEFAULT_PARSERS } from "hyparquet/src/convert.js";
import type { Annotation } from "./annotations.js";
import { periodStart } from "./periods.js";
import { type FloatFormat, half, shortestDecimal, single } from "./short-floats.js";

/** How the stored values of a column become its cells. NaN is a gap. */
export interface CellType {
  kind: "time" | "text" | "other";
  toCells(stored: DecodedArray): ArrayLike<Cell>;
}

/** The library finds the unit of a time, and these keep it from making a Date of each. */
const parsers = {
  ...DEFAULT_PARSERS,
  timestampFromMilliseconds: (count: bigint) => Number(count),
  timestampFromMicroseconds: (count: bigint) => Number(count / 1000n),
  timestampFromNanoseconds: (count: bigint) => Number(count / 1_000_000n),
  dateFromDays: (count: number) => count * dayMilliseconds,
};

export function cellType(element: SchemaElement, column: Column, said: Annotation = {}): CellType {
  const { type, logical_type: logical, converted_type: converted = "" } = element;
  const name = logical?.type ?? converted.split("_")[0];
  const isLabel = column.holdsLabels;
  const decoded = (stored: DecodedArray) =>
    convert(stored, { element, parsers } as Parameters<typeof convert>[1]);
  const each = <T>(kind: CellType["kind"], cell: (value: T) => Cell, from = decoded): CellType => ({
    kind,
    toCells(stored) {
      const values = from(stored);
      const cells = new Array<Cell>(values.length);
      for (let at = 0; at < cells.length; at++) cells[at] = cell(values[at]);
      return cells;
    },
  });
  const asStored = (stored: DecodedArray) => stored;

  if (type === "DOUBLE") return { kind: "other", toCells: (stored) => stored as Float64Array };
  if (type === "FLOAT" || name === "FLOAT16") {
    const format = type === "FLOAT" ? single : half;
    return {
      kind: "other",
      toCells: (stored) => widened(decoded(stored) as number[], format, column),
    };
  }
  if (name === "DECIMAL") {
    const scale = (logical?.type === "DECIMAL" ? logical.scale : element.scale) ?? 0;
    return each("other", (value: Unscaled) => decimalCell(value, scale, isLabel), asStored);
  }
  if (name === "DATE" || name === "TIMESTAMP" || type === "INT96") return each("time", timeCell);
  if (name === "TIME") {
    const unit = logical?.type === "TIME" ? logical.unit : converted.slice("TIME_".length);
    const ticks = { MICROS: 1e3, NANOS: 1e6 }[unit] ?? 1;
    return each("time", (count: bigint) => clockText(Number(count) / ticks));
  }
  if (converted === "INTERVAL") {
    column.tick = 1;
    return each("other", intervalCell, asStored);
  }
  const { nanoseconds, frequency } = type === "INT64" ? said : {};
  if (nanoseconds) {
    // The parts of a folder take the unit of the first.
    column.tick ??= nanoseconds;
    const factor = nanoseconds / column.tick;
    return each("other", (count: bigint) => Number(count) * factor);
  }
  if (frequency) {
    const start = periodStart(frequency);
    return each("time", (count: bigint) => timeCell(start(Number(count))));
  }
  return each(type === "BYTE_ARRAY" ? "text" : "other", cellOf);
}

function cellOf(value: unknown): Cell {
  if (typeof value === "number") return value;
  if (typeof value === "bigint" && Number.isSafeInteger(Number(value))) return Number(value);
  if (value === null || value === undefined) return "";
  return typeof value === "object" ? JSON.stringify(value) : String(value).trim();
}

/** A mark of a gap matches in the file's own precision, however many digits it is given with. */
function widened(values: ArrayLike<number>, format: FloatFormat, { gaps }: Column): Float64Array {
  const marks = gaps.numbers.map(format.round);
  const wide = new Float64Array(values.length);
  for (let at = 0; at < wide.length; at++) {
    const mark = marks.length === 0 ? -1 : marks.indexOf(values[at]);
    wide[at] = mark < 0 ? shortestDecimal(values[at], format) : gaps.numbers[mark];
  }
  return wide;
}

/** Databases store "infinity" as the last count that fits, which is past any date. */
function timeCell(milliseconds: number): string {
  if (Math.abs(milliseconds) <= 8.64e15) return dateText(milliseconds);
  return milliseconds < 0 ? "-infinity" : "infinity";
}

/** Bytes are in two's complement, the highest first. */
type Unscaled = number | bigint | Uint8Array;

function decimalCell(stored: Unscaled, scale: number, isLabel: boolean): Cell {
  let units = 0n;
  if (stored instanceof Uint8Array) {
    for (const byte of stored) units = (units << 8n) | BigInt(byte);
    units = BigInt.asIntN(8 * stored.length, units);
  } else units = BigInt(stored);
  if (Math.abs(Number(units)) < 1e15 && scale <= 22) return Number(units) / 10 ** scale;
  const digits = `${units < 0 ? -units : units}`.padStart(scale + 1, "0");
  const point = digits.length - scale;
  const text = `${units < 0 ? "-" : ""}${digits.slice(0, point)}.${digits.slice(point)}`;
  return isLabel || /\.0*$/.test(text) ? text.replace(/\.?0*$/, "") : Number(text);
}

/** Months, days and milliseconds. A month has no one length, so with any it is not a number. */
function intervalCell(bytes: Uint8Array): Cell {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const [months, days, milliseconds] = [0, 4, 8].map((at) => view.getUint32(at, true));
  if (months > 0) return `${months} months ${days} days ${clockText(milliseconds)}`;
  return 1e6 * (days * dayMilliseconds + milliseconds);
}
