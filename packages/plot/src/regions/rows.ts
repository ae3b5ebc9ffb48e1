import { invalidData } from "conformal-core/internal";
import type { Range } from "../axes/axis.js";
import { methodStyle } from "../figure/palette.js";
import { intervalInWords } from "../input/extent.js";
import { checkLength, readNumbers } from "../input/lists.js";
import { levelsOf, type Method } from "../input/methods.js";
import { formatTogether } from "../text/numbers.js";
import type { PlottableRegion, RegionPlotOptions } from "./options.js";
import type { Pair } from "./pairs.js";
import { type Region, readRegion } from "./region.js";

/** One new row, with a region from each method. */
export interface Row {
  index: number;
  id: string;
  /** The heading of the row's panels. */
  title: string;
  responses: readonly string[];
  observed?: number[];
  regions: Region[];
}

/** What each view draws from. */
export interface Scene {
  rows: Row[];
  responses: readonly string[];
  pairs: Pair[];
  /** Those of `axisLimits`, for each response. */
  ranges: Range[] | undefined;
  options: RegionPlotOptions;
}

/** Checks the chosen rows, and gathers what belongs to each. */
export function readRows(
  methods: readonly Method<PlottableRegion>[],
  indices: readonly number[],
  responses: readonly string[],
  options: RegionPlotOptions,
): Row[] {
  const size = responses.length;
  const total = methods[0].results.length;
  for (const name of ["ids", "observed", "x"] as const) {
    if (options[name]) checkLength(name, options[name], total, "region");
  }
  const styles = methods.map((_, index) => methodStyle(index, options.fill));
  return indices.map((index) => {
    const given = options.observed?.[index] ?? undefined;
    const values = typeof given === "number" ? [given] : given;
    const observed =
      values === undefined ? values : readNumbers(`observed[${index}]`, values, size, "response");
    const regions = methods.map((method, m) => {
      const read = ({ level, path, results }: Method<PlottableRegion>): Region => ({
        ...readRegion(`${path}[${index}]`, results[index], size, observed),
        method: method.name,
        style: styles[m],
        level,
        inner: [],
      });
      return { ...read(method), inner: method.inner.map(read) };
    });
    const id = String(options.ids?.[index] ?? index + 1);
    const title = options.ids ? id : total > 1 ? `Row ${id}` : "";
    return { index, id, title, responses, observed, regions };
  });
}

/** The names of the responses. */
export function readResponses(
  first: PlottableRegion,
  names?: readonly string[],
): readonly string[] {
  const size = first.prediction.length;
  if (size === 0 || typeof first.prediction[0] === "object") {
    throw invalidData("A region's prediction must be a list of numbers. For bands, use plotBands.");
  }
  if (names) checkLength("responses", names, size, "response");
  return names ?? Array.from({ length: size }, (_, j) => (size === 1 ? "y" : `y${j + 1}`));
}

/** The values of response `j` that a panel must have room for. */
export function reachOf(row: Row, j: number): number[] {
  const ends = row.regions
    .flatMap(levelsOf)
    .flatMap(({ extent, prediction, lower, upper }) =>
      extent === "empty" ? [prediction[j]] : [prediction[j], lower[j], upper[j]],
    );
  return row.observed ? [...ends, row.observed[j]] : ends;
}

/** The hover text of a region, with a line for each of the given responses. */
export function describeRegion(row: Row, region: Region, shown: readonly number[]): string {
  const lines = shown.map((j) => {
    const values = [region.prediction, region.lower, region.upper, row.observed].map(
      (each) => each?.[j] ?? NaN,
    );
    const [prediction, lower, upper, observed] = formatTogether(values);
    const pieces = (region.extent === "one-sided" ? [] : region.pieces?.[j])
      ?.map((piece) => formatTogether(piece).join(" to "))
      .join(", ");
    const ends = pieces || intervalInWords(region.extent, lower, upper);
    const outcome = row.observed ? `, observed ${observed}` : "";
    return `${row.responses[j]}: ${ends} (prediction ${prediction}${outcome})`;
  });
  return [[row.title, region.method, region.level].filter(Boolean).join(", "), ...lines]
    .join("\n")
    .trim();
}
