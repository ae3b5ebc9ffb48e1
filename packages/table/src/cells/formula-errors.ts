import { badData } from "../refusal.js";
import type { Column, Example } from "./column.js";
import type { Table } from "./table.js";

/** Stands for a formula that a script wrote and no spreadsheet program has worked out yet. */
export const uncalculated = "#UNCALCULATED!";

const formulaError =
  /^(?:#(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|UNCALCULATED)!|#NAME\?|Err:5\d\d)$/;

/** Refuses a column in which a formula failed. Such a cell is neither a gap nor a category. */
export function checkFormulas(table: Table, column: Column): void {
  const text = column.texts.find((text) => formulaError.test(text));
  if (text !== undefined) throw formulaFault(table, column, column.exampleOf(text));
}

export function formulaFault(table: Table, { name }: Column, example: Example) {
  const { text } = example;
  if (!formulaError.test(text)) return undefined;
  const subject = table.about(name);
  return badData(
    text === uncalculated
      ? `${subject} has a formula with no saved value on ${table.lineWord} ${table.line(example.row)}. ` +
          "Open the workbook in a spreadsheet program, recalculate it and save it."
      : `${subject} has the formula error ${table.show(example)}. Correct that cell or leave it empty.`,
  );
}
