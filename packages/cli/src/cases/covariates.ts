import type { Table } from "conformal-table/internal";
import {
  asValues,
  badData,
  type Column,
  count,
  dayMilliseconds,
  holdsBooleans,
  holdsTimes,
  isNearlyBoolean,
  limits,
  numbersOf,
  quote,
  timesOf,
  word,
} from "conformal-table/internal";
import { codesOf, type Frame, type Interpret } from "./frame.js";
import type { Covariate } from "./layout.js";

/** How many milliseconds make one unit of a time that serves as a covariate. */
export const timeUnits = { number: 1, date: dayMilliseconds, clock: 3_600_000 };

/** Why a column would do harm as a covariate, if it would. */
export function unfitness(column: Column): string | undefined {
  const words = column.counts[word];
  if (column.filled === 0) return "is empty";
  if (words <= column.filled / 2 || holdsBooleans(column)) return undefined;
  if (column.texts.length > 0.8 * words) return "has a different text in nearly every row";
  if (column.texts.length > limits.categories && !holdsTimes(column)) {
    return `has over ${count(limits.categories, "different text")}`;
  }
  return undefined;
}

/** What kind of covariate a variable is. Levels come later, from the rows that are fitted. */
export function describeCovariate(frame: Frame, name: string, isCategorical: boolean): Covariate {
  const written = frame.table.column(name);
  const covariate: Covariate = written
    ? { name, ...kindOf(frame, written, isCategorical) }
    : { name, kind: "number" };
  if (frame.curves?.varies(name, interpreter(frame.table, covariate))) covariate.varies = true;
  return covariate;
}

function kindOf(frame: Frame, written: Column, isCategorical: boolean): Omit<Covariate, "name"> {
  const { table } = frame;
  if (isCategorical || written.isCategorical) return { kind: "category" };
  const column = asValues(written);
  if (holdsTimes(column)) {
    const { kind, dateOrder } = timesOf(table, column);
    return { kind, dateOrder };
  }
  const fault = unfitness(column);
  if (fault) {
    const [example] = column.texts.filter((text) => !column.gaps.has(text));
    throw badData(
      `Column ${quote(column.name)} of ${table.name} ${fault}` +
        (example === undefined
          ? ". Leave it out of --x."
          : `, such as ${table.show(column.exampleOf(example))}. Leave it out of --x, write it as ` +
            "numbers, or name it in --categorical if these really are categories."),
    );
  }
  const isText =
    column.counts[word] === column.filled && !holdsBooleans(column) && !isNearlyBoolean(column);
  return isText ? { kind: "category" } : { kind: "number", unit: unitOf(column) };
}

function unitOf(column: Column): string | undefined {
  return [...column.units.keys()].find((unit) => unit !== "");
}

/** 12% is 0.12, so a 12 in one file and a 12% in the other are likely on different scales. */
export function unitWarnings(table: Table, covariates: Covariate[]): string[] {
  return covariates.flatMap(({ name, kind, unit }) => {
    const column = table.column(table.names.find(name) ?? name);
    if (kind !== "number" || !column || column.units.size === 0) return [];
    const found = unitOf(column);
    const differs = found && unit ? found !== unit : (found ?? unit) === "%";
    if (!differs) return [];
    const example = table.show(column.units.get(found ?? "") ?? column.examples[0]);
    return [
      `Column ${quote(name)} of ${table.name} has ${example}, but was fitted ` +
        `${unit ? `in ${unit}` : "as plain numbers"}. Check that the scales agree; 12% is read as 0.12.`,
    ];
  });
}

export function interpreter(table: Table, { name, kind, dateOrder }: Covariate): Interpret {
  if (kind === "category") return codesOf;
  if (kind === "number") {
    const advice = `; if it holds categories, fit with --categorical ${quote(name)}`;
    return (column) => numbersOf(table, column, advice);
  }
  return (column) => {
    const times = timesOf(table, asValues(column), dateOrder);
    if (times.kind !== kind && column.filled > 0) {
      throw badData(
        `Column ${quote(name)} of ${table.name} must hold ${kind === "date" ? "dates" : "clock times"}, as it did in the fitted rows.`,
      );
    }
    return (row) => times.read(row) / timeUnits[kind];
  };
}
