import { ConformalError, type ErrorPlace } from "conformal-core";
import { FORECAST_OPTIONS, METHODS, reasonOf, SETTINGS } from "conformal-core/internal";
import { dashed, flagOf, quote, showTime } from "conformal-table/internal";
import { type Cases, placeOf } from "../cases/cases.js";
import { designNames } from "../cases/indicators.js";
import { type Layout, outcomeRoles } from "../cases/layout.js";
import { Refusal } from "../refusal.js";

/**
 * The library marks the names in a message: options and functions by backticks, and places in the
 * data by subscripts. Text in double quotes is the user's own, and is passed over.
 */
const marked =
  /"(?:[^"\\]|\\.)*"|`([\w.]+)(\(\))?(?:: "?([\w.-]+)"?)?`|\b(\w+)((?:\[(?:\*|\d+)\])+)/g;

/** Shows the names in a message of the library as the table's columns and the command's flags. */
export function translate(message: string, layout?: Layout, cases?: Cases): string {
  return message.replace(marked, (whole, name, call, value, argument, subscripts) => {
    if (name) return call ? dashed(name) : (nameOf(name, value) ?? whole);
    if (!argument) return whole;
    const indices: string[] = subscripts.slice(1, -1).split("][");
    const [row, column, point] = indices.map((index) =>
      index === "*" ? undefined : Number(index),
    );
    return cellOf({ argument, row, column, point }, layout, cases) ?? whole;
  });
}

const options = new Set([
  ...Object.values(METHODS).flatMap((method) => method.options),
  ...[...FORECAST_OPTIONS, ...SETTINGS, "score", "evaluate", "mixing", "threads"],
]);

function nameOf(name: string, value?: string): string | undefined {
  if (name in METHODS) return dashed(name);
  if (name === "method" && value) return `--method ${dashed(value)}`;
  if (name === "times") return "--time";
  if (name === "limits.lower" || name === "limits.upper")
    return name.endsWith("lower") ? "--min" : "--max";
  if (!options.has(name.split(".")[0])) return undefined;
  return value === undefined || value === "true" ? flagOf(name) : `${flagOf(name)} ${value}`;
}

function cellOf({ argument = "", row, column, point }: ErrorPlace, layout?: Layout, cases?: Cases) {
  if (!layout) return undefined;
  const x = designNames(layout.covariates);
  const names = new Map<string, (string | undefined)[] | undefined>([
    ...Object.entries({ x, xNew: x, y: layout.responses, weights: [layout.weights] }),
    ...outcomeRoles.map((role) => [role, layout[role]] as const),
  ]);
  const columns = names.get(argument) ?? [];
  const name = columns[column ?? 0];
  if (name === undefined) return undefined;
  const subject = column === undefined && columns.length > 1 ? flagOf(argument) : quote(name);
  const { curves } = layout;
  const grid = cases?.times?.[row ?? -1] ?? curves?.grid[argument === "y" ? (column ?? 0) : 0];
  const time = grid?.[point ?? -1];
  const at = curves && time !== undefined ? ` at ${showTime(time, curves.kind)}` : "";
  return `${subject}${at}${cases && row !== undefined ? ` in ${placeOf(cases, row)}` : ""}`;
}

/** What an error is about, as the user of the command knows it. */
function subjectOf(error: ConformalError, layout?: Layout, cases?: Cases): string | undefined {
  const { argument, row, column } = error;
  if (argument === undefined) return undefined;
  if (row !== undefined || column !== undefined) return cellOf(error, layout, cases);
  return argument === "y" ? "The data" : nameOf(argument);
}

/** Runs a call of the library on `cases`, and puts an error that it throws in the command's terms. */
export async function explaining<T>(
  layout: Layout | undefined,
  cases: Cases | undefined,
  call: () => T | Promise<T>,
): Promise<T> {
  try {
    return await call();
  } catch (error) {
    if (!(error instanceof ConformalError) || error instanceof Refusal) throw error;
    const subject = subjectOf(error, layout, cases);
    const message = subject
      ? `${subject} ${translate(reasonOf(error), layout, cases)}`
      : translate(error.message, layout, cases);
    throw new Refusal(error.code, message, { cause: error });
  }
}
