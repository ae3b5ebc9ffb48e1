import type { Style } from "../figure/palette.js";
import { type Extent, extentOf, readCuts } from "../input/extent.js";
import { checkLength, readNumbers } from "../input/lists.js";
import type { Nested } from "../input/methods.js";
import { type Grid, readGrid } from "./grid.js";
import type { PlottableRegion } from "./options.js";

/** The set that a region is, checked. */
export interface Geometry {
  extent: Extent;
  prediction: number[];
  lower: number[];
  upper: number[];
  /** For each response, the limits that the region reaches. */
  cuts: number[][];
  /** Whether the region is its own bounding box. */
  isBox: boolean;
  shape?: number[][];
  grid?: Grid;
  /** For each response, the separate intervals that the region spans. */
  pieces?: number[][][];
  /** The ellipsoids of a bounded union. */
  parts?: Geometry[];
  /** The test of a bounded region whose form is known in no other way. */
  contains?: (y: number[]) => boolean;
  /** Whether the row was observed and the region does not hold the observation. */
  misses: boolean;
}

/** A region, with the name and style of its method. */
export interface Region extends Geometry, Nested<Region> {
  method: string;
  style: Style;
}

/** The separate intervals of response `j` that some parts span. */
function spansOf(parts: Geometry[], j: number): number[][] {
  const spans: number[][] = [];
  for (const { lower, upper } of parts.toSorted((a, b) => a.lower[j] - b.lower[j])) {
    const last = spans.at(-1);
    if (last && lower[j] <= last[1]) last[1] = Math.max(last[1], upper[j]);
    else spans.push([lower[j], upper[j]]);
  }
  return spans;
}

/** Checks a region of `size` responses, and tests the observation against it. */
export function readRegion(
  path: string,
  source: PlottableRegion,
  size: number,
  observed?: number[],
): Geometry {
  const read = (name: string, values: unknown, infinite = false) =>
    readNumbers(`${path}.${name}`, values, size, "response", { infinite });
  const prediction = read("prediction", source.prediction);
  const [lower, upper] = [read("lower", source.lower, true), read("upper", source.upper, true)];
  const extent = extentOf(source);
  const isBox = size === 1 || (source.kind ?? "box") === "box";
  const isRound =
    !isBox && source.kind !== "grid" && source.kind !== "union" && extent === "bounded";
  const isTraced = isRound && source.shape === undefined && source.contains !== undefined;
  if (isRound && !isTraced) checkLength(`${path}.shape`, source.shape, size, "response");
  const isUnion = source.kind === "union" && extent === "bounded";
  if (isUnion) checkLength(`${path}.parts`, source.parts, source.parts?.length || 1, "part");
  const parts = (isUnion ? source.parts : undefined)
    ?.map((part, k) => readRegion(`${path}.parts[${k}]`, part, size))
    .filter((part) => part.extent !== "empty");
  const own = source.pieces?.map((piece, k) =>
    readNumbers(`${path}.pieces[${k}]`, piece, 2, "end", { infinite: true }),
  );
  const pieces = parts ? lower.map((_, j) => spansOf(parts, j)) : own && lower.map(() => own);
  const inBounds = (value: number, j: number) =>
    (pieces?.[j] ?? [[lower[j], upper[j]]]).some(([low, high]) => value >= low && value <= high);
  const holds = (y: number[]) => source.contains?.(y) ?? (extent !== "empty" && y.every(inBounds));
  return {
    extent,
    prediction,
    lower,
    upper,
    cuts: readCuts(path, source, "response"),
    isBox,
    shape: isRound ? source.shape?.map((row, j) => read(`shape[${j}]`, row)) : undefined,
    grid: source.kind === "grid" ? readGrid(path, source) : undefined,
    pieces,
    parts,
    contains: isTraced ? holds : undefined,
    misses: observed !== undefined && !holds(observed),
  };
}
