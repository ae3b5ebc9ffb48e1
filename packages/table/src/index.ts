/**
 * What conformal-files reads, and conformal-multi and conformal-fd fit on.
 *
 * @packageDocumentation
 */
export type { Table } from "./cells/public-table.js";
