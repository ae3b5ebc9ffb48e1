import {
  copyWarnings,
  createTable,
  distinctRows,
  isRowSource,
  type Notice,
  sum,
} from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import type { Variable } from "../cases/variable.js";
import { listOf } from "../design/design.js";
import type { Schema } from "../schema.js";
import { byLevel } from "./fingerprints.js";
import type { Step } from "./plan.js";
/**
 * Looks for rows that a join has copied before the schema is learnt, since a learnt coding can give
 * copies different numbers and so hide them from the method. `auto` leaves them out; the rest warn.
 */
export function screenCopies(
  schema: Schema,
  { method }: Step,
  all: Cases,
): { cases: Cases; warnings: Notice[] } {
  const { covariates, curves, learnt } = schema;
  if (!learnt || curves?.irregular || covariates.every(({ kind }) => kind === "number"))
    return { cases: all, warnings: [] };
  const x = { ...flatTable(all, byLevel(schema, all)), blocks: 1 };
  const [y, { groups }] = [flatTable(all, all.variables.y), all.traits()];
  if (method !== "auto") return { cases: all, warnings: copyWarnings(x, y, groups, all.noun) };
  const { rows, warnings } = distinctRows(x, y, groups);
  return { cases: all.select(rows), warnings };
}

function flatTable(cases: Cases, variables: Variable[]) {
  const rows = cases.noun === "row" && cases.rows(variables);
  const copy = isRowSource(rows) && rows.toTable(undefined, true);
  if (copy) return copy;
  const widths = variables.map(({ curve }) => curve?.grid.length ?? 1);
  const table = createTable(cases.count, sum(widths));
  for (let index = 0, at = 0; index < cases.count; index++) {
    for (const [column, value] of cases.values(variables, index).entries()) {
      table.data.set(listOf(value), at);
      at += widths[column];
    }
  }
  return table;
}
