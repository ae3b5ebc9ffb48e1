import { ConformalError } from "conformal-core";
import { isList, plural } from "conformal-core/internal";
import type { Range } from "../axes/axis.js";
import { methodStyle } from "../figure/palette.js";
import { checkLength, readNumbers } from "../input/lists.js";
import type { Extent, Method } from "../input/results.js";
import { formatTogether, grouped } from "../text/numbers.js";
import type { BandPlotOptions, PlottableBand, PlottablePoint } from "./options.js";

/** A band at one grid point. `at` has one coordinate for a curve, and two for a surface. */
export interface Point {
  at: number[];
  prediction: number;
  lower: number;
  upper: number;
  /** NaN if not known. */
  observed: number;
  isOpen: boolean;
  misses: boolean;
}

/** One component of one method's band for one curve, with its points in rising order. */
export interface Component {
  index: number;
  title: string[];
  label: string;
  color: string;
  isEmpty: boolean;
  isDated: boolean;
  isSurface: boolean;
  isObserved: boolean;
  points: Point[];
}

/** Whether a band is empty, unbounded somewhere, or neither. */
export function bandExtent({ isEmpty, lower, upper }: PlottableBand): Extent {
  if (isEmpty || lower.some((curve, c) => curve.some((low, t) => low > upper[c][t])))
    return "empty";
  const open = lower.some((c) => c.includes(-Infinity)) || upper.some((c) => c.includes(Infinity));
  return open ? "unbounded" : "bounded";
}

function readGrid(name: string, grid: readonly PlottablePoint[], length: number): number[][] {
  checkLength(name, grid, length, "point");
  const size = isList(grid[0]) ? grid[0].length : 1;
  if (size < 1 || size > 2) {
    const message = `${name} has points of ${size} coordinates. Only curves and surfaces can be drawn.`;
    throw new ConformalError("unsupported", message);
  }
  if (isList(grid[0])) {
    return grid.map((point, t) => readNumbers(`${name}[${t}]`, point, size, "coordinate"));
  }
  const positions = Array.from(grid, (point) => (point instanceof Date ? +point : point));
  return readNumbers(name, positions, length, "point").map((position) => [position]);
}

function readObserved(options: BandPlotOptions, row: number, size: number) {
  const given = options.observed?.[row] ?? undefined;
  if (given === undefined) return undefined;
  const curves = size === 1 && typeof given[0] === "number" ? [given] : given;
  checkLength(`observed[${row}]`, curves, size, "component");
  return curves;
}

/** Checks the band of method `m` for one row, and splits it into its `size` components. */
export function readComponents(
  { name, path, results }: Method<PlottableBand>,
  m: number,
  row: number,
  size: number,
  options: BandPlotOptions,
): Component[] {
  const band = results[row];
  const observed = readObserved(options, row, size);
  for (const part of ["prediction", "lower", "upper"] as const) {
    checkLength(`${path}[${row}].${part}`, band[part], size, "component");
  }
  const curves = band.prediction.map(({ length }, c) => {
    const read = (part: "prediction" | "lower" | "upper") =>
      readNumbers(`${path}[${row}].${part}[${c}]`, band[part][c], length || 1, "point", {
        infinite: part !== "prediction",
      });
    return { prediction: read("prediction"), lower: read("lower"), upper: read("upper") };
  });
  const isEmpty = bandExtent(band) === "empty";

  return curves.map(({ prediction, lower, upper }, c) => {
    const { length } = prediction;
    const grid = (options.grid ?? band.grid)?.[c] ?? [...prediction.keys()];
    const places = readGrid(`${options.grid ? "" : `${path}[${row}].`}grid[${c}]`, grid, length);
    const truth = observed && readNumbers(`observed[${row}][${c}]`, observed[c], length, "point");
    const points = places.map((at, t) => ({
      at,
      prediction: prediction[t],
      lower: isEmpty ? NaN : lower[t],
      upper: isEmpty ? NaN : upper[t],
      observed: truth?.[t] ?? NaN,
      isOpen: !isEmpty && (lower[t] === -Infinity || upper[t] === Infinity),
      misses: truth !== undefined && !isEmpty && (truth[t] < lower[t] || truth[t] > upper[t]),
    }));
    const isSurface = places[0].length === 2;
    const number = results.length > 1 ? `${isSurface ? "Surface" : "Curve"} ${row + 1}` : "";
    return {
      index: c,
      title: [String(options.ids?.[row] ?? number), name, options.titles?.[c] ?? ""],
      label: options.yLabels?.[c] ?? (size === 1 ? "y" : `y${c + 1}`),
      color: methodStyle(options.fill === undefined ? 0 : m, options.fill).color,
      isEmpty,
      isDated: grid[0] instanceof Date,
      isSurface,
      isObserved: truth !== undefined,
      points: points.sort((a, b) => a.at[0] - b.at[0]),
    };
  });
}

/** The y limits of each component, if any were given. */
export function readLimits({ yLimits }: BandPlotOptions, size: number): Range[] | undefined {
  if (yLimits === undefined) return undefined;
  const each: readonly unknown[] = isList(yLimits[0]) ? yLimits : new Array(size).fill(yLimits);
  checkLength("yLimits", each, size, "component");
  return each.map((limits) => {
    const [low, high] = readNumbers("yLimits", limits, 2, "end");
    if (low < high) return [low, high];
    throw new ConformalError(
      "invalid-option",
      `yLimits runs from ${low} to ${high}. Put the lower first.`,
    );
  });
}

/** Says at how many points of a component something holds; nothing if at none. */
export function pointsWhere(
  { points }: Component,
  words: string,
  test: (point: Point) => boolean,
): string {
  const amount = points.filter(test).length;
  if (amount === 0) return "";
  if (amount === points.length) return `${words} everywhere`;
  return `${words} at ${grouped(amount)} of ${plural(points.length, "point")}`;
}

/** The hover text of a grid point. */
export function describePoint(component: Component, point: Point, place: string): string {
  const [prediction, lower, upper, observed] = formatTogether([
    point.prediction,
    point.lower,
    point.upper,
    point.observed,
  ]);
  return [
    `${component.label} at ${place}`,
    `band: ${component.isEmpty ? "empty" : `${lower} to ${upper}`}`,
    `prediction: ${prediction}`,
    ...(component.isObserved ? [`observed: ${observed}${point.misses ? " (outside)" : ""}`] : []),
  ].join("\n");
}
