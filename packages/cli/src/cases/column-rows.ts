import type { Reader } from "conformal-table/internal";

/** Rows copied at a time: few enough for their part of the target to stay in the cache. */
const run = 256;
/** The library takes no number of a larger size. */
const largest = 1e100;

/** Some rows of a table as numbers, which can be copied out without an array for each row. */
export class ColumnRows {
  private usable: boolean | undefined;
  private readonly places = new Int32Array(run);

  /** `isPresent` holds 0 for each row of the table that is null in the list. */
  constructor(
    private readonly readers: readonly Reader[],
    private readonly positions: ArrayLike<number>,
    private readonly isPresent?: Uint8Array,
  ) {}

  get columns(): number {
    return this.readers.length;
  }

  has(index: number): boolean {
    return this.isPresent?.[this.positions[index]] !== 0;
  }

  pick(indices: readonly number[]): ColumnRows {
    const positions = new Int32Array(indices.length);
    for (let at = 0; at < indices.length; at++) positions[at] = this.positions[indices[at]];
    return new ColumnRows(this.readers, positions, this.isPresent);
  }

  /** Whether every value is a number that the library takes. If not, it has to see the rows to say so. */
  isUsable(): boolean {
    const { positions, isPresent } = this;
    const everywhere = (test: (position: number) => boolean) => {
      for (let at = 0; at < positions.length; at++) if (!test(positions[at])) return false;
      return true;
    };
    this.usable ??=
      (!isPresent || everywhere((position) => isPresent[position] === 1)) &&
      this.readers.every((read) => {
        const { column } = read;
        if (!column) return everywhere((position) => Math.abs(read(position)) <= largest);
        const isComplete = column.filled === column.length || column.hasNoGapAt(positions);
        return isComplete && column.least >= -largest && column.most <= largest;
      });
    return this.usable;
  }

  /** The least number of each column. */
  least(): number[] {
    const { positions } = this;
    return this.readers.map((read) => {
      if (read.column?.filled === positions.length && this.isUsable()) return read.column.least;
      let least = Infinity;
      for (let at = 0; at < positions.length; at++)
        if (read(positions[at]) < least) least = read(positions[at]);
      return least;
    });
  }

  /** Copies some rows to the start of `target`, end to end. */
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
