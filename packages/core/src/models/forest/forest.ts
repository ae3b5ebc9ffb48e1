import type { Steps } from "../../data/steps.js";
import {
  createTable,
  mapTable,
  otherRows,
  type Rows,
  rowRange,
  type Table,
} from "../../data/table.js";
import { addScaled } from "../../linear/vectors.js";
import { Twister } from "../../statistics/random.js";
import { compress } from "../features/components.js";
import { addsNothing } from "../features/rival.js";
import { dealFolds, type Regression, type Sample } from "../features/sample.js";
import { findLeaves, type Trees } from "../trees/trees.js";
import { RandomTrees } from "./grow.js";
import { gather, joinLeaves, type Leaves } from "./leaves.js";

/** Few, so that each row is predicted out of sample by many trees. */
const FOLDS = 4;
/** Cuts are chosen on at most this many principal components of the response. */
const TARGETS = 8;

/** A forest that has nothing to add to its rival stops once each row has been left out so often. */
const TRIAL_VOTES = 3;

export interface ForestSettings {
  readonly trees: number;
  readonly leafSize: number;
  /** Each tree leaves out one of this many, which must be at most `trees`. */
  readonly folds: number;
  /** How many features a node tries. */
  readonly tries: number;
}

/** The forests of `auto`. Many rows need fewer trees and larger leaves, which bounds time and size. */
export function forestSettings({ rows, columns }: Table, leafSize: number, featureShare: number) {
  const rounds = Math.min(30, rows, Math.max(11, 30 * (60 / rows) ** 0.35));
  return {
    folds: FOLDS,
    trees: FOLDS * Math.round(rounds),
    leafSize: Math.max(leafSize, Math.round((leafSize * rows) / 24_000)),
    tries: Math.ceil(Math.min(featureShare * columns, 30 + columns / 10)),
  };
}

/** Leaf n predicts `mean` plus the average of some rows of `values`. */
export interface ForestState {
  readonly trees: Trees;
  readonly mean: Float64Array;
  readonly values: Table;
  /**
   * Those rows are `members[starts[n]]` up to `members[starts[n + 1]]`. Where a mean for each leaf
   * takes less room than that, there is no list, and the leaf has row n alone.
   */
  readonly lists?: { readonly starts: Int32Array; readonly members: Int32Array };
}

/**
 * A tree's cuts are chosen without one fold, whose rows then join its leaves. Such a row is
 * predicted out of sample by the rest of its leaf. With groups, the fold stays out of the leaves.
 */
export function* fitForest(
  sample: Sample,
  settings: ForestSettings,
): Steps<Regression<ForestState>> {
  const { x, y, parts, groups } = sample;
  const { rows, columns: size } = y;
  const random = new Twister(sample.seed);
  const { compression, targets } = compress(y, parts, TARGETS);
  const { mean } = compression;
  const values = mapTable(y, (value, j) => value - mean[j]);
  const grower = new RandomTrees(x, targets, settings.leafSize, settings.tries, random);
  const { builder } = grower;

  const leaves: Leaves[] = [];
  const sums = createTable(rows, size);
  const votes = new Int32Array(rows);
  const leafOf = new Int32Array(rows);
  const all = rowRange(0, rows);
  const averages = () => mapTable(sums, (sum, j, i) => mean[j] + sum / (votes[i] || 1));
  let folds: Int32Array[] = [];
  for (let tree = 0; tree < settings.trees; tree++) {
    if (tree === TRIAL_VOTES * settings.folds && addsNothing(sample, averages(), all)) break;
    if (folds.length === 0) folds = dealFolds(rows, groups, settings.folds, random);
    const fold = folds.pop() as Int32Array;
    const held = fold.length < rows ? fold : new Int32Array();
    const grown = otherRows(held, rows);
    const first = builder.leaves;
    grower.grow(grown, leafOf);
    const root = builder.roots[tree];
    findLeaves(builder, root, x, held, leafOf);

    const own = gather(groups ? grown : all, leafOf, first, builder.leaves - first, values);
    addVotes(sums, votes, held, own, groups ? undefined : values);
    // The first tree settles which of the two forms all are kept in.
    const keepsSums =
      tree === 0 ? 3 * own.sums.length < rows + own.counts.length : leaves[0].sums.length > 0;
    leaves.push(
      keepsSums ? { ...own, members: new Int32Array() } : { ...own, sums: new Float64Array() },
    );
    yield (tree + 1) / settings.trees;
  }
  return {
    state: { trees: builder.build(), mean, ...joinLeaves(leaves, values) },
    outOfSample: averages(),
  };
}

/** Adds the mean of each held row's leaf to its sum: without its own `values`, if the leaf holds them. */
function addVotes(
  { columns: size, data }: Table,
  votes: Int32Array,
  held: Rows,
  leaves: Leaves,
  values: Table | undefined,
): void {
  for (let i = 0; i < held.length; i++) {
    const row = held[i];
    const leaf = leaves.leafOf[row] - leaves.first;
    const share = 1 / (values ? leaves.counts[leaf] - 1 : leaves.counts[leaf]);
    addScaled(data, row * size, share, leaves.sums, leaf * size, size);
    if (values) addScaled(data, row * size, -share, values.data, row * size, size);
    votes[row]++;
  }
}

export function predictForest({ trees, mean, values, lists }: ForestState, x: Table): Table {
  const sums = createTable(x.rows, mean.length);
  const all = rowRange(0, x.rows);
  const leafOf = new Int32Array(x.rows);
  for (const root of trees.roots) {
    findLeaves(trees, root, x, all, leafOf);
    addLeafMeans(sums.data, leafOf, values.data, mean.length, lists);
  }
  const share = 1 / trees.roots.length;
  return mapTable(sums, (sum, j) => mean[j] + share * sum);
}

function addLeafMeans(
  sums: Float64Array,
  leafOf: Int32Array,
  values: Float64Array,
  size: number,
  lists: ForestState["lists"],
): void {
  for (let i = 0; i < leafOf.length; i++) {
    const leaf = leafOf[i];
    const start = lists ? lists.starts[leaf] : leaf;
    const end = lists ? lists.starts[leaf + 1] : leaf + 1;
    for (let at = start; at < end; at++) {
      const row = lists ? lists.members[at] : at;
      addScaled(sums, i * size, 1 / (end - start), values, row * size, size);
    }
  }
}
