import { option, say } from "conformal-core/internal";
import type { Column } from "../../cells/column.js";
import { Names } from "../../cells/names.js";
import { numbersOf } from "../../cells/numbers.js";
import { firstRepeat } from "../../cells/sequence.js";
import type { Table } from "../../cells/table.js";
import { badData } from "../../refusal.js";
import { quote } from "../../wording.js";
import { type Frame, orderOf, rowFrame } from "../frame.js";
import type { Run } from "./columns.js";
/** A case for each row, whose curves lie along `runs` of columns. */
export function wideFrame(
  table: Table,
  id: Column | undefined,
  runs: ReadonlyMap<string, Run>,
  keepOrder: boolean,
): Frame {
  const byRow = rowFrame(table, id);
  const labels = Array.from({ length: table.rowCount }, (_, row) => String(byRow.id(row)));
  const repeat = firstRepeat(labels);
  if (repeat) {
    const [earlier, row] = repeat;
    throw badData(
      `Curve ${quote(labels[row])} is on both ${table.lineWord} ${table.line(earlier)} and ${table.place(row)}. `,
      say`A wide table has one row for each curve; a long one takes ${option("time")} in place of ${option("wide")}.`,
    );
  }
  const rows = keepOrder ? [...labels.keys()] : orderOf(labels);
  const [first] = runs.values();
  return {
    table,
    count: rows.length,
    names: new Names([...new Set([...runs.keys(), ...table.names.all])], table.name),
    id: (index) => byRow.id(rows[index]),
    row: (index) => rows[index],
    rows: (index) => [rows[index]],
    single: (_, read) => (index) => read(rows[index]),
    curves: first && {
      kind: first.kind,
      dateOrder: first.dateOrder,
      timeName: "time",
      points(name, interpret = (column) => numbersOf(table, column)) {
        const run = runs.get(name);
        if (!run) {
          throw badData(
            `${quote(name)} is one column of ${table.name}, but must be a curve, in columns such as ${name}_1 and ${name}_2.`,
          );
        }
        const readers = run.columns.map(interpret);
        return (index, visit) => {
          const row = rows[index];
          for (const [point, read] of readers.entries()) visit(run.times[point], read(row), row);
        };
      },
      varies: (name) => runs.has(name),
    },
  };
}
