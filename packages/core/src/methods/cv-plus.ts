import { readTraits } from "../data/labels.js";
import { isList } from "../data/read.js";
import { fitWarnings, holdOut } from "../fitting/ensemble.js";
import { readFolds } from "../fitting/partition.js";
import { ALL_ROWS } from "../fitting/plan.js";
import { dependsOnOrder, MODEL_OPTIONS, readProblem } from "../fitting/problem.js";
import { RandomState } from "../fitting/random-state.js";
import { Work } from "../fitting/work.js";
import { sum } from "../linear/vectors.js";
import { call, option, say } from "../message.js";
import { tooFewRows } from "../statistics/rank.js";
import type { Twin } from "../twin.js";
import { notice } from "../warning.js";
import { plusPredictor } from "./plus-predictor.js";
import { factsOf, type Method, observedRows } from "./predictor.js";

const FOLDS = 10;

export const cvPlusMethod: Method = {
  name: "cvPlus",
  options: [...MODEL_OPTIONS, "folds", "seed", "groups"],
  missFactor: 2,
  fits: ({ options }) => options.folds ?? FOLDS,
  restore: plusPredictor,
};

export const GROUPS_WARNING = notice(
  "unproven-groups",
  say`CV+ with ${option("groups")} has no proof of coverage. ${call("split")} with
    ${option("groups")} has one.`,
);

const LABELS_WARNING = notice(
  "fold-labels",
  say`The guarantee holds only if the fold labels were dealt out without regard to the rows'
    covariates and outcomes. With a site, a subject or a period as the label, coverage can be far
    lower. Give a number of folds, or use ${call("split")} with ${option("groups")}.`,
);

/** The quantile rule of jackknife+, with each row scored by the fit without its whole fold. */
export async function cvPlus<R>(twin: Twin<R>, given: unknown) {
  const { options, problem, context } = readProblem(twin, cvPlusMethod, given);
  const { alpha } = context.settings;
  const n = problem.y.rows;
  const random = new RandomState(options);
  const { groups } = readTraits(options, n);
  const folds = readFolds(options, random, n, groups, FOLDS);

  const plans = folds.map((held, fold) => ({ held, label: `in fold ${fold}` }));
  const work = new Work(context.control, folds.length + 1);
  const ensemble = await holdOut(problem, [...plans, ALL_ROWS], work);

  const sizes = folds.map((fold) => fold.length);
  const guarantee = groups ? null : 1 - 2 * alpha - foldPenalty(sizes, dependsOnOrder(context));
  const warnings = [
    ...tooFewRows(n, alpha),
    ...(groups ? [GROUPS_WARNING] : []),
    ...(!groups && isList(options.folds) && folds.length < n ? [LABELS_WARNING] : []),
    ...fitWarnings(problem, ensemble.measures, groups),
  ];
  const facts = factsOf(cvPlusMethod, context, { guarantee, warnings, seed: random.seed });
  const observed = observedRows(context, problem.x);
  return plusPredictor({ context, facts, state: { count: n, ensemble, observed } });
}

/**
 * What K folds cost beyond 2α. The first bound comes from averaging the folds' p-values, and holds
 * for folds of any sizes. The second swaps whole folds, so it needs them all of one size and a
 * model that ignores the order of its rows.
 */
export function foldPenalty(sizes: readonly number[], orderMatters: boolean): number {
  const k = sizes.length;
  const n = sum(sizes);
  const byAveraging = (2 * (1 - 1 / k)) / (n / k + 1);
  const canSwap = !orderMatters && sizes.every((size) => size * k === n);
  return canSwap ? Math.min(byAveraging, (1 - k / n) / (k + 1)) : byAveraging;
}
