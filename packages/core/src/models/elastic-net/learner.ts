import { readChoice } from "../../data/check-options.js";
import { type Rows, rowRange } from "../../data/table.js";
import { someColumns } from "../../data/wording.js";
import { say } from "../../message.js";
import type { Shape } from "../../twin.js";
import { formOf } from "../../vectors.js";
import { type Notes, notice } from "../../warning.js";
import { inContentOrder } from "../features/sample.js";
import type { BuiltInFit, BuiltInLearner, ModelKind } from "../learner.js";
import { predictLeastSquares } from "../least-squares/predict.js";
import { coefficientsOf, type Solution } from "../least-squares/solve.js";
import { crossValidate, foldsOf } from "./cross-validation.js";
import { fitPath, lambdasFor, type Path } from "./path.js";
import { PENALTY_RULES, type Penalty } from "./penalty.js";
import { regressionsOf, type Sample } from "./regression.js";
import type { PenaltyPath } from "./types.js";

/** What a saved file keeps of a fit. */
interface State {
  readonly solution: Solution;
  readonly lambda: number[];
  readonly notes: Notes;
}

export const elasticNetKind: ModelKind<Penalty> = {
  name: "elasticNet",
  learner(shape, settings): BuiltInLearner<State> {
    readChoice(settings.rule, "rule", PENALTY_RULES);
    return {
      dependsOnOrder: typeof settings.folds !== "number",
      read: formOf(shape).readCovariates,
      restore: (state) => fitOf(shape, state),
      fit: (x, y, rows = rowRange(0, y.rows)) =>
        train(shape, { x, y, settings }, inContentOrder(x, y, rows)),
    };
  },
};

function train(shape: Shape, sample: Sample, rows: Rows): BuiltInFit<State> {
  const { y, settings } = sample;
  const { mixing, rule } = settings;
  const folds = settings.lambdas?.length === 1 ? [] : foldsOf(rows, settings.folds, y.rows);
  const regressions = regressionsOf(sample, rows);
  const { whole } = regressions;
  const paths = Array.from({ length: y.columns }, (_, j) =>
    fitPath(whole, j, mixing, settings.lambdas ?? lambdasFor(whole, j, mixing)),
  );
  const { curves, converged } = crossValidate(regressions, folds, paths);
  const lambda = paths.map(
    ({ lambdas }, j) => curves[j]?.[rule === "min" ? "lambdaMin" : "lambda1se"] ?? lambdas[0],
  );
  const solution = solutionAt(paths, lambda);
  const isConverged = converged && paths.every((path) => path.converged);
  const notes = notesOf(settings, solution, folds.length, isConverged);
  return fitOf(shape, { solution, lambda, notes }, pathsOnDemand(paths, curves));
}

/** Apart from `train`, so that a fit does not hold on to the data through its scope. */
function pathsOnDemand(
  paths: Path[],
  curves: PenaltyPath["crossValidation"][],
): () => PenaltyPath[] {
  return () =>
    paths.map(({ lambdas, solution }, j) => ({
      lambdas: [...lambdas],
      coefficients: lambdas.map((_, k) => coefficientsOf(solution, k)),
      crossValidation: curves[j],
    }));
}

/** Gathers from each response's path the fit at its lambda. */
function solutionAt(paths: Path[], lambda: number[]): Solution {
  const p = paths[0].solution.covariates;
  const slopes = new Float64Array(paths.length * p);
  for (const [j, { lambdas, solution }] of paths.entries()) {
    const k = lambdas.indexOf(lambda[j]);
    slopes.set(solution.slopes.subarray(k * p, (k + 1) * p), j * p);
  }
  const level = Float64Array.from(paths, ({ solution }) => solution.level[0]);
  return { ...paths[0].solution, level, slopes };
}

function fitOf(shape: Shape, state: State, paths?: () => PenaltyPath[]): BuiltInFit<State> {
  const { solution, lambda, notes } = state;
  return {
    state,
    notes,
    predict: (x, rows) => predictLeastSquares(solution, x, rows),
    summary() {
      const coefficients = lambda.map((_, j) => coefficientsOf(solution, j));
      const active = coefficients.map(([, ...slopes]) =>
        Array.from(slopes.keys()).filter((a) => slopes[a] !== 0),
      );
      return {
        ...formOf(shape).showCoefficients(coefficients, active),
        lambda: [...lambda],
        ...(paths && { paths: paths() }),
      };
    },
  };
}

function notesOf(settings: Penalty, { dropped }: Solution, folds: number, converged: boolean) {
  const notes: Notes = {};
  if (dropped.length > 0) {
    const names = someColumns("x", dropped);
    notes.constant = notice(
      "constant-covariates",
      say`The penalised model left out ${names}: constant in the rows of at least one fit.`,
      { count: dropped.length },
    );
  }
  if (folds === 1) {
    notes.oneFold = notice(
      "single-fold",
      "The rows of at least one fit made a single fold, which cannot be cross-validated, so it " +
        "took the largest lambda. Give more rows or folds, or one lambda.",
    );
  } else if (folds > 1 && typeof settings.folds === "number" && folds < settings.folds) {
    notes.fewRows = notice(
      "fewer-rows-than-folds",
      `At least one fit had fewer rows than the model's ${settings.folds} folds, so it chose ` +
        "lambda by leaving out one row at a time.",
      { folds: settings.folds },
    );
  }
  if (!converged) {
    notes.unconverged = notice(
      "not-converged",
      "Coordinate descent did not converge at every lambda, so the coefficients or the choice " +
        "of lambda may be inexact. Coverage is not affected. Use larger lambdas, or standardize.",
    );
  }
  return notes;
}
