import { createTable, rowOf, singleRow, stackTables, type Table } from "../../data/table.js";
import type { Influence, NewRow } from "../../models/learner.js";
import { type Measuring, metricOf } from "../../scores/metric.js";
import { type Leftovers, leftoversOf, noiseOf, roundingOf } from "../../scores/spread.js";
import { ballCounter, countPastBox, type Ranked, rankRows } from "./count-matches.js";
import { mahalanobisTest, type Whitened, whitenAll } from "./mahalanobis-test.js";
import { cutOf, rankCandidate } from "./p-value.js";

export type PValue = (candidates: Float64Array, at: number) => number;

/**
 * Full conformal p-values with no refit. A candidate y has residual v = (y - μ) / c, row i's becomes
 * eᵢ - gᵢv, and the residuals' cross-products gain c v vᵀ. Outside the row space, v is 0.
 */
export class CandidateTest {
  readonly scoring: Measuring;
  readonly influence: Influence;
  readonly y: Table;
  readonly leftovers: Leftovers;
  /** Q_j, the sum of squared residuals; 0 where they are all rounding. */
  readonly squares: Float64Array;
  readonly noise: Float64Array;
  readonly #whitened?: Whitened;
  readonly #ranked?: Ranked;
  /** Whether the score has a modulation and nothing more, and no spread in it is zero. */
  readonly #isDiagonal: boolean;

  constructor(scoring: Measuring, influence: Influence, y: Table) {
    this.scoring = scoring;
    this.influence = influence;
    this.y = y;
    this.leftovers = leftoversOf(influence.residuals, y);
    const { response, residual } = this.leftovers;
    this.noise = response.sd.map((_, j) => noiseOf(response, j));
    this.squares = residual.sd.map((sd, j) => (sd > this.noise[j] ? (y.rows - 1) * sd * sd : 0));
    const hasSpread = !this.squares.includes(0);
    const isPlain = scoring.modulation === "identity";
    this.#isDiagonal = scoring.score !== "mahalanobis" && (isPlain || hasSpread);
    if (scoring.score === "mahalanobis" && hasSpread) this.#whitened = whitenAll(this);
    if (scoring.score === "l2" && this.#isDiagonal) {
      const leastScale = this.squares.map((sum) => (isPlain ? 1 : Math.sqrt(sum / y.rows)));
      this.#ranked = rankRows(influence.residuals, leastScale);
    }
  }

  /** The result reads `row.pull`, so it is good until the next new row is looked at. */
  at(row: NewRow): PValue {
    if (this.#whitened) return mahalanobisTest(this, this.#whitened, row);
    return this.#isDiagonal ? diagonalTest(this, row, this.#ranked) : generalTest(this, row);
  }

  /** Writes v. A residual that is zero up to rounding is made zero. */
  writeResidual(row: NewRow, candidates: Float64Array, at: number, v: Float64Array): void {
    for (let j = 0; j < v.length; j++) {
      const b = j % this.influence.blocks;
      const residual = (candidates[at + j] - row.prediction[j]) / row.inflation[b];
      v[j] = row.outside[b] || Math.abs(residual) <= this.noise[j] ? 0 : residual;
    }
  }
}

/** For singular and zero spreads: write all n + 1 residuals out, and go on as a refit would. */
function generalTest(test: CandidateTest, row: NewRow): PValue {
  const { rows: n, columns: d } = test.y;
  const { blocks, residuals } = test.influence;
  const all = createTable(n + 1, d);
  const v = rowOf(all, n);
  return (candidates, at) => {
    test.writeResidual(row, candidates, at, v);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < d; j++) {
        all.data[i * d + j] = residuals.data[i * d + j] - row.pull[(j % blocks) * n + i] * v[j];
      }
    }
    const leftovers = leftoversOf(
      all,
      stackTables(test.y, singleRow(candidates.subarray(at, at + d))),
    );
    return rankCandidate(metricOf(test.scoring, leftovers, n + 1), all, leftovers.response);
  };
}

/** The `max` score, or with `ranked` the `l2` score, in O(nd) and with nothing allocated. */
function diagonalTest(test: CandidateTest, row: NewRow, ranked?: Ranked): PValue {
  const { rows: n, columns: d } = test.y;
  const { blocks, byResponse: e } = test.influence;
  const { squares, scoring, leftovers } = test;
  const { pull, inflation } = row;
  const countPastBall = ranked && ballCounter(ranked, pull);
  const modulated = scoring.modulation !== "identity";
  const rounding = squares.map((_, j) => roundingOf(leftovers.response, j));
  const [v, weights] = [new Float64Array(d), new Float64Array(d)];

  return (candidates, at) => {
    test.writeResidual(row, candidates, at, v);
    let own = 0;
    let leeway = 0;
    for (let j = 0; j < d; j++) {
      const weight = modulated
        ? Math.sqrt(n / (squares[j] + inflation[j % blocks] * v[j] * v[j]))
        : 1;
      const size = Math.abs(v[j]) * weight;
      own = ranked ? own + size * size : Math.max(own, size);
      if (size > 0) leeway += rounding[j] * weight;
      weights[j] = weight;
    }
    if (ranked) own = Math.sqrt(own);
    const cut = cutOf(own, leeway);
    if (cut <= 0) return 1;

    for (let j = 0; j < d; j++) weights[j] /= cut;
    const matches = countPastBall
      ? countPastBall(v, weights, own, cut)
      : countPastBox(e, pull, n, blocks, v, weights);
    return (1 + matches) / (n + 1);
  };
}
