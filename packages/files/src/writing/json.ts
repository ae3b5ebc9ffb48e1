import type { Listing } from "conformal-table/internal";
import { jsonText } from "conformal-table/internal";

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
