import {
  type BuiltInLearner,
  type BuiltInSpec,
  borrowDesign,
  coefficientsOf,
  emptyDesign,
  leastSquaresLearner,
  type Solution,
  unknownModel,
  widthOf,
} from "conformal-core/internal";
import { readDesign } from "./design.js";
import { elasticNetLearner } from "./elastic-net/learner.js";
import type { Settings } from "./elastic-net/settings.js";

/** The names here are written into saved files. */
export function learnerOf(spec: BuiltInSpec): BuiltInLearner {
  switch (spec.name) {
    case "mean":
      return leastSquaresLearner((x) => emptyDesign(x.length), summarise);
    case "linear":
      return {
        ...leastSquaresLearner(readDesign, summarise),
        borrow: (x, like) => borrowDesign(x, like?.columns ?? widthOf(x)),
      };
    case "elasticNet":
      return elasticNetLearner(spec.options as Settings);
    default:
      throw unknownModel(spec);
  }
}

function summarise(solution: Solution) {
  const covariates = Array.from({ length: solution.covariates }, (_, a) => a);
  const kept = covariates.filter((a) => !solution.dropped.includes(a));
  return {
    coefficients: Array.from(solution.level, (_, j) => coefficientsOf(solution, j)),
    active: Array.from(solution.level, () => [...kept]),
  };
}
