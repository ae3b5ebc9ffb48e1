import type { Options } from "../../data/check-options.js";
import type { Rows } from "../../data/table.js";
import { Work } from "../../fitting/work.js";
import { constantResponseNotes } from "../../scores/pinning.js";
import { EVERY_DERIVATION } from "../../statistics/derivations.js";
import { answerState, readAnswerOptions } from "../distribution/held-out.js";
import { driftWarnings } from "../drift-warning.js";
import { readSplitTraits, weighSplit } from "../weighting.js";
import { learnAlignments } from "./align.js";
import { checkTraining, readAutoSplit } from "./calibration-rows.js";
import type { AutoData } from "./candidates.js";
import { learn, scoreRows, unitsOf } from "./learn.js";
import type { SplitState } from "./predictor.js";
import { pickRowset } from "./rowset.js";
import { savedTrained } from "./trained.js";
import { wildWarnings } from "./wild-rows.js";

/**
 * Split conformal on `rows`, with a score that is learnt from the training rows. `learn` never sees a
 * calibration row, so however much it tunes, the guarantee is that of `split`.
 */
export async function splitOnce(data: AutoData, options: Options, rows: Rows) {
  const { context, x, y } = data;
  const { alpha } = context.settings;
  const { random, traits } = readSplitTraits(options, y.rows);
  const { training, held, tau } = readAutoSplit(options, { random, traits }, y.rows, alpha, rows);
  checkTraining(y.rows, training.length);
  // Beside the fit they cost nothing, and a saved predictor can then be asked for any of them.
  const asked = readAnswerOptions(options, EVERY_DERIVATION);

  const problem = { ...data, groups: traits.groups, seed: random.seed ?? 1 };
  const work = new Work(context.control, unitsOf(problem) + 1, "always");
  const { trained, choices, notes, wild, outOfSample } = await learn(problem, training, work);
  const { scores, errors } = await scoreRows(data, trained, held, work);
  const alignments = await work.run(learnAlignments(outOfSample), 0);
  const outcomes = { y, given: options.y };
  const answers = answerState(context, trained.metric, outcomes, { ...errors, alignments }, asked);
  work.step();

  const { weighting, guarantee, warnings } = weighSplit(traits, held, tau, alpha);
  const constant = constantResponseNotes(trained.metric, scores, alpha, context.twin.sharesUnits);
  warnings.push(...wildWarnings(wild), ...Object.values({ ...notes, ...constant }));
  warnings.push(...driftWarnings(scores, weighting));
  const state: SplitState = {
    ...savedTrained(trained),
    ...answers,
    scores,
    weighting,
    observed: context.twin.optionalCovariates ? pickRowset(x, held) : undefined,
    like: pickRowset(x, new Int32Array()),
    choices: { ...choices, trainingRows: training.length, calibrationRows: held.length },
  };
  return { state, trained, guarantee, warnings, seed: random.seed };
}
