import { createTable, type Table } from "../../data/table.js";
import { addCrossProducts, paddedWidth } from "../least-squares/cross-products.js";
import { addScaled, dot } from "../least-squares/vectors.js";

/**
 * LLᵀ = S + ridge × I, for a symmetric S that is positive semi-definite. It works on four rows at a
 * time, which makes it many times quicker than ml-matrix on the hundreds of rows of a kernel.
 */
export class Cholesky {
  readonly size: number;
  readonly #lower: Float64Array;

  /** Reads only the lower triangle of `matrix`. */
  constructor(matrix: Table, ridge: number) {
    const size = matrix.rows;
    const lower = matrix.data.slice();
    this.size = size;
    this.#lower = lower;
    for (let first = 0; first < size; first += 4) {
      const end = Math.min(size, first + 4);
      this.#forward(lower, first, end, 0, first);
      for (let i = first; i < end; i++) {
        this.#forwardOne(lower, i * size, 0, first, i);
        const pivot = lower[i * size + i] + ridge - dot(lower, i * size, lower, i * size, i);
        // No pivot is below the ridge but for rounding.
        lower[i * size + i] = Math.sqrt(Math.max(pivot, ridge, Number.MIN_VALUE));
      }
    }
  }

  /** Replaces each row b by L⁻¹b. */
  whiten(rows: Table): Table {
    for (let first = 0; first < rows.rows; first += 4) {
      this.#forward(rows.data, first, Math.min(rows.rows, first + 4), 0, this.size);
    }
    return rows;
  }

  /** Replaces each row b by (LLᵀ)⁻¹b. */
  solve(rows: Table): Table {
    const { size } = this;
    const { data } = this.whiten(rows);
    for (let at = 0; at < data.length; at += size) {
      for (let j = size - 1; j >= 0; j--) {
        data[at + j] /= this.#lower[j * size + j];
        addScaled(data, at, -data[at + j], this.#lower, j * size, j);
      }
    }
    return rows;
  }

  /** The rows of L⁻ᵀ, whose inner products are the entries of (LLᵀ)⁻¹. */
  inverseRoot(): Table {
    const { size } = this;
    const root = createTable(size, size);
    for (let i = 0; i < size; i++) root.data[i * size + i] = 1;
    for (let first = 0; first < size; first += 4) {
      this.#forward(root.data, first, Math.min(size, first + 4), first, size);
    }
    return root;
  }

  /** Forward substitution for entries `from` up to `to` of up to four rows that are 0 before. */
  #forward(b: Float64Array, first: number, end: number, from: number, to: number): void {
    const { size } = this;
    const lower = this.#lower;
    let j = from;
    const b0 = first * size;
    const b1 = b0 + size;
    const b2 = b1 + size;
    const b3 = b2 + size;
    for (; end - first === 4 && j + 1 < to; j += 2) {
      const upper = j * size;
      const under = upper + size;
      let s0 = 0;
      let s1 = 0;
      let s2 = 0;
      let s3 = 0;
      let t0 = 0;
      let t1 = 0;
      let t2 = 0;
      let t3 = 0;
      for (let k = from; k < j; k++) {
        const u = lower[(upper + k) | 0];
        const v = lower[(under + k) | 0];
        const w0 = b[(b0 + k) | 0];
        const w1 = b[(b1 + k) | 0];
        const w2 = b[(b2 + k) | 0];
        const w3 = b[(b3 + k) | 0];
        s0 += u * w0;
        s1 += u * w1;
        s2 += u * w2;
        s3 += u * w3;
        t0 += v * w0;
        t1 += v * w1;
        t2 += v * w2;
        t3 += v * w3;
      }
      this.#settle(b, b0, j, s0, t0);
      this.#settle(b, b1, j, s1, t1);
      this.#settle(b, b2, j, s2, t2);
      this.#settle(b, b3, j, s3, t3);
    }
    for (let i = first; i < end; i++) this.#forwardOne(b, i * size, from, j, to);
  }

  /** Finishes entries j and j + 1 of a row, given their sums over the entries before j. */
  #settle(b: Float64Array, at: number, j: number, sum: number, nextSum: number): void {
    const lower = this.#lower;
    const corner = (j + 1) * this.size + j;
    const value = (b[at + j] - sum) / lower[corner - this.size];
    b[at + j] = value;
    b[at + j + 1] = (b[at + j + 1] - nextSum - value * lower[corner]) / lower[corner + 1];
  }

  #forwardOne(b: Float64Array, at: number, from: number, start: number, to: number): void {
    const { size } = this;
    for (let j = start; j < to; j++) {
      const sum = dot(b, at + from, this.#lower, j * size + from, j - from);
      b[at + j] = (b[at + j] - sum) / this.#lower[j * size + j];
    }
  }
}

/** The inner product of each row with each. */
export function gramOf({ rows, columns, data }: Table): Table {
  const width = paddedWidth(rows);
  const padded = new Float64Array(width * columns);
  padded.set(data);
  const sums = new Float64Array(width * width);
  addCrossProducts(padded, columns, columns, width, sums);
  const gram = createTable(rows, rows);
  for (let i = 0; i < rows; i++) {
    for (let k = i; k < rows; k++) {
      gram.data[i * rows + k] = sums[i * width + k];
      gram.data[k * rows + i] = sums[i * width + k];
    }
  }
  return gram;
}
