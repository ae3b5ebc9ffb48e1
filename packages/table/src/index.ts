/**
 * What conformal-files reads, and conformal-multi and conformal-fd fit on.
 *
 * @example
 * ```ts
 * import { readTable } from "conformal-files";
 * import type { Table } from "conformal-table";
 *
 * const table: Table = await readTable("examples/data/penguins.csv");
 * for (const { species, mass } of table) console.log(species, mass);
 * ```
 *
 * @packageDocumentation
 */
export type { Table } from "./cells/public-table.js";
