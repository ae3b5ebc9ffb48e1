import type { Bounds } from "../statistics/depth.js";

/**
 * Ends that no training outcome passed, such as 0 for counts. An outcome beyond them scores at least
 * `score`, so a region of a smaller radius stops at them. Unlike the user's limits they may be
 * wrong, and the guarantee does not rest on them: if many calibration outcomes lie beyond, the
 * radius reaches `score`, and the fence falls away.
 */
export interface Fence extends Bounds {
  readonly score: number;
}

export function fencedScore(score: number, y: Float64Array, fence: Fence | undefined): number {
  const isBeyond = fence && y.some((value, j) => value < fence.lower[j] || value > fence.upper[j]);
  return isBeyond ? Math.max(score, fence.score) : score;
}
