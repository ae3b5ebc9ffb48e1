import type { Steps } from "../../../data/steps.js";
import type { Table } from "../../../data/table.js";
import { addTables, meanOf, sum } from "../../../linear/vectors.js";
import { joinColumns, pickColumns } from "../../../models/features/columns.js";
import { rounded, scalingOf, standardize } from "../../../models/features/components.js";
import { thinRows } from "../../../models/features/sample.js";
import { divideBy } from "../../../scores/local-scale.js";
import { Twister } from "../../../statistics/random.js";
import { conformalRank } from "../../../statistics/rank.js";
import { selectKth } from "../../../statistics/select.js";
import { blurred } from "../recipe.js";
import { cheapest } from "../size.js";
import { cluster, sumsOf } from "./clusters.js";
import { type Gaussian, normalPoints, surprise } from "./gaussian.js";
import { type Family, type Located, type Mixtures, mixturesAt } from "./mixture.js";
import { growNeighbours } from "./neighbours.js";
import type { Density } from "./row-score.js";

/**
 * Clusters of the scaled residuals catch a shape that moves with the centre, and clusters of the
 * outcomes one that stays put, as a coast does. Near a new row, the moments of each lean on its
 * moments over all rows by `priorRows`, and the weights lean on theirs by `PRIOR_ROWS`.
 */
const MOVING = { clusters: 8, priorRows: 5 };
const FIXED = { clusters: 16, priorRows: 3 };
const PRIOR_ROWS = 2;
/** Fewer rows than this get fewer clusters, in proportion. */
const FULL_ROWS = 500;
/** The weights tried for the fixed clusters. Only the others follow the centre beyond the data. */
const BLENDS = [0, 0.25, 0.5, 0.75];
const TRIAL_ROWS = 256;
/** This share of the rows will be missed under any blend, and so should not choose it. */
const HOPELESS = 0.03;
const DRAWS = 511;

/**
 * Sees training rows alone, with their centres and local scales out of sample. `unit` is the usual
 * size of each residual over its local scale.
 */
export function* learnDensity(
  rows: Located & { readonly y: Table },
  unit: Float64Array,
  alpha: number,
  seed: number,
): Steps<Density> {
  const { features, y, center, local } = rows;
  const random = new Twister(seed);
  const scaling = scalingOf(y);
  const [outcomes, levels] = [y, center].map((table) => rounded(standardize(table, scaling)));
  const errors = standardize(addTables(y, center, -1), { mean: unit.map(() => 0), scale: unit });
  const [residuals, scaled] = [errors, divideBy(errors, local)].map(rounded);

  function* family(clustered: Table, points: Table, plan: typeof MOVING): Steps<Family> {
    const most = Math.ceil(plan.clusters * Math.min(1, y.rows / FULL_ROWS));
    const clusters = yield* cluster(clustered, most, random);
    const sums = sumsOf(points, clusters, y.columns);
    return {
      ...{ ...clusters, weight: 1, points, isScaled: points === scaled },
      priorSums: sums.map((own) => own.map((value) => (plan.priorRows * value) / (own[0] || 1))),
      priorWeights: sums.map(([weight]) => (PRIOR_ROWS * weight) / y.rows),
    };
  }
  const moving = yield* family(scaled, scaled, MOVING);
  const fixed = yield* family(outcomes, joinColumns(y.rows, [levels, residuals]), FIXED);
  const x = joinColumns(y.rows, [features, blurred(levels, outcomes, seed)]);
  const mixtures: Mixtures = {
    neighbours: yield* growNeighbours(x, [outcomes, scaled], random),
    ...{ families: [moving, fixed], scaling, unit },
    rounding: unit.map((own, j) => (resolutionOf(pickColumns(y, j, 1).data) / own) ** 2 / 12),
  };
  const weight = yield* chooseBlend(mixtures, rows, y);
  return {
    ...mixtures,
    families: [
      { ...moving, weight: 1 - weight },
      ...(weight > 0 ? [{ ...fixed, weight, onlyWithin: true }] : []),
    ],
    draws: normalPoints(DRAWS, y.columns),
    rank: Math.max(1, Math.min(DRAWS, conformalRank(DRAWS, alpha))),
  };
}

/** The weight of the second family under which outcomes are likeliest, each left out of its neighbours. */
function* chooseBlend(mixtures: Mixtures, rows: Located, y: Table): Steps<number> {
  const spare = new Float64Array(y.columns);
  const densities: number[][] = [];
  for (const row of thinRows(y.rows, TRIAL_ROWS)) {
    const density = (part: Gaussian) => Math.exp(-surprise(part, y.data, row * y.columns, spare));
    densities.push(mixturesAt(mixtures, rows, row, true).map((own) => sum(own.map(density))));
    yield 0;
  }
  const even = Float64Array.from(densities, ([a, b]) => (a + b) / 2);
  const floor = selectKth(even, Math.ceil(HOPELESS * even.length));
  // A ratio to the even blend is positive, as `cheapest` needs, and free of units.
  return yield* cheapest(BLENDS, (weight) => {
    const loss = (a: number, b: number) =>
      Math.log(((a + b) / 2 + floor) / ((1 - weight) * a + weight * b + floor));
    return Math.exp(meanOf(densities.map(([a, b]) => loss(a, b))));
  });
}

/** The usual step between neighbouring values. It sorts them. */
function resolutionOf(values: Float64Array): number {
  const sorted = values.sort();
  const steps = sorted.map((value, i) => value - sorted[i - 1]).filter((step) => step > 0);
  return steps.length === 0 ? 0 : selectKth(steps, Math.ceil(steps.length / 2));
}
