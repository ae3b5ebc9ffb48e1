import { joined, meanOf, option, say, type Text } from "conformal-core/internal";
import { gap } from "../../cells/column.js";
import { likelyNumbers } from "../../cells/numbers.js";
import { isMonotone } from "../../cells/sequence.js";
import type { Table } from "../../cells/table.js";
import type { ColumnOptions } from "../../schema.js";
import { holdsTimes } from "../../times/times.js";
import { count, list, quote } from "../../wording.js";
import type { Run } from "./columns.js";

/** How many rows and columns are looked at. */
const sampled = 200;

const caseWord =
  /^(?:sample|subject|subj|patient|participant|curve|spectrum|spectra|scan|series|trace|rep|replicate|specimen|animal|mouse|rat|child|boy|girl|well|station|id)$/i;
const axisWord =
  /^(?:t|x|nm|time\w*|wave\w*|freq\w*|lambda|angle|depth|distance|raman\w*|sec\w*|min\w*|hours?|cycle)\b/i;

/** Warns that a wide table may not be laid out as it was read. */
export function doubtLayout(table: Table, responses: Map<string, Run>, options: ColumnOptions) {
  const doubt = (...texts: Text[]) => table.warn("wide-layout", joined(...texts));
  const [[name, run]] = responses;
  if (table.options.transpose === undefined && runsDownward(table, name, run, options)) {
    return doubt(
      `The curves of ${table.name} seem to run down its columns (${quote(run.columns[0].name)}, `,
      say`${quote(run.columns[1].name)} and so on), but each row is read as a curve. If they do, add ${option("transpose")}.`,
    );
  }
  const names = [...responses.keys()];
  const isSplit =
    names.length > 1 &&
    (names.every((name) => /(?:19|20)\d\d/.test(name)) ||
      (names.length > Math.max(3, run.columns.length) && /\d/.test(name)));
  if (options.y !== undefined || !isSplit) return;
  doubt(
    `The columns of ${table.name} are read as ${count(names.length, "response")}: ${list(names.map(quote), 4)}. `,
    say`If they are the times of one curve, list them in order in ${option("y")}; if not, name the responses there.`,
  );
}

function runsDownward(table: Table, name: string, run: Run, { id }: ColumnOptions): boolean {
  if (run.kind !== "number" || run.columns.length < 3 || table.rowCount < 3) return false;
  if (caseWord.test(name)) return true;
  const rows = Array.from({ length: Math.min(table.rowCount, sampled) }, (_, row) => row);
  const [first] = table.columns;
  const isAxis =
    !run.columns.includes(first) &&
    axisWord.test(first.name) &&
    (holdsTimes(first) ||
      isMonotone(rows.map((row) => (first.kind(row) === gap ? Number.NaN : +first.label(row)))));
  const readers = run.columns.slice(0, sampled).map((column) => likelyNumbers(table, column));
  const across = roughness(rows.map((row) => readers.map((read) => read(row))));
  const down = roughness(readers.map((read) => rows.map(read)));
  if (isAxis) return across > 0.5 && (down < 0.5 || id === undefined);
  // Rows that are sorted, or that follow a season, are smooth down the columns too.
  const isLabelled = id !== undefined || (first.name !== "" && first.texts.length > 0);
  const isNumbered =
    run.times.every((time, index) => time === run.times[0] + index) && run.times[0] <= 1;
  return !isLabelled && isNumbered && rows.length >= 10 && across > 0.7 && down < 0.3;
}

/**
 * The squared steps between neighbours, against the spread of each series: von Neumann's ratio, halved.
 * It is near 0 along curves, and near 1 across values in no order.
 */
function roughness(allSeries: number[][]): number {
  let [steps, spread] = [0, 0];
  for (const series of allSeries) {
    const values = series.filter((value) => !Number.isNaN(value));
    const mean = meanOf(values);
    for (const [index, value] of values.entries()) {
      spread += (value - mean) ** 2;
      if (index > 0) steps += (value - values[index - 1]) ** 2;
    }
  }
  return steps / (2 * spread);
}
