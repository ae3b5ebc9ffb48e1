import { createTable, mapTable, type Table } from "../../data/table.js";
import { gramOf } from "../../linear/cross-products.js";

/** The variance of the constant term, beside 1 for the Matérn term. It lets a cell have its own level. */
export const CONSTANT_VARIANCE = 1;

/** The Matérn 3/2 kernel at distance d, given e⁻ᵈ. */
function matern(distance: number, decay = Math.exp(-distance)): number {
  return (1 + distance) * decay;
}

/** The kernel between all rows of `points`, and e⁻ᵈ below the diagonal, for its derivatives. */
export function kernelOf(points: Table): { kernel: Table; decay: Table } {
  const { rows } = points;
  const decay = gramOf(points);
  const kernel = createTable(rows, rows);
  fromProducts(decay.data, kernel.data, rows);
  return { kernel, decay };
}

/** Turns the inner products below the diagonal of `data` into e⁻ᵈ, and writes the kernel there. */
function fromProducts(data: Float64Array, kernel: Float64Array, rows: number): void {
  for (let i = 0; i < rows; i++) {
    for (let k = 0; k < i; k++) {
      const squared = data[i * rows + i] + data[k * rows + k] - 2 * data[i * rows + k];
      const distance = Math.sqrt(Math.max(0, squared));
      data[i * rows + k] = Math.exp(-distance);
      kernel[i * rows + k] = CONSTANT_VARIANCE + matern(distance, data[i * rows + k]);
    }
    kernel[i * rows + i] = CONSTANT_VARIANCE + matern(0);
  }
}

/** Writes the kernel between each of `points` and the row that starts at `x[start]`. */
export function writeKernel(
  kernel: Float64Array,
  x: Float64Array,
  start: number,
  { rows, columns, data }: Table,
  constantVariance: number,
): void {
  for (let k = 0; k < rows; k++) {
    let squared = 0;
    for (let a = 0; a < columns; a++) {
      const difference = x[start + a] - data[k * columns + a];
      squared += difference * difference;
    }
    kernel[k] = constantVariance + matern(Math.sqrt(squared));
  }
}

/** Multiplies each column by its weight: the inverse of its length scale. */
export function weigh(x: Table, weights: Float64Array): Table {
  return mapTable(x, (value, a) => value * weights[a]);
}
