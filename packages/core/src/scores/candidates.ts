import type { Table } from "../data/table.js";
import type { NewRow, Projection } from "../statistics/projection.js";
import { noiseOf, roundingOf, type TrainingResiduals, trainingResiduals } from "./residuals.js";

/** Scores this close count as tied. Ties count for the candidate, so rounding cannot cost coverage. */
export const TIE = 1e-11;

/**
 * The least score that ties with the candidate's own. `leeway` is what the rounding of the responses
 * can move a score by. It is capped, since a modulation near zero makes it as large as the score.
 */
export function cutOf(own: number, leeway: number): number {
  return own * (1 - TIE) - Math.min(leeway, 1e-6 * own);
}

/** The p-value of the candidate at `candidates[at]`. It is good until the next new row is looked at. */
export type CandidateTest = (row: NewRow) => (candidates: Float64Array, at: number) => number;

/** Full conformal p-values without writing out the n + 1 residuals, where a score has a way. */
export type FastTest = (fit: AugmentedFit) => CandidateTest | undefined;

/**
 * A projection with one candidate added. A candidate y has residual v = (y - μ) / c, row i's becomes
 * eᵢ - gᵢv, and the residuals' cross-products gain c v vᵀ. Outside the row space, v is 0.
 */
export class AugmentedFit {
  readonly training: TrainingResiduals;
  /** Qⱼ, the sum of squared residuals; 0 where they are all rounding. */
  readonly squares: Float64Array;
  readonly noise: Float64Array;

  /** `isModulated`: by the standard deviation, and not by 1. */
  constructor(
    readonly projection: Projection,
    readonly y: Table,
    readonly isModulated: boolean,
  ) {
    this.training = trainingResiduals(projection.residuals, y);
    const { response, residual } = this.training;
    this.noise = response.sd.map((_, j) => noiseOf(response, j));
    this.squares = residual.sd.map((sd, j) => (sd > this.noise[j] ? (y.rows - 1) * sd * sd : 0));
  }

  /** Writes v. A residual that is zero up to rounding is made zero. */
  writeResidual(row: NewRow, candidates: Float64Array, at: number, v: Float64Array): void {
    for (let j = 0; j < v.length; j++) {
      const b = j % this.projection.blocks;
      const residual = (candidates[at + j] - row.prediction[j]) / row.inflation[b];
      v[j] = row.outside[b] || Math.abs(residual) <= this.noise[j] ? 0 : residual;
    }
  }
}

/** How many rows have a norm of (eᵢ - gᵢv) × weights of at least 1. The weights are divided by `cut`. */
export type Counter = (v: Float64Array, weights: Float64Array, own: number, cut: number) => number;

/** The test of a score that learns only a modulation, in O(nd). It needs every spread above zero. */
export function diagonalTest(
  fit: AugmentedFit,
  norm: (z: Float64Array) => number,
  counter: (row: NewRow) => Counter,
): CandidateTest | undefined {
  const { squares, isModulated, training, projection } = fit;
  if (isModulated && squares.includes(0)) return undefined;
  const { rows: n, columns: d } = fit.y;
  const rounding = squares.map((_, j) => roundingOf(training.response, j));
  const [v, z, weights] = [new Float64Array(d), new Float64Array(d), new Float64Array(d)];
  return (row) => {
    const count = counter(row);
    return (candidates, at) => {
      fit.writeResidual(row, candidates, at, v);
      let leeway = 0;
      for (let j = 0; j < d; j++) {
        const c = row.inflation[j % projection.blocks];
        weights[j] = isModulated ? Math.sqrt(n / (squares[j] + c * v[j] * v[j])) : 1;
        z[j] = v[j] * weights[j];
        if (z[j] !== 0) leeway += rounding[j] * weights[j];
      }
      const own = norm(z);
      const cut = cutOf(own, leeway);
      if (cut <= 0) return 1;
      for (let j = 0; j < d; j++) weights[j] /= cut;
      return (1 + count(v, weights, own, cut)) / (n + 1);
    };
  };
}
