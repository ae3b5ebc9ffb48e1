import type { Table } from "../../../data/table.js";
import { addScaled, dot } from "../../../linear/vectors.js";

/** ‖y - Zb‖² / 2 as the slopes b move. Each column of Z, and y, has length 1 or 0. */
export abstract class Loss {
  /** `start`, less b[a] times row a of `effects` for each covariate a. */
  protected readonly left: Float64Array;

  constructor(
    readonly effects: Table,
    private readonly start: Float64Array,
  ) {
    this.left = start.slice();
  }

  /** zₐᵀ(y - Zb): how fast the loss falls as slope a grows. */
  abstract pull(a: number): number;

  /** zₐᵀz_c. */
  abstract product(a: number, c: number): number;

  move(a: number, step: number): void {
    const { columns, data } = this.effects;
    addScaled(this.left, 0, -step, data, a * columns, columns);
  }

  /** Goes to the slopes b, which are zero outside `support`, and sheds any rounding on the way. */
  moveTo(b: Float64Array, support: readonly number[]): void {
    const { left } = this;
    const { columns, data } = this.effects;
    left.set(this.start);
    let i = 0;
    // Four rows at a time share each load and store of `left`.
    for (; i + 3 < support.length; i += 4) {
      const b0 = b[support[i]];
      const b1 = b[support[i + 1]];
      const b2 = b[support[i + 2]];
      const b3 = b[support[i + 3]];
      const r0 = support[i] * columns;
      const r1 = support[i + 1] * columns;
      const r2 = support[i + 2] * columns;
      const r3 = support[i + 3] * columns;
      for (let k = 0; k < columns; k++) {
        left[k] -= b0 * data[r0 + k] + b1 * data[r1 + k] + (b2 * data[r2 + k] + b3 * data[r3 + k]);
      }
    }
    for (; i < support.length; i++) this.move(support[i], b[support[i]]);
  }
}

/** From ZᵀZ and Zᵀy. It keeps every pull up to date, and no cost depends on the number of rows. */
export class GramLoss extends Loss {
  pull(a: number): number {
    return this.left[a];
  }

  product(a: number, c: number): number {
    return this.effects.data[a * this.effects.columns + c];
  }
}

/** From Zᵀ and y. It keeps the residuals, and needs no p × p matrix. */
export class ColumnLoss extends Loss {
  pull(a: number): number {
    const { columns: n, data } = this.effects;
    return dot(data, a * n, this.left, 0, n);
  }

  product(a: number, c: number): number {
    const { columns: n, data } = this.effects;
    return dot(data, a * n, data, c * n, n);
  }
}
