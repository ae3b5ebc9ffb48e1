import { invalidOption } from "../data/check-options.js";
import { type Rows, rowOf, type Table, toList } from "../data/table.js";
import { type Ensemble, mapPredictions } from "../fitting/ensemble.js";
import type { Context, ModelContext } from "../fitting/problem.js";
import { Work } from "../fitting/work.js";
import { option, say } from "../message.js";
import type { Inputs } from "../models/covariates.js";
import { Box } from "../regions/box.js";
import { conformalRank, tolerantFloor, tooFewRows } from "../statistics/rank.js";
import type { Shape } from "../twin.js";
import { formOf } from "../vectors.js";
import { addWarnings, notice } from "../warning.js";
import { type ClosedForm, scoreInClosedForm } from "./leave-one-out.js";
import { closedCorners, depthRule, quantileRule, refitCorners } from "./plus-rules.js";
import {
  type Behind,
  createPredictor,
  observedRows,
  readNewRows,
  type State,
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

export const CROSSED = notice(
  "empty-crossed",
  say`The region is empty: at an alpha above 0.5 its ends can cross. Lower ${option("alpha")}.`,
);

/** Each row i proposes the corners μ₋ᵢ(x) ∓ reach(Rᵢ), and a rule makes one box of them all. */
export function plusPredictor<R>(behind: Behind<ModelContext<R>, PlusState>, known?: ClosedForm) {
  const { context, state } = behind;
  const { shape } = context;
  const { count, keep, ensemble, closed: data } = state;
  const byDepth = keep !== undefined;
  const observed = data ? observedRows(context, data.x) : state.observed;
  let closed = known;

  const predict = async (xNew?: unknown, options?: unknown): Promise<R[]> => {
    const { x, alpha } = readNewRows(context, observed, xNew, options);
    const warnings = byDepth ? [] : tooFewRows(count, alpha);
    closed ??=
      data &&
      (await scoreInClosedForm({ context, ...data }, new Work({}, 0), byDepth, data.refitRows));
    const rule = byDepth
      ? depthRule(count, shape.size, keepAt(context, count, keep, alpha))
      : quantileRule(count, shape.size, conformalRank(count, alpha));
    return mapPredictions(context, ensemble, x, (predictions, place, row) => {
      const refits = refitCorners(predictions, place, data?.refitRows);
      const leftOut = closed?.at(x.model, row);
      const prediction =
        leftOut?.prediction ?? rowOf(predictions[predictions.length - 1].center, place);
      const bounds = rule(closed && leftOut ? closedCorners(closed, leftOut, refits) : refits);
      const region = new Box(toList(prediction), bounds, warnings);
      if (region.isEmpty) addWarnings(region, CROSSED);
      return shape.wrap(region);
    });
  };
  return createPredictor(behind, { predict });
}

/** How many of the 2n corners the depth rule keeps, unless it is told. */
export function usualKeep(shape: Shape, n: number, alpha: number): number {
  return Math.min(2 * n, 2 * n - tolerantFloor(alpha * n) + formOf(shape).extraDepthPoints);
}

function keepAt({ shape, settings }: Context, n: number, keep: number, alpha: number): number {
  if (alpha === settings.alpha) return keep;
  if (keep === usualKeep(shape, n, settings.alpha)) return usualKeep(shape, n, alpha);
  throw invalidOption(
    "alpha",
    say`has no effect where ${option("keep")} fixes the number of corners.`,
  );
}
