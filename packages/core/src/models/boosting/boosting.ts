import { type Steps, stretch } from "../../data/steps.js";
import {
  createTable,
  type Rows,
  rowOf,
  rowRange,
  type Table,
  transpose,
} from "../../data/table.js";
import { Twister } from "../../statistics/random.js";
import { type Compression, compress, expand } from "../features/components.js";
import { dealFolds, type ModelFit, type Sample } from "../features/sample.js";
import { binsOf } from "../trees/bins.js";
import { findLeaves } from "../trees/trees.js";
import { Booster, type TreeSettings, type TreeSum } from "./booster.js";

/** More responses than this are boosted as their principal components. */
const TARGETS = 8;
/** A fit stops once steps that add up to `PATIENCE` trees have not gained this share of its error. */
const LEAST_GAIN = 1e-3;
const PATIENCE = 1.5;

export interface BoostingSettings {
  /** The most trees for one target. */
  readonly rounds: number;
  readonly leaves: number;
  readonly learningRate: number;
  /** Each is left out of one fit. With 1, there is one fit on all rows, and it never stops early. */
  readonly folds: number;
}

export interface BoostingState {
  readonly compression: Compression;
  /** For each target, the fits whose average predicts it. */
  readonly targets: readonly (readonly TreeSum[])[];
}

/** The folds' fits grow side by side, and stop when their held rows together no longer gain. */
export function* fitBoosting(
  sample: Sample,
  settings: BoostingSettings,
): Steps<ModelFit<BoostingState>> {
  const { x, y, parts, groups } = sample;
  const random = new Twister(sample.seed);
  const { compression, targets } = compress(y, parts, TARGETS);
  const bins = binsOf(x, x.rows < 5000 ? 64 : 128);
  const dealt = dealFolds(x.rows, groups, settings.folds, random);
  const folds = dealt.length > 1 ? dealt : [new Int32Array()];
  const tree: TreeSettings = {
    leaves: settings.leaves,
    learningRate: settings.learningRate,
    leafSize: Math.min(10, Math.ceil(x.rows / 40)),
    // Histograms are filled four features at a time.
    features: Math.min(
      x.columns,
      4 * Math.ceil(Math.min(0.45 * x.columns, 3 * Math.sqrt(x.columns)) / 4),
    ),
    cuts: 8,
  };

  const byTarget = transpose(targets);
  const fits: TreeSum[][] = [];
  for (let k = 0; k < byTarget.rows; k++) {
    const target = rowOf(byTarget, k);
    const boosters = folds.map((held) => new Booster(bins, target, held, tree, random));
    const steps = boost(boosters, folds, settings);
    const { rounds, residuals } = yield* stretch(steps, k / byTarget.rows, (k + 1) / byTarget.rows);
    fits.push(boosters.map((booster) => booster.build(rounds)));
    for (let i = 0; i < target.length; i++) target[i] -= residuals[i];
  }
  const outOfSample = folds.length > 1 ? expand(transpose(byTarget), compression) : undefined;
  return { state: { compression, targets: fits }, outOfSample };
}

/** Gives the best number of rounds, and the held rows' residuals after it. */
function* boost(boosters: Booster[], folds: Rows[], { rounds, learningRate }: BoostingSettings) {
  const patience = Math.ceil(PATIENCE / learningRate);
  const kept = boosters.map(({ residuals }) => residuals.slice());
  let least = kept[0].reduce((sum, residual) => sum + residual * residual, 0);
  let best = 0;
  for (let round = 1; round <= rounds && round <= best + patience; round++) {
    const squares = boosters.reduce((sum, booster) => sum + booster.addTree(), 0);
    if (folds.length === 1 || squares < least * (1 - LEAST_GAIN)) {
      [least, best] = [squares, round];
      for (const [fold, { residuals }] of boosters.entries()) kept[fold].set(residuals);
    }
    yield round / rounds;
  }
  const residuals = kept[0];
  for (const [fold, held] of folds.entries())
    for (const row of held) residuals[row] = kept[fold][row];
  return { rounds: best, residuals };
}

export function predictBoosting({ compression, targets }: BoostingState, x: Table): Table {
  const sums = createTable(targets.length, x.rows);
  const leafOf = new Int32Array(x.rows);
  // A run of rows stays in the cache while all the trees pass over it.
  for (let start = 0; start < x.rows; start += 512) {
    const run = rowRange(start, Math.min(x.rows, start + 512));
    targets.forEach((fits, k) => {
      const sum = rowOf(sums, k);
      for (const { trees, values } of fits) {
        for (const root of trees.roots) {
          findLeaves(trees, root, x, run, leafOf);
          for (let i = start; i < start + run.length; i++) sum[i] += values[leafOf[i]];
        }
      }
      for (const row of run) sum[row] /= fits.length;
    });
  }
  return expand(transpose(sums), compression);
}
