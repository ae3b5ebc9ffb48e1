import { addScaled, dot } from "../../least-squares/vectors.js";

/** Where row i of a packed lower triangle starts. */
export function rowStart(i: number): number {
  return (i * (i + 1)) >>> 1;
}

/** The factor L of a positive definite matrix M = LLᵀ, which follows changes to M in O(size²). */
export class Cholesky {
  private size = 0;
  private data = new Float64Array(0);

  clear(): void {
    this.size = 0;
  }

  /**
   * Gives M a last row and column; `row` ends with the diagonal, and is overwritten. `least` is a
   * lower bound on M's eigenvalues, which rounding must not take a pivot below.
   */
  append(row: Float64Array, least: number): void {
    const { size } = this;
    if (this.data.length < rowStart(size + 1)) {
      const larger = new Float64Array(rowStart(Math.ceil(1.5 * size) + 8));
      larger.set(this.data);
      this.data = larger;
    }
    this.forward(row);
    row[size] = Math.sqrt(Math.max(least, row[size] - dot(row, 0, row, 0, size)));
    for (let k = 0, at = rowStart(size); k <= size; k++) this.data[at + k] = row[k];
    this.size++;
  }

  /** Takes row and column `gone` out of M. */
  remove(gone: number): void {
    const { data } = this;
    const column = new Float64Array(--this.size);
    for (let i = gone; i < this.size; i++) {
      const from = rowStart(i + 1);
      column[i] = data[from + gone];
      data.copyWithin(rowStart(i), from, from + gone);
      data.copyWithin(rowStart(i) + gone, from + gone + 1, from + i + 2);
    }
    this.update(column, 1, 0, gone);
  }

  /** Adds sign × vvᵀ to M by plane rotations (hyperbolic for -1). v is zero before `first`. */
  update(v: Float64Array, sign: 1 | -1, least: number, first = 0): void {
    const { data, size } = this;
    const cosines = new Float64Array(size);
    const sines = new Float64Array(size);
    for (let i = first; i < size; i++) {
      const at = rowStart(i);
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

  /** Overwrites v with M⁻¹v. */
  solve(v: Float64Array): void {
    this.forward(v);
    this.backward(v);
  }

  /** v ← L⁻¹v. Here and in `backward`, four rows at a time share each load of v. */
  private forward(v: Float64Array): void {
    const { data, size } = this;
    let i = 0;
    for (; i + 3 < size; i += 4) {
      const r0 = rowStart(i);
      const r1 = r0 + i + 1;
      const r2 = r1 + i + 2;
      const r3 = r2 + i + 3;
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
    for (; i < size; i++) v[i] = (v[i] - dot(data, rowStart(i), v, 0, i)) / data[rowStart(i) + i];
  }

  /** v ← L⁻ᵀv. */
  private backward(v: Float64Array): void {
    const { data, size } = this;
    let i = size - 4;
    for (; i >= 0; i -= 4) {
      const r0 = rowStart(i);
      const r1 = r0 + i + 1;
      const r2 = r1 + i + 2;
      const r3 = r2 + i + 3;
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
      v[i] /= data[rowStart(i) + i];
      addScaled(v, 0, -v[i], data, rowStart(i), i);
    }
  }
}
