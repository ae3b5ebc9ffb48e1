import type { Options } from "conformal-core/internal";
import {
  alphaWarnings,
  badUsage,
  type Comparison,
  compare,
  count,
  dashed,
  fitCases,
  hintsFor,
  inWords,
  isSequential,
  newTargets,
  ownTargets,
  percent,
  planOf,
  QUESTIONS,
  type Study,
  studyOf,
  type Targets,
  type TwinName,
  takes,
  usualFolds,
} from "conformal-table/internal";
import type { Flags } from "../flags.js";
import { readNewFile, withTable } from "../input/table.js";
import { withExecutor } from "../options/executor.js";
import { columnOptionsOf, optionsOf } from "../options/methods.js";
import { isModule, loadTwin, makeModel } from "../options/models.js";
import { routeFlags } from "../options/routing.js";
import { alphaOf, joinLevels } from "../output/comparison.js";
import { evaluatedLine } from "../output/coverage-facts.js";
import { deliverComparison } from "../output/deliver.js";
import { checkDestinations } from "../output/destinations.js";
import { conditionsOf } from "../output/guarantee-facts.js";
import { fitHint, studyFacts } from "../output/study-facts.js";
import { detail, nounOf, sayFacts } from "../output/summary.js";
import { progressBar, stagedBar } from "../terminal/progress.js";
import { flagOf, inFlags } from "../terminal/terms.js";
import type { FitCommand } from "../usage/flag-group.js";
import { answer } from "./answer.js";
/** `conformal fit`, and `multi` and `fd`, which are `plain` fits whose usual method is split. */
export async function fit(command: FitCommand, path: string, given: Flags): Promise<void> {
  const isPlain = command !== "fit";
  const name = isPlain ? command : twinFor(given);
  const { names, flags } = routeFlags(name, given, isPlain ? "split" : undefined);
  const modules = [flags.model, flags.scaleModel].filter(isModule);
  checkDestinations(flags, [path, flags.new, ...modules]);
  if (flags.save !== undefined && modules.length > 0) {
    throw badUsage(
      `--save cannot store what ${modules[0]} has learnt. Use a built-in model, or save with --predicted.`,
    );
  }
  const twin = await loadTwin(name);
  const model = await makeModel(name, "model", flags);
  const scaleModel = await makeModel(name, "scaleModel", flags);

  await withExecutor(flags, async (work) => {
    const onProgress = flags.evaluate ? undefined : progressBar("Fitting");
    const methods = names.map((method): [string, Options] => [
      "",
      {
        ...optionsOf(twin, method, flags, { model, scaleModel, onProgress, ...work }),
        method: isPlain || flags.method ? method : undefined,
      },
    ]);
    const options = { ...columnOptionsOf(name, flags), seed: flags.seed, plain: isPlain };
    const plan = flags.evaluate
      ? planOf(twin, options, methods)
      : planOf(twin, { ...options, ...methods[0][1] });
    const hints = hintsFor(name, plan.columns);
    const study = await withTable(path, hints, flags, { heading: flags.id }, (table) =>
      studyOf(plan, table, flags.evaluate),
    );
    await (flags.evaluate ? evaluate(study, flags, work) : predict(study, flags));
  });
}

/** Times, or a wide table, mean curves. */
function twinFor(flags: Flags): TwinName {
  const isCurves = flags.time !== undefined || flags.wide;
  const [own, other] = isCurves ? (["fd", "multi"] as const) : (["multi", "fd"] as const);
  const idle = onlyFor[other].find((flag) => flags[flag] !== undefined);
  if (!idle) return own;
  throw badUsage(
    isCurves
      ? `${flagOf(idle)} is for rows of numbers, and --time or --wide makes these curves. Leave it out.`
      : `${flagOf(idle)} is for curves. Add --id and --time, or --wide.`,
  );
}

const onlyFor: Record<TwinName, (keyof Flags)[]> = {
  multi: ["score", "gridPoints", "gridFactor"],
  fd: ["steps", "given", "irregular", "at", "dropIncomplete", "penalty"],
};

async function evaluate(study: Study, flags: Flags, work: Options): Promise<void> {
  const { steps, schema, chosen } = study;
  const usual = usualFolds(study);
  // The library's own refusal would be shown as one of --cv-folds.
  if ((flags.folds ?? 0) > usual.units)
    throw badUsage(
      `--folds is ${flags.folds}, with only ${count(usual.units, usual.unit)}. Lower it.`,
    );
  const Folds =
    flags.folds === undefined &&
    usual.folds !== undefined &&
    detail(
      `leaving out each of ${count(usual.units, usual.unit)} would take long, so ${usual.folds} folds are used. --folds ${usual.units} leaves one out`,
    );
  const facts = sayFacts({ ...studyFacts(study, flags), Folds }, flags);
  const folds = flags.folds ?? usual.folds;
  const labels = steps.map(({ label }) => dashed(label));
  const comparisons: Comparison[] = [];
  for (const alpha of flags.alpha ?? [undefined]) {
    const atLevel = steps.map((step, at) => ({
      ...step,
      label: labels[at],
      options: { ...step.options, alpha },
    }));
    const options = { folds, onProgress: stagedBar("Evaluating", labels), ...work };
    comparisons.push(await compare({ ...study, steps: atLevel }, options));
  }
  const [{ scheme }] = comparisons;
  const aims = inWords(comparisons.map((each) => percent(1 - alphaOf(each))));
  // The scheme gives the seed of folds. Without them, one seed splits each fit of a plain study.
  const isSeedUnsaid = chosen.isHashed && !schema.learnt && !folds;
  // A method that ignores the strata promises nothing within them.
  const strata = steps.every(({ method }) => takes(method, "strata")) ? schema.strata : undefined;
  const Coverage = evaluatedLine(joinLevels(comparisons));
  const summary = {
    Evaluation: `${scheme}${isSeedUnsaid ? `, seed ${chosen.value}` : ""}, aiming to cover ${aims}`,
    Guarantee:
      Coverage &&
      `holds for a new ${nounOf(schema)}, ${conditionsOf({ ...schema, strata }, Boolean(flags.min ?? flags.max))}`,
    Coverage,
    Try: fitHint(study, flags),
  };

  const warnings = [...study.warnings, ...alphaWarnings(flags.alpha ?? [])].map(inFlags);
  await deliverComparison(comparisons, flags, sayFacts(summary, flags, facts), warnings);
}

async function predict(study: Study, flags: Flags): Promise<void> {
  const { known } = study;
  const [step] = study.steps;
  const targets = await findTargets(study, flags);
  // What `fit` makes of its columns is known only once it has learnt from them.
  const early = study.schema.learnt ? undefined : sayFacts(studyFacts(study, flags), flags);
  // Without --new, a tracker predicts the table's own rows, each before its outcome is seen.
  const replays = isSequential(step.method) && flags.new === undefined;
  const fitted = await fitCases(study, step, replays ? known.slice(0, 0) : known);
  const facts = early ?? sayFacts(studyFacts(study, flags, fitted.schema), flags);
  await answer(fitted, targets, flags, facts, study);
}

async function findTargets(study: Study, flags: Flags): Promise<Targets | undefined> {
  const { schema, steps, cases, warnings } = study;
  if (flags.new !== undefined) {
    const keepOrder = isSequential(steps[0].method);
    return newTargets(
      await readNewFile(flags.new, schema, flags, { keepOrder }, "newSheet"),
      study,
    );
  }
  const onlySaves = flags.save !== undefined && flags.out === undefined && flags.plot === undefined;
  const targets = ownTargets(study, onlySaves);
  const question = QUESTIONS.find((flag) => flags[flag] !== undefined);
  if (onlySaves && !targets && question) {
    throw badUsage(
      `${flagOf(question)} is asked of new rows, and is not saved. Add --new FILE, or give it to conformal predict.`,
    );
  }
  if (targets || onlySaves) return targets;
  throw badUsage(
    `There is nothing to predict: no complete row of ${cases.file} has empty responses. Give new rows `,
    "with --new FILE, test the method with --evaluate, or keep the predictor with --save FILE.",
    ...warnings.flatMap(({ parts }) => [" ", ...parts]),
  );
}
