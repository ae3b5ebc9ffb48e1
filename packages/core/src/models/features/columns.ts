import { createTable, type Table } from "../../data/table.js";

/** `count` columns from `start` on, `step` apart. */
export function pickColumns(table: Table, start: number, count: number, step = 1): Table {
  const picked = createTable(table.rows, count);
  for (let i = 0, at = 0; i < table.rows; i++) {
    const first = i * table.columns + start;
    for (let j = 0; j < count; j++) picked.data[at++] = table.data[first + j * step];
  }
  return picked;
}

/** Tables of `rows` rows, side by side. */
export function joinColumns(rows: number, tables: readonly Table[]): Table {
  const width = tables.reduce((sum, table) => sum + table.columns, 0);
  const joined = createTable(rows, width);
  let start = 0;
  for (const { columns, data } of tables) {
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) joined.data[i * width + start + j] = data[i * columns + j];
    }
    start += columns;
  }
  return joined;
}

/** Writes the rows of `values` to the given rows of `target`. */
export function placeRows(target: Table, rows: Int32Array, { columns, data }: Table): void {
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < columns; j++) target.data[rows[i] * columns + j] = data[i * columns + j];
  }
}
