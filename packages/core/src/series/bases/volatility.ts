import { createTable, type Table } from "../../data/table.js";
import type { Subject } from "../subject.js";

/** An error counts for so many usual ones at most. */
const CAP = 4;
/** The share of a slower mean, which keeps a quiet spell from closing the band. */
const STEADY = 0.5;
/** The quicker mean follows so many errors, or two horizons. The first ten only set the unit. */
const [MEMORY, FIRST] = [30, 10];

/**
 * For each rolled origin and response: the recent size of the errors one step ahead, as a multiple of
 * its first value. These errors arrive at once, while a path takes a horizon to be judged, so a band
 * that is scaled by them follows a change in the noise much sooner than its radius could.
 */
export function volatilityOf({ centres, admitted, horizon, steps, responses }: Subject): Table {
  const { first, centres: predicted } = centres.rolled ?? { first: steps + 1 };
  const table = createTable(steps + 1 - first, responses);
  const memory = Math.max(MEMORY, 2 * horizon);
  for (let c = 0; predicted && c < responses; c++) {
    let [recent, steady, unit, count] = [0, 0, 0, 0];
    for (let i = 0; i < table.rows; i++) {
      const usual = (1 - STEADY) * recent + STEADY * steady;
      if (count >= FIRST) unit ||= usual;
      table.data[i * responses + c] = unit > 0 ? Math.max(usual / unit, 1e-9) : 1;
      const value =
        first + i < steps ? admitted.history.responses.data[c * steps + first + i] : Number.NaN;
      const size = Math.abs(value - predicted.data[i * predicted.columns + c * horizon]);
      // An error that is only rounding says nothing of the noise.
      if (!(size > 1e-9 * Math.abs(value))) continue;
      const capped = count > 0 ? Math.min(size, CAP * usual) : size;
      count++;
      recent += (capped - recent) / Math.min(count, memory);
      steady += (capped - steady) / Math.min(count, 5 * memory);
    }
  }
  return table;
}
