import type { Flags } from "../flags.js";
import type { ReadOptions } from "../table/table.js";

/** What the flags say about every file that is read. */
export function fileOptions(flags: Flags, id = "id"): Omit<ReadOptions, "expected" | "labels"> {
  const { encoding, delimiter, decimal, dateOrder, header, na } = flags;
  const transpose = flags.transpose ? id : undefined;
  return { encoding, delimiter, decimal, dateOrder, header, na, transpose };
}
