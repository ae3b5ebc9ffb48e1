import { createTable, rowOf, type Table } from "../data/table.js";
import { multiplyTile, tile } from "./cross-products.js";
import { factorRow, substitute } from "./triangular.js";
import { addScaled, dot } from "./vectors.js";

/**
 * The factor L of a positive definite matrix M = LLᵀ, which follows changes to M in O(size²). It works
 * on four rows at a time, which is several times quicker on the hundreds of rows of a kernel.
 */
export class Cholesky {
  #size: number;
  #stride: number;
  #lower: Float64Array;

  /** M = S + ridge × I, for a positive semi-definite S of which only the lower triangle is read. */
  constructor(matrix = createTable(0, 0), ridge = 0) {
    const size = matrix.rows;
    const lower = matrix.data.slice();
    this.#size = this.#stride = size;
    this.#lower = lower;
    for (let first = 0; first < size; first += 4) {
      const start = first + 4 <= size ? this.#forwardFour(lower, first * size, 0, first) : 0;
      for (let i = first; i < Math.min(size, first + 4); i++) {
        lower[i * size + i] += ridge;
        factorRow(lower, size, i, ridge || Number.MIN_VALUE, start);
      }
    }
  }

  pivot(i: number): number {
    return this.#lower[i * this.#stride + i];
  }

  /** Replaces each row b by L⁻¹b. With `isTriangular`, row i is known to be 0 before entry i. */
  whiten(rows: Table, isTriangular = false): Table {
    const size = this.#size;
    let i = 0;
    // The tile needs the rows as far apart as those of L, which `append` leaves room between.
    for (; size === this.#stride && i + 4 <= rows.rows; i += 4) {
      const start = this.#forwardFour(rows.data, i * size, isTriangular ? i : 0, size);
      for (let k = i; k < i + 4; k++) substitute(this.#lower, size, rows.data, k * size, start);
    }
    for (; i < rows.rows; i++) this.#forward(rowOf(rows, i));
    return rows;
  }

  /** Replaces each row b by M⁻¹b. A single row may run on past the size of M. */
  solve(rows: Table): Table {
    this.whiten(rows);
    for (let i = 0; i < rows.rows; i++) this.#backward(rowOf(rows, i));
    return rows;
  }

  /** The rows of L⁻ᵀ, whose inner products are the entries of M⁻¹. */
  inverseRoot(): Table {
    const root = createTable(this.#size, this.#size);
    for (let i = 0; i < root.rows; i++) root.data[i * root.rows + i] = 1;
    return this.whiten(root, true);
  }

  clear(): void {
    this.#size = 0;
  }

  /** Gives M a last row and column, which `row` starts with. `least` is as for `factorRow`. */
  append(row: Float64Array, least: number): void {
    const size = this.#size;
    if (size === this.#stride) {
      const [old, stride] = [this.#lower, Math.ceil(1.5 * size) + 8];
      [this.#lower, this.#stride] = [new Float64Array(stride * stride), stride];
      for (let i = 0; i < size; i++)
        this.#lower.set(old.subarray(i * size, (i + 1) * size), i * stride);
    }
    this.#forward(row);
    for (let k = 0, at = size * this.#stride; k <= size; k++) this.#lower[at + k] = row[k];
    factorRow(this.#lower, this.#stride, this.#size++, least, size);
  }

  /** Takes row and column `gone` out of M. */
  remove(gone: number): void {
    const [data, stride] = [this.#lower, this.#stride];
    const column = new Float64Array(--this.#size);
    for (let i = gone; i < this.#size; i++) {
      const from = (i + 1) * stride;
      column[i] = data[from + gone];
      data.copyWithin(i * stride, from, from + gone);
      data.copyWithin(i * stride + gone, from + gone + 1, from + i + 2);
    }
    this.update(column, 1, 0, gone);
  }

  /** Adds sign × vvᵀ to M by plane rotations (hyperbolic for -1). v is zero before `first`. */
  update(v: Float64Array, sign: 1 | -1, least: number, first = 0): void {
    const data = this.#lower;
    const stride = this.#stride;
    const size = this.#size;
    const cosines = new Float64Array(size);
    const sines = new Float64Array(size);
    for (let i = first; i < size; i++) {
      const at = i * stride;
      let w = v[i];
      for (let k = first; k < i; k++) {
        const entry = data[at + k];
        data[at + k] = cosines[k] * entry + sign * sines[k] * w;
        w = cosines[k] * w - sines[k] * entry;
      }
      const old = data[at + i];
      data[at + i] = Math.sqrt(Math.max(least, old * old + sign * w * w));
      cosines[i] = old / data[at + i];
      sines[i] = w / data[at + i];
    }
  }

  /**
   * Forward substitution in four rows from `b[b0]` on, which are 0 before entry `from`. It takes two
   * entries at a time, as far as `to`, and gives the first that it left.
   */
  #forwardFour(b: Float64Array, b0: number, from: number, to: number): number {
    const lower = this.#lower;
    const stride = this.#stride;
    let j = from;
    for (; j + 1 < to; j += 2) {
      multiplyTile(lower, j * stride + from, b, b0 + from, stride, j - from);
      const corner = (j + 1) * stride + j;
      for (let k = 0, at = b0 + j; k < 4; k++, at += stride) {
        b[at] = (b[at] - tile[k]) / lower[corner - stride];
        b[at + 1] = (b[at + 1] - tile[k + 4] - b[at] * lower[corner]) / lower[corner + 1];
      }
    }
    return j;
  }

  /** v ← L⁻¹v. Here and in `#backward`, four rows at a time share each load of v. */
  #forward(v: Float64Array): void {
    const data = this.#lower;
    const stride = this.#stride;
    const size = this.#size;
    let i = 0;
    for (; i + 3 < size; i += 4) {
      const r0 = i * stride;
      const r1 = r0 + stride;
      const r2 = r1 + stride;
      const r3 = r2 + stride;
      let v0 = v[i];
      let v1 = v[i + 1];
      let v2 = v[i + 2];
      let v3 = v[i + 3];
      for (let k = 0; k < i; k++) {
        const known = v[k];
        v0 -= data[r0 + k] * known;
        v1 -= data[r1 + k] * known;
        v2 -= data[r2 + k] * known;
        v3 -= data[r3 + k] * known;
      }
      v[i] = v0 /= data[r0 + i];
      v[i + 1] = v1 = (v1 - data[r1 + i] * v0) / data[r1 + i + 1];
      v[i + 2] = v2 = (v2 - data[r2 + i] * v0 - data[r2 + i + 1] * v1) / data[r2 + i + 2];
      v3 -= data[r3 + i] * v0 + data[r3 + i + 1] * v1 + data[r3 + i + 2] * v2;
      v[i + 3] = v3 / data[r3 + i + 3];
    }
    for (; i < size; i++) v[i] = (v[i] - dot(data, i * stride, v, 0, i)) / data[i * stride + i];
  }

  /** v ← L⁻ᵀv. */
  #backward(v: Float64Array): void {
    const data = this.#lower;
    const stride = this.#stride;
    const size = this.#size;
    let i = size - 4;
    for (; i >= 0; i -= 4) {
      const r0 = i * stride;
      const r1 = r0 + stride;
      const r2 = r1 + stride;
      const r3 = r2 + stride;
      const v3 = v[i + 3] / data[r3 + i + 3];
      const v2 = (v[i + 2] - data[r3 + i + 2] * v3) / data[r2 + i + 2];
      const v1 = (v[i + 1] - data[r3 + i + 1] * v3 - data[r2 + i + 1] * v2) / data[r1 + i + 1];
      const v0 = (v[i] - data[r3 + i] * v3 - data[r2 + i] * v2 - data[r1 + i] * v1) / data[r0 + i];
      v[i] = v0;
      v[i + 1] = v1;
      v[i + 2] = v2;
      v[i + 3] = v3;
      for (let k = 0; k < i; k++) {
        v[k] -= data[r0 + k] * v0 + data[r1 + k] * v1 + (data[r2 + k] * v2 + data[r3 + k] * v3);
      }
    }
    for (i += 3; i >= 0; i--) {
      v[i] /= data[i * stride + i];
      addScaled(v, 0, -v[i], data, i * stride, i);
    }
  }
}
