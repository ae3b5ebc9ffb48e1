import type { Bounds } from "../statistics/depth.js";
import type { Notice } from "../warning.js";
import { Bounded } from "./bounded.js";

/** What is known of a region that no formula describes. */
export interface Outline extends Bounds {
  /** Whether a point of the box lies in the region. */
  holds(point: Float64Array): boolean;
  volume(): number;
}

/** A grid's region, or one that was cut or bent. That has the `kind` of its source, and no `shape`. */
export class Traced<Kind> extends Bounded {
  readonly #outline: Outline;

  constructor(
    readonly kind: Kind,
    prediction: number[],
    outline: Outline,
    warnings: Notice[],
  ) {
    super(prediction, outline, warnings);
    this.#outline = outline;
  }

  protected holds(point: Float64Array): boolean {
    return this.#outline.holds(point);
  }

  protected finiteVolume(): number {
    return this.#outline.volume();
  }
}
