import type { Table } from "../../data/table.js";
import { byColumn, mapTable, spansOf } from "../../data/table.js";
import type { Context } from "../../fitting/problem.js";
import { clip } from "../../linear/vectors.js";
import { pickColumns } from "../../models/features/columns.js";
import type { Bounds } from "../../statistics/depth.js";
import { partRanges } from "../../statistics/depth.js";

/** An extreme that so many training outcomes share, and such a share of them, is taken for an end. */
const TIES = 5;
const TIED_SHARE = 0.02;

/**
 * The ends of each response or component, as far as the training outcomes show any: 0 where none is
 * negative, and an extreme that many share, such as the top of a rating scale. A response with a
 * transform gets none, nor does a side that the user left open.
 */
export function endsOf(y: Table, { shape, settings }: Context): Bounds {
  const { parts, sides } = shape;
  const { transform = ["none"] } = settings;
  const ranges = partRanges(y, parts);
  const ends = spansOf(parts).map(({ start, length }, part) => {
    const { data } = pickColumns(y, start, length);
    const [least, most] = ranges[part];
    const isShared = (end: number) =>
      least < most &&
      data.filter((value) => value === end).length >= Math.max(TIES, TIED_SHARE * data.length);
    const isPlain = transform[part % transform.length] === "none";
    const side = sides?.[start] ?? 0;
    const floor = isShared(least) ? least : least >= 0 ? 0 : -Infinity;
    const ceiling = isShared(most) ? most : Infinity;
    return [isPlain && side <= 0 ? floor : -Infinity, isPlain && side >= 0 ? ceiling : Infinity];
  });
  return { lower: byColumn(parts, (k) => ends[k][0]), upper: byColumn(parts, (k) => ends[k][1]) };
}

export function withinEnds<T extends Table>(
  table: T,
  ends: Record<keyof Bounds, ArrayLike<number>>,
) {
  return mapTable(table, (value, j) => clip(value, ends.lower[j], ends.upper[j]));
}
