import type { DesignReader } from "../../data/design.js";
import { type RowList, readList } from "../../data/read.js";
import { createTable, pickRows, rowRange } from "../../data/table.js";
import { refusal } from "../../error.js";
import { called, option, say } from "../../message.js";
import { momentsOf } from "../../statistics/moments.js";
import { formOf } from "../../vectors.js";
import type { BuiltInFit, BuiltInLearner, ModelKind } from "../learner.js";
import { Terms } from "./basis.js";
import { fitSpline, fitWithOffset, type Spline } from "./fit.js";

/** The work grows with the cube of their number. */
const MOST_COVARIATES = 200;

/**
 * A penalised cubic spline of one response in time, with a spline coefficient for each covariate. Its rows are
 * (t, x), with each subject's visits together and in the order of time.
 */
export const splineKind: ModelKind<{ offset?: number } | undefined> = {
  name: "spline",
  learner: (shape, options) => splineLearner(formOf(shape).readCovariates, 0, options?.offset),
};

/**
 * A subject scores at its worst visit, so a scale that is a little too small where it is smallest
 * would widen the whole band. Raising it by this share of its mean costs far less.
 */
const SCALE_MARGIN = 0.2;

const timesOf = (x: RowList, name: string) =>
  Array.from(readList(x, name), (row) => (row as number[])[0]);

/** The scale s(t): the same spline in time alone, whatever the covariates hold, with a margin. */
export const timeSplineKind: ModelKind = {
  name: "timeSpline",
  learner: (shape) =>
    splineLearner((x, name) => formOf(shape).readCovariates(timesOf(x, name), name), SCALE_MARGIN),
};

function splineLearner(read: DesignReader, margin = 0, offset?: number): BuiltInLearner<Spline> {
  return {
    read,
    restore,
    dependsOnOrder: true,
    fit(x, y, rows = rowRange(0, y.rows)) {
      if (x.columns - 1 > MOST_COVARIATES) {
        throw refusal(
          "too-large",
          say`The spline takes up to ${MOST_COVARIATES} covariates, and got ${x.columns - 1}. Choose
            another ${option("model")}, such as ${called("forest")}.`,
        );
      }
      const [own, outcomes] = [pickRows(x, rows), pickRows(y, rows)];
      const [level] = momentsOf(outcomes).mean;
      const raised = outcomes.data.map((value) => value + margin * level);
      const { spline, outOfSample } =
        offset === undefined
          ? fitSpline(own, raised, (1 + margin) * level)
          : fitWithOffset(own, raised, level, offset);
      return {
        ...restore(spline),
        outOfSample: () => ({ ...outcomes, data: outOfSample.slice() }),
      };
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
      const predictions = createTable(rows?.length ?? x.rows, 1);
      for (let i = 0; i < predictions.rows; i++) {
        terms.moveTo(x, rows ? rows[i] : i);
        predictions.data[i] = level + terms.times(coefficients);
      }
      return predictions;
    },
  };
}
