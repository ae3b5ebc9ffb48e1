import { badUsage, count, inWords } from "conformal-table/internal";
import { alphaOf, type Comparison, compare } from "../analysis/comparison.js";
import { withExecutor } from "../analysis/executor.js";
import { fit, type Setting, settingsOf } from "../analysis/fit.js";
import { follower, startTracker } from "../analysis/follow.js";
import { ProgressRelay } from "../analysis/forecast.js";
import { addWarnings, forecastLevels } from "../analysis/levels.js";
import { isSequential, methods } from "../analysis/methods.js";
import { imputing, isModule, makeModel } from "../analysis/models.js";
import { makePlan, type Plan } from "../analysis/plan.js";
import { responseHints } from "../analysis/response-hints.js";
import { chooseSeed, seedFacts } from "../analysis/seeds.js";
import { findTargets, type Targets } from "../analysis/targets.js";
import { explaining, translate } from "../analysis/translate.js";
import { loadTwin, type Predictor, type Tracker } from "../analysis/twin.js";
import { alphaWarnings } from "../analysis/warnings.js";
import { type Cases, type Outcome, select } from "../cases/cases.js";
import { type Data, readData } from "../cases/data-file.js";
import type { TwinName } from "../cases/layout.js";
import { indicesOf } from "../cases/lazy-list.js";
import type { Flags } from "../flags.js";
import { deliver, deliverComparison, deliverForecast } from "../output/deliver.js";
import { checkDestinations } from "../output/destinations.js";
import {
  type Facts,
  forecastFacts,
  layoutFacts,
  overGroups,
  predictorFacts,
  sayFacts,
  sayWarnings,
  visitFacts,
} from "../output/summary.js";
import { savedText } from "../saved-file.js";
import { progressBar } from "../terminal/progress.js";

/** One run of a method, or of several, on a table. */
interface Run {
  plan: Plan;
  setting: Setting;
  data: Data;
  /** The cases whose responses are observed. */
  known: Cases;
  facts: Facts;
}

/** `conformal multi` and `conformal fd`. */
export async function analyse(command: TwinName, path: string, given: Flags): Promise<void> {
  const plan = makePlan(command, given);
  const { flags, steps } = plan;
  const modules = [flags.model, flags.scaleModel].filter(isModule);
  checkDestinations(flags, [path, flags.new, ...modules]);
  if (flags.save !== undefined && modules.length > 0) {
    throw badUsage(
      `--save cannot store what ${modules[0]} has learnt. Use a built-in model, or save with --predicted.`,
    );
  }
  const twin = await loadTwin(command);
  // The given points are many and alike, which least squares cannot bear. Only `full` needs it.
  const isRidge =
    flags.given !== undefined &&
    !flags.model &&
    flags.penalty === undefined &&
    steps.every(({ name }) => name !== "full");
  const models = await explaining(undefined, undefined, async () => ({
    model:
      (await makeModel(command, twin, "model", flags)) ??
      (isRidge ? twin.concurrent({ penalty: "auto" }) : undefined),
    scaleModel: await makeModel(command, twin, "scaleModel", flags),
  }));

  const keepsOrder = steps.some(({ name }) => isSequential(name));
  const data = await readData(command, path, flags, keepsOrder);
  const { layout, cases } = data;
  const known = select(cases, indicesOf(cases.y, "present"));
  const facts: Facts = {
    Data: `${count(known.ids.length, cases.origin.noun)} of ${cases.origin.file}`,
    ...visitFacts(known),
    ...layoutFacts(layout),
  };
  if (steps.some(({ name }) => methods[name].takes.includes("model"))) {
    const usual = flags.irregular
      ? "penalised spline"
      : command === "multi"
        ? "linear"
        : layout.covariates.length > 0
          ? "concurrent"
          : "mean";
    const penalty = flags.penalty === undefined ? "" : `, penalty ${flags.penalty}`;
    facts.Model = `${flags.model ?? usual}${penalty}${isRidge ? ", with a penalty" : ""}${flags.scaleModel ? `, scaled by ${flags.scaleModel}` : ""}`;
    const others = steps.filter(({ name }) => !methods[name].takes.includes("model"));
    if (others.length > 0)
      facts.Model += `, but not for ${inWords(others.map(({ name }) => name))}`;
  }
  const choice = chooseSeed(plan, layout, known);
  Object.assign(facts, seedFacts(plan, choice, known));
  data.warnings.push(...alphaWarnings(flags));
  const targets = flags.evaluate ? undefined : await findTargets(data, known, plan);
  sayFacts(facts);

  await withExecutor(flags, (work) => {
    const settings = settingsOf(flags);
    const setting = {
      twin,
      layout,
      settings,
      seed: choice.seed,
      models: { ...imputing(twin, models, flags), ...work },
    };
    const run = { plan, setting, data, known, facts };
    return flags.evaluate ? evaluate(run) : predict(run, targets);
  });
}

async function evaluate({ plan, setting, data, known, facts }: Run): Promise<void> {
  const comparisons: Comparison[] = [];
  for (const alpha of plan.flags.alpha ?? [undefined]) {
    const atLevel = { ...setting, settings: { ...setting.settings, alpha } };
    comparisons.push(await explaining(data.layout, known, () => compare(plan, atLevel, known)));
  }
  const more = {
    Evaluation: `alpha ${inWords(comparisons.map((each) => `${alphaOf(each)}`))}, ${comparisons[0].scheme}`,
    ...(known.groups && { Guarantee: `${overGroups}; compare it with "by group"` }),
    ...(!plan.flags.method &&
      !(plan.flags.irregular || plan.flags.partial) &&
      methods[plan.steps[0].name].takes.includes("model") && {
        Try: "--method split,auto, since auto often gives smaller regions at the same guarantee",
      }),
  };
  sayFacts(more);
  await deliverComparison(comparisons, plan.flags, { ...facts, ...more }, data.warnings);
}

async function predict(run: Run, targets: Targets | undefined): Promise<void> {
  const { plan, setting, data, known, facts } = run;
  const { flags } = plan;
  const { layout } = data;
  const relay = new ProgressRelay();
  relay.target = progressBar("Fitting");
  const predictor = await explaining(layout, known, () => calibrate(run, relay));
  const keepsRegions = flags.plot !== undefined;
  const result = targets && {
    ...(await forecastLevels(predictor, layout, targets.cases, {
      keepsRegions,
      relay,
      alphas: flags.alpha,
    })),
    areFitted: targets.areFitted,
    pastTimes: known.times,
    kinds: targets.kinds,
  };
  const files = await explaining(layout, known, () =>
    flags.save === undefined
      ? []
      : [
          {
            path: flags.save,
            content: [savedText({ layout, predictor: setting.twin.save(predictor) })],
          },
        ],
  );

  const more = {
    ...predictorFacts(predictor, layout, flags.alpha),
    ...(result && forecastFacts(result, targets.description)),
  };
  sayFacts(more);
  if (!result) {
    sayWarnings([
      ...data.warnings,
      ...predictor.warnings.map((warning) => translate(warning, layout)),
    ]);
    return deliver(flags, files);
  }
  addWarnings(result, [...data.warnings, ...targets.warnings]);
  result.hints = responseHints(result, known, flags);
  const past = known.y as Outcome[];
  return deliverForecast(result, flags, { facts: { ...facts, ...more }, files, past });
}

async function calibrate(
  { plan, setting, known }: Run,
  { target, onProgress }: ProgressRelay,
): Promise<Predictor | Tracker> {
  const [step] = plan.steps;
  if (!isSequential(step.name)) return fit(step, setting, known, target && { onProgress });
  const tracker = startTracker(step, setting);
  // Without --new, the table's own rows are the ones to predict, each before its outcome is seen.
  if (plan.flags.new !== undefined) follower(tracker)(known);
  return tracker;
}
