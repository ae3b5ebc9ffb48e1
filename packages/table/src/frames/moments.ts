import { type Column, gap } from "../cells/column.js";
import { asValues, type Reader } from "../cells/numbers.js";
import type { Table } from "../cells/table.js";
import { badData } from "../refusal.js";
import { quote } from "../wording.js";

/** The row that a curve has at one time, or its several: a dose and a sample, or a sample of each response. */
type Moment = number | number[];

interface Clock {
  /** What the times are called. */
  name: string;
  timeAt: Reader;
  show(time: number): string | number;
  /** Of a curve. */
  label(index: number): string;
}

/**
 * The moments of each curve in the order of time. Rows may share a time as long as no two of them
 * hold the same response.
 */
export function momentsOf(
  table: Table,
  rowsOf: readonly number[][],
  responses: readonly Column[],
  { name, timeAt, show, label }: Clock,
) {
  const measured = responses.map(asValues);
  const isVisit = (row: number) => measured.some((column) => column.kind(row) !== gap);
  const twice = (index: number, [first, second]: number[], advice: string) =>
    badData(
      `Curve ${quote(label(index))} has ${name} ${show(timeAt(first))} twice, on ` +
        `${table.lineWord} ${table.line(first)} and ${table.place(second)}${advice}`,
    );

  const moments = rowsOf.map((rows, index): readonly Moment[] => {
    if (rows.every((row, at) => timeAt(row) > (at > 0 ? timeAt(rows[at - 1]) : -Infinity)))
      return rows;
    const byTime = new Map<number, Moment>();
    for (const row of rows) {
      const time = timeAt(row);
      if (Number.isNaN(time)) {
        throw badData(
          `Curve ${quote(label(index))} has no ${name} on ${table.place(row)}. Fill it in.`,
        );
      }
      const earlier = byTime.get(time);
      if (earlier === undefined) byTime.set(time, row);
      else if (typeof earlier === "number") byTime.set(time, [earlier, row]);
      else earlier.push(row);
    }
    const inOrder = [...byTime].sort(([a], [b]) => a - b).map(([, moment]) => moment);
    for (const moment of inOrder) {
      for (const column of typeof moment === "number" ? [] : measured) {
        const filled = (moment as number[]).filter((row) => column.kind(row) !== gap);
        if (filled.length < 2) continue;
        const advice = `. Keep one of them, or leave ${quote(column.name)} empty in a row that is no measurement.`;
        throw twice(index, filled, advice);
      }
    }
    return inOrder;
  });

  /** The row that has a column's value at a moment. A visit's own comes before that of another row. */
  function rowFor(moment: Moment, column: Column, read: Reader, index: number): number {
    if (typeof moment === "number") return moment;
    const filled = moment.filter((row) => !Number.isNaN(read(row)));
    const [first = moment[0], ...others] = filled.some(isVisit) ? filled.filter(isVisit) : filled;
    const other = others.find((row) => read(row) !== read(first));
    if (other === undefined) return first;
    throw twice(
      index,
      [first, other],
      `, with two values of ${quote(column.name)}. Keep one of them.`,
    );
  }
  return { moments, rowFor };
}
