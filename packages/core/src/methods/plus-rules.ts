import { createTable } from "../data/table.js";
import type { MemberPredictions } from "../fitting/member.js";
import type { LeftOutPredictions } from "../models/learner.js";
import { scorerOf } from "../scores/metric.js";
import { type Bounds, boundsOf, deepestRows } from "../statistics/depth.js";
import { selectKth } from "../statistics/select.js";
import type { ClosedForm } from "./leave-one-out.js";

/** Writes μ₋ᵢ(x) ∓ reachᵢ of coordinate j, for each of the n rows i. */
export type Corners = (j: number, lowers: Float64Array, uppers: Float64Array) => void;

/** The corners of fits that were really made. `slots` says where they go, if not one after another. */
export function refitCorners(
  predictions: MemberPredictions[],
  place: number,
  slots?: Int32Array,
): Corners {
  const scorers = predictions.map(({ measures }) => scorerOf(measures.metric));
  return (j, lowers, uppers) => {
    let [member, next] = [0, 0];
    for (const { center, local, measures } of predictions) {
      const { scores, sizes } = measures;
      const scorer = scorers[member++];
      const at = place * center.columns + j;
      const stretch = local ? local.data[at] : 1;
      for (let i = 0; i < scores.length; i++, next++) {
        const size = sizes?.data[i * sizes.columns + j];
        const slot = slots ? slots[next] : next;
        lowers[slot] = center.data[at] - (size ?? scorer.reach(scores[i], j, -1) * stretch);
        uppers[slot] = center.data[at] + (size ?? scorer.reach(scores[i], j, 1) * stretch);
      }
    }
  };
}

/** The corners of a closed form, with `refits` filling in the rows that it cannot serve. */
export function closedCorners(
  { below, above }: ClosedForm,
  { prediction, crossLeverage, deleted }: LeftOutPredictions,
  refits: Corners,
): Corners {
  return (j, lowers, uppers) => {
    const n = lowers.length;
    const mean = prediction[j];
    for (let i = 0, g = (j * n) % crossLeverage.length, at = j * n; i < n; i++, g++, at++) {
      const center = mean - crossLeverage[g] * deleted[at];
      lowers[i] = center - below[at];
      uppers[i] = center + above[at];
    }
    refits(j, lowers, uppers);
  };
}

/** The k-th smallest upper corner and the k-th largest lower corner of each coordinate. */
export function quantileRule(n: number, size: number, k: number): (corners: Corners) => Bounds {
  const [lowers, uppers] = [new Float64Array(n), new Float64Array(n)];
  return (corners) => {
    const bounds: Bounds = { lower: [], upper: [] };
    for (let j = 0; j < size; j++) {
      corners(j, lowers, uppers);
      bounds.lower.push(selectKth(lowers, n + 1 - k));
      bounds.upper.push(selectKth(uppers, k));
    }
    return bounds;
  };
}

/** The bounding box of the `keep` deepest of the 2n corners, lower ones first. */
export function depthRule(n: number, size: number, keep: number): (corners: Corners) => Bounds {
  const [lowers, uppers] = [new Float64Array(n), new Float64Array(n)];
  const cloud = createTable(2 * n, size);
  return (corners) => {
    for (let j = 0; j < size; j++) {
      corners(j, lowers, uppers);
      for (let i = 0; i < n; i++) {
        cloud.data[i * size + j] = lowers[i];
        cloud.data[(n + i) * size + j] = uppers[i];
      }
    }
    return boundsOf(cloud, deepestRows(cloud, keep));
  };
}
