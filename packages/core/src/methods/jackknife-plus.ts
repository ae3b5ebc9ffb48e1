import { type Options, orDefault, readChoice, readInteger, refuse } from "../data/check-options.js";
import { type Rows, rowOf, rowRange, type Table, toList } from "../data/table.js";
import { type Ensemble, holdOut, mapForecasts } from "../fitting/ensemble.js";
import { dependsOnOrder, readProblem, type Setting } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import type { Inputs } from "../models/covariates.js";
import type { Influence } from "../models/learner.js";
import { Box } from "../regions/box.js";
import type { PredictorFacts } from "../results.js";
import { conformalRank, tolerantFloor } from "../statistics/rank.js";
import type { Twin } from "../twin.js";
import {
  allRowsPlan,
  influenceOf,
  type LeftOut,
  leaveOneOut,
  leaveOneOutPlans,
  rowsToRefit,
} from "./leave-one-out.js";
import { closedCorners, depthRule, quantileRule, refitCorners } from "./plus-rules.js";
import {
  createPredictor,
  factsOf,
  observedRows,
  readPredictArguments,
  type State,
  tooFewRows,
} from "./predictor.js";

/** Shared by jackknife+ and CV+. */
export interface PlusState extends State {
  readonly count: number;
  /** Set for the depth rule. */
  readonly keep?: number;
  /** The fits without some rows, and last the fit to all; with `closed`, only those of its `refitRows`. */
  readonly ensemble: Ensemble;
  /** The data, from which the closed form is worked out again after a save. */
  readonly closed?: { readonly x: Inputs; readonly y: Table; readonly refitRows: Rows };
}

const DEPTH_WARNING =
  "The depth rule has no guarantee, and covers less the more coordinates there are: on curves, " +
  'often below 0.7 at a nominal 0.9. The default rule "quantile" has one.';

const ORDER_MATTERS =
  "The model's own folds are fixed by row position, so it depends on the order of its rows and no " +
  "coverage is guaranteed. Give it a number of folds in place of the labels.";

const CROSSED = "The region is empty: at an alpha above 0.5 its ends can cross. Lower alpha.";

/** Each row is scored by the fit without it, and each of those fits proposes two corners. */
export async function jackknifePlus<R>(twin: Twin<R>, given: unknown) {
  const read = readProblem(twin, "jackknifePlus", given, ["rule", "keep"]);
  const { x, y } = read.problem;
  const { alpha, control } = read.setting;
  const n = y.rows;
  const { keep, warnings } = readRule(read.options, twin, n, alpha);
  const byDepth = keep !== undefined;
  const setting: Setting<R> = byDepth
    ? { ...read.setting, score: "max", modulation: "identity" }
    : read.setting;
  const problem = { setting, x, y };

  const influence = influenceOf(problem);
  const work = new Work(control, influence ? n : n + 1);
  const refitRows = influence ? rowsToRefit(influence, y) : rowRange(0, n);
  const leftOut = influence && (await leaveOneOut(problem, influence, refitRows, work, byDepth));
  const plans = leaveOneOutPlans(refitRows, alpha, byDepth);
  const ensemble = await holdOut(problem, influence ? plans : [...plans, allRowsPlan(alpha)], work);

  const unproven = dependsOnOrder(setting);
  if (unproven) warnings.push(ORDER_MATTERS);
  warnings.push(...Object.values({ ...ensemble.notes, ...leftOut?.notes }));
  const guarantee = byDepth || unproven ? null : 1 - 2 * alpha;
  const facts = factsOf("jackknifePlus", setting, guarantee, undefined, warnings);
  const source = influence
    ? { closed: { x, y, refitRows } }
    : { observed: observedRows(setting, x) };
  return plusPredictor(setting, facts, { count: n, keep, ensemble, ...source }, leftOut);
}

function readRule(options: Options, twin: Twin, n: number, alpha: number) {
  if (readChoice(options.rule, "rule", ["quantile", "depth"]) === "quantile") {
    refuse(options, "keep", 'belongs to the depth rule. Add rule: "depth", or leave it out.');
    return { keep: undefined, warnings: tooFewRows(n, alpha) };
  }
  refuse(options, "scaleModel", "cannot be used with the depth rule, which takes raw residuals.");
  const usual = Math.min(2 * n, 2 * n - tolerantFloor(alpha * n) + twin.extraDepthPoints);
  const idle = ["score", "modulation"].filter((name) => options[name] !== undefined);
  return {
    keep: readInteger(orDefault(options.keep, usual), "keep", 1, 2 * n),
    warnings: [
      DEPTH_WARNING,
      ...idle.map(
        (name) => `${name} has no effect under the depth rule, which takes raw residuals.`,
      ),
    ],
  };
}

export function plusPredictor<R>(
  setting: Setting<R>,
  facts: PredictorFacts,
  state: PlusState,
  known?: LeftOut,
) {
  const { shape, alpha } = setting;
  const { count, keep, ensemble, closed } = state;
  const observed = closed ? observedRows(setting, closed.x) : state.observed;
  const rank = conformalRank(count, alpha);
  const warnings = keep === undefined ? tooFewRows(count, alpha) : [];
  let leftOut = known;

  const predict = async (xNew?: unknown, options?: unknown): Promise<R[]> => {
    const x = readPredictArguments(setting, observed, xNew, options);
    if (closed && !leftOut) {
      const problem = { setting, ...closed };
      const influence = influenceOf(problem) as Influence;
      leftOut = await leaveOneOut(
        problem,
        influence,
        closed.refitRows,
        new Work({}, 0),
        keep !== undefined,
      );
    }
    const rule =
      keep === undefined
        ? quantileRule(count, shape.size, rank)
        : depthRule(count, shape.size, keep);
    return mapForecasts(setting, ensemble, x, (forecasts, place, row) => {
      const refits = refitCorners(forecasts, place, closed?.refitRows);
      const newRow = leftOut?.influence.at(x.model, row);
      const prediction = newRow?.prediction ?? rowOf(forecasts[forecasts.length - 1].center, place);
      const bounds = rule(leftOut && newRow ? closedCorners(leftOut, newRow, refits) : refits);
      const region = new Box(toList(prediction), bounds, [...warnings]);
      if (region.isEmpty) region.warnings.push(CROSSED);
      return shape.wrap(region);
    });
  };
  return createPredictor({ basis: setting, facts, state: () => state }, { predict });
}
