import { Box } from "../regions/box.js";
import type { BoxRegion } from "../regions/types.js";
import type { Projection } from "../statistics/projection.js";
import { boundsOfBall } from "./ball.js";
import { diagonalTest, type FastTest } from "./candidates.js";
import type { ScoreRule } from "./score.js";

/** maxⱼ |zⱼ| */
function norm(z: Float64Array): number {
  let largest = 0;
  for (let j = 0; j < z.length; j++) if (Math.abs(z[j]) > largest) largest = Math.abs(z[j]);
  return largest;
}

export const max = {
  isBox: true,
  norm,
  region: (ball, warnings): BoxRegion => new Box(ball.center, boundsOfBall(ball), warnings),
} satisfies ScoreRule;

export const maxTest: FastTest = (fit) =>
  diagonalTest(
    fit,
    norm,
    ({ crossLeverage }) =>
      (v, weights) =>
        countPastBox(fit.projection, crossLeverage, v, weights),
  );

/** How many rows have some |eᵢⱼ - gᵢvⱼ| weightsⱼ ≥ 1. */
function countPastBox(
  { byResponse: e, blocks, residuals: { rows: n } }: Projection,
  g: Float64Array,
  v: Float64Array,
  weights: Float64Array,
): number {
  let count = 0;
  for (let i = 0; i < n; i++) {
    let past = 0;
    for (let j = 0, b = 0; j < v.length; j++, b = b + 1 === blocks ? 0 : b + 1) {
      past |= +(Math.abs(e[j * n + i] - g[b * n + i] * v[j]) * weights[j] >= 1);
    }
    count += past;
  }
  return count;
}
