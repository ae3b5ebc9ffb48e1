import { cached, option, say } from "conformal-core/internal";
import { badData } from "../refusal.js";
import { type Column, word } from "./column.js";
import { Mark } from "./number-text.js";
import type { DecimalMark, Table } from "./table.js";

const marksByTable = new WeakMap<Table, DecimalMark[]>();
const marks: DecimalMark[] = ["point", "comma"];

/** The decimal marks that the table's number columns use beyond doubt. */
function marksIn(table: Table): DecimalMark[] {
  return cached(marksByTable, table, () =>
    marks.filter((mark) => table.columns.some(({ counts }) => counts[Mark[mark]] > counts[word])),
  );
}

/** The decimal mark of the whole table, where the user or the table itself settles it. */
export function tableMark(table: Table): DecimalMark | undefined {
  const { decimal, precedent } = table.options;
  const found = marksIn(table);
  if (decimal || found.length > 0) return decimal ?? (found.length === 1 ? found[0] : undefined);
  return precedent?.delimiter === table.delimiter ? precedent?.decimal : undefined;
}

/** The decimal mark of a column. "1,234" is a thousand only where nothing speaks against it. */
export function columnMark(table: Table, column: Column): DecimalMark {
  const { counts, examples } = column;
  const subject = table.about(column.name);
  const own = marks.filter((mark) => counts[Mark[mark]] > 0);
  const given = table.options.decimal;
  if (own.length === 2) {
    throw badData(
      `${subject} mixes decimal marks: ${table.show(examples[Mark.point])} and ` +
        `${table.show(examples[Mark.comma])}. Write all its numbers one way.`,
    );
  }
  if (given && own.length === 1 && own[0] !== given) {
    throw badData(
      say`${subject} has ${table.show(examples[Mark[own[0]]])}, which does not fit ${option("decimal", given)}.`,
    );
  }
  if (given) return given;

  const shared = tableMark(table);
  // Semicolons are what spreadsheets write where the comma is the decimal mark, and a table with
  // both marks settles nothing.
  const isOpen = table.delimiter === ";" || marksIn(table).length > 1;
  const mark = own[0] ?? shared ?? (isOpen ? undefined : "point");
  const doubtful = [Mark.unsurePoint, Mark.unsureComma].find((kind) => {
    if (counts[kind] === 0) return false;
    if (mark === undefined) return true;
    // Spreadsheets write tabs in every country, and 987 beside 1.234 looks like a count.
    const isGuess = own.length === 0 && shared === undefined;
    if (isGuess && table.delimiter === "\t" && counts[Mark.none] > 0) return true;
    if ((kind === Mark.unsurePoint) === (mark === "point")) return false;
    if (mark !== shared) return true;
    if (table.delimiter === ",") return mark === "comma";
    // One slip of the finger must not turn a column of fractions into thousands.
    const support = table.columns.reduce((sum, other) => sum + other.counts[Mark[mark]], 0);
    return support === 1 && counts[kind] > 1;
  });
  if (doubtful !== undefined) {
    const { text } = examples[doubtful];
    throw badData(
      `${subject} has ${table.show(examples[doubtful])}, which could be `,
      `${text.replace(",", ".")} or ${text.replace(/[.,]/, "")}`,
      `${own.length > 0 ? `, beside ${table.show(examples[Mark[own[0]]])}` : ""}. `,
      say`Add ${option("decimal", "point")} or ${option("decimal", "comma")}.`,
    );
  }
  return mark ?? "point";
}
