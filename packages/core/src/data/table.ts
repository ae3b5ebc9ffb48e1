/** Numbers in rows, laid end to end: entry (i, j) is `data[i * columns + j]`. */
export interface Table {
  readonly rows: number;
  readonly columns: number;
  readonly data: Float64Array;
}

/** Row numbers, counted from 0. Where a parameter of this type is optional, none means every row. */
export type Rows = Int32Array;

export function createTable(rows: number, columns: number): Table {
  return { rows, columns, data: new Float64Array(rows * columns) };
}

/** One row, sharing the table's memory. */
export function rowOf(table: Table, row: number): Float64Array {
  return table.data.subarray(row * table.columns, (row + 1) * table.columns);
}

export function singleRow(values: Float64Array): Table {
  return { rows: 1, columns: values.length, data: values };
}

export function pickRows(table: Table, rows: Rows): Table {
  const { columns, data } = table;
  const picked = createTable(rows.length, columns);
  for (let i = 0, at = 0; i < rows.length; i++) {
    const start = rows[i] * columns;
    for (let j = 0; j < columns; j++) picked.data[at++] = data[start + j];
  }
  return picked;
}

/** The rows from `start` up to, but without, `end`, sharing the table's memory. */
export function sliceRows({ columns, data }: Table, start: number, end: number): Table {
  return { rows: end - start, columns, data: data.subarray(start * columns, end * columns) };
}

/** A copy in which `change` has made each entry from its value, its column and its row. */
export function mapTable<T extends Table>(
  table: T,
  change: (value: number, j: number, i: number) => number,
): T {
  const data = table.data.slice();
  for (let i = 0, at = 0; i < table.rows; i++) {
    for (let j = 0; j < table.columns; j++, at++) data[at] = change(data[at], j, i);
  }
  return { ...table, data };
}

export function stackTables(top: Table, bottom: Table): Table {
  const stacked = createTable(top.rows + bottom.rows, top.columns);
  stacked.data.set(top.data);
  stacked.data.set(bottom.data, top.data.length);
  return stacked;
}

export function transpose({ rows, columns, data }: Table): Table {
  const turned = createTable(columns, rows);
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++) turned.data[j * rows + i] = data[i * columns + j];
  }
  return turned;
}

/** `length` numbers from `start` as a plain array. Several times faster than `Array.from`. */
export function toList(values: ArrayLike<number>, start = 0, length = values.length): number[] {
  const list = new Array<number>(length);
  for (let j = 0; j < length; j++) list[j] = values[start + j];
  return list;
}

export function toLists(table: Table, rows?: Rows): number[][] {
  return Array.from({ length: rows?.length ?? table.rows }, (_, i) =>
    toList(table.data, (rows ? rows[i] : i) * table.columns, table.columns),
  );
}

/** The rows from `start` up to, but without, `end`. */
export function rowRange(start: number, end: number): Rows {
  const rows = new Int32Array(end - start);
  for (let i = 0; i < rows.length; i++) rows[i] = start + i;
  return rows;
}

/** The rows below `count`, `size` at a time. */
export function* batchesOf(count: number, size: number): Generator<Rows> {
  for (let start = 0; start < count; start += size)
    yield rowRange(start, Math.min(count, start + size));
}

/** The columns of one response, component or covariate: from `start` up to, but without, `end`. */
export type Span = Readonly<Record<"start" | "end" | "length", number>>;

/** Where parts of these lengths lie, when they are laid end to end. */
export function spansOf(lengths: readonly number[]): Span[] {
  let end = 0;
  return lengths.map((length) => {
    end += length;
    return { start: end - length, end, length };
  });
}

/** For each column of parts of these lengths, the value of its part. */
export function byColumn<T>(lengths: readonly number[], value: (part: number) => T): T[] {
  return lengths.flatMap((length, part) => new Array<T>(length).fill(value(part)));
}

/** The rows below `count` that are not among the distinct `rows`, in rising order. */
export function otherRows(rows: Rows, count: number): Rows {
  const taken = new Uint8Array(count);
  for (let i = 0; i < rows.length; i++) taken[rows[i]] = 1;
  const others = new Int32Array(count - rows.length);
  for (let i = 0, at = 0; i < count; i++) if (!taken[i]) others[at++] = i;
  return others;
}

/** Overwrites the predictions of the given rows with their residuals. */
export function toResiduals(predictions: Table, y: Table, rows: Rows): Table {
  const { columns, data } = predictions;
  for (let i = 0, at = 0; i < rows.length; i++) {
    const start = rows[i] * columns;
    for (let j = 0; j < columns; j++, at++) data[at] = y.data[start + j] - data[at];
  }
  return predictions;
}
