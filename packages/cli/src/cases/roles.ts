import type { Table } from "conformal-table/internal";
import { badUsage, count, flagOf, quote, tableMark } from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { describeCovariate, unfitness } from "./covariates.js";
import type { Frame } from "./frame.js";
import { type KeyRole, keyNames, keyRoles } from "./keys.js";
import { type Layout, outcomeRoles, type TwinName, traitRoles } from "./layout.js";

/** Gives each column its role, from the flags. `responses` are settled by the table's shape. */
export function assignRoles(
  command: TwinName,
  frame: Frame,
  responses: string[],
  flags: Flags,
): Layout {
  const { table, names } = frame;
  if (responses.length === 0) throw badUsage("--y is empty. Name the columns to predict.");
  const notation = { delimiter: table.delimiter, decimal: tableMark(table), na: flags.na };
  const layout: Layout = { command, responses, covariates: [], notation };
  for (const role of keyRoles) {
    if (flags[role] !== undefined) assignKey(layout, role, table, flags[role]);
  }
  if (flags.weights !== undefined) layout.weights = table.names.require(flags.weights, "--weights");
  for (const role of outcomeRoles) {
    if (flags[role] === undefined) continue;
    const found = names.requireList(flags[role], flagOf(role));
    if (found.length !== responses.length) {
      throw badUsage(
        `${flagOf(role)} names ${count(found.length, "column")} for ${count(responses.length, "response")}. ` +
          "Give one for each, in the order of --y.",
      );
    }
    layout[role] = found;
  }

  const usesModel = !layout.predicted && !layout.lower;
  const categorical = names.requireList(flags.categorical ?? "", "--categorical");
  const chosen =
    flags.x === undefined && command === "multi" && usesModel
      ? otherColumns(table, layout, categorical)
      : names.requireList(flags.x ?? "", "--x");
  const idle = categorical.find((name) => !chosen.includes(name));
  if (idle)
    throw badUsage(`--categorical names ${quote(idle)}, which is not a covariate. Add it to --x.`);
  const keys: Partial<Record<string, string[]>> = layout.keys ?? {};
  for (const role of ["x", ...outcomeRoles, ...traitRoles] as const) {
    const leak = [role === "x" ? chosen : (keys[role] ?? layout[role])]
      .flat()
      .find((name) => name && responses.includes(name));
    if (leak) {
      throw badUsage(
        `${quote(leak)} is in both --y and ${flagOf(role)}, but a response is not known in advance. Remove it from one.`,
      );
    }
  }
  layout.covariates = chosen.map((name) =>
    describeCovariate(frame, name, categorical.includes(name)),
  );
  return layout;
}

/** Gives a role the column, or the columns, that its flag names. */
export function assignKey(layout: Layout, role: KeyRole, table: Table, text: string): void {
  const names = keyNames(table, text, flagOf(role));
  layout[role] = names.join(",");
  if (names.length === 1 && !layout.keys) return;
  layout.keys = { ...layout.keys, [role]: names.length > 1 ? names : undefined };
}

/** Every named column that has no other role and is fit to be a covariate. */
function otherColumns(table: Table, layout: Layout, categorical: string[]): string[] {
  const taken = new Set([
    layout.id,
    ...Object.values(layout.keys ?? {}).flat(),
    ...layout.responses,
    ...traitRoles.map((role) => layout[role]),
  ]);
  const chosen: string[] = [];
  for (const column of table.columns) {
    if (column.name === "" || taken.has(column.name)) continue;
    const fault = categorical.includes(column.name) ? undefined : unfitness(column);
    if (fault) log(`Column ${quote(column.name)} is not used as a covariate: it ${fault}.`);
    else chosen.push(column.name);
  }
  return chosen;
}
