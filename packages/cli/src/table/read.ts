import { limits } from "../limits.js";
import { badData, badUsage } from "../refusal.js";
import { decode } from "./decode.js";
import { readDelimited } from "./delimited.js";
import { openSource, type Source } from "./source.js";
import { dropSummaryRows } from "./summary-rows.js";
import type { ReadOptions, Table } from "./table.js";
import { transpose } from "./transpose.js";

/** The first bytes of files that people take for tables, and what each one is. */
const otherForms = [
  ["d0cf11e0", "an xls workbook, or one with a password. Save it as xlsx or CSV"],
  ["1f8b", `compressed. Unpack it, or pipe it in through gunzip -c and read "-"`],
  ["50415231", "Parquet. Save it as CSV"],
];

/** Reads a file, or standard input for "-". Its content tells its form, whatever its name. */
export async function readTable(path: string, options: ReadOptions): Promise<Table> {
  const source = await openSource(path);
  const signature = source.head.toString("hex", 0, 4);
  for (const [start, form] of otherForms) {
    if (signature.startsWith(start)) throw badData(`${source.name} is ${form}.`);
  }
  if (source.head.toString("latin1", 30, 59) === "mimetypeapplication/vnd.oasis") {
    throw badData(`${source.name} is an OpenDocument file. Save it as xlsx or CSV.`);
  }
  const written =
    signature === "504b0304"
      ? await (await import("./workbook.js")).readWorkbook(source, options)
      : await readText(source, options);
  const table =
    options.transpose === undefined || written.rowCount === 0
      ? written
      : transpose(written, options.transpose);
  if (table !== written && table.rowCount === 0) {
    throw badData(`${source.name} has only one column, so with --transpose it has no rows.`);
  }
  if (table.rowCount === 0) {
    const fault = table.columns.length > 0 ? "has a header but no rows" : "is empty";
    throw badData(`${source.name} ${fault}. It needs a row of column names, then the data.`);
  }
  dropSummaryRows(table);
  for (const column of table.columns) column.finish();
  return table;
}

async function readText(source: Source, options: ReadOptions): Promise<Table> {
  const { name, head } = source;
  if (options.sheet !== undefined) {
    throw badUsage(`${options.sheetFlag ?? "--sheet"} is for xlsx files, and ${name} is not one.`);
  }
  // Without its zero bytes and byte-order mark, the start of JSON looks the same in any encoding.
  const opening = head.toString("latin1", 0, 4096).replace(/[^!-~]/g, "");
  if (/^(?:\{["}]|\[[{[\]])/.test(opening) || /\.(?:json|jsonl|ndjson)$/i.test(name)) {
    const chunks = source.chunks(limits.jsonBytes, "Save it as CSV, which is streamed.");
    let text = "";
    for await (const piece of decode(source, chunks, options.encoding)) text += piece;
    return (await import("./json.js")).readJson(name, text, options);
  }
  const chunks = source.chunks(limits.delimitedBytes, "Keep fewer rows or columns.");
  const pieces = decode(source, chunks, options.encoding);
  let start = "";
  while (start.length < 1 << 18) {
    const { done, value } = await pieces.next();
    if (done) break;
    start += value;
  }
  async function* whole() {
    yield start;
    yield* pieces;
  }
  return readDelimited(name, start, whole(), options);
}
