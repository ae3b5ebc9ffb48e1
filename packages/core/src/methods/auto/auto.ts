import { readTraits } from "../../data/labels.js";
import {
  type Context,
  DATA_OPTIONS,
  readContext,
  readCovariateRows,
} from "../../fitting/problem.js";
import { option } from "../../message.js";
import type { Twin } from "../../twin.js";
import { ANSWER_OPTIONS, refuseAnswers } from "../distribution/held-out.js";
import { checkMixtureSize } from "../learnt-score.js";
import { type Behind, factsOf, type Method } from "../predictor.js";
import { SPLIT_OPTIONS } from "../weighting.js";
import { readModels } from "./candidates.js";
import { distinctRows } from "./distinct-rows.js";
import { crossValidate } from "./folds.js";
import { type FoldsState, foldsPredictor } from "./folds-predictor.js";
import { splitOnce } from "./one-split.js";
import { autoPredictor, type SplitState } from "./predictor.js";
import { isOwn, readRowset } from "./rowset.js";

export const autoMethod: Method = {
  name: "auto",
  options: ["x", "models", "folds", ...DATA_OPTIONS, ...SPLIT_OPTIONS, ...ANSWER_OPTIONS],
  without: ["modulation"],
  learnsMixtures: true,
  seedsModels: true,
  fits: () => 2000,
  restore: ({ state, ...rest }: Behind<Context, SplitState | FoldsState>) =>
    "folds" in state ? foldsPredictor({ ...rest, state }) : autoPredictor({ ...rest, state }),
};

/** Learns a score from some rows and calibrates it on the others: once, or for each of `folds`. */
export async function auto<R>(twin: Twin<R>, given: unknown) {
  const { options, context, y } = readContext(twin, autoMethod, given);
  checkMixtureSize(context);
  const learners = options.models === undefined ? undefined : readModels(options.models, context);
  const covariates = readCovariateRows(twin, options.x, y.rows);
  const x = readRowset(context.shape, covariates, "x", learners?.some(isOwn) ? { own: [] } : {});
  const { rows, warnings } = distinctRows(x.model, y, readTraits(options, y.rows).groups);
  const data = { context, x, y, learners };
  const factsFrom = (fit: Parameters<typeof factsOf>[2]) =>
    factsOf(autoMethod, context, { ...fit, warnings: [...fit.warnings, ...warnings] });

  if (options.folds === undefined) {
    const fit = await splitOnce(data, options, rows);
    return autoPredictor({ context, facts: factsFrom(fit), state: fit.state }, fit.trained);
  }
  refuseAnswers(options, option("folds"));
  const fit = await crossValidate(data, options, rows);
  return foldsPredictor({ context, facts: factsFrom(fit), state: fit.state }, fit.trained);
}
