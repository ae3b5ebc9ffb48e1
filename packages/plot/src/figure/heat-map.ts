import * as Plot from "@observablehq/plot";
import { contours } from "d3-contour";
import type { Range } from "../axes/axis.js";
import { formatTogether } from "../text/numbers.js";
import type { ColorScale } from "./color-scale.js";

/** Values on the crossings of two rising axes, the first axis running fastest. NaN is a hole. */
export interface Lattice {
  xs: readonly number[];
  ys: readonly number[];
  values: number[];
}

/** With more cells than this, one shape per cell makes a file slow to open. */
const mostCells = 900;

/** The borders of the cells around the points of an axis: halfway between neighbours. */
export function cellEdges(points: readonly number[]): number[] {
  const last = points.length - 1;
  if (last === 0)
    return [-1, 1].map((side) => points[0] + side * (Math.abs(points[0]) / 100 || 0.5));
  const inner = points.slice(1).map((point, index) => (point + points[index]) / 2);
  return [2 * points[0] - inner[0], ...inner, 2 * points[last] - inner[last - 1]];
}

/** From the first border of an axis's cells to the last. */
export function cellRange(points: readonly number[]): Range {
  const edges = cellEdges(points);
  return [edges[0], edges[points.length]];
}

/** The polygons around the cells that hold 1 and not 0. */
export function cellBorders(cells: number[], columns: number, rows: number): number[][][][] {
  return contours().size([columns, rows]).smooth(false).contour(cells, 0.5).coordinates;
}

/** The outline of the cells whose value passes a test, in the units of the axes. */
export function outline({ xs, ys, values }: Lattice, test: (value: number) => boolean) {
  const passes = values.map((value) => Number(test(value)));
  const coordinates = cellBorders(passes, xs.length, ys.length);
  // Contours come in cell units: whole numbers are borders, and halves are the points themselves.
  const [xEdges, yEdges] = [cellEdges(xs), cellEdges(ys)];
  const place = ([i, j]: number[]) => [xEdges[i] ?? xs[i - 0.5], yEdges[j] ?? ys[j - 0.5]];
  const isCorner = ([i, j]: number[], k: number, ring: number[][]) =>
    k === 0 ||
    k === ring.length - 1 ||
    (i - ring[k - 1][0]) * (ring[k + 1][1] - j) !== (j - ring[k - 1][1]) * (ring[k + 1][0] - i);
  return {
    type: "MultiPolygon" as const,
    coordinates: coordinates.map((rings) => rings.map((ring) => ring.filter(isCorner).map(place))),
  };
}

/** That outline without its stretches along the lattice's rim, where nothing is known to end. */
export function innerBorder(lattice: Lattice, test: (value: number) => boolean) {
  const isInner = (point: number[]) =>
    [lattice.xs, lattice.ys].every(
      (axis, k) => axis.length === 1 || (point[k] >= axis[0] && point[k] <= axis[axis.length - 1]),
    );
  const lines = outline(lattice, test)
    .coordinates.flat()
    .flatMap((ring) => {
      if (ring.every(isInner)) return [ring];
      return ring
        .slice(1)
        .map((point, k) => [ring[k], point])
        .filter((ends) => isInner([0, 1].map((k) => (ends[0][k] + ends[1][k]) / 2)));
    });
  return { type: "MultiLineString" as const, coordinates: lines };
}

/** The colour of a cell whose value is infinite. No scale comes near it. */
export const unboundedColor = "#e0e0e0";

export const cellColor = (value: number, scale: ColorScale) =>
  Number.isFinite(value) ? scale.colorOf(value) : unboundedColor;

/**
 * A heat map in vector shapes, so it needs no canvas and prints sharply. A small lattice has a
 * shape per cell, which `describe` gives its hover text; a large one has a shape per colour.
 */
export function heatMap(
  lattice: Lattice,
  scale: ColorScale,
  describe: (cell: number) => string,
): Plot.Markish {
  const { xs, ys, values } = lattice;
  if (values.length <= mostCells) {
    const [xEdges, yEdges] = [cellEdges(xs), cellEdges(ys)];
    const cells = [...values.keys()].filter((cell) => !Number.isNaN(values[cell]));
    return Plot.rect(cells, {
      x1: (cell) => xEdges[cell % xs.length],
      x2: (cell) => xEdges[(cell % xs.length) + 1],
      y1: (cell) => yEdges[Math.floor(cell / xs.length)],
      y2: (cell) => yEdges[Math.floor(cell / xs.length) + 1],
      fill: (cell) => cellColor(values[cell], scale),
      title: describe,
      shapeRendering: "crispEdges",
    });
  }
  // Each colour is painted over the one before, so no hairline shows between them.
  const layers = scale.levels.map(({ from, to, color }, level) => ({
    shape: outline(lattice, (value) => Number.isFinite(value) && (level === 0 || value >= from)),
    color,
    title: `${scale.axis.label}: ${formatTogether([from, to]).join(" to ")}`,
  }));
  const unbounded = outline(lattice, (value) => Math.abs(value) === Infinity);
  layers.push({ shape: unbounded, color: unboundedColor, title: "unbounded" });
  const painted = layers.filter(({ shape }) => shape.coordinates.length > 0);
  return Plot.geo(painted, { geometry: "shape", fill: "color", title: "title" });
}
