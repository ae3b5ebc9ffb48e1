import type { Listing, Value } from "conformal-table/internal";
import { badUsage, quote } from "conformal-table/internal";
import { type ColumnSource, parquetWriteBuffer } from "hyparquet-writer";

/** The columns of the CSV output, as numbers, booleans or text. */
export function toParquet({ columns, rows }: Listing): Uint8Array {
  const repeated = columns.find((name, index) => columns.indexOf(name) < index);
  if (repeated !== undefined) {
    throw badUsage(`Parquet cannot hold two columns named ${quote(repeated)}. Rename that column.`);
  }
  const values = columns.map((): Value[] => []);
  for (const row of rows()) for (const [index, value] of row.entries()) values[index].push(value);
  const columnData = columns.map((name, index): ColumnSource => {
    const data = values[index];
    const holds = (type: string) => data.some((value) => typeof value === type);
    if (holds("string") || (holds("boolean") && holds("number"))) {
      return { name, type: "STRING", data: data.map((value) => value?.toString() ?? null) };
    }
    if (holds("boolean")) return { name, type: "BOOLEAN", data };
    // The first column numbers the rows, if it does not name them.
    const isCount = index === 0 && data.every((value) => value === (Number(value) | 0));
    return { name, type: isCount ? "INT32" : "DOUBLE", data };
  });
  return new Uint8Array(parquetWriteBuffer({ columnData }));
}
