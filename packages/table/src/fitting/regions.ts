import type { Progress } from "conformal-core";
import {
  checkVisits,
  distributionsBehind,
  internalsOf,
  type Options,
  option,
  readList,
  say,
  worded,
} from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { designOf } from "../design/design.js";
import { badUsage } from "../refusal.js";
import { type Covariate, outcomeRoles, type Schema } from "../schema.js";
import { type Asked, answer } from "./answers.js";
import { holds, responsesOf, subjectsOf, timesToPredict } from "./band-times.js";
import type { Fit } from "./fit.js";
import { follow } from "./follow.js";
import { inColumns, renaming, warningsOf } from "./in-columns.js";
import { isTracker, type OutcomeDistributions, type Predictor, type Region } from "./numeric.js";
import { withUnseen } from "./unseen.js";
/** The regions of some cases. `options` are those of the predictor's own `predict`. In an evaluation, `ofFold` has the levels that the fold was fitted on. */
export async function regionsOf(
  schema: Schema,
  predictor: Predictor,
  cases: Cases,
  options: Options,
  { ofFold, ...asked }: Asked & { ofFold?: Covariate[] } = {},
): Promise<Region[]> {
  const [predicted, scale, lower, upper] = outcomeRoles.map((role) => {
    const variables = cases.variables[role];
    return variables && cases.rows(variables);
  });
  const design = designOf(schema.covariates, cases);
  const { x, ...visits } = options.times
    ? subjectsOf(cases, design, options.times as number[][])
    : { x: lower ? { lower, upper } : (predicted ?? cases.rows(design)) };
  const regions = await renaming(inColumns(schema, cases), () =>
    predictor.predict(x, { ...options, ...asked.options, ...visits, scale }),
  );
  if (asked.questions || asked.keepsDistributions) {
    const own = { ...options, alpha: undefined, derive: asked.options?.derive, scale };
    const all = distributionsBehind.get(regions)?.() ?? (await predictor.distribution?.(x, own));
    for (const [index, each] of (all ?? []).entries())
      answer(regions[index], each as OutcomeDistributions, asked);
  }
  for (const region of regions) {
    if (region.warnings.length > 0) region.warnings = worded(warningsOf(region, schema));
  }
  return withUnseen(regions, ofFold ?? schema.covariates, cases, ofFold !== undefined);
}

/** What `predict` needs to know of some new cases, beside their covariates. */
export function newRowOptions(schema: Schema, cases: Cases): Options {
  const { strata, weights } = cases.traits();
  return { strata, weights, times: timesToPredict(schema, cases) };
}

/** Takes the region of each case in turn, and whether it holds the outcome, if that is known. */
export type Recorder = (region: Region, covered: boolean | null) => void;

/** Predicts some cases at one level. A tracker also learns from their outcomes. */
export async function predictCases(
  { schema, predictor, progress }: Fit,
  cases: Cases,
  { alpha, ...asked }: Asked & { alpha: number },
  record: Recorder,
  onProgress?: (progress: Progress) => void,
): Promise<void> {
  await checkOutcomes(predictor, schema, cases.observed());
  if (isTracker(predictor)) {
    if (alpha === predictor.alpha)
      return renaming(inColumns(schema, cases), () => follow(predictor, cases, record));
    throw badUsage(
      say`${option("method", predictor.method)} adapts to its one ${option("alpha")}, here ${predictor.alpha}. Run it once for each level.`,
    );
  }
  const total = cases.count;
  internalsOf(predictor)?.checkCount?.(total);
  // Small batches die young, which keeps the heap small. A grid region holds thousands of p-values.
  const size = predictor.method === "full" ? 100 : 1_000;
  for (let start = 0; start < total; start += size) {
    const batch = cases.slice(start, start + size);
    progress.listener = (part) =>
      onProgress?.({ done: start + (batch.count * part.done) / part.total, total });
    const options = { ...newRowOptions(schema, batch), alpha };
    const regions = await regionsOf(schema, predictor, batch, options, asked);
    for (const [index, region] of regions.entries())
      record(region, holds(region, schema, batch, index));
    onProgress?.({ done: start + batch.count, total });
  }
}

/** A new outcome outside the limits shows them to be wrong, and would otherwise pass as a miss. */
async function checkOutcomes(predictor: object, schema: Schema, known: Cases): Promise<void> {
  const { shape, settings } = internalsOf(predictor)?.context ?? {};
  if ((!settings?.limits && !settings?.transform) || known.count === 0) return;
  const { y, times } = responsesOf(known);
  await renaming<unknown>(inColumns(schema, known), () =>
    times ? checkVisits(settings, times, readList(y, "y")) : shape?.readOutcomes(y, "y"),
  );
}
