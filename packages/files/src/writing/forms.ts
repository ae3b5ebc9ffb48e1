import { jsonText, type Listing, type Value } from "conformal-table/internal";

/** What is written of a listing. */
type Rows = { columns: readonly string[]; rows(): Iterable<readonly Value[]> };

export function* toCsv({ columns, rows }: Rows): Generator<string> {
  yield `${columns.map(toField).join(",")}\n`;
  for (const row of rows()) yield `${row.map(toField).join(",")}\n`;
}

function toField(value: Value): string {
  if (typeof value !== "string") return value === null ? "" : String(value);
  // A spreadsheet runs text that starts like a formula, unless an apostrophe comes first.
  const couldRun = /^\s*[=+\-@]/.test(value) && !/^-\d+(\.\d+)?(e[-+]?\d+)?$/i.test(value);
  const text = couldRun ? `'${value}` : value;
  // Other programs split at semicolons or tabs, and would start a new cell there.
  return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** A list of records, one a line. */
export function* toJsonRecords({ columns, rows }: Listing): Generator<string> {
  let separator = "";
  yield "[";
  for (const row of rows()) {
    yield `${separator}\n  {${row.map((value, at) => `${jsonText(columns[at])}:${jsonText(value)}`)}}`;
    separator = ",";
  }
  yield "\n]\n";
}

export async function toParquet(listing: Listing): Promise<Uint8Array> {
  return (await import("./parquet.js")).toParquet(listing);
}

/** Joins small pieces, since each write has a cost. */
export function* inBlocks(pieces: Iterable<string>): Generator<string> {
  let block = "";
  for (const piece of pieces) {
    block += piece;
    if (block.length < 1 << 16) continue;
    yield block;
    block = "";
  }
  yield block;
}
