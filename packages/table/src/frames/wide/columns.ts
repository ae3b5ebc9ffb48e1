import type { Column } from "../../cells/column.js";
import { numberIn } from "../../cells/number-text.js";
import { firstRepeat, isMonotone } from "../../cells/sequence.js";
import { Table } from "../../cells/table.js";
import { badData } from "../../refusal.js";
import { axisOf } from "../../times/axis.js";
import type { Axis } from "../../times/spelling.js";
import type { DateOrder } from "../../times/time-text.js";
import { quote } from "../../wording.js";
import type { Point } from "./names.js";
/** Columns that hold one variable at several times. */
export interface Run extends Axis {
  columns: Column[];
}

/** Reads the times in the names of a run, by the rules for a column of times. */
export function readRun(table: Table, points: Point[], precedent?: DateOrder): Run {
  const options = { ...table.options, na: [], labels: new Set<string>() };
  const header = new Table(`the header of ${table.name}`, options, "column");
  const names = header.addColumn("times");
  const positions = new Map(table.columns.map((column, index) => [column, index + 1]));
  for (const { column, time } of withSigns(table, points)) {
    header.addRow([time], positions.get(column) ?? 0);
  }
  const { kind, read, dateOrder } = axisOf(header, names, precedent);
  const columns = points.map(({ column }) => column);
  const times = columns.map((_, index) => read(index));
  const same = firstRepeat(times)?.map((index) => quote(columns[index].name));
  if (same)
    throw badData(
      `Columns ${same.join(" and ")} of ${table.name} are the same time. Keep one of them.`,
    );
  return { columns, times, kind, dateOrder };
}

/**
 * In "t-2" the dash may be a minus, and R turns -20 into "X.20". It is one if that puts the columns
 * in order, and if other names do without it or the names are R's.
 */
function withSigns(table: Table, points: Point[]): Point[] {
  const hasSign = ({ column, time }: Point) =>
    /\p{L}[.-]$/u.test(column.name.slice(0, -time.length));
  const marked = points.filter(hasSign);
  const timesOf = (some: Point[]) => some.map(({ time }) => numberIn(time) ?? Number.NaN);
  if (marked.length === 0 || timesOf(points).some(Number.isNaN)) return points;
  const signed = points.map((point) =>
    hasSign(point) ? { ...point, time: `-${point.time}` } : point,
  );
  const times = timesOf(signed);
  const isRising = isMonotone(times) && times[0] < times[1];
  if (marked.length === points.length) {
    return points[0].column.name.startsWith("X.") && isRising ? signed : points;
  }
  if (isRising || (isMonotone(times) && !isMonotone(timesOf(points)))) return signed;
  table.warn(
    "signed-time",
    `${table.about(marked[0].column.name)} is read as time ${marked[0].time}. ` +
      `If it stands for -${marked[0].time}, name it so (in R, read with check.names = FALSE).`,
  );
  return points;
}
