import { type Steps, stretch } from "../../data/steps.js";
import { createTable, type Rows, rowOf, type Table } from "../../data/table.js";
import { descend } from "../../linear/ridge.js";
import { addTables, project, sum } from "../../linear/vectors.js";
import { Twister } from "../../statistics/random.js";
import { pickColumns } from "../features/columns.js";
import { expand, type Scaling, scalingOf, standardize } from "../features/components.js";
import { dealFolds, type Regression, type Sample } from "../features/sample.js";
import { CONSTANT, linearSmoother, withConstant } from "./smoothers.js";

/** For each row, on standardised covariates. */
const PENALTIES = [100, 10, 3, 1, 0.3, 0.1, 0.03, 0.01, 3e-3, 1e-3, 1e-4, 1e-5, 1e-7];
const GROUP_FOLDS = 10;

export interface RidgeSettings {
  /**
   * The number of separate regressions. Column j of x, and of y, belongs to regression j mod
   * `blocks`: for curves, the one at that point of the grid.
   */
  readonly blocks: number;
  /** None means the one with the least error out of sample. */
  readonly penalty?: number;
  /** Whether all responses take the same one. */
  readonly sharesPenalty: boolean;
}

export interface RidgeState {
  readonly response: Scaling;
  /** For each block, a row for each of its responses: the slopes, then the constant's. */
  readonly coefficients: readonly Table[];
  readonly penalties: Float64Array;
  readonly constantFeature?: number;
}

/** The value of the feature that serves as the intercept. Files of version 2 lack it, and had 100. */
export const constantOf = ({ constantFeature = 100 }: RidgeState) => constantFeature;

/** The folds that the closed forms leave out where there are groups. None means single rows. */
export function groupFolds({ y, groups, seed }: Sample): Rows[] | undefined {
  const folds = groups && dealFolds(y.rows, groups, GROUP_FOLDS, new Twister(seed));
  return folds && folds.length > 1 ? folds : undefined;
}

/** Minimises the mean squared residual plus the penalty times the sum of squared slopes. */
export function* fitRidge(sample: Sample, settings: RidgeSettings): Steps<Regression<RidgeState>> {
  const { x, y, parts } = sample;
  const { blocks, penalty, sharesPenalty } = settings;
  const response = scalingOf(y, parts);
  const scaled = standardize(y, response);
  const folds = groupFolds(sample);
  const smoothers = Array.from({ length: blocks }, (_, block) =>
    linearSmoother(withConstant(blockOf(x, block, blocks)), blockOf(scaled, block, blocks), folds),
  );

  const tried = penalty === undefined ? PENALTIES : [penalty];
  const trial = (penalty: number) => {
    const fits = smoothers.map((smoother) => smoother(penalty * y.rows));
    const left = joinBlocks(fits.map((fit) => fit.residuals)).data;
    const losses = new Float64Array(y.columns);
    for (let at = 0; at < left.length; at++) losses[at % y.columns] += left[at] ** 2;
    if (sharesPenalty) losses.fill(sum(losses));
    return { penalty, slopes: fits.map((fit) => fit.coefficients), left, losses };
  };
  const along = (steps: number) => (steps in tried ? trial(tried[steps]) : undefined);
  const search = descend(trial(tried[0]), along, { patience: 3 });
  const best = yield* stretch(search, 0, 1 / tried.length);

  const coefficients = smoothers.map(() => createTable(y.columns / blocks, x.columns / blocks + 1));
  const residuals = createTable(y.rows, y.columns);
  best.forEach(({ slopes, left }, j) => {
    const [block, row] = [j % blocks, Math.floor(j / blocks)];
    rowOf(coefficients[block], row).set(rowOf(slopes[block], row));
    for (let at = j; at < left.length; at += y.columns) residuals.data[at] = left[at];
  });
  const penalties = Float64Array.from(best, (each) => each.penalty);
  const outOfSample = expand(addTables(scaled, residuals, -1), response);
  return { state: { response, coefficients, penalties, constantFeature: CONSTANT }, outOfSample };
}

export function predictRidge(state: RidgeState, x: Table): Table {
  const { response, coefficients } = state;
  const blocks = coefficients.map((own, block) =>
    project(withConstant(blockOf(x, block, coefficients.length), constantOf(state)), own),
  );
  return expand(joinBlocks(blocks), response);
}

function blockOf(table: Table, block: number, blocks: number): Table {
  return blocks === 1 ? table : pickColumns(table, block, table.columns / blocks, blocks);
}

function joinBlocks(blocks: Table[]): Table {
  const joined = createTable(blocks[0].rows, blocks[0].columns * blocks.length);
  blocks.forEach(({ data }, block) => {
    for (let at = 0; at < data.length; at++) joined.data[at * blocks.length + block] = data[at];
  });
  return joined;
}
