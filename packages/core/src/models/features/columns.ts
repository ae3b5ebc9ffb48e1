import { createTable, type Table } from "../../data/table.js";

/** `count` columns from `start` on, `step` apart. */
export function pickColumns(table: Table, start: number, count: number, step = 1): Table {
  const { rows, columns, data } = table;
  const picked = createTable(rows, count);
  copyColumns(picked.data, count, data.subarray(start), columns, rows, count, step);
  return picked;
}

/** Tables of `rows` rows, side by side. */
export function joinColumns(rows: number, tables: readonly Table[]): Table {
  const width = tables.reduce((sum, table) => sum + table.columns, 0);
  const joined = createTable(rows, width);
  let start = 0;
  for (const { columns, data } of tables) {
    copyColumns(joined.data.subarray(start), width, data, columns, rows, columns, 1);
    start += columns;
  }
  return joined;
}

/** It takes bare arrays, since tables come in many shapes and each would have it compiled anew. */
function copyColumns(
  to: Float64Array,
  toWidth: number,
  from: Float64Array,
  fromWidth: number,
  rows: number,
  count: number,
  step: number,
): void {
  for (let i = 0; i < rows; i++) {
    for (let j = 0; j < count; j++) to[i * toWidth + j] = from[i * fromWidth + j * step];
  }
}

/** Writes the rows of `values` to the given rows of `target`. */
export function placeRows(target: Table, rows: Int32Array, { columns, data }: Table): void {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < columns; j++) target.data[rows[i] * columns + j] = data[i * columns + j];
  }
}
