import type { DesignReader } from "../../data/design.js";
import { widthOf } from "../../data/read.js";
import { createTable, rowRange, toList } from "../../data/table.js";
import type { Shape } from "../../twin.js";
import { formOf } from "../../vectors.js";
import type { BuiltInFit, BuiltInLearner, ModelKind } from "../learner.js";
import { borrowDesign } from "./borrow.js";
import { downdate } from "./downdate.js";
import { predictLeastSquares } from "./predict.js";
import { projectionOf } from "./projection.js";
import { coefficientsOf, droppedNotes, type Solution, solveLeastSquares } from "./solve.js";

export const meanKind: ModelKind = {
  name: "mean",
  learner: (shape) =>
    leastSquaresLearner(shape, (x) => ({ ...createTable(x.length, 0), blocks: 1 })),
};

export const linearKind: ModelKind = {
  name: "linear",
  learner: (shape) => ({
    ...leastSquaresLearner(shape, formOf(shape).readCovariates),
    borrow: (x, like) => borrowDesign(x, like?.columns ?? widthOf(x)),
  }),
};

export const concurrentKind: ModelKind = {
  name: "concurrent",
  learner: (shape) => leastSquaresLearner(shape, formOf(shape).readPointwise),
};

function leastSquaresLearner(shape: Shape, read: DesignReader): BuiltInLearner<Solution> {
  const restore = (solution: Solution): BuiltInFit<Solution> => ({
    predict: (x, rows) => predictLeastSquares(solution, x, rows),
    notes: droppedNotes(solution),
    state: solution,
    summary() {
      const { covariates, dropped } = solution;
      const kept = () => toList(rowRange(0, covariates)).filter((a) => !dropped.includes(a));
      const coefficients = Array.from(solution.level, (_, j) => coefficientsOf(solution, j));
      return formOf(shape).showCoefficients(coefficients, coefficients.map(kept));
    },
  });
  return {
    read,
    restore,
    fit(x, y, rows) {
      const count = rows?.length ?? y.rows;
      const root = Math.sqrt(Math.max(1, count - 1));
      const [responseSd, residualSd] = [new Float64Array(y.columns), new Float64Array(y.columns)];
      const solution = solveLeastSquares(x, y, rows, ({ index, covariates, width }, triangle) => {
        for (let c = covariates, j = index; c < width; c++, j += x.blocks) {
          responseSd[j] = triangle.norms[c] / root;
          residualSd[j] = triangle.leftover[c] / root;
        }
      });
      const moments = {
        response: { count, mean: solution.level, sd: responseSd },
        residual: { count, mean: new Float64Array(y.columns), sd: residualSd },
      };
      return {
        ...restore(solution),
        moments: residualSd.includes(Number.NaN) ? undefined : moments,
      };
    },
    leaveOneOut: (x, y) => downdate(projectionOf(x, y), x, y),
    addCandidate: projectionOf,
  };
}
