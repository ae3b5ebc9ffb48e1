import type { RegionBase, UnionRegion } from "../regions/types.js";
import type { Notice } from "../warning.js";
import type { Ball } from "./ball.js";
import type { Correlation } from "./correlation.js";
import type { TrainingResiduals } from "./residuals.js";

/** -1 for the lower end of an axis, and 1 for the upper. */
export type Direction = -1 | 1;

/** All that defines a score. z is a residual divided by its modulation. */
export interface ScoreRule {
  /** Whether {score ≤ R} is a product of intervals, so that its bounds are the region itself. */
  readonly isBox?: boolean;
  /**
   * Set where each row gets a `RowScore` from a mixture of its own, which takes the place of the norm.
   * Only a method that `learnsMixtures` takes such a score.
   */
  readonly mixture?: { readonly mostResponses: number };
  /** Learns more than a modulation. The standard deviation is then the modulation. */
  estimate?(training: TrainingResiduals): Correlation;
  /** The score of z, which it may overwrite. `factor` is from `estimate`. */
  norm(z: Float64Array, factor?: Float64Array): number;
  /** How far {z : norm ≤ 1} reaches from 0 along axis j, toward either end. Default 1. */
  extent?(j: number, direction: Direction, factor?: Float64Array): number;
  region(ball: Ball, warnings: Notice[]): RegionBase & { readonly kind: string };
}

/** A score of one row's outcome that is no norm of its residual. */
export interface RowScore {
  score(y: Float64Array): number;
  /** The outcomes that score at most `radius`. */
  region(prediction: number[], radius: number, warnings: Notice[]): UnionRegion;
}
