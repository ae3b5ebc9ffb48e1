import type { Table } from "../../data/table.js";
import type { Context } from "../../fitting/problem.js";
import { pickColumns } from "../../models/features/columns.js";
import type { Bounds } from "../../statistics/depth.js";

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
  const ends: Bounds = { lower: [], upper: [] };
  parts.forEach((length, part) => {
    const start = ends.lower.length;
    const { data } = pickColumns(y, start, length);
    const least = data.reduce((a, b) => Math.min(a, b));
    const most = data.reduce((a, b) => Math.max(a, b));
    const isShared = (end: number) =>
      least < most &&
      data.reduce((count, value) => count + Number(value === end), 0) >=
        Math.max(TIES, TIED_SHARE * data.length);
    const isPlain = transform[part % transform.length] === "none";
    const side = sides?.[start] ?? 0;
    const floor = isShared(least) ? least : least >= 0 ? 0 : -Infinity;
    const ceiling = isShared(most) ? most : Infinity;
    for (let t = 0; t < length; t++) {
      ends.lower.push(isPlain && side <= 0 ? floor : -Infinity);
      ends.upper.push(isPlain && side >= 0 ? ceiling : Infinity);
    }
  });
  return ends;
}

export function withinEnds(table: Table, { lower, upper }: Bounds): Table {
  const { columns, data } = table;
  const clip = (value: number, at: number) =>
    Math.min(upper[at % columns], Math.max(lower[at % columns], value));
  return { ...table, data: data.map(clip) };
}
