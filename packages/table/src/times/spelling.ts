import type { Text } from "conformal-core/internal";
import type { DateOrder, TimeKind } from "./time-text.js";
/** The times that some texts stand for. */
export interface Axis {
  kind: TimeKind;
  times: number[];
  dateOrder?: DateOrder;
}

export interface Context {
  /** Names the texts in a message. */
  subject: string;
  notes: Text[];
  order?: DateOrder;
  /** Reads numbers by the rules of the file. */
  numbers(texts: string[]): number[];
}

/** A way to name the points of a curve, other than with plain numbers, dates or clock times. */
export interface Spelling {
  /** Undefined for a text that is not spelt so. Texts of different groups are not on one axis. */
  group(text: string): string | undefined;
  read(texts: string[], context: Context): Axis;
}
