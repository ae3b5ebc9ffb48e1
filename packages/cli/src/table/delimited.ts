import { pipeline } from "node:stream/promises";
import { CsvError, type Options, parse } from "csv-parse";
import { parse as parseAll } from "csv-parse/sync";
import { inMegabytes, limits } from "../limits.js";
import { badData, tooLarge } from "../refusal.js";
import { commonest, matchCount, searchedLines } from "./header.js";
import { SheetReader } from "./sheet.js";
import { type ReadOptions, Table } from "./table.js";

// Commas come last because they also stand inside numbers: "1,5;2,5" is two cells.
const delimiters = ["\t", ";", "|", ","];

const dialect: Options = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: limits.lineBytes,
};

/** Reads CSV or TSV as a stream. `start` is the beginning of `text`. */
export async function readDelimited(
  name: string,
  start: string,
  text: AsyncIterable<string>,
  options: ReadOptions,
): Promise<Table> {
  const declared = /^"?sep=(.)"?[,;\t ]*\n/i.exec(start)?.[1];
  const table = new Table(name, options);
  table.delimiter = options.delimiter ?? declared ?? detectDelimiter(start, options.expected);
  const sheet = new SheetReader(table);
  const parser = parse({ ...dialect, delimiter: table.delimiter });

  let line = 1;
  parser.on("data", (cells: string[]) => {
    const first = line++;
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index];
      if (cell.includes("\n")) line += cell.split("\n").length - 1;
      cells[index] = tidy(cell);
    }
    try {
      if (!(declared && first === 1)) sheet.add(cells, first);
    } catch (error) {
      parser.destroy(error as Error);
    }
  });
  try {
    await pipeline(boundLines(text, name), parser);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw badData(
      `A quote that opens on line ${line} of ${name} does not close where its cell ends. ` +
        `Close it, or write a quote inside a cell as "".`,
    );
  }
  sheet.finish();
  return table;
}

/** Trims a cell. The parser leaves the quotes on one that has spaces after its closing quote. */
function tidy(cell: string): string {
  const text = cell.trim();
  return text !== cell && /^".*"$/s.test(text) ? text.slice(1, -1).trim() : text;
}

/** The parser bounds the text of a record, but not a line of nothing but delimiters. */
async function* boundLines(text: AsyncIterable<string>, name: string) {
  let length = 0;
  for await (const piece of text) {
    const end = piece.lastIndexOf("\n");
    length = end < 0 ? length + piece.length : piece.length - end;
    if (length > limits.lineBytes) {
      throw tooLarge(`${name} has a line over the limit of ${inMegabytes(limits.lineBytes)}.`);
    }
    yield piece;
  }
}

/** The delimiter that brings out the expected names, or else gives the most lines one width. */
function detectDelimiter(start: string, expected: ReadonlySet<string>): string {
  const merits = delimiters.map((delimiter) => {
    const rows: string[][] = parseAll(start, {
      ...dialect,
      delimiter,
      skip_empty_lines: true,
      skip_records_with_error: true,
      to: searchedLines,
    });
    const widths = rows.map((cells) => cells.length);
    const usual = commonest(widths.filter((width) => width > 1));
    const regular = widths.filter((width) => width === usual).length / (rows.length + 1);
    const matches = rows.map((cells) => matchCount(cells, expected));
    const most = Math.max(0, ...matches);
    // A header that is one whole name heads a single column, whose commas are in its numbers.
    const isSingle = most > 0 && widths[matches.lastIndexOf(most)] === 1;
    return most + (isSingle ? -regular : regular);
  });
  return delimiters[merits.indexOf(Math.max(...merits))];
}
