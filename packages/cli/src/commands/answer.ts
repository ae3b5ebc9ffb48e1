import {
  ASKED,
  alphaWarnings,
  type Fit,
  importanceOf,
  isTracker,
  predictAll,
  readAsked,
  type Study,
  savedText,
  type Targets,
  testable,
  warningsOf,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { foldsHint } from "../output/choice-facts.js";
import { deliver, deliverResults } from "../output/deliver.js";
import { extensionOf } from "../output/destinations.js";
import { predictorFacts, resultFacts } from "../output/fit-facts.js";
import { fitHint } from "../output/study-facts.js";
import { type Facts, sayFacts, sayWarnings } from "../output/summary.js";
import { progressBar } from "../terminal/progress.js";
import { inFlags } from "../terminal/terms.js";
/** The end of `fit` and of `predict`: the results for some targets, if any, and the saved file. */
export async function answer(
  fit: Fit,
  targets: Targets | undefined,
  flags: Flags,
  facts: Facts,
  study?: Study,
): Promise<void> {
  const { predictor, schema } = fit;
  const options = {
    alphas: flags.alpha,
    keepsRegions: flags.plot !== undefined,
    study,
    asked: {
      ...readAsked({ ...flags }, predictor.method, schema),
      keepsDistributions: flags.plot !== undefined && (flags.above ?? flags.below) !== undefined,
    },
  };
  const results =
    targets &&
    (await predictAll(fit, targets, { ...options, onProgress: progressBar("Predicting") }));
  // It comes before the saving, which then keeps it.
  const isReport = flags.plot !== undefined && extensionOf(flags.plot) === ".html";
  const importance = targets && isReport ? await importanceFor(fit, targets) : undefined;
  const files = flags.save === undefined ? [] : [{ path: flags.save, content: [savedText(fit)] }];
  const choices = isTracker(predictor) ? undefined : predictor.choices;
  const pointwise = results ? results.pointwise : "pointwise" in predictor;
  // With folds there would be none of these answers.
  const asksMore = ASKED.some((name) => name in flags);
  const summary = {
    ...predictorFacts(predictor, schema, flags.alpha, facts.Model, pointwise),
    ...(results && resultFacts(results, predictor)),
    Try: study && (fitHint(study, flags) ?? (asksMore ? undefined : foldsHint(choices, schema))),
  };
  const all = sayFacts(summary, flags, facts);
  if (!results) {
    const warnings = [
      ...(study?.warnings ?? []),
      ...alphaWarnings(flags.alpha ?? []),
      ...warningsOf(predictor, schema),
    ];
    sayWarnings(warnings.map(inFlags));
    return deliver(flags, files);
  }
  await deliverResults(results, flags, files, async (path) => {
    const { drawPredictions } = await import("../output/picture.js");
    return drawPredictions(path, results, fit, all, study?.known, flags, importance);
  });
}

/** Measured on the calibration cases, or else on the targets if their outcomes are known and unseen. */
function importanceFor(fit: Fit, { cases, areFitted }: Targets) {
  if (fit.schema.importance || (fit.held && testable(fit, fit.held))) return importanceOf(fit);
  return !areFitted && testable(fit, cases) ? importanceOf(fit, cases) : undefined;
}
