import type { Progress } from "conformal-core";
import {
  builtInModel,
  concurrentKind,
  concurrentRidgeKind,
  describe,
  type Internals,
  imputedModel,
  internalsOf,
  invalidOption,
  isList,
  linearKind,
  METHODS,
  noticesOf,
  type Options,
  option,
  readInteger,
  say,
  worded,
} from "conformal-core/internal";
import type { Cases } from "../cases/cases.js";
import { designOf } from "../design/design.js";
import { badUsage } from "../refusal.js";
import { outcomeRoles, type Schema } from "../schema.js";
import { count } from "../wording.js";
import { subjectsOf } from "./band-times.js";
import { screenCopies } from "./copies.js";
import { follow } from "./follow.js";
import { inColumns, renaming } from "./in-columns.js";
import { learnSchema } from "./learn.js";
import {
  callMethod,
  gridOption,
  isSequential,
  type Predictor,
  type Tracker,
  takes,
} from "./numeric.js";
import type { Step } from "./plan.js";
import { dataSeed, ranksByData } from "./seeds.js";
import type { Study } from "./study.js";
/** A predictor on numbers, with the schema that leads to them. */
export interface Fit {
  readonly schema: Schema;
  readonly predictor: Predictor | Tracker;
  /** The calibration cases, which the models never saw. A loaded fit has none. */
  readonly held?: Cases;
  /** Where the predictor's progress goes. A predictor keeps its first listener, which leads here. */
  readonly progress: { listener?: (progress: Progress) => void };
}

/** The `progress` of a fit, and the listener that its predictor gets. What is no function is left for that to refuse. */
export function relayed(onProgress: unknown) {
  const progress = { listener: onProgress } as Fit["progress"];
  const pass = (done: Progress) => progress.listener?.(done);
  return { progress, relay: typeof onProgress === "function" ? pass : onProgress };
}

/** Runs one method of a study on cases with observed responses. */
export async function fitCases(study: Study, step: Step, given: Cases): Promise<Fit> {
  const { cases: known, warnings } = screenCopies(study.schema, step, given);
  const { twin } = study;
  const { method } = step;
  const { onProgress, signal, ...own } = step.options;
  const { progress, relay } = relayed(onProgress);
  if (isSequential(method)) {
    const { schema } = study;
    const predictor = await renaming(inColumns(schema, known), () => {
      const tracker = callMethod(method, twin, { ...own, ...gridOption(schema) }) as Tracker;
      follow(tracker, known);
      return tracker;
    });
    return { schema, predictor, progress };
  }

  const traits = Object.entries(known.traits()).filter(([name]) => takes(method, name));
  const asked: Options = { ...own, ...Object.fromEntries(traits), partial: study.schema.partial };
  if (own.train !== undefined) asked.train = trainingIndices(own.train, known);
  const { schema, options, heldOut } = await renaming(inColumns(study.schema, known), () =>
    learnSchema(study, step, known, asked),
  );

  const x = designOf(schema.covariates, known, heldOut);
  // conformal-fd picks its default model by whether it is given any `x`.
  if (takes(method, "x") && (!schema.curves || x.length > 0)) options.x = known.rows(x);
  for (const role of ["y", ...outcomeRoles] as const) {
    const variables = known.variables[role];
    if (variables) options[role] = known.rows(variables);
  }
  if (schema.curves?.irregular)
    Object.assign(options, subjectsOf(known, x), { given: schema.curves.given });
  const predictor = await renaming<Fit["predictor"]>(inColumns(schema, known), () =>
    callMethod(method, twin, {
      ...options,
      ...(takes(method, "model") && modelsOf(study, options)),
      ...seedsOf(study, step, known, options),
      ...gridOption(schema),
      signal,
      onProgress: relay,
    }),
  );
  if (warnings.length > 0) {
    // The method may have found some of the copies, and this count has them all.
    const others = noticesOf(predictor).filter(({ code }) => code !== warnings[0].code);
    for (const owner of [predictor, (internalsOf(predictor) as Internals).facts]) {
      Object.assign(owner, { warnings: worded([...warnings, ...others]) });
    }
  }
  const held = internalsOf(predictor)?.state.unsaved?.held;
  return { schema, predictor, progress, held: held && known.select(held) };
}

function seedsOf(study: Study, step: Step, known: Cases, options: Options) {
  const { train, randomized, randomizedSeed } = options;
  const { value } = study.chosen;
  // Given rows leave nothing to draw, unless the rank is randomized.
  const draws = takes(step.method, "seed") && (!train || METHODS[step.method].seedsModels);
  return {
    ...(draws && { seed: value }),
    ...(Boolean(train && randomized) && { randomizedSeed: randomizedSeed ?? value }),
    ...(ranksByData(study, step) && { randomizedSeed: dataSeed(study.schema, known, "rank") }),
  };
}

/** Whether the default model is penalised. The given points are many and alike, which least squares cannot bear. */
export function needsPenalty({ schema, steps }: Study): boolean {
  // Only `full` needs least squares.
  return (
    schema.curves?.given !== undefined &&
    !schema.curves.irregular &&
    steps.every(({ method }) => method !== "full")
  );
}

function modelsOf(study: Study, { model: given, scaleModel }: Options): Options {
  const { twin, schema } = study;
  const model =
    given ??
    (needsPenalty(study)
      ? builtInModel(twin, concurrentRidgeKind, { penalty: "auto" })
      : undefined);
  if (!schema.impute) return { model, scaleModel };
  const usual = builtInModel(twin, twin.name === "fd" ? concurrentKind : linearKind);
  return {
    model: imputedModel(twin, model, usual),
    scaleModel: scaleModel && imputedModel(twin, scaleModel, usual),
  };
}

/** `train` counts all the rows or curves of the table; a method sees only the usable ones. */
function trainingIndices(train: unknown, { positions, noun }: Cases): number[] {
  if (!isList(train))
    throw invalidOption("train", `is ${describe(train)}. It must list positions.`);
  const last = positions[positions.length - 1];
  const chosen = new Uint8Array(last + 1);
  for (const position of Array.from(train, (entry) => readInteger(entry, "train", 0)).reverse()) {
    if (position > last) {
      throw badUsage(
        say`${option("train")} has ${position}, but counting from 0 the last usable ${noun} is ${last} (${count(positions.length, noun)} in all).`,
      );
    }
    if (chosen[position]++)
      throw badUsage(say`${option("train")} lists a ${noun} twice. List each once.`);
  }
  return [...positions.keys()].filter((index) => chosen[positions[index]]);
}
