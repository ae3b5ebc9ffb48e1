import type { Column } from "../cells/column.js";
import type { Table } from "../cells/table.js";
import type { DateOrder, TimeForm } from "./time-text.js";
/** The times that some texts stand for. */
export interface Axis extends TimeForm {
  times: number[];
}

/** A way to name the points of a curve, other than with plain numbers, dates or clock times. */
export interface Spelling {
  /** Undefined for a text that is not spelt so. Texts of different groups are not on one axis. */
  group(text: string): string | undefined;
  /** Reads the texts of a column, which are all spelt so. */
  read(column: Column, table: Table, order?: DateOrder): Axis;
}
