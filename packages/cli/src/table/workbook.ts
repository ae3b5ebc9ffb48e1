import { unzipSync, zipSync } from "fflate";
import readSheets from "read-excel-file/node";
import { inMegabytes, limits } from "../limits.js";
import { badData, badUsage, reasonOf, tooLarge } from "../refusal.js";
import { say } from "../terminal/log.js";
import { count, list, quote, suggestion } from "../wording.js";
import type { Cell } from "./column.js";
import { exposeFormulas } from "./formula-errors.js";
import { matchCount, searchedLines } from "./header.js";
import { looseName } from "./names.js";
import { SheetReader } from "./sheet.js";
import type { Source } from "./source.js";
import { type ReadOptions, Table } from "./table.js";

interface Sheet {
  sheet: string;
  data: unknown[][];
}

const advice = "Save the sheet as CSV, which is streamed.";

/** Reads one sheet of an xlsx workbook. */
export async function readWorkbook(source: Source, options: ReadOptions): Promise<Table> {
  const chunks: Buffer[] = [];
  for await (const chunk of source.chunks(limits.workbookBytes, advice)) chunks.push(chunk);
  const bytes = Buffer.concat(chunks);
  const unreadable = (error: unknown): never => {
    throw badData(
      `${source.name} is not a readable xlsx workbook (${reasonOf(error)}). Save it again as xlsx or CSV.`,
    );
  };
  if ((await unpackedSize(bytes).catch(unreadable)) > limits.workbookBytes) {
    throw tooLarge(
      `${source.name} unpacks to over the limit of ${inMegabytes(limits.workbookBytes)}. ${advice}`,
    );
  }
  const parts = await unpack(bytes).catch(unreadable);
  const sheetNames = Object.keys(parts).filter((name) => /worksheets\/[^/]+\.xml$/.test(name));
  const calculatesOnOpening = /fullCalcOnLoad="(?:1|true)"/.test(textOf(parts["xl/workbook.xml"]));
  let cells = 0;
  for (const name of sheetNames) {
    const xml = exposeFormulas(textOf(parts[name]), calculatesOnOpening);
    cells += paddedCells(xml);
    parts[name] = Buffer.from(xml, "latin1");
  }
  if (cells > limits.cells) {
    throw tooLarge(
      `${source.name} spans over the limit of ${count(limits.cells, "cell")}. Delete stray cells far from the table.`,
    );
  }
  const sheets = await readSheets(asBuffer(zipSync(parts, { level: 0 }))).catch(unreadable);
  const { data } = chooseSheet(sheets, source.name, options);
  const table = new Table(source.name, options, "row");
  const reader = new SheetReader(table);
  for (const [index, row] of data.entries()) reader.add(row.map(toCell), index + 1);
  reader.finish();
  return table;
}

const isXml = (name: string) => /\.(?:xml|rels)$/.test(name);
const asBuffer = ({ buffer, byteOffset, length }: Uint8Array) =>
  Buffer.from(buffer, byteOffset, length);
/** One character a byte, so that the text goes back to the same bytes. */
const textOf = (part?: Uint8Array) => (part ? asBuffer(part).toString("latin1") : "");

async function unpack(archive: Buffer): Promise<Record<string, Uint8Array>> {
  return unzipSync(archive, { filter: ({ name }) => isXml(name) });
}

/** Adds up the sizes in the archive's directory, unpacking nothing. */
async function unpackedSize(archive: Buffer): Promise<number> {
  let size = 0;
  unzipSync(archive, {
    filter({ name, originalSize }) {
      if (isXml(name)) size += originalSize;
      return false;
    },
  });
  return size;
}

/** The parser fills each sheet out to its last row and column, so one far cell can cost gigabytes. */
function paddedCells(xml: string): number {
  let [rows, columns] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/ r="([A-Z]{1,3})(\d+)"[^<>/]*>/g)) {
    const column = [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0);
    [rows, columns] = [Math.max(rows, Number(row)), Math.max(columns, column)];
  }
  return rows * columns;
}

/** The sheet that the flag names, or else the only one that holds the expected columns. */
function chooseSheet(sheets: Sheet[], file: string, options: ReadOptions): Sheet {
  const { sheet: wanted, sheetFlag = "--sheet", expected } = options;
  const namesOf = (some: Sheet[]) => some.map(({ sheet }) => sheet);
  if (wanted !== undefined) {
    const found =
      sheets.find(({ sheet }) => looseName(sheet) === looseName(wanted)) ??
      sheets[Number(wanted) - 1];
    if (found) return found;
    throw badUsage(
      `${file} has no sheet ${quote(wanted)} (for ${sheetFlag}).${suggestion(wanted, namesOf(sheets))} ` +
        `Its sheets are ${list(namesOf(sheets).map(quote))}.`,
    );
  }
  const filled = sheets.filter(({ data }) => data.length > 0);
  if (filled.length <= 1) return filled[0] ?? { sheet: "", data: [] };
  const matches = filled.map(({ data }) =>
    Math.max(...data.slice(0, searchedLines).map((row) => matchCount(row.map(toCell), expected))),
  );
  const best = filled.filter((_, index) => matches[index] === Math.max(...matches));
  if (best.length > 1) {
    throw badUsage(
      `${file} has several sheets: ${list(namesOf(best).map(quote))}. Choose one with ${sheetFlag}.`,
    );
  }
  say(`Read the sheet ${quote(best[0].sheet)} of ${file}. ${sheetFlag} chooses another.`);
  return best[0];
}

function toCell(value: unknown): Cell {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  if (!(value instanceof Date) || Number.isNaN(value.getTime())) return String(value ?? "").trim();
  // A sheet stores fractions of a day, which come back a millisecond short.
  const iso = new Date(Math.round(value.getTime() / 10) * 10).toISOString();
  const [date, clock] = iso.replace(/(\.000)?Z$/, "").split("T");
  // A time of day is stored as a time on the day before the calendar starts, and 25:30 on the next.
  if (date === "1899-12-30") return clock;
  if (date === "1899-12-31") return `${24 + Number(clock.slice(0, 2))}${clock.slice(2)}`;
  return clock === "00:00:00" ? date : `${date}T${clock}`;
}
