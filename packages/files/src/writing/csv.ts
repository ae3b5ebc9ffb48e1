import type { Listing, Value } from "conformal-table/internal";

export function* toCsv({ columns, rows }: Listing): Generator<string> {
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
