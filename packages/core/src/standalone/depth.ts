import { readInteger } from "../data/check-options.js";
import { rowRange, toList, toLists } from "../data/table.js";
import { exactBox } from "../regions/box.js";
import type { BoxRegion } from "../regions/types.js";
import { boundsOf, deepestRows, outlyingness } from "../statistics/depth.js";
import { type NumberRows, readFilledRows } from "./rows.js";

/**
 * How central each point is: 1 over its largest absolute coordinate, once each coordinate is
 * standardised by its mean and sample standard deviation. Coordinates that do not vary are ignored.
 *
 * @example
 * depth([-1, 0, 1]); // [1, Infinity, 1]
 */
export function depth(points: NumberRows): number[] {
  return toList(outlyingness(readFilledRows(points, "points")).map((distance) => 1 / distance));
}

/** The `keep` deepest points, in their own order. Of equally deep points, the earlier are kept. */
export function extendedQuantile(points: NumberRows, keep: number): number[][] {
  const table = readFilledRows(points, "points");
  return toLists(table, deepestRows(table, readInteger(keep, "keep", 1, table.rows)));
}

/**
 * The axis-aligned bounding box (AABB) of some points, as a region with its centre as `prediction`.
 *
 * @example
 * boundingBox([[0, 5], [2, 1]]).upper; // [2, 5]
 */
export function boundingBox(points: NumberRows): BoxRegion {
  const table = readFilledRows(points, "points");
  const { lower, upper } = boundsOf(table, rowRange(0, table.rows));
  const center = lower.map((low, j) => (low + upper[j]) / 2);
  // These ends are exact, so they need none of the margin that computed ones get.
  return exactBox(center, { lower, upper }, []);
}
