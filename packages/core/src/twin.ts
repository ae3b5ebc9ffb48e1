import type { Options } from "./data/check-options.js";
import type { DesignReader } from "./data/design.js";
import type { RowList } from "./data/read.js";
import type { Rows, Table } from "./data/table.js";
import type { Region } from "./scores/metric.js";

export interface Inspection
  extends Pick<Region, "prediction" | "lower" | "upper" | "warnings" | "unbounded"> {
  readonly size: number;
  readonly covered: boolean;
}

/** How one data set's responses map to flat vectors, and flat regions to results of type R. */
export interface Shape<R = unknown> {
  /** The length of a flat response. */
  readonly size: number;
  /** The lengths of the responses or components that make it up. */
  readonly parts: readonly number[];
  /** Plain data from which `Twin.shape` makes this shape again. It is part of the saved format. */
  readonly spec: unknown;
  /** The `spec` of one of its parts alone. */
  partSpec(part: number): unknown;
  readRows(value: unknown, name: string): Table;
  readOne(value: unknown, name: string): Float64Array;
  /** New arrays, in the form that users' models take and give. */
  toRows(table: Table, rows?: Rows): unknown[];
  wrap(region: Region): R;
  /** Absent for vectors, which are flat as they are. Ask `formOf` for it. */
  readonly form?: Form<R>;
}

/** What models, the methods that fit them, and `evaluate` need to know besides. */
export interface Form<R = unknown> {
  /** The name of least squares, the default model where there are covariates. */
  readonly leastSquares: "linear" | "concurrent";
  /** Whether full conformal can fall back on a grid of candidates. */
  readonly searchesGrid: boolean;
  readonly defaultSplits: number;
  readonly defaultDepthShare: number;
  /** How many points the depth rule of jackknife+ keeps beyond 2n - ⌊αn⌋. */
  readonly extraDepthPoints: number;
  /** What a user's `fit` gets after x and y. */
  fitArguments(): unknown[];
  /** A built-in model's covariates in one block, with curves laid end to end. */
  readCovariates: DesignReader;
  /** The same with a block for each grid point, which holds the covariates' values there. */
  readPointwise: DesignReader;
  /** What a linear fit shows, given the coefficients and the covariates in use of each flat response. */
  showCoefficients(coefficients: number[][], active: number[][]): object;
  /** The method of a result that gives its size. */
  readonly sizeMethod: string;
  /** A result made flat, with its size, and whether it holds a response given by `toRows`. */
  inspect(result: R, y: unknown): Inspection;
  /** The size of a box with these widths. */
  sizeOf(widths: number[]): number;
}

/** All that differs between vectors and curves. Each method takes one as its first argument. */
export interface Twin<R = unknown> {
  readonly name: "multi" | "fd";
  /** Options that every method of this twin takes beside the shared ones. */
  readonly options: readonly string[];
  /** Whether `x` may be left out, and `predict` called with no argument. */
  readonly optionalCovariates: boolean;
  /** Whether the coordinates of a response are mostly in the same units, as a curve's are. */
  readonly sharesUnits: boolean;
  /** The shape of the first of some responses. */
  shapeOf(y: RowList, name: string, options: Options): Shape<R>;
  shape(spec: unknown): Shape<R>;
}
