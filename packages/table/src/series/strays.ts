import type { ConformalError } from "conformal-core";
import { Column, word } from "../cells/column.js";
import { formulaFault } from "../cells/formula-errors.js";
import { GapMarks } from "../cells/gap-marks.js";
import { asValues, holdsBooleans, notANumber, numbersOf, type Reader } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { badData } from "../refusal.js";
import { isPeriod } from "../times/periods.js";
import { isTime } from "../times/times.js";

/** What is wrong with single rows. Each stops only the series that its row belongs to. */
export type Faults = Map<number, () => ConformalError>;

/** A column of numbers without the few words among them. Where most are words, it is left to be refused. */
export function withoutWords(table: Table, written: Column, faults: Faults): Column {
  const column = asValues(written);
  const { counts, filled, least, most } = column;
  const isBoolean = holdsBooleans(column) && least >= 0 && most <= 1;
  if (counts[word] === 0 || counts[word] > filled / 2 || isBoolean) return column;
  for (const row of column.rowsWith(() => true)) {
    const cell = { row, text: column.label(row) };
    faults.set(row, () => formulaFault(table, column, cell) ?? notANumber(table, column, cell));
  }
  return column.copy(false, new GapMarks([...column.gaps.given, ...column.texts]));
}

export function readNumbers(table: Table, column: Column, faults: Faults): Reader {
  return numbersOf(table, withoutWords(table, column, faults));
}

/** A column of times without the few cells that are none. */
export function withoutNonTimes(table: Table, written: Column, faults: Faults): Column {
  const column = asValues(written);
  if (column.counts[word] <= column.filled / 2) return withoutWords(table, column, faults);
  const isStray = column.texts.map((text) => !isTime(text) && !isPeriod(text));
  if (isStray.filter(Boolean).length > isStray.length / 2) return column;
  const rest = new Column(column.name, false, column.gaps);
  for (let row = 0; row < column.length; row++) {
    const text = column.label(row);
    const isGood = column.kind(row) === word && !isStray[column.value(row)];
    rest.add(isGood ? text : "");
    if (isGood || text === "") continue;
    const finding = `${table.about(column.name)} holds times, but ${table.show({ row, text })} is not one.`;
    faults.set(row, () => badData(`${finding} Correct that cell.`));
  }
  return rest;
}
