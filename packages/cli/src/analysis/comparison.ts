import type { Evaluation } from "conformal-core";
import { MODULATIONS, SCORES } from "conformal-core/internal";
import { count } from "conformal-table/internal";
import { type Cases, select } from "../cases/cases.js";
import { designNames } from "../cases/indicators.js";
import type { Layout } from "../cases/layout.js";
import type { Flags } from "../flags.js";
import { log } from "../terminal/log.js";
import { stagedBar } from "../terminal/progress.js";
import { covariatesOf, fit, gridOption, predictCases, type Setting } from "./fit.js";
import { byIndex, startTracker } from "./follow.js";
import { takingGaps, withNulls } from "./gaps.js";
import { isSequential, methods } from "./methods.js";
import { fitCostOf } from "./models.js";
import type { Plan, Step } from "./plan.js";
import { translate } from "./translate.js";
import { knowingOnly } from "./unseen.js";
import { withoutRepeats } from "./warnings.js";

/** How each method did on held-out rows or curves. */
export interface Comparison {
  layout: Layout;
  /** How they were held out, in words. */
  scheme: string;
  results: Record<string, Evaluation>;
}

export function alphaOf({ results }: Comparison): number {
  return Object.values(results)[0].alpha;
}

/** Several levels as one comparison, for people: each method stands once for each alpha. */
export function joinLevels(comparisons: Comparison[]): Comparison {
  if (comparisons.length === 1) return comparisons[0];
  const entries = comparisons.flatMap(({ results }) =>
    Object.entries(results).map(([name, result]) => [`${name}, alpha ${result.alpha}`, result]),
  );
  return { ...comparisons[0], results: Object.fromEntries(entries) };
}

export async function compare(
  { steps, flags }: Plan,
  setting: Setting,
  cases: Cases,
): Promise<Comparison> {
  const { twin, layout, seed } = setting;
  const { strata, weights, groups } = cases;
  const unit = groups ? "group" : cases.origin.noun;
  const units = groups ? new Set(groups).size : cases.ids.length;
  const followed = steps.filter(({ name }) => isSequential(name)).map(({ name }) => name);
  const needsFolds = followed.length < steps.length;
  let { folds } = flags;
  if (
    needsFolds &&
    folds === undefined &&
    units > 10 &&
    units * foldCost(steps, flags, layout, cases) > affordableCost
  ) {
    folds = 10;
    log(
      `Leaving out each of ${count(units, unit)} would take long, so 10 folds are used. --folds ${units} leaves one out.`,
    );
  }

  const usesModel = methods[steps[0].name].takes.includes("x");
  const refit = (step: Step) => async (part: Partial<Cases>) =>
    knowingOnly(
      takingGaps(await fit(step, setting, { ...cases, ...part }), layout),
      layout.covariates,
      part.x ?? [],
    );
  // Predictions made elsewhere come in several lists, so their indices are dealt out in place of x.
  const recalibrate =
    (step: Step) =>
    async ({ x }: { x: number[] }) => {
      const predictor = await fit(step, setting, select(cases, x));
      const { alpha, guarantee, warnings } = predictor;
      return {
        alpha,
        guarantee,
        warnings,
        predict: (held: number[]) => predictCases(predictor, layout, select(cases, held)),
      };
    };
  const methodOf = (step: Step) => {
    if (isSequential(step.name)) return () => byIndex(startTracker(step, setting), cases);
    return usesModel ? refit(step) : recalibrate(step);
  };
  const { executor, signal } = setting.models;
  const results = await twin.evaluate({
    x: usesModel ? covariatesOf(layout, cases) : [...cases.ids.keys()],
    y: withNulls(cases.y, "y", layout),
    times: cases.times,
    partial: layout.partial,
    methods: Object.fromEntries(steps.map((step) => [step.name, methodOf(step)])),
    ...{ folds, strata, weights, groups, executor, signal },
    seed: folds === undefined ? undefined : seed,
    onProgress: stagedBar(
      "Evaluating",
      steps.map(({ name }) => name),
    ),
    ...gridOption(layout),
  });
  for (const result of Object.values(results)) {
    result.warnings = withoutRepeats(result.warnings).map((warning) => translate(warning, layout));
  }
  const held =
    folds === undefined ? `leaving out one ${unit} at a time` : `${folds} folds, seed ${seed}`;
  const schemes = [
    ...(needsFolds ? [held] : []),
    ...followed.map((name) => `${name} along the ${cases.origin.noun}s, in order`),
  ];
  return { layout, scheme: schemes.join("; "), results };
}

/** In the units of `foldCost`, some tens of seconds. It is a count, so that runs repeat exactly. */
const affordableCost = 2e8;

/** Roughly how many values the methods go through in one fold. */
function foldCost(steps: Step[], flags: Flags, layout: Layout, { ids, y }: Cases): number {
  const points = layout.curves?.grid[0].length ?? 1;
  const values =
    ids.length * ((y[0]?.flat().length ?? 1) + points * designNames(layout.covariates).length);
  const fitCost = fitCostOf(flags);
  const { score = "max", modulation = "st-dev", gridPoints, gridFactor } = flags;
  const isRefitted =
    fitCost > 1 ||
    flags.impute ||
    flags.scaleModel !== undefined ||
    MODULATIONS[modulation].needs === "rows";
  const hasGrid =
    !layout.curves &&
    (isRefitted || !SCORES[score].isBox || (gridPoints ?? gridFactor) !== undefined);
  const workload = {
    options: { ...flags, folds: flags.cvFolds },
    refits: isRefitted ? ids.length : 0,
    candidates: hasGrid ? (gridPoints ?? 100) ** layout.responses.length : 0,
  };
  const fits = steps.reduce((sum, { name }) => sum + (methods[name].fits?.(workload) ?? 1), 0);
  return values * fitCost * fits;
}
