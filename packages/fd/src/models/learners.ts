import {
  type BuiltInLearner,
  type BuiltInSpec,
  coefficientsOf,
  emptyDesign,
  leastSquaresLearner,
  type Shape,
  type Solution,
  unknownModel,
} from "conformal-core/internal";
import { toComponents } from "../read-curves.js";
import { readDesign } from "./design.js";

/** The names here are written into saved files. */
export function learnerOf(spec: BuiltInSpec, { parts }: Shape): BuiltInLearner {
  const summarise = (solution: Solution) => {
    const byPoint = Array.from(solution.level, (_, j) => coefficientsOf(solution, j));
    const coefficients = byPoint[0].map((_, a) =>
      toComponents(
        byPoint.map((point) => point[a]),
        parts,
      ),
    );
    return { coefficients };
  };
  switch (spec.name) {
    case "mean":
      return leastSquaresLearner((x) => emptyDesign(x.length), summarise);
    case "concurrent":
      return leastSquaresLearner((x, name, like) => readDesign(x, name, parts, like), summarise);
    default:
      throw unknownModel(spec);
  }
}
