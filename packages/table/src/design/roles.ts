import { option, say } from "conformal-core/internal";
import { tableMark } from "../cells/decimal-mark.js";
import { looseName } from "../cells/names.js";
import type { Table } from "../cells/table.js";
import type { Frame } from "../frames/frame.js";
import { keyNames } from "../frames/keys.js";
import type { ColumnNames } from "../records/types.js";
import { badUsage } from "../refusal.js";
import {
  type ColumnOptions,
  type KeyRole,
  keyRoles,
  outcomeRoles,
  type Schema,
  type TwinName,
  traitRoles,
} from "../schema.js";
import { count, quote } from "../wording.js";
import { describeCovariate, harmOf } from "./covariate-kinds.js";
/** Gives each column its role, from the options. `responses` are settled by the table's shape. */
export function assignRoles(
  command: TwinName,
  frame: Frame,
  responses: string[],
  options: ColumnOptions,
): Schema {
  const { table, names } = frame;
  if (responses.length === 0)
    throw badUsage(say`${option("y")} is empty. Name the columns to predict.`);
  const ticks = table.columns.flatMap(({ name, tick }) => (tick ? [[looseName(name), tick]] : []));
  const notation = {
    delimiter: table.delimiter,
    decimal: tableMark(table),
    na: table.options.na,
    ticks: ticks.length > 0 ? Object.fromEntries(ticks) : undefined,
  };
  const schema: Schema = { command, responses, covariates: [], notation };
  for (const role of keyRoles) {
    if (options[role] !== undefined) assignKey(schema, role, table, options[role]);
  }
  if (options.weights !== undefined)
    schema.weights = table.names.require(options.weights, option("weights"));
  for (const role of outcomeRoles) {
    if (options[role] === undefined) continue;
    const found = names.requireList(options[role], role);
    if (found.length !== responses.length) {
      throw badUsage(
        say`${option(role)} names ${count(found.length, "column")} for ${count(responses.length, "response")}. `,
        say`Give one for each, in the order of ${option("y")}.`,
      );
    }
    schema[role] = found;
  }

  const usesModel = !schema.predicted && !schema.lower;
  const categorical = names.requireList(options.categorical ?? [], "categorical");
  const chosen =
    options.x === undefined && command === "multi" && usesModel
      ? otherColumns(table, schema, categorical, options)
      : names.requireList(options.x ?? [], "x");
  const idle = categorical.find((name) => !chosen.includes(name));
  if (idle)
    throw badUsage(
      say`${option("categorical")} names ${quote(idle)}, which is not a covariate. Add it to ${option("x")}.`,
    );
  const keys: Partial<Record<string, string[]>> = schema.keys ?? {};
  for (const role of ["x", ...outcomeRoles, ...traitRoles] as const) {
    const leak = [role === "x" ? chosen : (keys[role] ?? schema[role])]
      .flat()
      .find((name) => name && responses.includes(name));
    if (leak) {
      throw badUsage(
        say`${quote(leak)} is in both ${option("y")} and ${option(role)}, but a response is not known in advance. Remove it from one.`,
      );
    }
  }
  schema.covariates = chosen.map((name) =>
    describeCovariate(frame, name, categorical.includes(name), options),
  );
  return schema;
}

/** Gives a role the column, or the columns, that its option names. */
export function assignKey(schema: Schema, role: KeyRole, table: Table, given: ColumnNames): void {
  const names = keyNames(table, given, role);
  schema[role] = names.join(",");
  if (names.length === 1 && !schema.keys) return;
  schema.keys = { ...schema.keys, [role]: names.length > 1 ? names : undefined };
}

/** Every named column that has no other role and is fit to be a covariate. */
function otherColumns(
  table: Table,
  schema: Schema,
  categorical: string[],
  options: ColumnOptions,
): string[] {
  const taken = new Set([
    schema.id,
    ...Object.values(schema.keys ?? {}).flat(),
    ...schema.responses,
    ...traitRoles.map((role) => schema[role]),
  ]);
  const chosen: string[] = [];
  for (const column of table.columns) {
    if (column.name === "" || taken.has(column.name)) continue;
    const { name } = column;
    const harm = categorical.includes(name) ? undefined : harmOf(column, options);
    const text = `Column ${quote(name)} is not used as a covariate: it ${harm}.`;
    if (!harm) chosen.push(name);
    else if (options.plain) table.note(text);
    else table.warn("left-out-column", text, { column: name });
  }
  // Seeds and models depend on the order of the covariates, which that of the columns must not sway.
  return options.plain ? chosen : chosen.sort();
}
