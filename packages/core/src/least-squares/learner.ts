import { someOf } from "../data/wording.js";
import type { BuiltInFit, BuiltInLearner, Notes } from "../models/learner.js";
import type { Design } from "./design.js";
import { leastSquaresInfluence } from "./influence.js";
import { predictLeastSquares } from "./predict.js";
import { type Solution, solveLeastSquares } from "./solve.js";

/** Least squares on the design that `read` makes. `summary` says what a user sees of a fit. */
export function leastSquaresLearner(
  read: BuiltInLearner["read"],
  summary: (solution: Solution) => object,
): BuiltInLearner<Solution> {
  const restore = (solution: Solution): BuiltInFit<Solution> => ({
    predict: (x, rows) => predictLeastSquares(solution, x, rows),
    notes: notesOf(solution),
    state: solution,
    summary: () => summary(solution),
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
    influence(x, y) {
      const influence = leastSquaresInfluence(x, y);
      return { ...influence, notes: notesOf(influence.solution) };
    },
  };
}

/** The design of a model that looks at no covariate. */
export function emptyDesign(rows: number): Design {
  return { rows, columns: 0, blocks: 1, data: new Float64Array(0) };
}

function notesOf({ dropped }: Solution): Notes {
  if (dropped.length === 0) return {};
  const names = someOf(dropped.map((a) => `x[*][${a}]`));
  return {
    dropped:
      `Least squares dropped ${names}: constant, or linearly dependent on earlier covariates, ` +
      "in the rows of at least one fit.",
  };
}
