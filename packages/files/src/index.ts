/**
 * Reads CSV, JSON, xlsx, Parquet and ARFF as people save them, and writes results.
 *
 * @packageDocumentation
 */
export type { Table } from "conformal-table";
export { type ReadTableOptions, readTable } from "./read-table.js";
export { type WriteTableOptions, writeTable } from "./writing/write-table.js";
