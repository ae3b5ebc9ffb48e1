import type { DesignReader } from "../../data/design.js";
import { createTable, rowRange, type Table } from "../../data/table.js";
import { ConformalError } from "../../error.js";
import { momentsOf } from "../../statistics/moments.js";
import type { BuiltInFit, BuiltInLearner, ModelKind } from "../learner.js";
import { type Basis, basisOf, roughnessOf, Terms } from "./basis.js";
import { equationsOf } from "./equations.js";
import { foldsOf, tunedCoefficients } from "./tune.js";

/** The work grows with the cube of their number. */
const MOST_COVARIATES = 200;

interface Spline {
  readonly basis: Basis;
  /** The mean of each response, about which its coefficients are fitted. */
  readonly level: Float64Array;
  readonly coefficients: Table;
}

/**
 * A penalised cubic spline in time, with a spline coefficient for each covariate. Its rows are
 * (t, x), with each subject's visits together and in the order of time.
 */
export const splineKind: ModelKind = {
  name: "spline",
  learner: (shape) => splineLearner(shape.readCovariates),
};

/** The same in time alone, whatever the covariates hold. */
export const timeSplineKind: ModelKind = {
  name: "timeSpline",
  learner: (shape) =>
    splineLearner((x, name) =>
      shape.readCovariates(
        Array.from(x, (row) => (row as number[])[0]),
        name,
      ),
    ),
};

function splineLearner(read: DesignReader): BuiltInLearner<Spline> {
  return {
    read,
    restore,
    dependsOnOrder: true,
    fit(x, y, rows = rowRange(0, y.rows)) {
      if (x.columns - 1 > MOST_COVARIATES) {
        throw new ConformalError(
          "too-large",
          `The spline takes up to ${MOST_COVARIATES} covariates, and got ${x.columns - 1}. Choose another \`model\`, such as \`forest()\`.`,
        );
      }
      const basis = basisOf(x, rows);
      const level = momentsOf(y, rows).mean;
      const terms = new Terms(basis);
      const folds = foldsOf(x, rows).map((fold) => equationsOf(terms, x, y, level, fold));
      const coefficients = tunedCoefficients(folds, roughnessOf(basis), rows.length);
      return restore({ basis, level, coefficients });
    },
  };
}

function restore(spline: Spline): BuiltInFit<Spline> {
  const { basis, level, coefficients } = spline;
  return {
    notes: {},
    state: spline,
    summary: () => ({ knots: [...new Set(basis.knots)] }),
    predict(x, rows) {
      const terms = new Terms(basis);
      const { count, indices, values } = terms;
      const predictions = createTable(rows?.length ?? x.rows, level.length);
      for (let i = 0, at = 0; i < predictions.rows; i++) {
        terms.moveTo(x, rows ? rows[i] : i);
        for (let j = 0; j < level.length; j++) {
          let sum = 0;
          for (let r = 0; r < indices.length; r++) {
            sum += values[r] * coefficients.data[j * count + indices[r]];
          }
          predictions.data[at++] = level[j] + sum;
        }
      }
      return predictions;
    },
  };
}
