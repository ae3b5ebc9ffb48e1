import type { MethodName } from "conformal-core";
import {
  call,
  describe,
  invalidOption,
  isList,
  type Options,
  option,
  readChoice,
  readFlag,
  say,
} from "conformal-core/internal";
import { badUsage } from "../refusal.js";
import { type ColumnOptions, keyRoles, outcomeRoles, type TwinName } from "../schema.js";
import { takes } from "./numeric.js";

const LISTS = ["y", "x", "categorical", ...keyRoles, ...outcomeRoles];
const FLAGS = ["impute", "partial", "plain"];
const CURVE_FLAGS = ["wide", "steps", "irregular", "dropIncomplete"];

/** The options that are about the table, and not for a method. */
export function columnOptionNames(twin: TwinName): string[] {
  const shared = [...LISTS, ...FLAGS, "weights", "na", "decimal", "dateOrder"];
  return twin === "multi" ? shared : [...shared, ...CURVE_FLAGS, "time", "given", "at"];
}

export function readColumnOptions(options: Options, names: string[]): ColumnOptions {
  const isText = (value: unknown) => typeof value === "string";
  const entries = names.flatMap((name): [string, unknown][] => {
    const value = options[name];
    if (value === undefined) return [];
    if ([...FLAGS, ...CURVE_FLAGS].includes(name))
      return [[name, readFlag(value, name) || undefined]];
    if (name === "decimal") readChoice(value, name, ["point", "comma"]);
    if (name === "dateOrder") readChoice(value, name, ["day-first", "month-first"]);
    if (name === "na" || name === "at") {
      const values = isList(value) ? Array.from(value) : [value];
      return [[name, name === "na" ? values.map(String) : values]];
    }
    const isColumns = LISTS.includes(name) && Array.isArray(value) && value.every(isText);
    if (isColumns || isText(value) || name === "given") return [[name, value]];
    throw invalidOption(
      name,
      `is ${describe(value)}. It must name a column${LISTS.includes(name) ? ", or list the names of several" : ""}.`,
    );
  });
  return Object.fromEntries(entries);
}

export function checkShape(
  twin: TwinName,
  { y, id, time, wide, steps, given, predicted, lower }: ColumnOptions,
): void {
  if (twin === "multi" && y === undefined)
    throw badUsage(say`${option("y")} is missing. Name the columns to predict.`);
  if (wide && (time !== undefined || steps)) {
    throw badUsage(
      say`${option(steps ? "steps" : "time")} is for a long table, and ${option("wide", true)} for a wide one. Give one of them.`,
    );
  }
  if (twin === "fd" && !wide && [id, time, y].includes(undefined)) {
    throw badUsage(
      say`A long table (a row for each point) needs ${option("id")}, ${option("time")} and ${option("y")}. `,
      say`For a table with a row for each curve, add ${option("wide", true)}.`,
    );
  }
  if (given !== undefined && (predicted ?? lower) !== undefined) {
    throw badUsage(
      say`${option("given")} makes covariates, and a model that is already trained takes none. Leave it out.`,
    );
  }
}

/** The options with those that the methods imply, once it is clear that all the methods take them. */
export function settleGaps(columns: ColumnOptions, methods: MethodName[]): ColumnOptions {
  const lacking = (name: string) => methods.find((method) => !takes(method, name));
  const irregular = methods.some((method) => takes(method, "times"));
  const [gridded, whole, modelless] = ["times", "partial", "x"].map(lacking);
  if ((irregular || columns.irregular) && gridded) {
    throw badUsage(
      say`${option("method", gridded)} needs a common grid, so it cannot go with ${option("irregular")}.`,
    );
  }
  if (columns.at && !irregular) {
    throw badUsage(
      say`${option("at")} sets the times of irregular curves. Add ${option("irregular", true)}.`,
    );
  }
  const idle = (["dropIncomplete", "partial"] as const).find((name) => columns[name] !== undefined);
  if (irregular && idle) {
    throw badUsage(
      say`${option(idle)} is for curves on a common grid. Leave it out with ${option("irregular")}.`,
    );
  }
  if (columns.partial && whole) {
    throw badUsage(
      say`${option("partial")} does not apply to ${call(whole)}. It is for ${option("method", "split")} or ${call("calibrate")}.`,
    );
  }
  if (columns.impute && modelless) {
    throw badUsage(
      say`${option("impute")} fills gaps in covariates, and ${call(modelless)} uses none. Leave it out.`,
    );
  }
  // A method that chooses its own models fills the gaps for them.
  const fillsGaps = !modelless && !methods.some((method) => takes(method, "model"));
  return {
    ...columns,
    irregular: irregular || undefined,
    impute: columns.impute || fillsGaps || undefined,
  };
}
