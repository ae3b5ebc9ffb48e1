import { type Steps, stretch } from "../../data/steps.js";
import { createTable, pickRows, type Rows, rowRange, type Table } from "../../data/table.js";
import { addTables, dot } from "../../linear/vectors.js";
import { Twister } from "../../statistics/random.js";
import { placeRows } from "../features/columns.js";
import { compress, expand, type Scaling, standardize } from "../features/components.js";
import type { Regression, Sample } from "../features/sample.js";
import { groupFolds } from "../ridge/ridge.js";
import { kernelSmooth } from "../ridge/smoothers.js";
import { findLeaves, type Trees } from "../trees/trees.js";
import { cellsOf } from "./cells.js";
import { CONSTANT_VARIANCE, kernelOf, matern, weigh } from "./kernel.js";
import { tune } from "./tune.js";

/** The cost of a fit is cubic in its rows, so more than this are fitted cell by cell. */
const CELL_ROWS = 800;
const SMALL_CELL_ROWS = 400;
/** The length scales are tuned on up to four batches of this many rows. */
const TUNING_ROWS = 200;
const TARGETS = 8;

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

export function* fitKernelRidge(
  sample: Sample,
  iterations: number,
): Steps<Regression<KernelRidgeState>> {
  const { x, y, parts } = sample;
  const { compression, targets } = compress(y, parts, TARGETS);
  const response = { mean: compression.mean, scale: compression.scale };
  const scaled = standardize(y, response);
  const count = Math.min(4, Math.ceil(x.rows / 2000));
  const drawn = new Twister(sample.seed).sample(x.rows, Math.min(x.rows, count * TUNING_ROWS));
  const batches = Array.from({ length: count }, (_, batch) => {
    const rows = drawn.subarray(batch * TUNING_ROWS, (batch + 1) * TUNING_ROWS);
    return { x: pickRows(x, rows), targets: pickRows(targets, rows) };
  });
  const { weights, penalty } = yield* stretch(tune(batches, iterations), 0, 0.2);

  const all = weigh(x, weights);
  const { tree, cells: members } = cellsOf(all, x.rows > 1250 ? SMALL_CELL_ROWS : CELL_ROWS);
  const folds = groupFolds(sample);
  const foldOf = new Int32Array(y.rows);
  folds?.forEach((rows, fold) => {
    for (const row of rows) foldOf[row] = fold;
  });
  const foldsIn = (rows: Rows) =>
    folds?.map((_, fold) => rowRange(0, rows.length).filter((i) => foldOf[rows[i]] === fold));

  const residuals = createTable(y.rows, y.columns);
  const cells = [];
  for (const rows of members) {
    const points = pickRows(all, rows);
    const fit = kernelSmooth(
      kernelOf(points).kernel,
      pickRows(scaled, rows),
      penalty,
      foldsIn(rows),
    );
    placeRows(residuals, rows, fit.residuals);
    cells.push({ points, coefficients: fit.coefficients });
    yield 0.2 + (0.8 * cells.length) / members.length;
  }
  const outOfSample = expand(addTables(scaled, residuals, -1), response);
  return {
    state: { response, weights, penalty, constantVariance: CONSTANT_VARIANCE, tree, cells },
    outOfSample,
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
    for (let k = 0; k < points.rows; k++) {
      let squared = 0;
      for (let a = 0; a < columns; a++) {
        const difference = data[i * columns + a] - points.data[k * columns + a];
        squared += difference * difference;
      }
      kernel[k] = constantVariance + matern(Math.sqrt(squared));
    }
    for (let j = 0; j < scaled.columns; j++) {
      scaled.data[i * scaled.columns + j] = dot(
        kernel,
        0,
        coefficients.data,
        j * points.rows,
        points.rows,
      );
    }
  }
  return expand(scaled, response);
}
