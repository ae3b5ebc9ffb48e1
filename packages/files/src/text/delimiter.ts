import type { ReadOptions } from "conformal-table/internal";
import { commonest } from "conformal-table/internal";
import type { Options } from "csv-parse";
import { parse } from "csv-parse/sync";
import { fileLimits } from "../limits.js";
import { matchCount, searchedLines } from "../sheet/header.js";
import { AlignedText } from "./aligned.js";

// Commas come last because they also stand inside numbers: "1,5;2,5" is two cells.
const delimiters = ["\t", ";", "|", ","];

export const dialect: Options = {
  record_delimiter: "\n",
  relax_column_count: true,
  relax_quotes: true,
  ltrim: true,
  max_record_size: fileLimits.lineBytes,
};

/** How well one way of splitting lines suits the start of a file. */
interface Fit {
  /** The most expected names on one line. */
  matches: number;
  /** The share of lines that have the usual number of cells. */
  regular: number;
  /** A header that is one whole name heads a single column, whose commas are in its numbers. */
  isSingle: boolean;
}

function fitOf(rows: string[][], expected: ReadonlySet<string>): Fit {
  const widths = rows.map((cells) => cells.length);
  const usual = commonest(widths.filter((width) => width > 1));
  const counts = rows.map((cells) => matchCount(cells, expected));
  const matches = Math.max(0, ...counts);
  return {
    matches,
    regular: widths.filter((width) => width === usual).length / (rows.length + 1),
    isSingle: matches > 0 && widths[counts.lastIndexOf(matches)] === 1,
  };
}

/**
 * What divides the cells of a text: a character, or runs of spaces. It is whichever brings out the
 * expected names, or else gives the most lines one width.
 */
export function findDelimiter(
  start: string,
  { expected, delimiter: given }: ReadOptions,
): string | AlignedText {
  if (given !== undefined && given !== " ") return given;
  const fitWith = (delimiter: string) => {
    const lenient = { skip_empty_lines: true, skip_records_with_error: true, to: searchedLines };
    return fitOf(parse(start, { ...dialect, ...lenient, delimiter }), expected);
  };
  const fits = given ? [] : delimiters.map(fitWith);
  const merits = fits.map(
    ({ matches, regular, isSingle }) => matches + (isSingle ? -regular : regular),
  );
  const best = merits.indexOf(Math.max(...merits));

  const lines = start.split("\n", 10 * searchedLines).filter((line) => line.trim() !== "");
  lines.splice(searchedLines);
  const aligned = new AlignedText(lines);
  const rows = lines.map((line) => aligned.split(line));
  const spaced = fitOf(rows, expected);
  if (!given) {
    // Spaces also stand inside names, labels and numbers, so they have to do clearly better.
    const { matches, regular, isSingle } = fits[best];
    const isBetter =
      spaced.matches > matches
        ? spaced.regular >= regular
        : spaced.matches === matches && !isSingle && spaced.regular > 2 * regular;
    const padDelimiters = rows.filter((cells) => cells.some((cell) => /^[,;|]|[,;|]$/.test(cell)));
    if (!isBetter || spaced.regular < 0.3 || padDelimiters.length > rows.length / 2)
      return delimiters[best];
  }
  // Where one space divides cells, two in a row enclose a gap.
  const single = fitWith(" ").regular;
  const isPadded = lines.some((line) => /\t| {2}/.test(line));
  return single > spaced.regular || (single === spaced.regular && !isPadded) ? " " : aligned;
}
