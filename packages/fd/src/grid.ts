import { describe, invalidData, isList, isUsable, plural, readList } from "conformal-core/internal";

/** Where a curve is observed: a number, a date, or the coordinates of a point of a surface. */
export type GridPoint = number | Date | readonly number[];

/** The points of each component, `grid[component][t]`, or one list of points that all share. */
export type Grid = ArrayLike<ArrayLike<GridPoint>> | ArrayLike<GridPoint>;

/** A copy of the grid, with a list for each component. Without one, the points are 0, 1, 2, … */
export function readGrid(value: unknown, lengths: readonly number[]): GridPoint[][] {
  if (value === undefined) return lengths.map((length) => Array.from({ length }, (_, t) => t));
  const grid = readList(value, "grid");
  // As many lists as components might also be the tuples of a shared grid; the lengths tell.
  const couldBeShared = lengths.every((length) => length === grid.length);
  const fitsEach = lengths.every((length, c) => isList(grid[c]) && grid[c].length === length);
  const isNested =
    grid.length === lengths.length && isList(grid[0]) && (fitsEach || !couldBeShared);
  return lengths.map((length, c) => {
    const name = isNested ? `grid[${c}]` : "grid";
    const points = isNested ? readList(grid[c], name) : grid;
    if (points.length !== length) {
      throw invalidData(
        name,
        `has ${plural(points.length, "point")}, but component ${c} of the curves has ${length}. ` +
          "Give a list of points for each component.",
      );
    }
    return Array.from(points, (point, t) => readGridPoint(point, `${name}[${t}]`));
  });
}

export function readGridPoint(point: unknown, name: string): GridPoint {
  if (isUsable(point)) return point;
  if (point instanceof Date && !Number.isNaN(point.getTime())) return new Date(point);
  const tuple = isList(point) ? Array.from(point) : [];
  if (tuple.length > 0 && tuple.every(isUsable)) return tuple;
  throw invalidData(
    name,
    `is ${describe(point)}. It must be a finite number, a valid Date, or a list of numbers.`,
  );
}

/** A point as a message shows it. */
export function showPoint(point: GridPoint): string {
  if (point instanceof Date) return point.toISOString().replace("T00:00:00.000Z", "");
  return typeof point === "number" ? String(point) : `(${point.join(", ")})`;
}
