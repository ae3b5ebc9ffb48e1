import type { Rows, Table } from "../../data/table.js";
import { type Span, spansOf } from "../../data/table.js";
import type { Sample } from "./sample.js";

/** On fewer rows, a part of a model's work says too little of the whole, and the whole is quick. */
export const TRIAL_ROWS = 600;
/** A model with this partial correlation would take half a percent off the rival's error. */
const LEAST_CORRELATION = 0.1;

/**
 * Whether a part of a model's work shows that it has nothing to add to the sample's `rival`, in any
 * response or component. `predictions` are out of sample, and count only in `rows`. The measure is
 * their partial correlation with the outcomes, given the rival, and it gets the benefit of one
 * standard error. Unlike a stack's weight, it asks of a half-grown model only that it point the right way.
 */
export function addsNothing({ y, parts, rival }: Sample, predictions: Table, rows: Rows): boolean {
  if (!rival) return false;
  return spansOf(parts).every((span) => {
    const product = (u: Table, v: Table) => comoment(u, v, rows, span);
    const spread = product(rival, rival) || Infinity;
    const partial = (u: Table, v: Table) =>
      product(u, v) - (product(u, rival) * product(v, rival)) / spread;
    const correlation =
      partial(y, predictions) / Math.sqrt(partial(y, y) * partial(predictions, predictions));
    return !(correlation + 1 / Math.sqrt(rows.length) >= LEAST_CORRELATION);
  });
}

/** Σ (u - ū)(v - v̄) over some rows, and over the columns from `start` up to `end`. */
function comoment(u: Table, v: Table, rows: Rows, { start, end }: Span): number {
  let total = 0;
  for (let j = start; j < end; j++) {
    const first = rows[0] * u.columns + j;
    let sumU = 0;
    let sumV = 0;
    for (let i = 0; i < rows.length; i++) {
      const a = u.data[rows[i] * u.columns + j] - u.data[first];
      const b = v.data[rows[i] * u.columns + j] - v.data[first];
      sumU += a;
      sumV += b;
      total += a * b;
    }
    total -= (sumU * sumV) / rows.length;
  }
  return total;
}
