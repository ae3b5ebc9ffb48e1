import { type Notice, notice, option, say } from "conformal-core/internal";
import { type Column, gap } from "../cells/column.js";
import { looseName } from "../cells/names.js";
import { asValues, numbersOf } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { codesOf, type Interpret } from "../frames/frame.js";
import { badData } from "../refusal.js";
import type { Covariate } from "../schema.js";
import { dayMilliseconds } from "../times/time-text.js";
import { timesOf } from "../times/times.js";
/** How many milliseconds make one unit of a time that serves as a covariate. */
export const timeUnits = { number: 1, date: dayMilliseconds, clock: 3_600_000 };

export function unitOf(column: Column): string | undefined {
  return [...column.units.keys()].find((unit) => unit !== "");
}

/** 12% is 0.12, so a 12 in one file and a 12% in the other are likely on different scales. */
export function unitWarnings(table: Table, covariates: Covariate[]): Notice[] {
  return covariates.flatMap(({ name, kind, unit }) => {
    const column = table.find(name);
    if (column?.tick && !table.options.precedent?.ticks?.[looseName(name)]) {
      const text = `${table.about(name)} holds durations, and the unit of the fitted ones is not known. Check that the two agree.`;
      return notice("other-unit", text, { column: name });
    }
    if (kind !== "number" || !column || column.units.size === 0) return [];
    const found = unitOf(column);
    const differs = found && unit ? found !== unit : (found ?? unit) === "%";
    if (!differs) return [];
    const example = table.show(column.units.get(found ?? "") ?? column.examples[0]);
    const text =
      `${table.about(name)} has ${example}, but was fitted ` +
      `${unit ? `in ${unit}` : "as plain numbers"}. Check that the scales agree; 12% is read as 0.12.`;
    return [notice("other-unit", text, { column: name })];
  });
}

/** Whether a column is mostly whole numbers that never repeat, among them codes such as "4028B". */
export function isCode(column: Column): boolean {
  const { texts } = column;
  if (texts.length < 3 || !texts.every((text) => /^(?=.*\d)[\p{L}\d_-]+$/u.test(text)))
    return false;
  return isNearlyAlwaysNew(column);
}

/** Whether a column's numbers are whole, and its cells hardly ever repeat. */
export function isNearlyAlwaysNew(column: Column): boolean {
  const numbers = new Set<number>();
  for (let row = 0; row < column.length; row++) {
    if (column.kind(row) >= gap) continue;
    if (!Number.isInteger(column.value(row))) return false;
    numbers.add(column.value(row));
  }
  return numbers.size + column.texts.length > 0.8 * column.filled;
}

export function interpreter(table: Table, { name, kind, dateOrder }: Covariate): Interpret {
  if (kind === "category") return codesOf;
  if (kind === "number") {
    return (column) => {
      const advice = isCode(column)
        ? say`; if it holds codes, choose covariates without it by ${option("x")}`
        : say`; if it holds categories, fit with ${option("categorical", name)}`;
      return numbersOf(table, column, advice);
    };
  }
  return (column) => {
    const times = timesOf(table, asValues(column), dateOrder);
    if (times.kind !== kind && column.filled > 0) {
      throw badData(
        `${table.about(name)} must hold ${kind === "date" ? "dates" : "clock times"}, as it did in the fitted rows.`,
      );
    }
    return (row) => times.read(row) / timeUnits[kind];
  };
}
