import type { Table } from "../../../data/table.js";
import { grouped, someColumns } from "../../../data/wording.js";
import { option, say } from "../../../message.js";
import { pickColumns } from "../../../models/features/columns.js";
import type { Metric } from "../../../scores/metric.js";
import { isPinned } from "../../../scores/pinning.js";
import { type Notes, notice } from "../../../warning.js";

const FEW_ROWS = 500;
/** A response is taken for a count if two rows tie in it more often than this, as at a Poisson mean below 50. */
const TIED_PAIRS = 0.04;

/** Where a mixture is unlikely to beat an ellipsoid. `y` holds the training rows, of `rows` in all. */
export function densityNotes(y: Table, rows: number, metric: Metric): Notes {
  const columns = Array.from({ length: y.columns }, (_, j) => j);
  const named = option("score", metric.score);
  const constant = columns.filter((j) => isPinned(metric, j));
  if (constant.length > 0) {
    const text = say`The training rows are constant in ${someColumns("y", constant)}, which leaves
      ${named} no density to learn. Regions are those of ${option("score", "mahalanobis")}.`;
    return { constant: notice("no-density", text) };
  }
  const notes: Notes = {};
  const advice = say`Coverage holds, but ${option("score", "mahalanobis")} may give smaller regions.`;
  const tied = columns.filter((j) => tiedShare(pickColumns(y, j, 1).data) > TIED_PAIRS);
  if (tied.length > 0) {
    const text = say`${named} is for continuous responses, and many rows share a value of
      ${someColumns("y", tied)}, as with counts. ${advice}`;
    notes.tied = notice("density-of-counts", text, { count: tied.length });
  }
  if (rows < FEW_ROWS) {
    const text = say`${named} needs about ${FEW_ROWS} rows to learn a shape, and has ${grouped(rows)}. ${advice}`;
    notes.few = notice("density-of-few-rows", text, { count: rows, needed: FEW_ROWS });
  }
  return notes;
}

/** The share of pairs of values that are equal. It sorts them. */
function tiedShare(values: Float64Array): number {
  values.sort();
  let pairs = 0;
  for (let i = 1, run = 0; i < values.length; i++) {
    run = values[i] === values[i - 1] ? run + 1 : 0;
    pairs += run;
  }
  return (2 * pairs) / values.length / (values.length - 1);
}
