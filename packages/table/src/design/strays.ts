import { isUsable, type Notice, notice } from "conformal-core/internal";
import { type Column, gap, word } from "../cells/column.js";
import { truthOf } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { outcomeRoles, type Schema } from "../schema.js";
import { isTime } from "../times/times.js";
/**
 * New data with a gap for each cell that cannot be used, such as a word among numbers. `faults` has those that keep a
 * row from being predicted. One among the responses only leaves that outcome unknown.
 */
export function withoutStrays(table: Table, schema: Schema) {
  const { covariates, responses, weights, curves } = schema;
  const numbers = [
    responses,
    ...outcomeRoles.map((role) => schema[role] ?? []),
    weights ?? [],
  ].flat();
  const typed = [...covariates, ...numbers.map((name) => ({ name, kind: "number" }))];
  const faults = new Map<number, Notice>();
  const strays = new Map<Column, string[]>();
  const doubts: Notice[] = [];
  for (const { name, kind } of typed) {
    const column = table.find(name);
    if (!column || kind === "category" || column.holdsLabels) continue;
    const rows = strayRows(column, kind, name === weights ? 0 : -Infinity);
    if (rows.length === 0) continue;
    strays.set(column, [...new Set(rows.map((row) => column.label(row)))]);
    const wanted = name === weights ? "weight" : kind === "number" ? "usable number" : "time";
    const warning = (code: string, row: number, outcome: string) => {
      const value = column.label(row);
      const text = `${table.about(name)} has ${table.show({ row, text: value })}, which is not a ${wanted}, so ${outcome}.`;
      return notice(code, text, { column: name, value });
    };
    const lost = `that ${curves ? "curve" : "row"} is not predicted`;
    if (responses.includes(name)) {
      doubts.push(warning("unread-outcome", rows[0], "any such outcome counts as unknown"));
    } else for (const row of rows) faults.set(row, warning("not-predicted", row, lost));
  }
  if (strays.size === 0) return { table };
  const view = table.view(table.options, strays);
  view.warnings.push(...doubts);
  return { table: view, faults };
}

function strayRows(column: Column, kind: string, least: number): number[] {
  const isStray = column.texts.map((text) =>
    kind === "number" ? truthOf(text) === undefined : !isTime(text),
  );
  return column.rowsWhere((row) => {
    const [cell, value] = [column.kind(row), column.value(row)];
    return cell === word ? isStray[value] : cell < gap && !(isUsable(value) && value >= least);
  });
}
