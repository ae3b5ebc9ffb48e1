import type { Listing } from "conformal-table/internal";

/** JSON on one line. It has no infinite numbers, so those become strings. */
export function stringify(value: unknown): string {
  return JSON.stringify(value, (_, item) =>
    typeof item === "number" && !Number.isFinite(item) ? String(item) : item,
  );
}

/** A list of records, one a line. */
export function* toJsonRecords({ columns, rows }: Listing): Generator<string> {
  let separator = "";
  yield "[";
  for (const row of rows()) {
    yield `${separator}\n  {${row.map((value, at) => `${stringify(columns[at])}:${stringify(value)}`)}}`;
    separator = ",";
  }
  yield "\n]\n";
}
