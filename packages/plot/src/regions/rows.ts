import { ConformalError } from "conformal-core";
import { methodStyle, type Style } from "../figure/palette.js";
import { checkLength, readNumbers } from "../input/lists.js";
import type { Extent, Method } from "../input/results.js";
import { formatTogether } from "../text/numbers.js";
import { type Grid, readGrid } from "./grid.js";
import type { PlottableRegion, RegionPlotOptions } from "./options.js";

/** A checked region, with the name and style of its method. */
export interface Region {
  method: string;
  style: Style;
  extent: Extent;
  prediction: number[];
  lower: number[];
  upper: number[];
  /** Whether the region is its own bounding box. */
  isBox: boolean;
  shape?: number[][];
  grid?: Grid;
  pieces?: number[][];
  /** Whether the row was observed and the region does not hold the observation. */
  misses: boolean;
}

/** One new row, with a region from each method. */
export interface Row {
  index: number;
  id: string;
  /** The heading of the row's panels. */
  title: string;
  observed?: number[];
  regions: Region[];
}

/** Whether a region is empty, unbounded in some direction, or neither. */
export function regionExtent({ isEmpty, lower, upper }: PlottableRegion): Extent {
  if (isEmpty || lower.some((low, j) => low > upper[j])) return "empty";
  return lower.includes(-Infinity) || upper.includes(Infinity) ? "unbounded" : "bounded";
}

function readRegion(path: string, source: PlottableRegion, size: number, observed?: number[]) {
  const read = (name: string, values: unknown, infinite = false) =>
    readNumbers(`${path}.${name}`, values, size, "response", { infinite });
  const prediction = read("prediction", source.prediction);
  const [lower, upper] = [read("lower", source.lower, true), read("upper", source.upper, true)];
  const extent = regionExtent(source);
  const hasShape = source.kind === "ellipsoid" && extent === "bounded";
  if (hasShape) checkLength(`${path}.shape`, source.shape, size, "response");
  const pieces = source.pieces?.map((piece, k) =>
    readNumbers(`${path}.pieces[${k}]`, piece, 2, "end", { infinite: true }),
  );
  const inBounds = (value: number, j: number) =>
    (pieces ?? [[lower[j], upper[j]]]).some(([low, high]) => value >= low && value <= high);
  const holds = (y: number[]) => source.contains?.(y) ?? (extent !== "empty" && y.every(inBounds));
  return {
    extent,
    prediction,
    lower,
    upper,
    isBox: size === 1 || (source.kind ?? "box") === "box",
    shape: hasShape ? source.shape?.map((row, j) => read(`shape[${j}]`, row)) : undefined,
    grid: source.kind === "grid" ? readGrid(path, source) : undefined,
    pieces,
    misses: observed !== undefined && !holds(observed),
  };
}

/** Checks the chosen rows, and gathers what belongs to each. */
export function readRows(
  methods: readonly Method<PlottableRegion>[],
  indices: readonly number[],
  responses: readonly string[],
  options: RegionPlotOptions,
): Row[] {
  const total = methods[0].results.length;
  for (const name of ["ids", "observed", "x"] as const) {
    if (options[name]) checkLength(name, options[name], total, "region");
  }
  const styles = methods.map((_, index) => methodStyle(index, options.fill));
  return indices.map((index) => {
    const given = options.observed?.[index] ?? undefined;
    const values = typeof given === "number" ? [given] : given;
    const observed =
      values === undefined
        ? undefined
        : readNumbers(`observed[${index}]`, values, responses.length, "response");
    const regions = methods.map(({ name, path, results }, m) => ({
      method: name,
      style: styles[m],
      ...readRegion(`${path}[${index}]`, results[index], responses.length, observed),
    }));
    const id = String(options.ids?.[index] ?? index + 1);
    const title = options.ids ? id : total > 1 ? `Row ${id}` : "";
    return { index, id, title, observed, regions };
  });
}

/** The names of the responses. */
export function readResponses(
  first: PlottableRegion,
  names?: readonly string[],
): readonly string[] {
  const size = first.prediction.length;
  if (size === 0 || typeof first.prediction[0] === "object") {
    const message = "A region's prediction must be a list of numbers. For bands, use plotBands.";
    throw new ConformalError("invalid-data", message);
  }
  if (names) checkLength("responses", names, size, "response");
  return names ?? Array.from({ length: size }, (_, j) => (size === 1 ? "y" : `y${j + 1}`));
}

/** The values of response `j` that a panel must have room for. */
export function reachOf(row: Row, j: number): number[] {
  const ends = row.regions.flatMap(({ extent, prediction, lower, upper }) =>
    extent === "empty" ? [prediction[j]] : [prediction[j], lower[j], upper[j]],
  );
  return row.observed ? [...ends, row.observed[j]] : ends;
}

/** The hover text of a region, with a line for each of the given responses. */
export function describeRegion(
  row: Row,
  region: Region,
  responses: readonly string[],
  shown: readonly number[],
): string {
  const lines = shown.map((j) => {
    const values = [
      region.prediction[j],
      region.lower[j],
      region.upper[j],
      row.observed?.[j] ?? NaN,
    ];
    const [prediction, lower, upper, observed] = formatTogether(values);
    const pieces = region.pieces?.map((piece) => formatTogether(piece).join(" to ")).join(", ");
    const ends = region.extent === "empty" ? "empty" : (pieces ?? `${lower} to ${upper}`);
    const outcome = row.observed ? `, observed ${observed}` : "";
    return `${responses[j]}: ${ends} (prediction ${prediction}${outcome})`;
  });
  return [[row.title, region.method].filter(Boolean).join(", "), ...lines].join("\n").trim();
}
