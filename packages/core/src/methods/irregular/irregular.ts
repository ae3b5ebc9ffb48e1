import { invalidOption, type Options, orDefault } from "../../data/check-options.js";
import { pickNumbers } from "../../data/labels.js";
import { invalidData, readList } from "../../data/read.js";
import { rowHashes } from "../../data/row-hash.js";
import { otherRows, singleRow, type Table, toList } from "../../data/table.js";
import { copyWarnings } from "../../fitting/copies.js";
import { holdOut, notesOf } from "../../fitting/ensemble.js";
import { readCalibrationRows } from "../../fitting/partition.js";
import { ALL_ROWS } from "../../fitting/plan.js";
import {
  type Context,
  MODEL_OPTIONS,
  readCovariateRows,
  readMethodOptions,
  refuseModulationWith,
} from "../../fitting/problem.js";
import { responseShape } from "../../fitting/response-shape.js";
import type { Settings } from "../../fitting/settings.js";
import { readSettings } from "../../fitting/settings.js";
import { Work } from "../../fitting/work.js";
import { call, columnIn, columnOf, option, say } from "../../message.js";
import { pickInputs } from "../../models/covariates.js";
import { asModelOf, builtInModel, learnerFor } from "../../models/registry.js";
import { splineKind, timeSplineKind } from "../../models/spline/learner.js";
import { FOLDS } from "../../models/spline/tune.js";
import type { PredictorFacts } from "../../results.js";
import { MODULATIONS } from "../../scores/modulations.js";
import type { Twin } from "../../twin.js";
import { vectors } from "../../vectors.js";
import { distinct, type Notice, notice, reworded } from "../../warning.js";
import { driftWarnings } from "../drift-warning.js";
import { settingsOfPart, sparseResponse } from "../parts.js";
import { factsOf, type Method } from "../predictor.js";
import { splitMethod, splitPredictor } from "../split.js";
import { readSplitTraits, SPLIT_OPTIONS, weighSplit } from "../weighting.js";
import { bandShape } from "./band.js";
import { MEAN_RESIDUAL, readCutOff, scoreResponse, withFirstVisits } from "./first-visits.js";
import { irregularPredictor } from "./predictor.js";
import {
  checkChanging,
  isSeen,
  laterPart,
  readSubjectCovariates,
  readSubjects,
  type Subject,
  usualSchedule,
} from "./subjects.js";
import { type Cohort, inputsAt, observedVisits, outcomesAt, type Visit } from "./visits.js";

export const irregularMethod: Method = {
  name: "irregular",
  options: [...MODEL_OPTIONS, "times", "given", ...SPLIT_OPTIONS],
  // The spline tries many penalties.
  fits: () => 10,
  restore: irregularPredictor,
  parts: { twin: () => vectors },
};

/**
 * Split conformal whose unit is the subject. Its score is the largest |y - μ(t, x)| / s(t) over its
 * own visits, so the band holds all the visits of a new subject with probability 1 - alpha. With
 * `given`, only the visits after that time are scored, and μ also sees the subject's earlier ones.
 */
export async function irregular<R>(twin: Twin<R>, given: unknown) {
  // There is no common grid to give.
  const gridless = { ...twin, options: ["ids"] };
  const { options, base } = readMethodOptions(gridless, irregularMethod, given);
  const { settings } = base;
  const { alpha } = settings;
  const subjects = readSubjects(options.times, options.y);
  if (subjects.length < 2)
    throw invalidData("y", say`has 1 subject, and ${call("irregular")} needs at least 2.`);
  const rows = readList(readCovariateRows(twin, options.x, subjects.length), "x");
  const x = readSubjectCovariates(rows, "x");
  checkChanging(x, "x", subjects);
  const cohort = { subjects, x, name: "x" };
  const givenTime = readCutOff(options.given, subjects[0].isDated);
  const cutOff = givenTime ?? -Infinity;
  if (givenTime !== undefined) checkCutOff(subjects, cutOff);
  const usual = usualSchedule(subjects.map((subject) => laterPart(subject, cutOff)));
  const shape = bandShape(twin, settings, usual, subjects[0].values.length);
  const context = { ...base, twin, shape };

  const { random, traits } = readSplitTraits(options, subjects.length);
  const aside = readCalibrationRows(options, random, subjects.length, traits.groups, 0.5);
  // A subject with no later visit cannot miss. Counted as covered, it would narrow the others' bands.
  const held = aside.filter((subject) => isSeen(subjects[subject], cutOff));
  const tau = random.tau();
  const { weighting, guarantee, warnings } = weighSplit(traits, held, tau, alpha, "subject");
  // The spline's folds are runs of rows, so neighbours in a sorted file are dealt far apart.
  const training = Array.from(otherRows(aside, subjects.length).entries())
    .sort(([a], [b]) => (a % FOLDS) - (b % FOLDS))
    .map(([, subject]) => subject);

  const scores = new Float64Array(subjects.length).fill(-Infinity);
  const work = new Work(context.control, shape.parts.length);
  const [parts, personalParts]: PredictorFacts[][] = [[], []];
  const followed: number[] = [];
  for (const j of shape.parts.keys()) {
    const own = regressionContext(context, options, j);
    const visits = observedVisits(cohort, training, j);
    if (visits.length === 0) throw sparseResponse(j, "has no value in any training subject");
    const population = await regress(own, cohort, visits, j);
    const known = await withFirstVisits({ j, cutOff, population }, cohort, training);
    const later = observedVisits(cohort, training.filter(known.has), j, (time) => time > cutOff);
    const examples = new Set(later.map(([subject]) => subject)).size;
    // A subject is taken to keep its mean residual, as far as the data do not say otherwise.
    const following = regressionContext(context, options, j, x[0].length + MEAN_RESIDUAL);
    const personal = examples >= FOLDS ? await regress(following, known, later, j) : undefined;
    await scoreResponse({ j, cutOff, population, personal }, cohort, held, scores);

    parts.push(population.part);
    if (personal) {
      personalParts.push(personal.part);
      followed.push(j);
    } else if (givenTime !== undefined) warnings.push(tooFewExamples(j, examples));
    const notes = notesOf([population, personal].flatMap((fit) => fit?.ensemble.measures ?? []));
    warnings.push(...Object.values(notes).map((note) => inUsersColumns(note, j, x[0].length)));
    if (work.step()) await work.pause();
  }

  const heldScores = pickNumbers(scores, held);
  warnings.push(...copyWarnings(x, visitTable(subjects), traits.groups, "subject"));
  warnings.push(...driftWarnings(heldScores, weighting));
  const facts = factsOf(irregularMethod, context, {
    guarantee,
    warnings: distinct(warnings),
    seed: random.seed,
  });
  const state = {
    parts: [...parts, ...personalParts],
    weighting,
    scores: heldScores,
    covariates: x[0].length,
    ...(givenTime !== undefined && { cutOff, followed }),
  };
  return irregularPredictor({ context, facts, state });
}

function checkCutOff(subjects: Subject[], cutOff: number): void {
  const later = subjects.filter((subject) => isSeen(subject, cutOff));
  if (later.some((subject) => isSeen(subject, -Infinity, cutOff))) return;
  throw invalidOption(
    "given",
    later.length === 0
      ? "leaves nothing to predict: no subject has a visit after it. Give an earlier time."
      : "leaves nothing to go by: no subject has visits both up to it and after it. Give another time.",
  );
}

function tooFewExamples(j: number, count: number): Notice {
  const text = say`The bands of ${columnOf("y", j)} do not follow a subject's first visits. That takes
    ${FOLDS} training subjects with visits on both sides of ${option("given")}, and it has ${count}.`;
  return notice("first-visits-unused", text, { count });
}

/** Fits response j at some visits. The `part` is a `split` predictor with no calibration of its own. */
async function regress(
  own: ReturnType<typeof regressionContext>,
  cohort: Cohort,
  visits: Visit[],
  j: number,
) {
  const y = outcomesAt(own, cohort, visits, j);
  const x = inputsAt(own, cohort, visits);
  const context = { ...own, like: pickInputs(x, new Int32Array()) };
  const plan = { ...ALL_ROWS, label: "on the visits of the training subjects" };
  const ensemble = await holdOut({ context, x, y }, [plan], new Work(own.control, 1));
  const facts = factsOf(splitMethod, context, { guarantee: null, warnings: [] });
  return { context, ensemble, part: splitPredictor({ context, facts, state: { ensemble } }) };
}

/** A row for each subject, in which a hash stands for all its visits. */
function visitTable(subjects: Subject[]): Table {
  const hashOf = ({ times, values }: Subject) =>
    rowHashes(singleRow(Float64Array.from([times, ...values].flatMap((list) => toList(list)))))[0];
  return { rows: subjects.length, columns: 1, data: Float64Array.from(subjects, hashOf) };
}

/** Response j alone, as a vector of one. */
function responseContext(whole: Settings, j: number) {
  const settings = readSettings({ ...whole, ...settingsOfPart(whole, j) });
  return { twin: vectors, shape: responseShape(vectors.shape({ size: 1 }), settings), settings };
}

/** The vector problem of response j, but for its data. */
function regressionContext(context: Context, options: Options, j: number, offset?: number) {
  const { settings, control } = context;
  const { needs } = MODULATIONS[settings.modulation];
  if (needs === "rows") {
    throw invalidOption(
      "modulation",
      say`is "${settings.modulation}", which needs a common grid. ${call("irregular")} smooths the
        size of the residuals along time.`,
    );
  }
  if (options.scaleModel !== undefined) refuseModulationWith("scaleModel", options);
  const own = responseContext(settings, j);
  const { shape } = own;
  const spline = builtInModel(vectors, splineKind, offset === undefined ? undefined : { offset });
  const learner = (model: unknown, name: string) =>
    learnerFor(asModelOf(vectors, model, spline), name, vectors, shape);
  const usualScale = needs === "nothing" ? undefined : builtInModel(vectors, timeSplineKind);
  const scaleModel = orDefault(options.scaleModel, usualScale);
  return {
    ...own,
    control: { ...control, onProgress: undefined },
    model: learner(orDefault(options.model, spline), "model"),
    scaleModel: scaleModel === undefined ? undefined : learner(scaleModel, "scaleModel"),
  };
}

/** Refuses values that lie outside the limits or a transform's domain. */
export async function checkVisits(settings: Settings, times: unknown, y: ArrayLike<unknown>) {
  if (y.length === 0) return;
  const subjects = readSubjects(times, y);
  for (const j of subjects[0].values.keys()) {
    const visits = observedVisits({ subjects }, subjects.keys(), j);
    outcomesAt(responseContext(settings, j), { subjects }, visits, j);
  }
}

/** A model counts the time as its first covariate, and sees one response. */
function inUsersColumns(note: Notice, j: number, covariates: number): Notice {
  return reworded(note, (mention) => {
    const a = columnIn(mention, "x");
    if (a !== undefined && a > covariates) return "a summary of the first visits";
    if (a !== undefined) return a === 0 ? "the time" : columnOf("x", a - 1);
    return columnIn(mention, "y") === 0 ? columnOf("y", j) : undefined;
  });
}
