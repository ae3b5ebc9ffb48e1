import { type Steps, stretch } from "../../data/steps.js";
import {
  batchesOf,
  createTable,
  type Rows,
  rowOf,
  type Table,
  transpose,
} from "../../data/table.js";
import { dot } from "../../linear/vectors.js";
import { Twister } from "../../statistics/random.js";
import { type Compression, compress, expand } from "../features/components.js";
import { countGroups, dealFolds, type ModelFit, type Sample } from "../features/sample.js";
import { type Bins, binsOf } from "../trees/bins.js";
import { findLeaves } from "../trees/trees.js";
import { Booster, type TreeSettings, type TreeSum } from "./booster.js";

/** More responses than this are boosted as their principal components. */
const TARGETS = 8;
/** A fit stops once steps that add up to `PATIENCE` trees have not gained this share of its error. */
const LEAST_GAIN = 1e-3;
const PATIENCE = 1.5;
/** With so few features a sharp booster costs little more than a smooth one, and is always tried. */
const FEW_FEATURES = 4;
/** With more, a probe of some trees must gain this share of the error for each further feature. */
const PROBE_GAIN = 0.002;
const PROBE_TREES = 4;
const PROBE_RATE = 0.3;
/** A fit must take more than so many rows' worth off the sum of squares, or it keeps no tree. */
const CHANCE_GAIN = 3;
/** A narrower lead on one fold is chance. */
const HEAT_MARGIN = 0.02;
/** Among more features, the best of all cuts is mostly noise. */
const MOST_SHARP_FEATURES = 64;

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

/** The features in bins, and the trees that are grown on them. */
interface Grower {
  readonly bins: Bins;
  readonly tree: TreeSettings;
}

/**
 * The folds' fits grow side by side, and stop when their held rows together no longer gain.
 *
 * Coarse bins and few cuts make a smooth sum, but cannot set one value of a code apart from its
 * neighbours. So where `raced`, a target may also get a sharp booster, and keeps the better of the two.
 */
export function* fitBoosting(
  sample: Sample,
  settings: BoostingSettings,
  mode: "plain" | "raced" = "plain",
): Steps<ModelFit<BoostingState>> {
  const { x, y, parts, groups } = sample;
  const random = new Twister(sample.seed);
  const { compression, targets } = compress(y, parts, TARGETS);
  const dealt = dealFolds(x.rows, groups, settings.folds, random);
  const folds = dealt.length > 1 ? dealt : [new Int32Array()];
  const smooth = smoothGrower(x, settings);
  yield 0;
  const races = mode === "raced" && folds.length > 1 && x.columns <= MOST_SHARP_FEATURES;
  const sharp = races ? sharpGrower(x, settings) : undefined;

  function* fitTarget(target: Float64Array) {
    const boosters = ({ bins, tree }: Grower, some: Rows[]) =>
      some.map((held) => new Booster(bins, target, held, tree, random));
    const grow = (grower: Grower, some: Rows[]) =>
      boost(boosters(grower, some), some, settings, folds.length > 1);
    const first = yield* stretch(grow(smooth, folds), 0, 0.8);
    const [held, ...others] = folds;
    if (mode === "raced" && !beatsMean(first, target, countGroups(x.rows, groups)))
      return yield* boost(boosters(smooth, folds), folds, { ...settings, rounds: 0 }, true);
    if (
      !sharp ||
      !(yield* stretch(isWorthTrying(sharp, first[0].residuals, held, random), 0.8, 0.8))
    )
      return first;
    // The first fold is a heat. Only a booster that wins it runs on the others.
    const heat = yield* stretch(grow(sharp, [held]), 0.8, 0.85);
    if (errorOf(heat) > (1 - HEAT_MARGIN) * errorOf(first.slice(0, 1))) return first;
    const second = [...heat, ...(yield* stretch(grow(sharp, others), 0.85, 1))];
    return errorOf(second) < errorOf(first) ? second : first;
  }

  const byTarget = transpose(targets);
  const fits: TreeSum[][] = [];
  for (let k = 0; k < byTarget.rows; k++) {
    const target = rowOf(byTarget, k);
    const own = yield* stretch(fitTarget(target), k / byTarget.rows, (k + 1) / byTarget.rows);
    // Single precision halves the room that the leaves take in a file.
    fits.push(
      own.map(({ sum }) =>
        mode === "raced" ? { ...sum, values: sum.values.map(Math.fround) } : sum,
      ),
    );
    for (const { held, residuals } of own) for (const row of held) target[row] -= residuals[row];
  }
  const outOfSample = folds.length > 1 ? expand(transpose(byTarget), compression) : undefined;
  return { state: { compression, targets: fits }, outOfSample };
}

function smoothGrower(x: Table, { leaves, learningRate }: BoostingSettings): Grower {
  const some = Math.min(0.45 * x.columns, 3 * Math.sqrt(x.columns));
  // Histograms are filled four features at a time.
  const features = Math.min(x.columns, 4 * Math.ceil(some / 4));
  const leafSize = Math.min(10, Math.ceil(x.rows / 40));
  return {
    bins: binsOf(x, x.rows < 5000 ? 64 : 128),
    tree: { leaves, learningRate, leafSize, features, cuts: 8 },
  };
}

function sharpGrower(x: Table, { leaves, learningRate }: BoostingSettings): Grower {
  return {
    bins: binsOf(x, 256),
    tree: { leaves, learningRate, leafSize: 3, features: x.columns, cuts: 256 },
  };
}

/**
 * Whether a few sharp trees gain on the `held` rows, from the `residuals` of the smooth fit without
 * them. A sharp tree costs in proportion to the features, and so must the gain.
 */
function* isWorthTrying(
  { bins, tree }: Grower,
  residuals: Float64Array,
  held: Rows,
  random: Twister,
) {
  if (tree.features <= FEW_FEATURES) return true;
  const probe = new Booster(bins, residuals, held, { ...tree, learningRate: PROBE_RATE }, random);
  const before = sumOf(squared, residuals, held);
  const goal = (1 - PROBE_GAIN * (tree.features - FEW_FEATURES)) * before;
  for (let round = 0; round < PROBE_TREES; round++) {
    if (probe.addTree() < goal) return true;
    yield 0;
  }
  return false;
}

/** The fit without the `held` rows, and the residuals of all rows under it. */
interface FoldFit {
  readonly sum: TreeSum;
  readonly held: Rows;
  readonly residuals: Float64Array;
}

const squared = (value: number) => value * value;

function sumOf(loss: (value: number) => number, values: Float64Array, rows: Rows): number {
  let sum = 0;
  for (let i = 0; i < rows.length; i++) sum += loss(values[rows[i]]);
  return sum;
}

/** Stopping at the best round gains a little even on pure noise. `units` are the rows, or their groups. */
function beatsMean(fits: readonly FoldFit[], target: Float64Array, units: number): boolean {
  return (
    heldLoss(fits, squared) < (1 - CHANCE_GAIN / units) * dot(target, 0, target, 0, target.length)
  );
}

function heldLoss(fits: readonly FoldFit[], loss: (value: number) => number): number {
  return fits.reduce((total, { held, residuals }) => total + sumOf(loss, residuals, held), 0);
}

/** The sum of the held rows' absolute residuals. A few wild rows would decide a race by squares. */
const errorOf = (fits: readonly FoldFit[]) => heldLoss(fits, Math.abs);

/** Gives each fold's fit as it was after the best round, or after the last unless it `stops`. */
function* boost(
  boosters: Booster[],
  folds: Rows[],
  { rounds, learningRate }: BoostingSettings,
  stops: boolean,
): Steps<FoldFit[]> {
  const patience = Math.ceil(PATIENCE / learningRate);
  const kept = boosters.map(({ residuals }) => residuals.slice());
  let least = 0;
  for (const held of folds) least += sumOf(squared, kept[0], held);
  let best = 0;
  for (let round = 1; round <= rounds && round <= best + patience; round++) {
    const squares = boosters.reduce((sum, booster) => sum + booster.addTree(), 0);
    if (!stops || squares < least * (1 - LEAST_GAIN)) {
      [least, best] = [squares, round];
      for (const [fold, { residuals }] of boosters.entries()) kept[fold].set(residuals);
    }
    yield round / rounds;
  }
  return boosters.map((booster, fold) => ({
    sum: booster.build(best),
    held: folds[fold],
    residuals: kept[fold],
  }));
}

export function predictBoosting({ compression, targets }: BoostingState, x: Table): Table {
  const sums = createTable(targets.length, x.rows);
  const leafOf = new Int32Array(x.rows);
  // A run of rows stays in the cache while all the trees pass over it.
  for (const run of batchesOf(x.rows, 512)) {
    const [start] = run;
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
