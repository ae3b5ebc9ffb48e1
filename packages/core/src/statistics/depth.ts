import { type Rows, rowRange, spansOf, type Table } from "../data/table.js";
import { momentsOf } from "./moments.js";
import { selectKth } from "./select.js";

/** A coordinate whose spread is below this share of its mean varies by rounding alone. */
const FLAT = 1e-13;

export interface Bounds {
  lower: number[];
  upper: number[];
}

/** Each point's largest absolute standardised coordinate. Its depth is 1 over that. */
export function outlyingness(points: Table): Float64Array {
  const { rows, columns, data } = points;
  const { mean, sd } = momentsOf(points);
  const weight = sd.map((spread, j) => (spread > FLAT * Math.abs(mean[j]) ? 1 / spread : 0));
  const distances = new Float64Array(rows);
  for (let i = 0; i < rows; i++) {
    let largest = 0;
    for (let j = 0; j < columns; j++) {
      const distance = Math.abs(data[i * columns + j] - mean[j]) * weight[j];
      if (distance > largest) largest = distance;
    }
    distances[i] = largest;
  }
  return distances;
}

/** The extended quantile: the `keep` deepest points, in their own order. Ties go by index. */
export function deepestRows(points: Table, keep: number): Rows {
  const distances = outlyingness(points);
  const cut = selectKth(distances.slice(), keep);
  let tiesLeft = distances.reduce((left, distance) => left - (distance < cut ? 1 : 0), keep);
  return rowRange(0, points.rows).filter(
    (i) => distances[i] < cut || (distances[i] === cut && tiesLeft-- > 0),
  );
}

/** The axis-aligned bounding box of the given points. */
export function boundsOf({ columns, data }: Table, rows: Rows): Bounds {
  const lower = new Array<number>(columns).fill(Infinity);
  const upper = new Array<number>(columns).fill(-Infinity);
  for (const row of rows) {
    for (let j = 0; j < columns; j++) {
      const value = data[row * columns + j];
      if (value < lower[j]) lower[j] = value;
      if (value > upper[j]) upper[j] = value;
    }
  }
  return { lower, upper };
}

export type Range = readonly [low: number, high: number];

/** The range of each part over all its columns, gaps aside. One with no value has low above high. */
export function partRanges(table: Table, lengths: readonly number[]): Range[] {
  const { lower, upper } = boundsOf(table, rowRange(0, table.rows));
  return spansOf(lengths).map(({ start, end }) => [
    lower.slice(start, end).reduce((a, b) => Math.min(a, b)),
    upper.slice(start, end).reduce((a, b) => Math.max(a, b)),
  ]);
}
