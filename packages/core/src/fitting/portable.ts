import type { Fit } from "../models/learner.js";
import type { Setting } from "./problem.js";
import type { Measures, Member } from "./train.js";

/** A member as plain data, for a worker's answer or a saved file. A user's own fits are absent. */
export interface PortableMember {
  readonly measures: Measures;
  readonly fit?: unknown;
  readonly scaleFit?: unknown;
  readonly floors?: Float64Array;
}

export function portableMember({ measures, fit, scaleFit, floors }: Member): PortableMember {
  return { measures, fit: fit.state, scaleFit: scaleFit?.state, floors };
}

/** `own` stands in for the fits of models that cannot restore theirs. */
export function restoreMember(
  { model, scaleModel }: Setting,
  member: PortableMember,
  own: { fit?: Fit; scaleFit?: Fit } = {},
): Member {
  return {
    measures: member.measures,
    floors: member.floors,
    fit: (model.restore?.(member.fit) ?? own.fit) as Fit,
    scaleFit: scaleModel?.restore?.(member.scaleFit) ?? own.scaleFit,
  };
}
