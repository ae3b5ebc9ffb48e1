import { type Notice, notice } from "conformal-core/internal";
import { type Column, type Example, word } from "../cells/column.js";
import { truthOf } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { outcomeRoles, type Schema } from "../schema.js";
import { isTime } from "../times/times.js";
import { quote } from "../wording.js";
/**
 * New data with a gap for each word among its numbers or times. `faults` has the words that keep a
 * row from being predicted. One among the responses only leaves that outcome unknown.
 */
export function withoutStrays(table: Table, schema: Schema) {
  const { covariates, responses, weights, curves } = schema;
  const numbers = [
    ...responses,
    ...outcomeRoles.flatMap((role) => schema[role] ?? []),
    ...(weights ? [weights] : []),
  ];
  const faults = new Map<number, Notice>();
  const strays = new Map<Column, string[]>();
  const doubts: Notice[] = [];
  for (const { name, kind } of [
    ...covariates,
    ...numbers.map((name) => ({ name, kind: "number" })),
  ]) {
    const column = table.column(table.names.find(name) ?? name);
    if (!column || kind === "category" || column.holdsLabels) continue;
    const isStray = column.texts.map((text) =>
      kind === "number" ? truthOf(text) === undefined : !isTime(text),
    );
    const texts = column.texts.filter((_, code) => isStray[code]);
    if (texts.length === 0) continue;
    strays.set(column, texts);
    const finding = (example: Example) =>
      `Column ${quote(name)} of ${table.name} has ${table.show(example)}, which is not a ${kind === "number" ? kind : "time"}`;
    if (responses.includes(name)) {
      const text = `${finding(column.exampleOf(texts[0]))}. Any such outcome counts as unknown.`;
      doubts.push(notice("unread-outcome", text, { column: name, value: texts[0] }));
      continue;
    }
    for (let row = 0; row < column.length; row++) {
      if (column.kind(row) !== word || !isStray[column.value(row)]) continue;
      const value = column.label(row);
      const text = `${finding({ row, text: value })}, so that ${curves ? "curve" : "row"} is not predicted.`;
      faults.set(row, notice("not-predicted", text, { column: name, value }));
    }
  }
  if (strays.size === 0) return { table };
  const view = table.view(table.options, strays);
  view.warnings.push(...doubts);
  return { table: view, faults };
}
