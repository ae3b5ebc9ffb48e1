import { rowOf, singleRow, type Table } from "../../../data/table.js";
import type { Predictions } from "../../../fitting/member.js";
import { addScaled, sum } from "../../../linear/vectors.js";
import { rounded, type Scaling, standardize } from "../../../models/features/components.js";
import { addShares, type Shares } from "./clusters.js";
import { conditional, type Gaussian, gaussian } from "./gaussian.js";
import { type Neighbours, weightsAt } from "./neighbours.js";

/** Clusters of the training rows, which the neighbours of a new row weigh and shape anew. */
export interface Family extends Shares {
  /** Its share of the whole mixture. */
  readonly weight: number;
  /** Whether a row that is warned of, since it lies beyond the data, does without it. */
  readonly onlyWithin?: boolean;
  /**
   * For each training row: its residual over its local scale or, unless `isScaled`, its standardised
   * centre and then its residual. Residuals are in the `unit` of the density.
   */
  readonly points: Table;
  readonly isScaled: boolean;
  /** What each cluster's sums start from, and its weight: some rows' worth of their means over all rows. */
  readonly priorSums: readonly Float64Array[];
  readonly priorWeights: readonly number[];
}

/** All that gives a row its mixture. Plain data. */
export interface Mixtures {
  readonly neighbours: Neighbours;
  readonly families: readonly Family[];
  /** Of the outcomes. */
  readonly scaling: Scaling;
  /** The usual size of each residual. */
  readonly unit: Float64Array;
  /** The variance that each response has from its rounding alone, in that unit. */
  readonly rounding: Float64Array;
}

/** Rows with their centres and local scales. The forest cuts on their features and centres. */
export interface Located extends Predictions {
  readonly features: Table;
}

/** The Gaussians of each family at one row, in the units of the outcomes. */
export function mixturesAt(
  { neighbours, families, scaling, unit, rounding }: Mixtures,
  rows: Located,
  row: number,
  isTraining = false,
): Gaussian[][] {
  const size = unit.length;
  const origin = rowOf(rows.center, row);
  const level = rounded(standardize(singleRow(origin), scaling)).data;
  const x = Float64Array.of(...rowOf(rows.features, row), ...level);
  const weights = weightsAt(neighbours, x, families[0].points.rows, isTraining ? row : undefined);
  return families.map((family) => {
    const { points, isScaled, priorSums, priorWeights } = family;
    const sums = priorSums.map((prior) => new Float64Array(prior.length));
    for (let i = 0; i < weights.length; i++) {
      if (weights[i] > 0) addShares(sums, points, family, i, weights[i]);
    }
    const masses = priorWeights.map((prior, k) => prior + sums[k][0]);
    const total = sum(masses);
    const local = isScaled && rows.local ? rowOf(rows.local, row) : unit.map(() => 1);
    const side = points.columns + 1;
    return sums.flatMap((sum, k) => {
      if (masses[k] === 0) return [];
      addScaled(sum, 0, 1, priorSums[k], 0, sum.length);
      for (let j = 0; j < size; j++)
        sum[(side - size + j) * (side + 1)] += (sum[0] * rounding[j]) / local[j] ** 2;
      const { center, factor } = conditional(sum, isScaled ? [] : level);
      for (let j = 0; j < size; j++) {
        center[j] = origin[j] + center[j] * unit[j] * local[j];
        for (let a = 0; a <= j; a++) factor[j * size + a] *= unit[j] * local[j];
      }
      return gaussian((family.weight * masses[k]) / total, center, factor);
    });
  });
}
