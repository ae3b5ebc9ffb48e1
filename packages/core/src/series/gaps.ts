// A regression cannot take a gap, so it gets a stand-in that was known at the time. No band and no
// error is ever judged against one.
import { createTable, rowOf, type Table } from "../data/table.js";

type Smoothed = { first: number; centres: Table };

/** The responses `from` up to `to` as columns. A gap takes the smoothers' prediction of its step. */
export function filledResponses(responses: Table, from: number, to: number, smoothed: Smoothed) {
  const horizon = smoothed.centres.columns / responses.rows;
  const steps = responses.columns;
  const values = createTable(steps, to - from);
  const gapsBefore = new Int32Array(steps + 1);
  for (let c = from; c < to; c++) {
    const y = rowOf(responses, c);
    let latest = y.find((value) => !Number.isNaN(value)) as number;
    for (let t = 0, gaps = 0; t < steps; t++) {
      const row = t - smoothed.first;
      if (!Number.isNaN(y[t])) latest = y[t];
      else if (row >= 0)
        latest = smoothed.centres.data[row * smoothed.centres.columns + c * horizon];
      gaps += Number(Number.isNaN(y[t]));
      gapsBefore[t + 1] += gaps;
      values.data[t * values.columns + c - from] = latest;
    }
  }
  const isSeen = (t: number) =>
    2 * (gapsBefore[t + horizon] - gapsBefore[t]) < horizon * values.columns;
  return { values, isSeen };
}

const RECENT_VALUES = 10;

/**
 * The covariates for a fit that may see their first `seen` rows. A gap takes the running mean of the
 * values before it, or else the first value. A covariate that has none yet is 0 throughout.
 */
export function filledCovariates(table: Table, seen: number): Table {
  if (!table.data.includes(Number.NaN)) return table;
  const { columns } = table;
  const data = table.data.slice();
  for (let c = 0; c < columns; c++) {
    const first = data.findIndex((value, at) => at % columns === c && !Number.isNaN(value));
    const isSeen = first >= 0 && first < seen * columns;
    let mean = isSeen ? data[first] : 0;
    for (let at = c, count = 0; at < data.length; at += columns) {
      if (!isSeen || Number.isNaN(data[at])) data[at] = mean;
      else mean += (data[at] - mean) / Math.min(++count, RECENT_VALUES);
    }
  }
  return { ...table, data };
}
