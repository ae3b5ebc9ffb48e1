import { readFraction, readInteger } from "../data/check-options.js";
import { readNumbers } from "../data/read.js";
import { conformalRank } from "../statistics/rank.js";
import { selectKth } from "../statistics/select.js";

/**
 * ⌈(count + 1)(1 - alpha)⌉: which of `count` sorted scores is the radius. It exceeds `count` when
 * there are too few of them for this alpha.
 *
 * @example
 * rank(9, 0.1); // 9
 */
export function rank(count: number, alpha: number): number {
  return conformalRank(readInteger(count, "count", 0), readFraction(alpha, "alpha"));
}

/**
 * The k-th smallest of `values`, counted from 1, with no interpolation. It is `Infinity` past the
 * last and `-Infinity` before the first.
 *
 * @example
 * kthSmallest([3, 1, 2], 2); // 2
 */
export function kthSmallest(values: ArrayLike<number>, k: number): number {
  return selectKth(readNumbers(values, "values"), readInteger(k, "k", Number.MIN_SAFE_INTEGER));
}
