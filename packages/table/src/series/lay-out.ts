import { createTable, type Table as Numbers, option, say } from "conformal-core/internal";
import type { Reader } from "../cells/numbers.js";
import { designColumns } from "../design/design.js";
import { limits } from "../limits.js";
import { badData, tooLarge } from "../refusal.js";
import { dayMilliseconds as day } from "../times/time-text.js";
import { count, quote } from "../wording.js";
import type { SeriesPlan } from "./options.js";
import { binAdvice, type Placed, timeText } from "./place.js";

/** The positions of a series' first step, and of the first to come. */
export interface Span {
  start: number;
  end: number;
}

/** From the first value to the last. A series that is nearly all gaps is refused. */
export function spanOf({ timed, calendar: { step }, positions, readings }: Placed): Span {
  const { source, subject } = timed;
  const { plan } = source;
  const isSeen = (reading: number) => source.y.some((read) => !Number.isNaN(read(reading)));
  const [first, last] = [readings.findIndex(isSeen), readings.findLastIndex(isSeen)];
  if (first < 0)
    throw badData(say`${subject} has no value to forecast from. Check ${option("y")}.`);
  const [start, end] = [positions[first], positions[last] + 1];
  const mayBeSparse = plan.bins || (plan.fillsZeros && (step.gap >= day || !step.cycles.length));
  const isLong = (end - start) * source.y.length > limits.rows;
  if (!isLong && (mayBeSparse || end - start <= 5 * (last - first) + 20)) return { start, end };

  let widest = first + 1;
  const jumpAt = (at: number) => positions[at] - positions[at - 1];
  for (let at = widest; at <= last; at++) if (jumpAt(at) > jumpAt(widest)) widest = at;
  const [from, to] = [readings[widest - 1], readings[widest]];
  throw (isLong ? tooLarge : badData)(
    `${subject} has ${count(last - first + 1, "row")} for ${count(end - start, "step")} of ${step.name}. It jumps from `,
    `${timeText(source, from)} to ${timeText(source, to)}, on ${source.table.place(source.rowOf(to))}. `,
    jumpAt(widest) > (end - start) / 2
      ? "Correct that time, or remove the earlier rows."
      : binAdvice(),
    mayBeSparse ? "" : say` If a step with no row was 0, add ${option("absent", "zero")}.`,
  );
}

/**
 * Writes readings into the rows of their steps, from `start` on. A sum with an empty cell in it is
 * not known, so it is a gap. Gives a reading for each step, or -1 where it has none.
 */
function fill(
  into: Numbers,
  readers: readonly Reader[],
  { positions, readings }: Placed,
  start: number,
  aggregate: SeriesPlan["aggregate"],
): Int32Array {
  const { rows, columns, data } = into;
  const sources = new Int32Array(rows).fill(-1);
  for (let from = 0, to = 0; from < positions.length; from = to) {
    while (positions[to] === positions[from]) to++;
    const step = positions[from] - start;
    if (step < 0 || step >= rows) continue;
    sources[step] = readings[to - 1];
    for (let column = 0; column < columns; column++) {
      let [sum, seen, last] = [0, 0, Number.NaN];
      for (let at = from; at < to; at++) {
        const value = readers[column](readings[at]);
        if (Number.isNaN(value)) continue;
        sum += value;
        seen++;
        last = value;
      }
      const total = seen === to - from ? sum : Number.NaN;
      data[step * columns + column] =
        aggregate === "sum" ? total : aggregate === "mean" ? sum / seen : last;
    }
  }
  return sources;
}

/** The values of each step, and the reading that each came from. */
export function valuesOf(placed: Placed, { start, end }: Span) {
  const { y, plan } = placed.timed.source;
  const values = createTable(end - start, y.length);
  values.data.fill(plan.fillsZeros ? 0 : Number.NaN);
  return { values, sources: fill(values, y, placed, start, plan.aggregate), start };
}

export type Laid = ReturnType<typeof valuesOf>;

/** The covariates of each step, and of those to come, which `future` gives before the table's own rows. */
export function covariatesOf(placed: Placed, { start, end }: Span, future?: Placed): Numbers {
  const { source, subject } = placed.timed;
  const { horizon } = source.plan;
  const columns = source.x.length;
  const known = createTable(end - start + horizon, columns);
  known.data.fill(Number.NaN);
  fill(known, source.x, placed, start, "mean");
  const ahead = { rows: horizon, columns, data: known.data.subarray((end - start) * columns) };
  const rows = future ?? placed;
  const coming = rows.timed.source;
  const sources = fill(ahead, coming.x, rows, end, "mean");
  // A holiday among the steps to come has no row, but one after it has.
  const given = new Set(rows.positions.filter((position) => position >= end)).size;
  if (given < horizon || sources.every((reading) => reading < 0)) {
    throw badData(
      say`${subject} has covariates for ${count(sources.filter((at) => at >= 0).length, "step")} to come, and ${option("horizon")} is ${horizon}. `,
      future
        ? `Add rows to ${coming.table.name}.`
        : say`Add rows at its end, with ${option("x")} filled in and the responses empty, or give them in ${option("future")}.`,
    );
  }
  for (const [step, reading] of sources.entries()) {
    if (reading < 0) continue;
    const fault = coming.faultAt(reading) ?? coming.unseenAt?.(reading);
    if (fault) throw fault;
    const column = ahead.data
      .subarray(step * columns, (step + 1) * columns)
      .findIndex(Number.isNaN);
    if (column < 0) continue;
    throw badData(
      `${quote(designColumns(source.schema.covariates)[column].of.name)} is empty on ${coming.table.place(reading)}, a step to come. `,
      say`Fill it in, or leave that column out of ${option("x")}.`,
    );
  }
  return known;
}
