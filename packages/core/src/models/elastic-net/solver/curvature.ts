import { createTable, rowOf, singleRow, type Table } from "../../../data/table.js";
import { Cholesky } from "../../../linear/cholesky.js";
import { addScaled, dot } from "../../../linear/vectors.js";

import type { ColumnLoss, Loss } from "./loss.js";

/**
 * M = ZᵀZ + shift × W² on the covariates in `support`, factored. W holds the penalty's weights.
 * `factor` must be called before anything else.
 */
export interface Curvature {
  readonly support: readonly number[];
  readonly shift: number;
  /** The ratio by which the shift may miss the ridge penalty before a new factor pays for itself. */
  readonly reach: number;
  factor(shift: number): void;
  add(a: number): void;
  remove(place: number): void;
  /** Overwrites v, which is in the order of `support`, with M⁻¹v. */
  solve(v: Float64Array): void;
}

/**
 * Added to the diagonal, so that dependent covariates leave M invertible. It shortens steps a
 * little, and has no part in the test of a solution.
 */
const DAMPING = 1e-11;
const REACH = 2;

/** Factors M itself. */
export class DirectCurvature implements Curvature {
  shift = 0;
  readonly reach = REACH;
  private readonly cholesky = new Cholesky();
  private readonly row: Float64Array;

  constructor(
    private readonly loss: Loss,
    private readonly weight: Float64Array,
    readonly support: number[],
  ) {
    this.row = new Float64Array(weight.length);
  }

  factor(shift: number): void {
    this.shift = shift;
    this.cholesky.clear();
    for (const a of this.support.splice(0)) this.add(a);
  }

  add(a: number): void {
    const { loss, row, support } = this;
    const size = support.push(a);
    for (let i = 0; i < size; i++) row[i] = loss.product(a, support[i]);
    row[size - 1] += this.shift * this.weight[a] ** 2 + DAMPING;
    this.cholesky.append(row, DAMPING);
  }

  remove(place: number): void {
    this.support.splice(place, 1);
    this.cholesky.remove(place);
  }

  solve(v: Float64Array): void {
    this.cholesky.solve(singleRow(v));
  }
}

/**
 * For more covariates than rows. With U = ZW⁻¹ it factors the n × n matrix K = UUᵀ + shift × I,
 * since by Woodbury's identity M⁻¹ = W⁻¹(I - UᵀK⁻¹U)W⁻¹ / shift.
 */
export class KernelCurvature implements Curvature {
  shift = 0;
  private cholesky = new Cholesky();
  /** The lower triangle of UUᵀ. */
  private readonly kernel: Table;

  constructor(
    private readonly loss: ColumnLoss,
    private readonly weight: Float64Array,
    readonly support: number[],
  ) {
    this.kernel = createTable(loss.effects.columns, loss.effects.columns);
    for (const a of support) this.addToKernel(a, 1);
  }

  /** A factor costs n³/6, and an exact one saves about five solves of 2n × support each. */
  get reach(): number {
    return this.loss.effects.columns ** 2 < 60 * this.support.length ? 1 : REACH;
  }

  factor(shift: number): void {
    this.shift = shift;
    this.cholesky = new Cholesky(this.kernel, shift);
  }

  add(a: number): void {
    this.support.push(a);
    this.change(a, 1);
  }

  remove(place: number): void {
    this.change(this.support.splice(place, 1)[0], -1);
  }

  solve(v: Float64Array): void {
    const { support, weight, shift } = this;
    const { columns: n, data } = this.loss.effects;
    const image = new Float64Array(n);
    for (let i = 0; i < support.length; i++) {
      addScaled(image, 0, v[i] / weight[support[i]] ** 2, data, support[i] * n, n);
    }
    this.cholesky.solve(singleRow(image));
    for (let i = 0; i < support.length; i++) {
      v[i] = (v[i] - dot(data, support[i] * n, image, 0, n)) / (shift * weight[support[i]] ** 2);
    }
  }

  private change(a: number, sign: 1 | -1): void {
    this.addToKernel(a, sign);
    const column = rowOf(this.loss.effects, a).map((value) => value / this.weight[a]);
    this.cholesky.update(column, sign, this.shift);
  }

  private addToKernel(a: number, sign: 1 | -1): void {
    const { columns: n, data } = this.loss.effects;
    const factor = sign / this.weight[a] ** 2;
    for (let i = 0; i < n; i++) {
      addScaled(this.kernel.data, i * n, factor * data[a * n + i], data, a * n, i + 1);
    }
  }
}
