import { Bounded, boxVolume } from "./bounded.js";
import type { BoxRegion } from "./types.js";

export class Box extends Bounded implements BoxRegion {
  readonly kind = "box";
  declare pieces?: [number, number][];

  protected holds(): boolean {
    return true;
  }

  protected finiteVolume(): number {
    return boxVolume(this);
  }
}
