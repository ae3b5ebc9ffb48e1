import type { Region } from "conformal-core";
import type { GridPoint } from "./grid.js";
import type { Curves, Layout } from "./read-curves.js";

/** A band that holds the whole of the next curves, at every point at once, with the stated probability. */
export interface Band extends Pick<Region, "isEmpty" | "unbounded" | "derived" | "warnings"> {
  /** The points of each component, `grid[component][t]`. */
  readonly grid: GridPoint[][];
  /** The predicted curves, `[component][t]`. */
  readonly prediction: number[][];
  /** The lower edge: `-Infinity` where the band is unbounded, `Infinity` throughout if it is empty. */
  readonly lower: number[][];
  /** The upper edge: `Infinity` where the band is unbounded, `-Infinity` throughout if it is empty. */
  readonly upper: number[][];
  /** The `limits` that it was cut to, for each component; infinite where there is none. */
  readonly limits?: Readonly<Record<"lower" | "upper", number[]>>;
  /** Whether every point of every component lies in the band. The edges count as inside. */
  contains(curves: Curves): boolean;
  /** The mean of upper - lower over all points: 0 if the band is empty, `Infinity` if it is unbounded. */
  meanWidth(): number;
}

/** A flat box, seen as curves. */
export class BoxBand implements Band {
  readonly grid: GridPoint[][];
  readonly prediction: number[][];
  readonly lower: number[][];
  readonly upper: number[][];
  readonly isEmpty: boolean;
  readonly warnings: string[];
  declare readonly unbounded?: boolean;
  declare readonly limits?: Band["limits"];
  readonly #box: Region;
  readonly #layout: Layout;

  constructor(box: Region, layout: Layout, grid: GridPoint[][]) {
    this.grid = grid;
    this.prediction = layout.split(box.prediction);
    this.lower = layout.split(box.lower);
    this.upper = layout.split(box.upper);
    this.isEmpty = box.isEmpty;
    this.warnings = box.warnings;
    if (box.unbounded !== undefined) this.unbounded = box.unbounded;
    if (box.limits) this.limits = box.limits;
    this.#box = box;
    this.#layout = layout;
  }

  contains(curves: Curves): boolean {
    return this.#box.contains(this.#layout.readOne(curves, "curves"));
  }

  meanWidth(): number {
    const { lower, upper } = this.#box;
    return this.isEmpty
      ? 0
      : lower.reduce((sum, low, j) => sum + (upper[j] - low), 0) / lower.length;
  }
}
