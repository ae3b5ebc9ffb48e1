import { pipeline } from "node:stream/promises";
import { badData, type ReadOptions, Table } from "conformal-table/internal";
import { CsvError, parse } from "csv-parse";
import { SheetReader } from "../sheet/sheet.js";
import { dialect, findDelimiter } from "./delimiter.js";
import { eachLine, newline, wholeLines } from "./lines.js";
import { SimpleLines } from "./simple-lines.js";

/** How much of a text is searched for its delimiter. */
const startBytes = 1 << 18;

/** Reads CSV, TSV or aligned text as a stream. Without `isFast`, only the general parser is used. */
export async function readDelimited(
  name: string,
  text: AsyncIterable<Buffer>,
  options: ReadOptions,
  isFast = true,
): Promise<Table> {
  const rest = wholeLines(name, text);
  let opening = Buffer.alloc(0);
  while (opening.length < startBytes) {
    const { done, value } = await rest.next();
    if (done) break;
    opening = Buffer.concat([opening, value]);
  }
  const start = opening.toString();
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(start)?.[1];
  // The end of the line stays, so that the others keep their numbers.
  if (declared) opening = opening.subarray(opening.indexOf(newline));
  const delimiter = findDelimiter(start, { ...options, delimiter: options.delimiter ?? declared });

  const table = new Table(name, options);
  table.delimiter = typeof delimiter === "string" ? delimiter : " ";
  const sheet = new SheetReader(table);
  if (typeof delimiter !== "string") {
    await eachLine(joined(opening, rest), (line, number) =>
      sheet.add(delimiter.split(line), number),
    );
  } else if (isFast && /^[\t ,:;|]$/.test(delimiter)) {
    const simple = new SimpleLines(table, sheet, delimiter.charCodeAt(0));
    for await (const piece of joined(opening, rest)) {
      const left = simple.read(piece);
      // The general parser then takes all the rest.
      if (left.length > 0) await parseFrom(simple.line, joined(left, rest), table, sheet);
    }
  } else await parseFrom(1, joined(opening, rest), table, sheet);
  sheet.finish();
  return table;
}

async function* joined(first: Buffer, rest: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  yield first;
  yield* rest;
}

/** The general parser, which takes quotes of any kind. */
async function parseFrom(
  firstLine: number,
  text: AsyncIterable<Buffer>,
  { name, delimiter }: Table,
  sheet: SheetReader,
): Promise<void> {
  const parser = parse({ ...dialect, delimiter });
  let line = firstLine;
  parser.on("data", (cells: string[]) => {
    const first = line++;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (cell.includes("\n")) line += cell.split("\n").length - 1;
      cells[index] = tidy(cell);
    }
    try {
      sheet.add(cells, first);
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  try {
    await pipeline(text, parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw badData(
      `A quote that opens on line ${line} of ${name} does not close where its cell ends. ` +
        `Close it, or write a quote inside a cell as "".`,
    );
  }
}

/** Trims a cell. The parser leaves the quotes on one that has spaces after its closing quote. */
function tidy(cell: string): string {
  const text = cell.trim();
  return text !== cell && /^".*"$/s.test(text) ? text.slice(1, -1).trim() : text;
}
