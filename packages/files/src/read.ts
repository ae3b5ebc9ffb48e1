import { option, say } from "conformal-core/internal";
import { badData, badUsage, type ReadOptions, Table } from "conformal-table/internal";
import { decodeToBytes, wholeText } from "./bytes/decode.js";
import { isParquet, refuseOtherForms } from "./bytes/other-forms.js";
import { openSource, type Source, statusOf } from "./bytes/source.js";
import { fileLimits } from "./limits.js";
import { dropSummaryRows } from "./sheet/summary-rows.js";
import { transpose } from "./sheet/transpose.js";
import { readDelimited } from "./text/delimited.js";

/**
 * Reads a file or its bytes, a folder of Parquet parts, or standard input for "-". A file's content tells its
 * form, whatever its name.
 */
export async function readTable(path: string | Uint8Array, options: ReadOptions): Promise<Table> {
  const isFolder = typeof path === "string" && path !== "-" && statusOf(path)?.isDirectory();
  let table = isFolder
    ? await (await import("./parquet/folder.js")).readFolder(path, options)
    : await readForm(await openSource(path, options), options);
  if (table.rowCount === 0) {
    const fault = table.columns.length > 0 ? "has a header but no rows" : "is empty";
    throw badData(`${table.name} ${fault}. It needs a row of column names, then the data.`);
  }
  if (options.transpose !== undefined) table = transpose(table, options.transpose);
  dropSummaryRows(table);
  for (const column of table.columns) column.finish();
  return table;
}

async function readForm(source: Source, options: ReadOptions): Promise<Table> {
  const { name, head, isUnpacked } = source;
  refuseOtherForms(source);
  const signature = head.toString("hex", 0, 4);
  const byRows = new Table(name, options, "row");
  const packedTwice = () => badData(`${name} is compressed twice. Unpack it first.`);
  if (signature.startsWith("1f8b")) {
    if (isUnpacked) throw packedTwice();
    return readForm(await (await import("./bytes/unpack.js")).gunzip(source), options);
  }
  if (signature === "504b0304") {
    const { onlyMember, packedBytesOf } = await import("./bytes/unpack.js");
    const { openArchive } = await import("./bytes/archive.js");
    const members = await openArchive(name, await packedBytesOf(source));
    if (members.has("[Content_Types].xml") || members.has("xl/workbook.xml")) {
      return (await import("./xlsx/workbook.js")).readWorkbook(byRows, members);
    }
    if (isUnpacked) throw packedTwice();
    return readForm(await onlyMember(source, members), options);
  }
  if (options.sheet !== undefined) {
    throw badUsage(say`${option("sheet")} is for xlsx files, and ${name} is not one.`);
  }
  if (isParquet(source)) {
    const part = { keys: new Map(), open: async () => source };
    return (await import("./parquet/parquet.js")).readParquet(byRows, [part]);
  }
  return readText(source, options);
}

async function readText(source: Source, options: ReadOptions): Promise<Table> {
  const { name, head } = source;
  // Without its zero bytes and byte-order mark, the start of a text looks the same in any encoding.
  const opening = head.toString("latin1").replace(/[^!-~\r\n]/g, "");
  if (/^\s*(?:\{\s*["}]|\[\s*[{[\]])/.test(opening) || /\.(?:json|jsonl|ndjson)$/i.test(name)) {
    const chunks = source.chunks(fileLimits.jsonBytes, "Save it as CSV, which is streamed.");
    const text = await wholeText(source, chunks, options.encoding);
    return (await import("./json/json.js")).readJson(name, text, options);
  }
  if (/^(?:#.*\s+)*@relation.*\s+(?:@.*\s+)*@frequency/i.test(opening) || /\.tsf$/i.test(name)) {
    throw badData(
      `${name} is a .tsf file of the Monash forecasting archive. Export it as CSV, with a row for each series and time.`,
    );
  }
  const chunks = source.chunks(fileLimits.delimitedBytes);
  const text = decodeToBytes(source, chunks, options.encoding);
  if (/^@relation/i.test(opening.replace(/^%.*/gm, "").trimStart()) || /\.arff$/i.test(name)) {
    return (await import("./text/arff.js")).readArff(new Table(name, options), text);
  }
  return readDelimited(name, text, options);
}
