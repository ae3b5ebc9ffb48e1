import { type Steps, stretch } from "../../data/steps.js";
import {
  createTable,
  otherRows,
  pickRows,
  type Rows,
  rowRange,
  type Table,
} from "../../data/table.js";
import { addTables, dot } from "../../linear/vectors.js";
import { Twister } from "../../statistics/random.js";
import { placeRows } from "../features/columns.js";
import { compress, expand, type Scaling, standardize } from "../features/components.js";
import { addsNothing } from "../features/rival.js";
import { type Regression, type Sample, thinRows } from "../features/sample.js";
import { groupFolds } from "../ridge/ridge.js";
import { kernelSmooth } from "../ridge/smoothers.js";
import { findLeaves, type Trees } from "../trees/trees.js";
import { cellsOf } from "./cells.js";
import { CONSTANT_VARIANCE, kernelOf, weigh, writeKernel } from "./kernel.js";
import { type Tuning, tune } from "./tune.js";

/** A fit that has nothing to add to its rival stops after so many cells, or a quarter of them. */
const TRIAL_CELLS = 8;
const TARGETS = 8;

export interface KernelSettings extends Tuning {
  /** The length scales are tuned on up to four batches of this many rows. */
  readonly tuningRows: number;
  /** The cost of a fit is cubic in its rows, so more than this are fitted cell by cell. */
  readonly cellRows: number;
}

export interface KernelRidgeState {
  readonly response: Scaling;
  readonly weights: Float64Array;
  readonly penalty: number;
  /** Files of version 2 lack it, and were made with 1. */
  readonly constantVariance?: number;
  readonly tree: Trees;
  /** The weighted features of a cell's rows, and their coefficients, one row for each response. */
  readonly cells: readonly { readonly points: Table; readonly coefficients: Table }[];
}

/** `members` are the rows that each cell was fitted to, and `tuned` those that set the length scales. */
export function* fitKernelRidge(
  sample: Sample,
  { tuningRows, cellRows, ...tuning }: KernelSettings,
): Steps<Regression<KernelRidgeState> & { members: Rows[]; tuned: Rows }> {
  const { x, y, parts } = sample;
  const { compression, targets } = compress(y, parts, TARGETS);
  const response = { mean: compression.mean, scale: compression.scale };
  const scaled = standardize(y, response);
  const count = Math.min(4, Math.ceil(x.rows / 2000));
  const drawn = new Twister(sample.seed).sample(x.rows, Math.min(x.rows, count * tuningRows));
  const batches = Array.from({ length: count }, (_, batch) => {
    const rows = drawn.subarray(batch * tuningRows, (batch + 1) * tuningRows);
    return { x: pickRows(x, rows), targets: pickRows(targets, rows) };
  });
  const { weights, penalty } = yield* stretch(tune(batches, tuning), 0, 0.2);

  const all = weigh(x, weights);
  const { tree, cells: members } = cellsOf(all, cellRows);
  const folds = groupFolds(sample);
  const foldOf = new Int32Array(y.rows);
  folds?.forEach((rows, fold) => {
    for (const row of rows) foldOf[row] = fold;
  });
  const foldsIn = (rows: Rows) =>
    folds?.map((_, fold) => rowRange(0, rows.length).filter((i) => foldOf[rows[i]] === fold));

  // A cell that is never fitted has no rows, and predicts the mean.
  const fitted = createTable(y.rows, y.columns);
  const none = new Int32Array();
  const cells = members.map(() => ({
    points: pickRows(all, none),
    coefficients: createTable(y.columns, 0),
  }));
  const trial = thinRows(members.length, Math.min(TRIAL_CELLS, Math.ceil(members.length / 4)));
  for (const [done, cell] of [...trial, ...otherRows(trial, members.length)].entries()) {
    const tried =
      done === trial.length && Int32Array.from([...trial].flatMap((at) => [...members[at]]));
    if (tried && addsNothing(sample, expand(fitted, response), tried)) break;
    const rows = members[cell];
    const [points, own] = [pickRows(all, rows), pickRows(scaled, rows)];
    const { kernel } = kernelOf(points);
    yield 0.2 + (0.8 * done) / members.length;
    const { residuals, coefficients } = kernelSmooth(kernel, own, penalty, foldsIn(rows));
    placeRows(fitted, rows, addTables(own, residuals, -1));
    cells[cell] = { points, coefficients };
    yield 0.2 + (0.8 * (done + 1)) / members.length;
  }
  return {
    state: { response, weights, penalty, constantVariance: CONSTANT_VARIANCE, tree, cells },
    outOfSample: expand(fitted, response),
    tuned: drawn,
    members: members.map((rows, cell) => (cells[cell].points.rows > 0 ? rows : none)),
  };
}

export function predictKernelRidge(state: KernelRidgeState, x: Table): Table {
  const { response, weights, constantVariance = 1, tree, cells } = state;
  const { columns, data } = weigh(x, weights);
  const cellOf = new Int32Array(x.rows);
  findLeaves(tree, tree.roots[0], { ...x, data }, rowRange(0, x.rows), cellOf);
  const scaled = createTable(x.rows, response.mean.length);
  const kernel = new Float64Array(
    cells.reduce((most, { points }) => Math.max(most, points.rows), 0),
  );
  for (let i = 0; i < x.rows; i++) {
    const { points, coefficients } = cells[cellOf[i]];
    writeKernel(kernel, data, i * columns, points, constantVariance);
    const { rows } = points;
    for (let j = 0; j < scaled.columns; j++) {
      scaled.data[i * scaled.columns + j] = dot(kernel, 0, coefficients.data, j * rows, rows);
    }
  }
  return expand(scaled, response);
}
