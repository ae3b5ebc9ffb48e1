import { option, say, type Text } from "conformal-core/internal";
import { badData } from "../refusal.js";
import { type Column, type Example, gap, word } from "./column.js";
import { columnMark, tableMark } from "./decimal-mark.js";
import { checkFormulas } from "./formula-errors.js";
import { looseName } from "./names.js";
import { asThousands, Mark } from "./number-text.js";
import type { DecimalMark, Table } from "./table.js";

/** The number in a row, or NaN for a gap. */
export interface Reader {
  (row: number): number;
  /** The column, if its values are just what is read. */
  column?: Column;
}

const truths = new Map([
  ["true", 1],
  ["yes", 1],
  ["false", 0],
  ["no", 0],
]);

export const truthOf = (text: string) => truths.get(text.toLowerCase());

/** Whether every word in a column is TRUE, FALSE, yes or no. */
export function holdsBooleans({ texts }: Column): boolean {
  return texts.length > 0 && texts.every((text) => truthOf(text) !== undefined);
}

/** Whether a single cell among booleans holds another word, which is more likely a slip than a category. */
export function isNearlyBoolean(column: Column): boolean {
  return column.filled >= 10 && column.rowsWith((text) => truthOf(text) === undefined).length === 1;
}

/** A column of labels, read again as any other column would have been. */
export function asValues(column: Column): Column {
  return column.holdsLabels ? column.copy(false, column.gaps) : column;
}

/** The column with every cell as a text, even where codes such as 4028 stand beside "4028B". */
export function asLabels(column: Column): Column {
  const isText = column.holdsLabels || column.counts[word] === column.filled;
  return isText ? column : column.copy(true, column.gaps);
}

/** The fault of a word among numbers. */
export function notANumber(table: Table, { name }: Column, cell: Example, advice: Text = "") {
  const { text } = cell;
  const orMark = /\p{Nd}/u.test(text) ? "" : say`; if it marks a gap, add ${option("na", text)}`;
  return badData(
    `${table.about(name)} has ${table.show(cell)}, which is not a `,
    say`${/^[-+]?inf/i.test(text) ? "finite " : ""}number. Correct that cell or leave it empty${orMark}${advice}.`,
  );
}

/** Reads a column that has to hold numbers. `advice` is another way out, should it hold a word. */
export function numbersOf(table: Table, written: Column, advice: Text = ""): Reader {
  const column = asValues(written);
  if (column.counts[word] > 0) {
    checkFormulas(table, column);
    const truthValues = column.texts.map(truthOf);
    const read: Reader = (row) =>
      column.kind(row) === word
        ? (truthValues[column.value(row)] ?? Number.NaN)
        : column.value(row);
    let isBoolean = holdsBooleans(column);
    for (let row = 0; isBoolean && row < column.length; row++) {
      isBoolean = column.kind(row) === gap || read(row) === 0 || read(row) === 1;
    }
    if (isBoolean) return read;
    const stray = column.texts.find((text) => truthOf(text) === undefined) ?? column.texts[0];
    throw notANumber(table, column, column.exampleOf(stray), advice);
  }

  // A bare 12 beside $12 is 12 dollars, but beside 12% it could be 12 or 0.12.
  const units = [...column.units].filter(([unit]) => unit !== "" || column.units.has("%"));
  if (units.length > 1) {
    throw badData(
      `${table.about(column.name)} mixes units: ${table.show(units[0][1])} and ${table.show(units[1][1])}. ` +
        "Write all its numbers in one unit.",
    );
  }
  table.numeric.add(column);
  const read = readerOf(column, columnMark(table, column));
  // Durations are counted in the unit that the model was fitted on.
  const { tick } = written;
  const fitted = tick && table.options.precedent?.ticks?.[looseName(column.name)];
  return tick && fitted && fitted !== tick ? (row) => (read(row) * tick) / fitted : read;
}

/** The numbers of a column as they most likely read, for checks that must not refuse it. Words are NaN. */
export function likelyNumbers(table: Table, column: Column): Reader {
  const read = readerOf(column, tableMark(table) ?? "point");
  return (row) => (column.kind(row) < gap ? read(row) : Number.NaN);
}

function readerOf(column: Column, mark: DecimalMark): Reader {
  const unit = column.units.has("%") ? "%" : "";
  const grouped = mark === "point" ? Mark.unsureComma : Mark.unsurePoint;
  if (column.counts[grouped] === 0)
    return Object.assign((row: number) => column.value(row), { column });
  return (row) =>
    column.kind(row) === grouped ? asThousands(column.value(row), unit) : column.value(row);
}
