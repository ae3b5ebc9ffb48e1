import { badData } from "../refusal.js";
import type { Column } from "../table/column.js";
import { isNumeric } from "../table/header.js";
import { looseName } from "../table/names.js";
import { Table } from "../table/table.js";
import type { DateOrder, TimeKind } from "../table/time-text.js";
import { isTime, timesOf } from "../table/times.js";
import { quote } from "../wording.js";

/** Columns that hold one variable at several times. */
export interface Run {
  columns: Column[];
  times: number[];
  kind: TimeKind;
  dateOrder?: DateOrder;
}

/** The name of a curve whose columns are headed by bare times. */
export const bareName = "y";

/** "1.5" and "07:30" are times of the bare curve; "hip_1.5" and "X1.5" are times of hip and X. */
function splitName(name: string): [variable: string, time: string] | undefined {
  const isPoint = (text: string) => isNumeric(text) || isTime(text);
  if (isPoint(name)) return [bareName, name];
  for (const pattern of [/^(.+?)[_ ]+(-?\d.*)$/, /^(.*?\p{L})[.-]?(\d[\d.,]*)$/u]) {
    const [, variable, time] = pattern.exec(name) ?? [];
    if (variable && isPoint(time)) return [variable, time];
  }
  return undefined;
}

/** Groups columns by the variable in their names. A run is read only once it is asked for. */
export function findRuns(columns: readonly Column[]): Map<string, Column[]> {
  const runs = new Map<string, [variable: string, members: Column[]]>();
  for (const column of columns) {
    const [variable] = splitName(column.name) ?? [];
    if (variable === undefined) continue;
    const run = runs.get(looseName(variable)) ?? [variable, []];
    runs.set(looseName(variable), run);
    run[1].push(column);
  }
  return new Map([...runs.values()].filter(([, members]) => members.length > 1));
}

/** Whether all these columns are named for times of one variable. */
export function isOneRun(columns: readonly Column[]): boolean {
  return [...findRuns(columns).values()][0]?.length === columns.length;
}

/** Reads the times in the names of a run, by the rules for a column of times. */
export function readRun(table: Table, columns: Column[], precedent?: DateOrder): Run {
  const header = new Table(`the header of ${table.name}`, table.options, "column");
  const names = header.addColumn("times");
  for (const column of columns) {
    header.addRow([splitName(column.name)?.[1]], table.columns.indexOf(column) + 1);
  }
  const { kind, read, dateOrder } = timesOf(header, names, precedent);
  const times = columns.map((_, index) => read(index));
  const seen = new Map<number, Column>();
  for (const [index, time] of times.entries()) {
    const earlier = seen.get(time);
    if (earlier) {
      throw badData(
        `Columns ${quote(earlier.name)} and ${quote(columns[index].name)} of ${table.name} are the same time. Keep one of them.`,
      );
    }
    seen.set(time, columns[index]);
  }
  return { columns, times, kind, dateOrder };
}
