import { badData } from "../refusal.js";
import { quote } from "../wording.js";
import type { Column } from "./column.js";
import type { Table } from "./table.js";

/** Stands for a formula that a script wrote and no spreadsheet program has worked out yet. */
export const uncalculated = "#UNCALCULATED!";

const formulaError =
  /^(?:#(?:DIV\/0|VALUE|REF|NUM|NULL|SPILL|CALC|UNCALCULATED)!|#NAME\?|Err:5\d\d)$/;

/** Refuses a column in which a formula failed. Such a cell is neither a gap nor a category. */
export function checkFormulas(table: Table, column: Column): void {
  const text = column.texts.find((text) => formulaError.test(text));
  if (text === undefined) return;
  const example = column.exampleOf(text);
  const subject = `Column ${quote(column.name)} of ${table.name}`;
  throw badData(
    text === uncalculated
      ? `${subject} has a formula with no saved value on ${table.lineWord} ${table.line(example.row)}. ` +
          "Open the workbook in a spreadsheet program, recalculate it and save it."
      : `${subject} has the formula error ${table.show(example)}. Correct that cell or leave it empty.`,
  );
}
