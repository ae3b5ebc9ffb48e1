import type { Steps } from "../../../data/steps.js";
import { createTable, type Rows, rowRange, singleRow, type Table } from "../../../data/table.js";
import { dot, sum } from "../../../linear/vectors.js";
import { forestSettings } from "../../../models/forest/forest.js";
import { RandomTrees } from "../../../models/forest/grow.js";
import { gather, joinLeaves } from "../../../models/forest/leaves.js";
import { findLeaves, type Trees } from "../../../models/trees/trees.js";
import type { Twister } from "../../../statistics/random.js";
import { normalPoints } from "./gaussian.js";

const TREES = 48;
const LEAF_SIZE = 8;
/** A tree sees so many random waves of each form of the outcome, at one of these frequencies. */
const WAVES = 2;
const FREQUENCIES = [0.5, 1, 2];

/** A forest whose leaf n holds the training rows `members[starts[n]]` up to `members[starts[n + 1]]`. */
export interface Neighbours {
  readonly trees: Trees;
  readonly starts: Int32Array;
  readonly members: Rows;
}

/**
 * A distributional forest (Ćevid and others 2022). Its targets are the cosines and sines of random
 * projections of the `outcomes`, so a cut can tell any two laws apart, and not only their means.
 */
export function* growNeighbours(
  x: Table,
  outcomes: readonly Table[],
  random: Twister,
): Steps<Neighbours> {
  const { rows, columns } = outcomes[0];
  const { leafSize, tries } = forestSettings(x, LEAF_SIZE, 0.7);
  const targets = createTable(rows, 2 * WAVES * outcomes.length);
  const grower = new RandomTrees(x, targets, leafSize, tries, random);
  const { builder } = grower;
  const directions = normalPoints(TREES * WAVES * outcomes.length, columns).data;
  const [all, leafOf, none] = [rowRange(0, rows), new Int32Array(rows), createTable(rows, 0)];
  const leaves = [];
  for (let tree = 0, wave = 0; tree < TREES; tree++) {
    for (let k = 0; k < targets.columns; k += 2, wave++) {
      const { data } = outcomes[wave % outcomes.length];
      const frequency = FREQUENCIES[wave % FREQUENCIES.length] / Math.sqrt(columns / 2);
      for (let i = 0, at = k; i < rows; i++, at += targets.columns) {
        const angle = frequency * dot(data, i * columns, directions, wave * columns, columns);
        targets.data[at] = Math.cos(angle);
        targets.data[at + 1] = Math.sin(angle);
      }
    }
    const first = builder.leaves;
    grower.grow(all.slice(), leafOf);
    leaves.push(gather(all, leafOf, first, builder.leaves - first, none));
    yield 0;
  }
  const { lists } = joinLeaves(leaves, none);
  return { trees: builder.build(), ...(lists as Omit<Neighbours, "trees">) };
}

/**
 * The weight of each of the `count` training rows at `x`, with none for row `without`. They add up to
 * the number of equal weights that would give as steady a mean.
 */
export function weightsAt(
  { trees, starts, members }: Neighbours,
  x: Float64Array,
  count: number,
  without?: number,
): Float64Array {
  const weights = new Float64Array(count);
  const [table, rows, leaf] = [singleRow(x), new Int32Array(1), new Int32Array(1)];
  for (const root of trees.roots) {
    findLeaves(trees, root, table, rows, leaf);
    const [start, end] = [starts[leaf[0]], starts[leaf[0] + 1]];
    for (let at = start; at < end; at++) weights[members[at]] += 1 / (end - start);
  }
  if (without !== undefined) weights[without] = 0;
  const unit = sum(weights) / dot(weights, 0, weights, 0, count) || 0;
  for (let row = 0; row < count; row++) weights[row] *= unit;
  return weights;
}
