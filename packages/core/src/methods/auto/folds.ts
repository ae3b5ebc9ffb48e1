import { invalidOption, type Options, readInteger } from "../../data/check-options.js";
import { numbered, pick, readTraits } from "../../data/labels.js";
import { otherRows, type Rows, stackTables } from "../../data/table.js";
import { checkSameScores } from "../../fitting/overwritten.js";
import { readFolds } from "../../fitting/partition.js";
import type { Context } from "../../fitting/problem.js";
import { RandomState } from "../../fitting/random-state.js";
import { Work } from "../../fitting/work.js";
import { option, say } from "../../message.js";
import { inContentOrder } from "../../models/features/sample.js";
import { SCORES } from "../../scores/metric.js";
import { distinct } from "../../warning.js";
import { foldPenalty, GROUPS_WARNING } from "../cv-plus.js";
import { accuracyOf } from "../distribution/accuracy.js";
import { axesOf } from "../distribution/axis.js";
import { outcomesOf } from "../distribution/held-out.js";
import { checkTraining } from "./calibration-rows.js";
import type { AutoData } from "./candidates.js";
import { meanChoices } from "./choices.js";
import { type FoldsState, foldWarnings } from "./folds-predictor.js";
import { learn, scoreRows, unitsOf } from "./learn.js";
import { pickRowset } from "./rowset.js";
import { savedTrained } from "./trained.js";
import { wildWarnings } from "./wild-rows.js";

/** Each fold takes as long, and as much room, as a whole fit. */
const MOST_FOLDS = 100;

function checkOptions(options: Options, { settings }: Context): void {
  const refused = (names: string[], reason: string) => {
    const other = names.find((name) => options[name] !== undefined && options[name] !== false);
    if (other) throw invalidOption("folds", say`and ${option(other)} ${reason}. Give only one.`);
  };
  refused(["train", "trainFraction"], "each say how to divide the rows");
  refused(
    ["strata", "weights", "delta", "randomized", "randomizedSeed"],
    "have no proof of coverage together",
  );
  if (SCORES[settings.score].isBox) return;
  throw invalidOption("folds", say`gives boxes, and so needs ${option("score", "max")}.`);
}

/**
 * CV+ around the whole recipe: each of `rows` is scored by all that was learnt without its fold. With
 * groups, a group is the unit, and its rows share its weight.
 */
export async function crossValidate(data: AutoData, options: Options, rows: Rows) {
  const { context, x, y } = data;
  const { alpha } = context.settings;
  checkOptions(options, context);
  const random = new RandomState(options);
  const { groups } = readTraits(options, y.rows);
  const labels = groups && pick(groups, rows);
  const unitsIn = (some: Rows) => (groups ? new Set(pick(groups, some)).size : some.length);
  const units = unitsIn(rows);
  checkTraining(y.rows, rows.length - 1);
  const count = readInteger(options.folds, "folds", 2, Math.max(2, Math.min(units, MOST_FOLDS)));
  const folds = readFolds(options, random, rows.length, labels, count);
  for (const fold of folds) checkTraining(y.rows, rows.length - fold.length);

  const problem = { ...data, groups, seed: random.seed ?? 1 };
  const work = new Work(context.control, folds.length * unitsOf(problem) + 1, "always");
  const fits = [];
  for (const fold of folds) {
    const held = fold.map((at) => rows[at]);
    // The better of CV+'s two bounds needs a fit that ignores the order of its rows.
    const training = otherRows(fold, rows.length).map((at) => rows[at]);
    const learnt = await learn(problem, inContentOrder(x.model, y, training), work);
    fits.push({ ...learnt, held, ...(await scoreRows(data, learnt.trained, held, work)) });
  }
  for (const { trained, held, scores } of x.own ? fits : []) {
    await checkSameScores(scores, () => scoreRows(data, trained, held, work));
  }
  work.step();

  const scored = Int32Array.from(fits.flatMap(({ held }) => Array.from(held)));
  const outcomes = outcomesOf(context, y, options.y);
  const axes = axesOf(context, fits[0].trained.metric);
  const residuals = fits.map(({ errors }) => errors.residuals).reduce(stackTables);
  const state: FoldsState = {
    heldOut: { accuracy: accuracyOf(context, axes, { y, outcomes }, { held: scored, residuals }) },
    folds: fits.map(({ trained, scores }) => ({ ...savedTrained(trained), scores })),
    weighting: groups && { tau: 1, groups: numbered(pick(groups, scored)) },
    observed: context.twin.optionalCovariates ? x : undefined,
    like: pickRowset(x, new Int32Array()),
    choices: {
      ...meanChoices(fits.map(({ choices }) => choices)),
      trainingRows: rows.length,
      calibrationRows: rows.length,
      folds: count,
    },
  };
  const sizes = fits.map(({ held }) => unitsIn(held));
  return {
    state,
    trained: fits.map(({ trained }) => trained),
    guarantee: groups ? null : 1 - 2 * alpha - foldPenalty(sizes, false),
    seed: random.seed,
    warnings: [
      ...foldWarnings(state, alpha),
      ...(groups ? [GROUPS_WARNING] : []),
      ...wildWarnings(fits.flatMap(({ wild }) => wild)),
      ...distinct(fits.flatMap(({ notes }) => Object.values(notes))),
    ],
  };
}
