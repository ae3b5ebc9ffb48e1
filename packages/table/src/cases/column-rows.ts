import type { RowSource, Table } from "conformal-core/internal";
import { createTable, isUsable, rowRange } from "conformal-core/internal";
import type { Reader } from "../cells/numbers.js";

/** Rows copied at a time: few enough for their part of the target to stay in the cache. */
const run = 256;

/** Lists as the methods and the figures take them from users, where a gap is null. */
export function withNulls<T>(value: T): T {
  return (Array.isArray(value) ? value.map(withNulls) : Number.isNaN(value) ? null : value) as T;
}

/** Some rows of a table as numbers, which a method copies out without an array for each row. */
export class ColumnRows implements RowSource {
  private readonly places = new Int32Array(run);

  constructor(
    private readonly readers: readonly Reader[],
    private readonly positions: Int32Array,
  ) {}

  get length(): number {
    return this.positions.length;
  }

  get columns(): number {
    return this.readers.length;
  }

  isUsable(allowsGaps = false): boolean {
    const { positions } = this;
    const isTaken = (value: number) => isUsable(value) || (allowsGaps && Number.isNaN(value));
    return this.readers.every((read) => {
      const { column } = read;
      if (!column || !isUsable(column.least) || !isUsable(column.most)) {
        return positions.every((position) => isTaken(read(position)));
      }
      return allowsGaps || column.filled === column.length || column.hasNoGapAt(positions);
    });
  }

  toTable(columns = this.columns, allowsGaps = false): Table | undefined {
    if (columns !== this.columns || !this.isUsable(allowsGaps)) return undefined;
    const table = createTable(this.length, columns);
    this.copy(rowRange(0, this.length), table.data);
    return table;
  }

  to2DArray(): (number | null)[][] {
    return Array.from(this.positions, (at) => this.readers.map((read) => withNulls(read(at))));
  }

  copy(rows: Int32Array, target: Float64Array): void {
    const { readers, positions, columns } = this;
    for (let start = 0; start < rows.length; start += run) {
      const places = this.places.subarray(0, Math.min(run, rows.length - start));
      for (let at = 0; at < places.length; at++) places[at] = positions[rows[start + at]];
      for (let index = 0; index < columns; index++) {
        const read = readers[index];
        const offset = start * columns + index;
        if (read.column) read.column.gather(places, target, offset, columns);
        else
          for (let at = 0; at < places.length; at++)
            target[offset + at * columns] = read(places[at]);
      }
    }
  }
}
