import { createTable, spansOf, type Table } from "../../data/table.js";

/**
 * Smooths each row along each of its curves, with a two-sided exponential kernel whose standard
 * deviation is `bandwidth` of the curve's length. A response of one point stays as it is.
 */
export function smoothAlong(table: Table, parts: readonly number[], bandwidth: number): Table {
  if (bandwidth === 0 || parts.length === table.columns) return table;
  const { rows, columns, data } = table;
  const smooth = createTable(rows, columns);
  for (const { start, length } of spansOf(parts)) {
    const decay = Math.exp(-Math.SQRT2 / (bandwidth * length));
    const mass = new Float64Array(length);
    addSums(new Float64Array(length).fill(1), mass, 0, length, decay);
    for (let at = start; at < data.length; at += columns) {
      addSums(data, smooth.data, at, length, decay);
      for (let t = 0; t < length; t++) smooth.data[at + t] /= mass[t];
    }
  }
  return smooth;
}

/** target[t] += Σ decay^|t - s| values[s], in one pass each way. */
function addSums(
  values: Float64Array,
  target: Float64Array,
  at: number,
  length: number,
  decay: number,
) {
  for (let t = at, sum = 0; t < at + length; t++) {
    sum = decay * sum + values[t];
    target[t] += sum;
  }
  for (let t = at + length - 1, sum = 0; t >= at; t--) {
    target[t] += decay * sum;
    sum = decay * sum + values[t];
  }
}
