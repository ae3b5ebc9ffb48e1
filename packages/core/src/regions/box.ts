import type { Bounds } from "../statistics/depth.js";
import type { Notice } from "../warning.js";
import { Bounded, boxVolume, copyBounds } from "./bounded.js";
import type { BoxRegion } from "./types.js";

export class Box extends Bounded implements BoxRegion {
  readonly kind = "box";

  protected holds(): boolean {
    return true;
  }

  protected finiteVolume(): number {
    return boxVolume(this);
  }
}

/** A box whose ends already have their margin, and must not pass the limits by another. */
export function exactBox(prediction: number[], ends: Bounds, warnings: Notice[]): Box {
  return Object.assign(new Box(prediction, copyBounds(ends), warnings), ends);
}
