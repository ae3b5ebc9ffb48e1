import type { Ensemble } from "../fitting/ensemble.js";
import type { Setting } from "../fitting/problem.js";
import type { Design } from "../least-squares/design.js";
import type { BuiltInFit, BuiltInLearner, Covariates, Fit, Learner } from "../models/learner.js";
import { showFit } from "../models/registry.js";

/** The fits of a predictor that has just one, as its user would get them from `model.fit`. */
export function shownFits({ model, scaleModel, like, shape }: Setting, { members }: Ensemble) {
  const show = (fit?: Fit, learner?: Learner, layout?: Covariates): unknown =>
    fit?.summary
      ? showFit(fit as BuiltInFit, learner as BuiltInLearner, layout as Design, shape)
      : fit?.own;
  return {
    fit: show(members?.[0].fit, model, like.model),
    scaleFit: show(members?.[0].scaleFit, scaleModel, like.scale),
  };
}
