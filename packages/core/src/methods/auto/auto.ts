import { invalidData } from "../../data/read.js";
import { pickRows } from "../../data/table.js";
import { plural } from "../../data/wording.js";
import { DATA_OPTIONS, readContext, readCovariateRows } from "../../fitting/problem.js";
import { Work } from "../../fitting/work.js";
import { call, say } from "../../message.js";
import { constantResponseNotes } from "../../scores/pinning.js";
import type { Twin } from "../../twin.js";
import { driftWarnings } from "../drift-warning.js";
import { factsOf, type Method } from "../predictor.js";
import { readSplitTraits, SPLIT_OPTIONS, splitGuarantee, weightingOf } from "../weighting.js";
import { FEWEST_TRAINING, readAutoSplit } from "./calibration-rows.js";
import { readModels } from "./candidates.js";
import { distinctRows } from "./distinct-rows.js";
import { learn, unitsOf } from "./learn.js";
import { autoPredictor, type SplitState } from "./predictor.js";
import { isOwn, pickRowset, readRowset } from "./rowset.js";
import { predictTrained, savedTrained, scoresAt } from "./trained.js";
import { wildWarnings } from "./wild-rows.js";

export const autoMethod: Method = {
  name: "auto",
  options: ["x", "models", ...DATA_OPTIONS, ...SPLIT_OPTIONS],
  without: ["modulation"],
  seedsModels: true,
  fits: () => 2000,
  restore: autoPredictor,
};

/**
 * Split conformal, with a score that is learnt from the training rows. `learn` never sees a
 * calibration row, so however much it tunes, the guarantee is that of `split`.
 */
export async function auto<R>(twin: Twin<R>, given: unknown) {
  const { options, context, y } = readContext(twin, autoMethod, given);
  const { shape, settings } = context;
  const learners = options.models === undefined ? undefined : readModels(options.models, context);
  const rows = readCovariateRows(twin, options.x, y.rows);
  const x = readRowset(shape, rows, "x", learners?.some(isOwn) ?? false);
  const { random, traits } = readSplitTraits(options, y.rows);
  const distinct = distinctRows(x.model, y, traits.groups);
  const { training, held, tau } = readAutoSplit(
    options,
    { random, traits },
    y.rows,
    settings.alpha,
    distinct.rows,
  );
  if (training.length < FEWEST_TRAINING) {
    throw invalidData(
      "y",
      say`has ${plural(y.rows, "row")}, which leaves ${call("auto")} ${training.length} to train on.
        It needs ${FEWEST_TRAINING}.`,
    );
  }

  const problem = { context, x, y, groups: traits.groups, learners, seed: random.seed ?? 1 };
  const work = new Work(context.control, unitsOf(problem) + 1, "always");
  const { trained, choices, notes, wild } = await learn(problem, training, work);
  const observed = pickRowset(x, held);
  const when = "on the calibration rows";
  const predictions = await predictTrained(trained, shape.parts, observed, work, when);
  const scores = scoresAt(trained.metric, predictions, pickRows(y, held));
  work.step();

  const weighting = weightingOf(traits, held, tau);
  const { guarantee, warnings } = splitGuarantee(traits, weighting, held.length, settings.alpha);
  const constant = constantResponseNotes(trained.metric, scores, settings.alpha, twin.sharesUnits);
  warnings.push(
    ...distinct.warnings,
    ...wildWarnings(wild),
    ...Object.values({ ...notes, ...constant }),
  );
  warnings.push(...driftWarnings(scores, weighting));
  const state: SplitState = {
    ...savedTrained(trained),
    scores,
    weighting,
    observed: twin.optionalCovariates ? observed : undefined,
    like: pickRowset(x, new Int32Array()),
    choices: { ...choices, trainingRows: training.length, calibrationRows: held.length },
  };
  const facts = factsOf(autoMethod, context, { guarantee, warnings, seed: random.seed });
  return autoPredictor(context, facts, state, trained);
}
