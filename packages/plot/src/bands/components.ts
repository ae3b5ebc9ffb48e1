import { ConformalError } from "conformal-core";
import { isList } from "conformal-core/internal";
import { methodStyle } from "../figure/palette.js";
import { type Extent, extentOf, readCuts } from "../input/extent.js";
import { checkLength, readNumbers } from "../input/lists.js";
import { levelsOf, type Method, type Nested } from "../input/methods.js";
import { type Blade, readFan } from "./fan.js";
import type { BandPlotOptions, PlottableBand, PlottableCurves, PlottablePoint } from "./options.js";

/** A band at one grid point. `at` has one coordinate for a curve, and two for a surface. */
export interface Point {
  at: number[];
  prediction: number;
  lower: number;
  upper: number;
  /** NaN if not known. */
  observed: number;
  /** Whether the band is unbounded here, which the open side of a one-sided band is not. */
  isUnbounded: boolean;
  misses: boolean;
}

/** One component of one method's band for one curve, with its points in rising order. */
export interface Component extends Nested<Component> {
  index: number;
  /** The position of its band among the results. */
  row: number;
  title: string[];
  label: string;
  color: string;
  /** Of the band as a whole. */
  extent: Extent;
  /** The limits that the component reaches. */
  cuts: number[];
  isDated: boolean;
  isSurface: boolean;
  isObserved: boolean;
  points: Point[];

  /** The stretches between its quantiles. */
  fan: Blade[];
  /** The points `[x, y]` that were known before it starts. */
  given: number[][];
}

/** The values that are drawn at a point. */
export function valuesAt({ lower, upper, prediction, observed }: Point): number[] {
  return [lower, upper, prediction, observed];
}

/** Checks the points of a curve or surface, and gives the coordinates of each. */
export function readGrid(
  name: string,
  grid: readonly PlottablePoint[],
  length: number,
): number[][] {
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

/** The curves of one subject, as a list for each component even where a lone one was given bare. */
export function readCurves(name: string, given: PlottableCurves, size: number) {
  const curves = size === 1 && isList(given) && !isList(given[0]) ? [given] : given;
  checkLength(name, curves, size, "component");
  return curves;
}

/** The points at which component `c` is drawn. */
export function gridOf(band: PlottableBand, c: number, options: BandPlotOptions) {
  return (options.grid ?? band.grid)?.[c] ?? [...band.prediction[c].keys()];
}

/** Checks the bands of method `m` for one row, and splits them into their `size` components. */
export function readComponents(
  method: Method<PlottableBand>,
  m: number,
  row: number,
  size: number,
  options: BandPlotOptions,
): Component[] {
  const given = options.observed?.[row] ?? undefined;
  const observed = given === undefined ? given : readCurves(`observed[${row}]`, given, size);
  const readLevel = ({ level, path: list, results }: Method<PlottableBand>): Component[] => {
    const [band, path] = [results[row], `${list}[${row}]`];
    for (const part of ["prediction", "lower", "upper"] as const) {
      checkLength(`${path}.${part}`, band[part], size, "component");
    }
    const curves = band.prediction.map(({ length }, c) => {
      const read = (part: "prediction" | "lower" | "upper") =>
        readNumbers(`${path}.${part}[${c}]`, band[part][c], length || 1, "point", {
          infinite: part !== "prediction",
        });
      return { prediction: read("prediction"), lower: read("lower"), upper: read("upper") };
    });
    const extent = extentOf(band);
    const isEmpty = extent === "empty";
    const cuts = readCuts(path, band, "component");

    return curves.map(({ prediction, lower, upper }, c) => {
      const { length } = prediction;
      const grid = gridOf(band, c, options);
      const places = readGrid(`${options.grid ? "" : `${path}.`}grid[${c}]`, grid, length);
      const truth =
        observed &&
        readNumbers(`observed[${row}][${c}]`, observed[c], length, "point", { gaps: true });
      const points = places.map((at, t) => ({
        at,
        prediction: prediction[t],
        lower: isEmpty ? NaN : lower[t],
        upper: isEmpty ? NaN : upper[t],
        observed: truth?.[t] ?? NaN,
        isUnbounded: extent === "unbounded" && upper[t] - lower[t] === Infinity,
        misses: truth !== undefined && !isEmpty && (truth[t] < lower[t] || truth[t] > upper[t]),
      }));
      const isSurface = places[0].length === 2;
      const number = results.length > 1 ? `${isSurface ? "Surface" : "Curve"} ${row + 1}` : "";
      return {
        index: c,
        row,
        title: [String(options.ids?.[row] ?? number), method.name, options.titles?.[c] ?? ""],
        label: options.yLabels?.[c] ?? (size === 1 ? "y" : `y${c + 1}`),
        color: methodStyle(options.fill === undefined ? 0 : m, options.fill).color,
        extent,
        cuts: cuts[c],
        isDated: grid[0] instanceof Date,
        isSurface,
        isObserved: truth !== undefined,
        points: points.sort((a, b) => a.at[0] - b.at[0]),
        level,
        inner: [],
        fan: readFan(path, band, c, places),
        given: (options.given?.[row]?.[c] ?? []).map((point, t) =>
          readNumbers(`given[${row}][${c}][${t}]`, point, 2, "coordinate"),
        ),
      };
    });
  };
  const [outer, ...inner] = levelsOf(method).map(readLevel);
  return outer.map((component, c) => {
    for (const [k, level] of inner.entries()) {
      const path = `${method.inner[k].path}[${row}].prediction[${c}]`;
      checkLength(path, level[c].points, component.points.length, "point");
    }
    return { ...component, inner: inner.map((level) => level[c]) };
  });
}
