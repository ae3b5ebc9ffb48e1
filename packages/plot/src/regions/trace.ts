import type { Range } from "../axes/axis.js";
import { cellBorders } from "../figure/heat-map.js";

/** These place the outline to a 256th of a cell. */
const halvings = 8;

/**
 * The polygons of a set that is known only by its test, within the box around it. The test is tried
 * at the middle of each cell of a lattice, and never on the box's rim, where it may be undefined.
 * A part of the set that is thinner than one of the `cells` along each side can be lost.
 */
export function trace(contains: (point: number[]) => boolean, box: readonly Range[], cells = 128) {
  const place = (point: number[]) =>
    box.map(([low, high], k) => low + ((high - low) * point[k]) / cells);
  const holds = (point: number[]) =>
    point.every((at) => at > 0 && at < cells) && contains(place(point));
  const values = Array.from({ length: cells * cells }, (_, cell) =>
    Number(holds([(cell % cells) + 0.5, Math.floor(cell / cells) + 0.5])),
  );
  // A corner of the rough outline lies halfway between a point inside and a point outside.
  const refine = (corner: number[]) => {
    const moved = (by: number) => corner.map((at) => (Number.isInteger(at) ? at + by : at));
    let [inside, outside] = holds(moved(0.5)) ? [0.5, -0.5] : [-0.5, 0.5];
    for (let step = 0; step < halvings; step++) {
      const middle = (inside + outside) / 2;
      if (holds(moved(middle))) inside = middle;
      else outside = middle;
    }
    return place(moved(outside));
  };
  return cellBorders(values, cells, cells).map((rings) => rings.map((ring) => ring.map(refine)));
}
