/**
 * Reads CSV, JSON, xlsx, Parquet and ARFF as people save them, and writes results.
 *
 * @example
 * ```ts
 * import { readTable, writeTable } from "conformal-files";
 *
 * await writeTable("copy.parquet", await readTable("examples/data/penguins.csv"));
 * ```
 *
 * @packageDocumentation
 */
export type { Table } from "conformal-table";
export { type ReadTableOptions, readTable } from "./read-table.js";
export { type WriteTableOptions, writeTable } from "./writing/write-table.js";
