import type { Cell } from "conformal-table/internal";
import { uncalculated } from "conformal-table/internal";
import type { Member } from "../bytes/archive.js";
import { isoCell, type Rounding, type Shown, serialCell, timeRounding } from "./formats.js";
import { cellText, TextRuns } from "./strings.js";
import { columnOf } from "./survey.js";
import { type Attributes, visitXml } from "./xml.js";

/** What the sheets of a workbook share. */
export interface Book {
  strings: string[];
  formats: Shown[];
  startsIn1904: boolean;
  /** Whether the values saved with formulas only hold their place. */
  hasPlaceholders?: boolean;
}

const mostColumns = 16_384;

function cellOf(
  { t: type, s: style }: Attributes,
  written: string,
  book: Book,
  round: Rounding,
): Cell {
  if (written === "") return "";
  if (type === "s") {
    const text = book.strings[Number(written)];
    if (text === undefined) throw new Error("a cell refers to a text that is not there");
    return text;
  }
  if (type === "b") return `${written === "1" || written === "true"}`;
  if (type === "d") return isoCell(written.trim(), round);
  const value = type === undefined || type === "n" ? Number(written) : Number.NaN;
  if (!Number.isFinite(value) || (value === 0 && written.trim() === "")) return cellText(written);
  return serialCell(value, book.formats[Number(style ?? 0)] ?? "number", book.startsIn1904, round);
}

/** Visits each row of a sheet that has a value, with its number, until `isDone`. */
export function visitRows(
  part: Member,
  book: Book,
  visit: (cells: Cell[], row: number) => void,
  isDone?: () => boolean,
): Promise<void> {
  const runs = new TextRuns();
  const roundings: Rounding[] = [];
  let cells: Cell[] = [];
  let [row, column] = [0, -1];
  let attributes: Attributes = {};
  let [hasFormula, hasValue] = [false, false];

  function endCell(): void {
    const written = runs.take();
    // A formula that gave "" is marked as text.
    const isSaved = written ? !book.hasPlaceholders : attributes.t === "str" && hasValue;
    roundings[column] ??= timeRounding();
    const cell =
      hasFormula && !isSaved ? uncalculated : cellOf(attributes, written, book, roundings[column]);
    if (cell === "") return;
    if (column < 0 || column >= mostColumns) throw new Error("a cell lies outside the sheet");
    while (cells.length < column) cells.push("");
    cells[column] = cell;
  }

  return visitXml(part, {
    isDone,
    text: (text) => runs.text(text),
    open(name, attributesOf) {
      runs.open(name);
      if (name === "c") {
        attributes = attributesOf();
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        hasFormula = hasValue = false;
      } else if (name === "v") hasValue = true;
      else if (name === "f") hasFormula = true;
      else if (name === "row") {
        row = Number(attributesOf().r ?? row + 1);
        [cells, column] = [[], -1];
      }
    },
    close(name) {
      runs.close(name);
      if (name === "c") endCell();
      else if (name === "row" && cells.length > 0) visit(cells, row);
    },
  });
}
