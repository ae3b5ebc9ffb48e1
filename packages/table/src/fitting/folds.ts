import type { GridOptions, Modulation, Score } from "conformal-core";
import { METHODS, MODULATIONS, type Options, SCORES, specOfModel } from "conformal-core/internal";
import { designColumns } from "../design/design.js";
import { isSequential } from "./numeric.js";
import type { Study } from "./study.js";
/** Leaves one case or group out at a time, unless that would take long. */
export function usualFolds(study: Study): { folds?: number; units: number; unit: string } {
  const { known, steps } = study;
  const { groups } = known.traits();
  const units = groups ? new Set(groups).size : known.count;
  const needsFolds = steps.some(({ method }) => !isSequential(method));
  const isCostly = needsFolds && units > 10 && units * foldCost(study) > affordableCost;
  return { folds: isCostly ? 10 : undefined, units, unit: groups ? "group" : known.noun };
}

/** In the units of `foldCost`, some tens of seconds. It is a count, so that runs repeat exactly. */
const affordableCost = 2e8;

/** About how many fits of least squares one fit of a model costs. Any other is taken to cost 100. */
const COSTS: Record<string, number> = {
  linear: 1,
  concurrent: 1,
  mean: 1,
  forest: 1000,
  boosting: 1000,
  kernelRidge: 1000,
};

function costOf(model: unknown): number {
  if (model === undefined) return 1;
  const spec = specOfModel(model);
  return (spec && "name" in spec && COSTS[spec.name]) || 100;
}

/** Roughly how many values the methods go through in one fold. */
function foldCost({ steps, schema, known }: Study): number {
  const { curves, covariates, responses, impute } = schema;
  const points = curves?.grid[0].length ?? 1;
  const values =
    known.count *
    ((known.outcome(0)?.flat().length ?? 1) + points * designColumns(covariates).length);
  const options: Options = Object.assign({}, ...steps.map((step) => step.options));
  const {
    score = "max",
    modulation = "st-dev",
    grid,
  } = options as { score?: Score; modulation?: Modulation; grid?: GridOptions };
  const fitCost = Math.max(costOf(options.model), costOf(options.scaleModel));
  const isRefitted =
    fitCost > 1 ||
    impute ||
    options.scaleModel !== undefined ||
    MODULATIONS[modulation]?.needs === "rows";
  const hasGrid = !curves && (isRefitted || !SCORES[score]?.isBox || grid !== undefined);
  const workload = {
    options,
    refits: isRefitted ? known.count : 0,
    candidates: hasGrid ? (grid?.points ?? 100) ** responses.length : 0,
  };
  const fits = steps.reduce((sum, { method }) => sum + (METHODS[method].fits?.(workload) ?? 1), 0);
  return values * fitCost * fits;
}
