import { createTable, mapTable, pickRows, rowOf, spansOf, type Table } from "../../data/table.js";
import { addScaled, dot, project } from "../../linear/vectors.js";
import { momentsOf } from "../../statistics/moments.js";
import { Twister } from "../../statistics/random.js";
import { thinRows } from "./sample.js";

const ITERATIONS = 6;
const MOST_ROWS = 1000;

/**
 * The leading principal axes of centred rows, one in each row of the result, by subspace iteration.
 * There are fewer than `count` where the rows span less.
 */
export function principalAxes(centred: Table, count: number): Table {
  const { rows, columns, data } = pickRows(centred, thinRows(centred.rows, MOST_ROWS));
  const random = new Twister(1);
  const blank = createTable(Math.min(count, rows, columns), columns);
  let axes = mapTable(blank, () => random.uniform() - 0.5);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const next = createTable(axes.rows, columns);
    for (let i = 0; i < rows; i++) {
      for (let k = 0; k < axes.rows; k++) {
        const score = dot(data, i * columns, axes.data, k * columns, columns);
        addScaled(next.data, k * columns, score, data, i * columns, columns);
      }
    }
    axes = orthonormal(next);
  }
  return axes;
}

/** Gram-Schmidt, in place. It drops a row that those before it all but span. */
function orthonormal(table: Table): Table {
  const { columns, data } = table;
  let kept = 0;
  for (let k = 0; k < table.rows; k++) {
    const row = rowOf(table, k);
    const before = dot(row, 0, row, 0, columns);
    for (let a = 0; a < kept; a++) {
      addScaled(row, 0, -dot(row, 0, data, a * columns, columns), data, a * columns, columns);
    }
    const squares = dot(row, 0, row, 0, columns);
    if (!(squares > 1e-20 * before)) continue;
    const unit = row.map((value) => value / Math.sqrt(squares));
    data.set(unit, kept++ * columns);
  }
  return { rows: kept, columns, data: data.slice(0, kept * columns) };
}

/** Maps a value v of column j to (v - mean[j]) / scale[j]. */
export interface Scaling {
  readonly mean: Float64Array;
  readonly scale: Float64Array;
}

/** The columns of each of the `parts` share one standard deviation. A constant part has scale 1. */
export function scalingOf(table: Table, parts?: readonly number[]): Scaling {
  const { mean, sd } = momentsOf(table);
  for (const { start, end, length } of spansOf(parts ?? new Array(table.columns).fill(1))) {
    const pooled = Math.sqrt(dot(sd, start, sd, start, length) / length);
    const isRounding = pooled <= 8 * Number.EPSILON * Math.abs(mean[start]);
    sd.fill(isRounding ? 1 : pooled, start, end);
  }
  return { mean, scale: sd };
}

export function standardize({ rows, columns, data }: Table, { mean, scale }: Scaling): Table {
  const scaled = createTable(rows, columns);
  for (let i = 0, at = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, at++) scaled.data[at] = (data[at] - mean[j]) / scale[j];
  }
  return scaled;
}

/** To single precision, so that a change of units, which moves the last bits, moves no tree's cut. */
export function rounded(table: Table): Table {
  return { ...table, data: new Float64Array(new Float32Array(table.data)) };
}

/** Responses in few, comparable columns: standardised and, if many, as principal components. */
export interface Compression extends Scaling {
  readonly axes?: Table;
}

export function compress(y: Table, parts: readonly number[], most: number) {
  const scaling = scalingOf(y, parts);
  const axes = y.columns > most ? principalAxes(standardize(y, scaling), most) : undefined;
  const compression: Compression = { ...scaling, axes };
  return { compression, targets: toTargets(y, compression) };
}

export function toTargets(y: Table, compression: Compression): Table {
  const scaled = standardize(y, compression);
  return rounded(compression.axes ? project(scaled, compression.axes) : scaled);
}

export function expand(targets: Table, { mean, scale, axes }: Compression): Table {
  const size = mean.length;
  const y = createTable(targets.rows, size);
  if (!axes) y.data.set(targets.data);
  for (let i = 0; i < y.rows; i++) {
    for (let k = 0; axes && k < axes.rows; k++) {
      addScaled(y.data, i * size, targets.data[i * axes.rows + k], axes.data, k * size, size);
    }
    for (let j = 0; j < size; j++) y.data[i * size + j] = mean[j] + scale[j] * y.data[i * size + j];
  }
  return y;
}
